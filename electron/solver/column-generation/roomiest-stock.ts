// The stock that holds the most for a given price: a knapsack problem, solved near its fractional solution.
import type { Effort } from '../problem/effort.ts';
import { shuffle } from '../problem/random.ts';
import { offersFor, type Cover } from './cover-bound.ts';
import { wholeProblem, type Model } from './model.ts';

const MAX_CELLS = 3_000_000;
/** The choice may stray from the fractional one by the price of about so many bars. */
const REACH = 3;
/** For the count of one kind. */
const MAX_CHANGE = 16;

/** One bar more of a kind, or one fewer, and what that loses against the fractional choice. */
interface Change {
  kind: number;
  sign: number;
  cost: number;
  worth: number;
  loss: number;
}

/** Counts by kind that cost at most `price`; null if none that cover the order were found. */
export function roomiestStock(model: Model, cover: Cover, price: number, effort: Effort): number[] | null {
  const { offers, open } = offersFor(model.kinds, wholeProblem(model), cover);
  const counts = model.kinds.map(() => 0);
  let [left, lacking, rate] = [price, open, 0];
  for (const { kind, cost, worth, most } of offers) {
    counts[kind] = cost === 0 ? most : Math.min(most, Math.floor(left / cost));
    left -= counts[kind] * cost;
    lacking -= counts[kind] * worth;
    rate = cost / worth;
    if (counts[kind] < most) break;
  }
  const gap = left - rate * lacking;
  const changes = offers.flatMap(({ kind, cost, worth, most }) => {
    const loss = Math.abs(cost - rate * worth);
    const times = (sign: number, room: number): Change[] =>
      Array.from({ length: Math.min(room, MAX_CHANGE, gap / loss) }, () => ({
        kind,
        sign,
        cost: sign * cost,
        worth: sign * worth,
        loss,
      }));
    return cost === 0 ? [] : [...times(1, most - counts[kind]), ...times(-1, counts[kind])];
  });
  const middle = REACH * Math.max(left, ...changes.map(({ cost }) => Math.abs(cost)));
  const width = 2 * middle + 1;
  if (!(gap >= 0) || width > MAX_CELLS / 8) return null;
  const core = shuffle(changes.sort((a, b) => a.loss - b.loss).slice(0, MAX_CELLS / width), effort);

  // By change of the price: the most worth that it gains.
  let gains = new Float64Array(width).fill(-Infinity).fill(0, middle, middle + 1);
  const taken = core.map(({ cost, worth }) => {
    const [before, isTaken] = [gains, new Uint8Array(width)];
    // A hair of chance breaks the ties, so that the next call gives another set.
    const gain = worth * (1 + 1e-9 * effort.random());
    gains = before.slice();
    for (let cell = Math.max(0, cost), end = Math.min(width, width + cost); cell < end; cell++) {
      if (before[cell - cost] + gain <= gains[cell]) continue;
      gains[cell] = before[cell - cost] + gain;
      isTaken[cell] = 1;
    }
    effort.spend(2 * width);
    return isTaken;
  });
  let cell = gains.subarray(0, middle + left + 1).reduce((best, gain, at) => (gain > gains[best] ? at : best), 0);
  if (gains[cell] < lacking) return null;
  for (let n = core.length - 1; n >= 0; n--) {
    if (!taken[n][cell]) continue;
    counts[core[n].kind] += core[n].sign;
    cell -= core[n].cost;
  }
  return counts;
}
