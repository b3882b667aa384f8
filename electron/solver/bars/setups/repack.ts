// Every way to cut a few lengths exactly, with few patterns and within a budget. Patterns are chosen in order of
// falling count: a high count allows few pieces of each length and little waste, so the tree is narrow at the top.
import type { Effort } from '../../problem/effort.ts';
import { gcd } from '../../problem/gcd.ts';

export const MAX_ITEMS = 96;
export const MAX_PATTERNS = 12;
const WORK_PER_STEP = 25;

export interface BarOffer {
  capacity: number;
  cost: number;
  /** No pattern on this bar is worth more. This less a pattern's value is its reduced cost. */
  threshold: number;
  /** How many may be used, and how many of those need not be bought. */
  left: number;
  onHand: number;
}

export interface RepackTask {
  sizes: number[];
  demands: number[];
  /** What one piece is worth. */
  values: number[];
  /** Within the cost, the reduced costs of all bars add up to no more than this. */
  gap: number;
  /** The cheapest for their capacity first. */
  offers: BarOffer[];
  maxItemTypes: number;
  /** Where mitres nest: whether these quantities fit, though their sizes leave only `room`. */
  fits?(quantities: ArrayLike<number>, room: number): boolean;
  cost: number;
  purchase: number;
  patterns: number;
  work: number;
  /** In [0, 1): how far down their range the counts begin. */
  phase: number;
  /** Gets the number of patterns in a solution, and answers with the most that a further one may have. */
  onSolution(patterns: number): number;
}

export class Repacker {
  /** The solution, by pattern. `quantities` has a row of MAX_ITEMS for each. */
  readonly counts = new Int32Array(MAX_PATTERNS);
  readonly offerOf = new Int32Array(MAX_PATTERNS);
  readonly quantities = new Int32Array(MAX_PATTERNS * MAX_ITEMS);

  // Rows by depth: the pieces still open, the most of each in the pattern, and the most load and value from there on.
  private readonly open = new Int32Array((MAX_PATTERNS + 1) * MAX_ITEMS);
  private readonly most = new Int32Array(MAX_PATTERNS * MAX_ITEMS);
  private readonly reach = new Float64Array(MAX_PATTERNS * MAX_ITEMS);
  private readonly valueReach = new Float64Array(MAX_PATTERNS * MAX_ITEMS);
  // By depth: what the patterns before it have left.
  private readonly gapLeft = new Float64Array(MAX_PATTERNS + 1);
  private readonly openLoad = new Float64Array(MAX_PATTERNS + 1);
  private readonly costLeft = new Float64Array(MAX_PATTERNS + 1);
  private readonly purchaseLeft = new Float64Array(MAX_PATTERNS + 1);
  // By depth: the room that the pattern may leave, the value that it needs, and the least count of a last one.
  private readonly maxRoom = new Float64Array(MAX_PATTERNS);
  private readonly minValue = new Float64Array(MAX_PATTERNS);
  private readonly minLastCount = new Int32Array(MAX_PATTERNS);
  private readonly firstItem = new Int32Array(MAX_PATTERNS);
  private readonly sizes = new Float64Array(MAX_ITEMS);
  private readonly values = new Float64Array(MAX_ITEMS);
  /** The most value for a step of size, among the items after this one. */
  private readonly density = new Float64Array(MAX_ITEMS);
  private readonly effort: Effort;
  private task!: RepackTask;
  private items = 0;
  private longest = 0;
  private patterns = 0;
  private steps = 0;

  constructor(effort: Effort) {
    this.effort = effort;
  }

  /** True if the work sufficed. */
  search(task: RepackTask): boolean {
    this.task = task;
    this.items = task.sizes.length;
    this.longest = task.offers.reduce((most, { capacity }) => Math.max(most, capacity), 0);
    this.patterns = task.patterns;
    this.sizes.set(task.sizes);
    this.values.set(task.values);
    for (let i = this.items - 1, densest = 0; i >= 0; i--) {
      this.density[i] = densest;
      densest = Math.max(densest, task.values[i] / task.sizes[i]);
    }
    this.gapLeft[0] = task.gap;
    this.open.set(task.demands);
    this.openLoad[0] = task.sizes.reduce((sum, size, i) => sum + size * task.demands[i], 0);
    this.costLeft[0] = task.cost;
    this.purchaseLeft[0] = task.purchase;
    const steps = (this.steps = Math.ceil(task.work / WORK_PER_STEP));
    this.choosePattern(0);
    this.effort.spend((steps - this.steps) * WORK_PER_STEP);
    return this.steps > 0;
  }

