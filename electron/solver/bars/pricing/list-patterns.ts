import type { Model } from '../../column-generation/model.ts';
import type { Effort } from '../../problem/effort.ts';
import type { Mix } from '../../problem/nesting.ts';
import type { Pattern } from '../../problem/problem.ts';
import { firstFitting } from './first-fitting.ts';
import { ValueTable } from './value-table.ts';

export interface ListLimits {
  pieces: number;
  patterns: number;
  steps: number;
  /** Leaves out a pattern that has room for another ordered piece. */
  fullOnly?: boolean;
}

const TABLE_CELLS = 1_000_000;

/** Every pattern whose items are worth at least its kind's threshold, or those found before a limit was reached. */
export function listPatterns(
  { sizes, demands, kinds, maxItemTypes, nested }: Model,
  values: ArrayLike<number>,
  thresholds: ArrayLike<number>,
  limits: ListLimits,
  effort: Effort,
): { patterns: Pattern[]; complete: boolean } {
  const count = sizes.length;
  const [size, value, most] = [sizes, values, demands].map((numbers) => Float64Array.from(numbers));
  const longest = Math.max(...kinds.map((kind) => kind.capacity));
  const table = new ValueTable(count);
  const grid = Math.min(TABLE_CELLS / count, 32 * count);
  effort.spend(table.fill({ count, item: new Int32Array(0), size, value, most }, longest, Math.ceil(longest / grid)));
  // The most that one piece is worth, from each item on.
  const dearest = new Float64Array(count + 1);
  for (let j = count - 1; j >= 0; j--) dearest[j] = Math.max(dearest[j + 1], value[j]);

  const patterns: Pattern[] = [];
  const items: number[] = [];
  const quantities: number[] = [];
  const mixes: (Mix | null)[] = [null];
  let steps = limits.steps;
  const isFull = (room: number): boolean => {
    if (items.some((item, n) => size[item] <= room && quantities[n] < most[item])) return false;
    for (let j = count - 1; j >= 0 && size[j] <= room && items.length < maxItemTypes; j--) {
      if (most[j] > 0 && !items.includes(j)) return false;
    }
    return true;
  };
  const extend = (bar: number, from: number, room: number, lacking: number, piecesLeft: number): void => {
    for (let j = firstFitting(size, from, count, room); j < count && steps >= 0; j++) {
      if (piecesLeft * dearest[j] < lacking || (from > 0 && table.bound(j, room) < lacking)) return;
      for (let q = Math.min(most[j], piecesLeft, Math.floor(room / size[j])); q > 0 && --steps >= 0; q--) {
        const rest = room - q * size[j];
        const stillLacking = lacking - q * value[j];
        const hopeless = table.bound(j + 1, rest) < stillLacking;
        effort.spend(hopeless ? 5 : 50);
        if (hopeless) continue;
        if (nested && !(mixes[items.length + 1] = nested.extend(mixes[items.length], j, q, rest))) continue;
        items.push(j);
        quantities.push(q);
        if (stillLacking <= 0 && (!limits.fullOnly || isFull(rest)))
          patterns.push({ stock: bar, items: items.slice(), quantities: quantities.slice() });
        if (patterns.length > limits.patterns) steps = -1;
        if (q < piecesLeft && items.length < maxItemTypes) extend(bar, j + 1, rest, stillLacking, piecesLeft - q);
        items.pop();
        quantities.pop();
      }
    }
  };
  kinds.forEach(({ capacity }, bar) => extend(bar, 0, capacity, thresholds[bar], limits.pieces));
  return { patterns, complete: steps >= 0 };
}
