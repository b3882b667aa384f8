// I and O are left out: on paper they read as 1 and 0.
const LETTERS = 'ABCDEFGHJKLMNPQRSTUVWXYZ';

/** A, B, … Z, AA, AB, … for a part's `mark`. */
export function partLetter(mark: number): string {
  const last = LETTERS[mark % LETTERS.length];
  return mark < LETTERS.length ? last : partLetter(Math.floor(mark / LETTERS.length) - 1) + last;
}