  private choosePattern(depth: number): void {
    const { open, most, reach, sizes, items, longest } = this;
    const row = depth * MAX_ITEMS;
    const load = this.openLoad[depth];
    if (load === 0) return void (this.patterns = this.task.onSolution(depth));
    if (this.patterns - depth <= 1) return this.chooseLast(depth);

    let oneOfEach = 0;
    let highest = 0;
    for (let i = 0; i < items; i++) {
      if (open[row + i] > 0) oneOfEach += sizes[i];
      if (open[row + i] > highest) highest = open[row + i];
    }
    this.steps--;
    if (oneOfEach > (this.patterns - depth) * longest) return;
    if (depth > 0) highest = Math.min(highest, this.counts[depth - 1]);
    const lowest = Math.ceil(load / longest / (this.patterns - depth));
    const range = highest - lowest + 1;
    const skipped = Math.floor(this.task.phase * range);

    for (let n = 0; n < range && this.steps > 0 && this.patterns > depth; n++) {
      const count = highest - ((n + skipped) % range);
      let within = 0;
      let worth = 0;
      for (let i = items - 1; i >= 0; i--) {
        most[row + i] = (open[row + i] / count) | 0;
        reach[row + i] = within += most[row + i] * sizes[i];
        this.valueReach[row + i] = worth += most[row + i] * this.values[i];
      }
      this.steps -= 2;
      this.counts[depth] = count;
      for (let offer = 0; offer < this.task.offers.length; offer++) this.tryOffer(depth, offer);
    }
  }

  private tryOffer(depth: number, position: number): void {
    const offer = this.task.offers[position];
    const count = this.counts[depth];
    if (!this.afford(depth, offer, count)) return;
    offer.left -= count;
    offer.onHand -= count;
    const load = this.openLoad[depth];
    const later = this.maxCapacity(this.costLeft[depth + 1], (this.patterns - depth - 1) * count);
    this.maxRoom[depth] = offer.capacity - Math.max(1, Math.ceil((load - later) / count - 1e-9));
    this.minValue[depth] = offer.threshold - this.gapLeft[depth] / count;
    const lastFollows = this.patterns - depth === 2;
    this.minLastCount[depth] = lastFollows ? Math.ceil((load - count * offer.capacity) / this.longest) : 0;
    this.offerOf[depth] = position;
    this.steps--;
    if (this.maxRoom[depth] >= 0) this.fill(depth, 0, offer.capacity, 0, 0, 0);
    offer.left += count;
    offer.onHand += count;
  }

  private afford(depth: number, { cost, left, onHand }: BarOffer, count: number): boolean {
    this.costLeft[depth + 1] = this.costLeft[depth] - count * cost;
    this.purchaseLeft[depth + 1] = this.purchaseLeft[depth] - Math.max(0, count - Math.max(0, onHand)) * cost;
    return count <= left && this.costLeft[depth + 1] >= 0 && this.purchaseLeft[depth + 1] >= 0;
  }

  /** An upper bound on the capacity of at most `bars` bars that cost at most `budget`. */
  private maxCapacity(budget: number, bars: number): number {
    let held = 0;
    let whole = 0;
    let unspent = budget;
    for (const { capacity, cost, left } of this.task.offers) {
      const most = Math.min(left, bars, cost === 0 ? bars : Math.floor(budget / cost));
      const taken = cost === 0 ? most : Math.min(most, unspent / cost);
      held += taken * capacity;
      whole += most * capacity;
      unspent -= taken * cost;
    }
    return Math.min(held, whole, bars * this.longest);
  }

