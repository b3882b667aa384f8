import type { Pattern, PatternUsage } from './problem.ts';

export function withinDemand({ items, quantities }: Pattern, demands: readonly number[]): boolean {
  for (let n = 0; n < items.length; n++) if (quantities[n] > demands[items[n]]) return false;
  return true;
}

/** How often a pattern with at least one piece can be cut without any surplus. */
export function timesWithin({ items, quantities }: Pattern, demands: readonly number[]): number {
  let times = demands[items[0]];
  for (let n = 0; n < items.length; n++) times = Math.min(times, Math.floor(demands[items[n]] / quantities[n]));
  return times;
}

/** Takes a pattern `count` times from the `open` demands and adds them to `usages`, without any surplus piece. */
export function cutFrom(open: number[], pattern: Pattern, count: number, usages: PatternUsage[]): void {
  while (count > 0) {
    if (!withinDemand(pattern, open)) pattern = clipped(pattern, open);
    const { items, quantities } = pattern;
    if (items.length === 0) return;
    const times = Math.min(count, timesWithin(pattern, open));
    for (let n = 0; n < items.length; n++) open[items[n]] -= times * quantities[n];
    usages.push({ pattern, count: times });
    count -= times;
  }
}

/** The pattern without the pieces beyond `open`. */
export function clipped(pattern: Pattern, open: readonly number[]): Pattern {
  const { items, quantities } = pattern;
  return {
    ...pattern,
    items: items.filter((item) => open[item] > 0),
    quantities: quantities.map((quantity, n) => Math.min(quantity, open[items[n]])).filter((quantity) => quantity > 0),
  };
}
