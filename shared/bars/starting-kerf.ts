import { lengthOfNumber, type Length, type Unit } from '../values/length.ts';
import type { Saw } from './job.ts';

/** For a new material. Too wide a kerf wastes a little and too narrow a one ruins pieces, so the workshop's widest. */
export function startingKerf(materials: readonly Pick<Saw, 'kerf'>[], unit: Unit): Length {
  const usual = unit === 'in' ? lengthOfNumber(1 / 8, 'in') : lengthOfNumber(3, 'mm');
  return materials.reduce((widest, { kerf }) => Math.max(widest, kerf), 0) || usual;
}

/** For a new material: the shortest offcut that the workshop keeps of any other, or else about half a metre. */
export function startingMinOffcut(materials: readonly Pick<Saw, 'minOffcut'>[], unit: Unit): Length {
  const kept = materials.map(({ minOffcut }) => minOffcut).filter((length) => length > 0);
  if (kept.length > 0) return Math.min(...kept);
  return unit === 'in' ? lengthOfNumber(20, 'in') : lengthOfNumber(500, 'mm');
}