  /** `divisor` is the greatest common divisor of the open quantities so far, which the last count must divide. */
  private fill(depth: number, item: number, room: number, value: number, itemTypes: number, divisor: number): void {
    const { open, quantities } = this;
    const count = this.counts[depth];
    if (item === this.items) {
      if (room > this.maxRoom[depth] || !this.fits(depth, room)) return;
      const { capacity, threshold } = this.task.offers[this.offerOf[depth]];
      this.openLoad[depth + 1] = this.openLoad[depth] - count * (capacity - room);
      this.gapLeft[depth + 1] = this.gapLeft[depth] - count * (threshold - value);
      return this.choosePattern(depth + 1);
    }
    const at = depth * MAX_ITEMS + item;
    const size = this.sizes[item];
    const minLastCount = this.minLastCount[depth];
    const ahead = (item + 1 < this.items ? this.reach[at + 1] : 0) + this.maxRoom[depth];
    const valueAhead = item + 1 < this.items ? this.valueReach[at + 1] : 0;
    let quantity = itemTypes < this.task.maxItemTypes ? this.most[at] : 0;
    if (quantity * size > room) quantity = Math.floor(room / size);
    // Patterns of equal count stand in the order of their first items, so single bars take the first open item.
    if (itemTypes === 0 && depth > 0 && count === this.counts[depth - 1] && item < this.firstItem[depth - 1])
      quantity = 0;
    const least = itemTypes === 0 && count === 1 && open[at] > 0 ? 1 : 0;

    for (; quantity >= least && room - quantity * size <= ahead; quantity--) {
      if (--this.steps <= 0 || this.patterns <= depth) return;
      const nextRoom = room - quantity * size;
      const nextValue = value + quantity * this.values[item];
      if (nextValue + Math.min(valueAhead, nextRoom * this.density[item]) < this.minValue[depth]) continue;
      const rest = open[at] - count * quantity;
      const common = minLastCount > 1 ? gcd(rest, divisor) : 0;
      if (common > 0 && common < minLastCount) continue;
      if (itemTypes === 0) this.firstItem[depth] = item;
      quantities[at] = quantity;
      open[at + MAX_ITEMS] = rest;
      this.fill(depth, item + 1, nextRoom, nextValue, quantity > 0 ? itemTypes + 1 : itemTypes, common);
    }
  }

  private fits(depth: number, room: number): boolean {
    if (!this.task.fits) return true;
    this.steps -= 6;
    return this.task.fits(this.quantities.subarray(depth * MAX_ITEMS), room);
  }

  /** One pattern must cut all that is open, so its count divides every quantity. */
  private chooseLast(depth: number): void {
    const { open, items } = this;
    const row = depth * MAX_ITEMS;
    let divisor = 0;
    let itemTypes = 0;
    for (let i = 0; i < items; i++) {
      if (open[row + i] === 0) continue;
      divisor = gcd(open[row + i], divisor);
      itemTypes++;
    }
    this.steps -= 2;
    if (itemTypes > this.task.maxItemTypes) return;
    const highest = depth > 0 ? Math.min(divisor, this.counts[depth - 1]) : divisor;
    for (let position = 0; position < this.task.offers.length && this.patterns > depth; position++) {
      const offer = this.task.offers[position];
      let count = Math.ceil(this.openLoad[depth] / offer.capacity);
      let cutsAll = false;
      for (; count <= highest && this.afford(depth, offer, count); count++) {
        cutsAll = divisor % count === 0 && this.divide(depth, count, offer.capacity);
        if (cutsAll || --this.steps <= 0) break;
      }
      if (!cutsAll) continue;
      this.counts[depth] = count;
      this.offerOf[depth] = position;
      this.steps -= 4;
      this.patterns = this.task.onSolution(depth + 1);
    }
  }

  /** Shares all that is open among `count` equal bars; false if they do not hold it. */
  private divide(depth: number, count: number, capacity: number): boolean {
    const row = depth * MAX_ITEMS;
    for (let i = 0; i < this.items; i++) this.quantities[row + i] = this.open[row + i] / count;
    return this.fits(depth, capacity - this.openLoad[depth] / count);
  }
}
