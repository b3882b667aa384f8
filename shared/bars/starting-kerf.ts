import type { Saw } from './job.ts';
import { lengthOfNumber, type Length, type Unit } from '../values/length.ts';

/** For a new material. Too wide a kerf wastes a little and too narrow a one ruins pieces, so the workshop's widest. */
export function startingKerf(materials: readonly Pick<Saw, 'kerf'>[], unit: Unit): Length {
  const usual = unit === 'in' ? lengthOfNumber(1 / 8, 'in') : lengthOfNumber(3, 'mm');
  return materials.reduce((widest, { kerf }) => Math.max(widest, kerf), 0) || usual;
}
