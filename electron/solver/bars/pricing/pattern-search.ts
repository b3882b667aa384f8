// Branch and bound over the patterns that begin with one item, longest pieces first, pruned by the value table.
import type { Bonus } from '../../column-generation/pricer.ts';
import type { Effort } from '../../problem/effort.ts';
import type { NestedFit } from '../../problem/nested-fit.ts';
import type { Mix } from '../../problem/nesting.ts';
import type { Pattern } from '../../problem/problem.ts';
import { firstFitting } from './first-fitting.ts';
import { Penalties } from './penalties.ts';
import type { Candidates, ValueTable } from './value-table.ts';

export const WORK_PER_STEP = 4;
const STEPS_BETWEEN_BOOKINGS = 20_000;

export class PatternSearch {
  /** The value to beat; it rises with each pattern found. */
  toBeat = 0;
  found: Pattern | null = null;
  /** The search gives up when this runs out. */
  stepsLeft = 0;
  /** By candidate: those at 0 are left out. */
  readonly usesLeft: Int32Array;
  readonly penalties = new Penalties();
  private kind = 0;
  private stepsLeftWhenBooked = 0;
  private readonly path: Int32Array;
  private readonly quantities: Float64Array;
  private readonly candidates: Candidates;
  private readonly table: ValueTable;
  private readonly maxItems: number;
  private readonly effort: Effort;
  private readonly nested: NestedFit | undefined;
  /** By depth, where mitres nest: the angles of the items before it. */
  private readonly mixes: (Mix | null)[] = [null];

  constructor(candidates: Candidates, table: ValueTable, maxItems: number, effort: Effort, nested?: NestedFit) {
    this.nested = nested;
    const room = candidates.item.length + 1;
    this.candidates = candidates;
    this.table = table;
    this.maxItems = maxItems;
    this.effort = effort;
    this.usesLeft = new Int32Array(room);
    this.path = new Int32Array(room);
    this.quantities = new Float64Array(room);
  }

  /** An upper bound on the patterns that begin with candidate `first`, bonuses aside. */
  estimate(first: number, capacity: number): number {
    const { size, value, most } = this.candidates;
    const top = Math.min(most[first], Math.floor(capacity / size[first]));
    const more = this.maxItems - 1;
    // Each quantity of a tiny item is not worth a look: all are bounded at once.
    if (top > 256) return top * value[first] + this.table.boundWithin(first + 1, capacity - size[first], more);
    let best = 0;
    for (let q = top; q > 0; q--) {
      best = Math.max(best, q * value[first] + this.table.boundWithin(first + 1, capacity - q * size[first], more));
    }
    return best;
  }

  begin(kind: number, toBeat: number, steps: number): void {
    this.kind = kind;
    this.toBeat = toBeat;
    this.stepsLeft = this.stepsLeftWhenBooked = steps;
    this.found = null;
    this.penalties.begin(kind);
  }

  /** Counts the steps so far as work. A long search does so on its way, or it could not be stopped. */
  bookWork(): void {
    const steps = this.stepsLeftWhenBooked - this.stepsLeft;
    this.stepsLeftWhenBooked = this.stepsLeft;
    this.effort.spend(WORK_PER_STEP * steps + 30);
  }

  /** Follows the best bound at each step, without turning back. On an exact grid that is the best pattern. */
  descend(first: number, room: number): void {
    const { count, size, value, most } = this.candidates;
    const { table, usesLeft } = this;
    let gathered = 0;
    let depth = 0;
    for (let from = first, end = first + 1; depth < this.maxItems; end = count) {
      const more = this.maxItems - depth - 1;
      let best = this.toBeat - gathered;
      let chosen = -1;
      let quantity = 0;
      for (let j = from; j < end; j++) {
        if (depth > 0 && table.boundWithin(j, room, more + 1) <= best) break;
        if (usesLeft[j] <= 0) continue;
        const top = Math.min(most[j], Math.floor(room / size[j]));
        for (let q = top; q > 0 && q > top - 64; q--) {
          const bound = q * value[j] + table.boundWithin(j + 1, room - q * size[j], more);
          this.stepsLeft--;
          if (bound <= best || !this.fits(depth, j, q, room - q * size[j])) continue;
          best = bound;
          chosen = j;
          quantity = q;
        }
      }
      if (chosen < 0) break;
      this.path[depth] = chosen;
      gathered += quantity * value[chosen] - this.charge(depth, chosen, quantity);
      this.quantities[depth++] = quantity;
      room -= quantity * size[chosen];
      this.fits(depth - 1, chosen, quantity, room);
      from = firstFitting(size, chosen + 1, count, room);
    }
    if (depth > 0 && gathered > this.toBeat) this.record(depth, gathered);
  }

