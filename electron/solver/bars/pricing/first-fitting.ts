/** The first position from `from` on whose size is at most `room`. Sizes descend. */
export function firstFitting(sizes: ArrayLike<number>, from: number, end: number, room: number): number {
  while (from < end) {
    const middle = (from + end) >> 1;
    if (sizes[middle] > room) from = middle + 1;
    else end = middle;
  }
  return from;
}
