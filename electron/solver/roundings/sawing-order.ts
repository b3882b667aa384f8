// A part's stack is open from its first layout to its last. The order keeps the most stacks open at once low.
import { untilStopped, type Effort } from '../problem/effort.ts';
import type { PatternUsage } from '../problem/problem.ts';
import { randomInt } from '../problem/random.ts';

/** So many of the patterns that share an open stack are weighed for the next place. */
const MAX_CANDIDATES = 32;
const MAX_WORK = 8_000_000;

export function sawingOrder<Entry extends PatternUsage>(
  usages: readonly Entry[],
  items: number,
  effort: Effort,
): Entry[] {
  const order = closingStacksEarly(usages, items);
  const moves = order.length < 3 ? 0 : 12 * order.length ** 2;
  const lastUse = new Int32Array(items);
  const work = 12 * order.reduce((sum, { pattern }) => sum + pattern.items.length, 0);
  const move = (from: number, to: number): void => void order.splice(to, 0, ...order.splice(from, 1));
  let score = crowding(order, lastUse);
  untilStopped(() => {
    for (let n = 0; n < Math.min(moves, MAX_WORK / work); n++) {
      effort.spend(work);
      const [from, to] = [randomInt(order.length, effort), randomInt(order.length, effort)];
      move(from, to);
      const moved = crowding(order, lastUse);
      if (moved <= score) score = moved;
      else move(to, from);
    }
  });
  return order;
}

/** The most stacks open at once, and as a fraction below 1 how many are open on the whole. */
function crowding(order: readonly PatternUsage[], lastUse: Int32Array): number {
  const UNOPENED = order.length + 1;
  for (let n = 0; n < order.length; n++) for (const item of order[n].pattern.items) lastUse[item] = UNOPENED + n;
  let [open, most, sum] = [0, 0, 0];
  for (let n = 0; n < order.length; n++) {
    let closed = 0;
    for (const item of order[n].pattern.items) {
      if (lastUse[item] >= UNOPENED) open++;
      lastUse[item] %= UNOPENED;
      if (lastUse[item] === n) closed++;
    }
    most = Math.max(most, open);
    sum += open;
    open -= closed;
  }
  return most + sum / (1 + most * order.length);
}

/** Always the pattern that opens the fewest stacks beyond those that it closes. */
function closingStacksEarly<Entry extends PatternUsage>(usages: readonly Entry[], items: number): Entry[] {
  const holders: Entry[][] = Array.from({ length: items }, () => []);
  for (const usage of usages) for (const item of usage.pattern.items) holders[item].push(usage);
  const usesLeft = holders.map(({ length }) => length);
  const isOpen = (item: number): boolean => usesLeft[item] < holders[item].length;
  const growth = ({ pattern }: PatternUsage): number =>
    pattern.items.reduce((sum, item) => sum + (isOpen(item) ? 0 : 1.01) - Number(usesLeft[item] === 1), 0);

  const order = new Set<Entry>();
  const candidates = new Set<Entry>();
  for (const seed of usages.toSorted((a, b) => growth(a) - growth(b) || b.count - a.count)) {
    if (!order.has(seed)) candidates.add(seed);
    while (candidates.size > 0) {
      let [next, least, weighed] = [seed, Infinity, 0];
      for (const usage of candidates) {
        const grows = growth(usage);
        if (grows < least) [next, least] = [usage, grows];
        if (++weighed === MAX_CANDIDATES) break;
      }
      order.add(next);
      candidates.delete(next);
      for (const item of next.pattern.items) {
        if (!isOpen(item)) for (const usage of holders[item]) if (!order.has(usage)) candidates.add(usage);
        usesLeft[item]--;
      }
    }
  }
  return [...order];
}