  /** Tries candidates `from` to `end` as the next item of a pattern that has `depth` items and is worth `gathered`. */
  explore(from: number, end: number, room: number, gathered: number, depth: number): void {
    const { count, size, value, most } = this.candidates;
    const { table, usesLeft } = this;
    const more = this.maxItems - depth - 1;
    if (this.stepsLeftWhenBooked - this.stepsLeft > STEPS_BETWEEN_BOOKINGS) this.bookWork();
    for (let j = from; j < end; j++) {
      if (depth > 0 && gathered + table.boundWithin(j, room, more + 1) <= this.toBeat) return;
      if (usesLeft[j] <= 0) continue;
      const top = most[j] === 1 ? 1 : Math.min(most[j], Math.floor(room / size[j]));
      for (let q = top; q > 0; q--) {
        if (--this.stepsLeft < 0) return;
        const rest = room - q * size[j];
        const hope = table.boundWithin(j + 1, rest, more);
        let worth = gathered + q * value[j];
        if (worth + hope <= this.toBeat) continue;
        worth -= this.charge(depth, j, q);
        if (worth + hope <= this.toBeat || !this.fits(depth, j, q, rest)) continue;
        this.path[depth] = j;
        this.quantities[depth] = q;
        if (worth > this.toBeat) this.record(depth + 1, worth);
        if (more === 0) continue;
        this.stepsLeft -= 4;
        this.explore(firstFitting(size, j + 1, count, rest), count, rest, worth, depth + 1);
      }
    }
  }

  /** The same, while the pattern may still earn some of `bonuses`: its items so far begin each of their prefixes. */
  exploreWith(bonuses: Bonus[], from: number, end: number, room: number, gathered: number, depth: number): void {
    const { count, item, size, value, most } = this.candidates;
    for (let j = from; j < end && this.stepsLeft >= 0; j++) {
      this.stepsLeft -= bonuses.length;
      if (!bonuses.some(({ prefix }) => prefix.items[depth] === item[j])) {
        this.explore(j, j + 1, room, gathered, depth);
        continue;
      }
      for (let q = Math.min(most[j], Math.floor(room / size[j])); q > 0 && --this.stepsLeft >= 0; q--) {
        const rest = room - q * size[j];
        if (!this.fits(depth, j, q, rest)) continue;
        let worth = gathered + q * value[j] - this.charge(depth, j, q);
        const open: Bonus[] = [];
        for (const bonus of bonuses) {
          const { items, quantities } = bonus.prefix;
          if (items[depth] !== item[j]) continue;
          if (depth + 1 < items.length && q === quantities[depth]) open.push(bonus);
          if (depth + 1 === items.length && q >= quantities[depth]) worth += bonus.dual * bonus.weights[this.kind];
        }
        this.path[depth] = j;
        this.quantities[depth] = q;
        if (worth > this.toBeat) this.record(depth + 1, worth);
        if (depth + 1 >= this.maxItems) continue;
        const next = firstFitting(size, j + 1, count, rest);
        if (open.length > 0) this.exploreWith(open, next, count, rest, worth, depth + 1);
        else this.explore(next, count, rest, worth, depth + 1);
      }
    }
  }

  /** Whether the pattern still fits when these pieces follow the `depth` items that were last asked about. */
  private fits(depth: number, candidate: number, quantity: number, room: number): boolean {
    const { nested, mixes } = this;
    if (!nested) return true;
    mixes[depth + 1] = nested.extend(mixes[depth], this.candidates.item[candidate], quantity, room);
    this.stepsLeft -= 8;
    this.effort.work += nested.nesting.takeWork();
    return mixes[depth + 1] !== null;
  }

  private charge(depth: number, candidate: number, quantity: number): number {
    if (this.penalties.count === 0) return 0;
    this.stepsLeft -= this.penalties.count >> 1;
    return this.penalties.charge(depth, this.candidates.item[candidate], quantity);
  }

  private record(depth: number, worth: number): void {
    const pattern: Pattern = { stock: this.kind, items: [], quantities: [] };
    for (let n = 0; n < depth; n++) {
      pattern.items.push(this.candidates.item[this.path[n]]);
      pattern.quantities.push(this.quantities[n] | 0);
    }
    this.found = pattern;
    this.toBeat = worth + 1e-12;
    this.stepsLeft -= 20;
  }
}
