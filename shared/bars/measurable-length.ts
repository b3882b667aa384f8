// Slanted cuts leave remainders such as 52.5147 mm, finer than anyone measures.
import { UNIT_LENGTH, type Length, type SafeSide, type Unit } from '../values/length.ts';
import type { Part } from './job.ts';

export function hasSlantedEnds(parts: readonly Pick<Part, 'angleStart' | 'angleEnd'>[]): boolean {
  return parts.some(({ angleStart, angleEnd }) => angleStart !== 0 || angleEnd !== 0);
}

/** To 0.1 mm or 1/64 in, for showing only: what is left goes down, what is needed goes up. */
export function measurableLength(length: Length, unit: Unit, side: SafeSide): Length {
  const step = unit === 'in' ? UNIT_LENGTH.in / 64 : UNIT_LENGTH.mm / 10;
  return (side === 'up' ? Math.ceil : Math.floor)(length / step) * step;
}
