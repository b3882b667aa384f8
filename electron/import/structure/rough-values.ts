// Quick tests of what a cell looks like, used for guessing. The exact parsing is in rows/row-reader.ts.
import { UNIT_LENGTH } from '../../../shared/values/length.ts';
import { parsePlainLength, type WrittenUnit } from '../../../shared/values/plain-length.ts';
import { parsePlainQuantity } from '../../../shared/values/plain-quantity.ts';

export const ROWS_SAMPLED = 200;

/** In millimetres; null for what is no length. */
export function roughLength(cell: string, unit: WrittenUnit = 'mm'): number | null {
  if (!/\p{N}/u.test(cell)) return null;
  const isInches = unit === 'in' || /(?:["″”]|\bin)$/.test(cell);
  const length = parsePlainLength(cell, { unit, decimal: isInches ? 'point' : 'comma', allowZero: true });
  return length.ok ? length.value / UNIT_LENGTH.mm : null;
}

export function isLength(cell: string): boolean {
  return roughLength(cell) !== null;
}

export function roughQuantity(cell: string): number | null {
  const quantity = parsePlainQuantity(cell, { decimal: 'point', allowZero: true });
  return quantity.ok ? quantity.value : null;
}

export function isQuantity(cell: string): boolean {
  return roughQuantity(cell) !== null;
}

/** A cross-section such as 40×40 counts too. */
export function holdsWords(cell: string): boolean {
  return /[\p{L}×]/u.test(cell);
}

export function isPieceWord(cell: string): boolean {
  return isQuantity(`1 ${cell}`) && !/\d/.test(cell);
}

export function isNumeric(cell: string): boolean {
  return isLength(cell) || isQuantity(cell);
}

/** Later cells of a column are only those with new values, so they do not continue a series. */
const firstOf = (cells: readonly string[]): readonly string[] => cells.slice(0, ROWS_SAMPLED);

/** Whether the cells could number their rows. */
export function isRising(cells: readonly string[]): boolean {
  return cells.every((cell, at) => at === 0 || parseFloat(cell) > parseFloat(cells[at - 1]));
}

/** 101, 102 or 10, 20, 30, which quantities seldom are. */
export function isSerial(cells: readonly string[]): boolean {
  const [first, second, ...rest] = firstOf(cells).map((cell) => parseFloat(cell));
  const step = second - first;
  const isEven = rest.every((number, at) => number === second + step * (at + 1));
  return isEven && (step === 1 || (step > 1 && rest.length > 0)) && (first >= 10 || rest.length > 2);
}

/** 1, 2, 3 and so on. */
export function isCounting(cells: readonly string[]): boolean {
  return cells.length >= 2 && firstOf(cells).every((cell, at) => parseFloat(cell) === at + 1);
}

export function median(numbers: readonly number[]): number {
  return numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)] ?? 0;
}
