// The bound of cover-bound.ts where the kinds are too many, or too alike in price, for its short search.
// The fractional cover ends within one offer. Let that one be taken any whole number of times, even a negative one.
// Then only the remainder of the total cost modulo its cost matters, and a table has the least loss for each remainder.
// This is Gomory's group relaxation of the knapsack problem.
import type { Effort } from '../problem/effort.ts';
import { offersFor, SAFETY, type Cover } from './cover-bound.ts';
import { wholeProblem, type Model } from './model.ts';

const MAX_CELLS = 10_000_000;

/** 0 where the table would be too large. */
export function groupBound(model: Model, cover: Cover, effort: Effort): number {
  const { offers, open } = offersFor(model.kinds, wholeProblem(model), cover);
  let rest = open;
  const last = offers.findIndex(({ worth, most }) => (rest -= worth * most) <= 0);
  if (last < 0 || offers[last].cost === 0) return 0;
  const modulus = offers[last].cost;
  const rate = modulus / offers[last].worth;
  const remainderOf = (cost: number): number => ((cost % modulus) + modulus) % modulus;
  // The fractional cover takes all of the offers before the last. Any change from that adds a loss to its cost.
  const changes: { shift: number; loss: number }[] = [];
  let [fractional, taken] = [rate * open, 0];
  offers.forEach(({ cost, worth, most }, position) => {
    const loss = Math.abs(cost - rate * worth);
    if (position < last) [fractional, taken] = [fractional - most * loss, taken + most * cost];
    if (position === last || cost === 0) return;
    // Lots of 1, 2, 4, … add up to every count. A loss of the modulus is more than the last offer alone would have.
    for (let lot = 1, left = Math.min(most, modulus, Math.ceil(modulus / loss)); left > 0; left -= lot, lot *= 2) {
      const count = Math.min(lot, left);
      changes.push({ shift: remainderOf((position < last ? -count : count) * (cost % modulus)), loss: count * loss });
    }
  });
  if ((changes.length + 1) * modulus > MAX_CELLS || rate * open > 1 / SAFETY) return 0;

  const losses = new Float64Array(modulus).fill(Infinity);
  losses[remainderOf(taken)] = 0;
  const before = new Float64Array(modulus);
  for (const { shift, loss } of changes) {
    effort.spend(3 * modulus);
    before.set(losses);
    for (let from = 0, to = shift; from < modulus; from++, to++) {
      if (to === modulus) to = 0;
      losses[to] = Math.min(losses[to], before[from] + loss);
    }
  }
  const floor = fractional - 10 * SAFETY * (rate * open + modulus);
  let least = Infinity;
  for (let remainder = 0; remainder < modulus; remainder++) {
    least = Math.min(least, remainder + modulus * Math.ceil((floor + losses[remainder] - remainder) / modulus));
  }
  return least;
}
