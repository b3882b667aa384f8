// Lengths that a formula gave, such as 1000/3.
import { UNIT_LENGTH, type Length } from '../../../shared/values/length.ts';
import type { WrittenUnit } from '../../../shared/values/plain-length.ts';

/** Whatever is a multiple of one of these was written so on purpose. */
const WRITTEN_STEPS = [UNIT_LENGTH.mm / 1000, UNIT_LENGTH.in / 1000, UNIT_LENGTH.in / 64];

export function isUnrounded(length: Length): boolean {
  return WRITTEN_STEPS.every((step) => length % step !== 0);
}

export function roundedLength(length: Length, unit: WrittenUnit): Length {
  const step = unit === 'in' || unit === 'ft' ? UNIT_LENGTH.in / 64 : UNIT_LENGTH.mm / 10;
  return isUnrounded(length) ? Math.max(Math.round(length / step), 1) * step : length;
}
