import { fail, succeed, type Outcome } from '../failure.ts';
import { LIMITS } from './limits.ts';
import { plainSpelling, quoted } from './parse-number.ts';

// No angle has thousands, so a point or a comma is always the decimal sign.
const ANGLE = /^([+-]?) ?(\d+(?:[.,]\d*)?|[.,]\d+) ?(?:°|deg|degrees?|grad|gradi|grados|st)?\.?$/;

/** The signed degrees in `45`, `-22,5°` or `30 deg`, whatever their size. Null for anything else. */
export function degreesIn(text: string): number | null {
  const match = ANGLE.exec(plainSpelling(text));
  if (!match) return null;
  return Number(Number(match[1] + match[2].replace(',', '.')).toPrecision(12)) || 0;
}

/** Degrees off square. An empty text is a square end. */
export function parseAngle(text: string): Outcome<number> {
  const value = quoted(text);
  const degrees = value === '' ? 0 : degreesIn(text);
  if (degrees === null) return fail('value.notAnAngle', { value });
  return Math.abs(degrees) > LIMITS.angle ? fail('value.tooSteep', { value }) : succeed(degrees);
}
