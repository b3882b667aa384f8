// Steps of the golden angle keep neighbouring parts far apart in hue, however many there are.
const GOLDEN_ANGLE = 137.508;
const FIRST_HUE = 235;

/** The style that, with the class `part-colour`, sets `--fill` and `--edge` to a part's colours. */
export function partColour(mark: number): { '--hue': number } {
  return { '--hue': Math.round(FIRST_HUE + mark * GOLDEN_ANGLE) % 360 };
}
