// Steps of the golden angle keep neighbouring parts far apart in hue, however many there are.
const GOLDEN_ANGLE = 137.508;
const FIRST_HUE = 235;
/** The ninth part comes near the first one's hue, so each eight take another shade. */
const SHADES = [0, -0.07, 0.05];
const PARTS_PER_SHADE = 8;

/** The style that, with the class `part-colour`, sets `--fill` and `--edge` to a part's colours. */
export function partColour(mark: number): { '--hue': number; '--shade': number } {
  return {
    '--hue': Math.round(FIRST_HUE + mark * GOLDEN_ANGLE) % 360,
    '--shade': SHADES[Math.floor(mark / PARTS_PER_SHADE) % SHADES.length],
  };
}
