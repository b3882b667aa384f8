import { DECIMAL_SIGN, type Language } from '../messages/language.ts';
import { UNIT_LENGTH, type Length, type Unit } from './length.ts';

const SIXTY_FOURTH = UNIT_LENGTH.in / 64;
/** An inch is 127 × 8000 steps, so only multiples of 127 are finite decimals of it. */
const DECIMAL_INCH_STEP = 127;

/** Without thousands separators, which a reader could take for a decimal sign. `≈` marks what is not exact. */
export function formatLength(length: Length, unit: Unit, language: Language = 'en'): string {
  if (length < 0) return `−${formatLength(-length, unit, language)}`;
  if (unit === 'in' && length % SIXTY_FOURTH === 0) return inchFraction(length / SIXTY_FOURTH);
  if (unit === 'in' && length % DECIMAL_INCH_STEP !== 0) return `≈${inchFraction(Math.round(length / SIXTY_FOURTH))}`;
  return exactDecimal(length, UNIT_LENGTH[unit], DECIMAL_SIGN[language] === 'point' ? '.' : ',');
}

export function formatLengthWithUnit(length: Length, unit: Unit, language: Language = 'en'): string {
  return `${formatLength(length, unit, language)}\u00a0${unit}`;
}

function exactDecimal(length: Length, unitLength: Length, sign: string): string {
  let rest = length % unitLength;
  const whole = (length - rest) / unitLength;
  let decimals = '';
  for (; rest > 0; rest = (rest * 10) % unitLength) decimals += Math.floor((rest * 10) / unitLength);
  return decimals ? `${whole}${sign}${decimals}` : String(whole);
}

function inchFraction(sixtyFourths: number): string {
  const whole = Math.floor(sixtyFourths / 64);
  const rest = sixtyFourths % 64;
  if (rest === 0) return String(whole);
  const commonFactor = rest & -rest;
  const fraction = `${rest / commonFactor}/${64 / commonFactor}`;
  return whole === 0 ? fraction : `${whole} ${fraction}`;
}
