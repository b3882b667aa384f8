import type { Length } from '../values/length.ts';

/** A part at the size that was ordered, without its allowance for later machining. */
export function finishedSize<Sized extends { length: Length; width?: Length; allowance?: Length }>(part: Sized): Sized {
  const { length, width, allowance } = part;
  if (!allowance) return part;
  return { ...part, length: length - allowance, ...(width ? { width: width - allowance } : {}), allowance: 0 };
}
