// Belief propagation for an exact cover: it estimates which patterns the covers use, at a fraction of an LP's cost.
// With u = the product of a pattern's other messages, a piece tells each pattern m = 1 / Σ u over its other patterns.
import type { Effort } from '../../problem/effort.ts';
import type { CoverCandidates } from './cover-candidates.ts';

/** Clamps the messages, so that a pattern that is wrongly believed certain cannot hide every cover. */
const MIN_DOUBT = 0.01;
const MIN_FACTOR = 1e-30;
const MAX_FACTOR = 1e30;

export class BeliefPropagation {
  /** The likeliest choice for some piece, and its probability. */
  best = -1;
  probability = 0;
  private readonly effort: Effort;
  /** Slots grouped by item. */
  private readonly firstOfItem: Int32Array;
  private readonly slotsByItem: Int32Array;
  private readonly choiceOfSlot: Int32Array;
  /** By choice: the product of its messages, and the number of ways to pick its pieces. */
  private readonly product: Float64Array;
  private readonly ways: Float64Array;
  private readonly others: Float64Array;

  constructor(items: number, patterns: number, slots: number, effort: Effort) {
    this.effort = effort;
    this.firstOfItem = new Int32Array(items + 2);
    this.slotsByItem = new Int32Array(slots);
    this.choiceOfSlot = new Int32Array(slots);
    this.product = new Float64Array(patterns);
    this.ways = new Float64Array(patterns);
    this.others = new Float64Array(slots);
  }

  /** False if some open piece has no pattern left. If one has a single pattern left, that is `best`. */
  prepare(choices: CoverCandidates, open: Int32Array): boolean {
    this.index(choices, open);
    const { firstOfItem, slotsByItem, choiceOfSlot } = this;
    this.effort.spend(10 * choices.start[choices.count] + 4 * open.length);
    this.best = -1;
    this.probability = 1;
    for (let i = 0; i < open.length; i++) {
      const options = firstOfItem[i + 1] - firstOfItem[i];
      if (options === 0 && open[i] > 0) return false;
      if (options === 1) this.best = choiceOfSlot[slotsByItem[firstOfItem[i]]];
    }
    return true;
  }

  /** `noise` breaks ties at random between choices that are about as likely. */
  settle(choices: CoverCandidates, open: Int32Array, sweeps: number, noise: number): void {
    for (let sweep = 0; sweep < sweeps; sweep++) {
      this.sweep(choices, open, noise);
      this.effort.spend(4 * choices.start[choices.count]);
    }
  }

  /** Bethe's estimate of the logarithm of the number of covers. */
  entropy({ count, start, rivals }: CoverCandidates, open: Int32Array): number {
    const { firstOfItem, slotsByItem, choiceOfSlot, product, ways } = this;
    let entropy = 0;
    // Logarithms are slow, so factors are gathered here until they near the range's end.
    let factor = 1;
    for (let i = 0; i < open.length; i++) {
      let sum = 0;
      for (let n = firstOfItem[i]; n < firstOfItem[i + 1]; n++) {
        const choice = choiceOfSlot[slotsByItem[n]];
        sum += product[choice] * rivals[slotsByItem[n]] * ways[choice];
      }
      // Covers that only swap pieces of one item are the same.
      for (let piece = 1; piece <= open[i]; piece++) {
        factor *= sum / (open[i] * piece);
        if (factor > MIN_FACTOR && factor < MAX_FACTOR) continue;
        entropy += Math.log(factor);
        factor = 1;
      }
    }
    entropy += Math.log(factor);
    factor = 1;
    for (let choice = 0; choice < count; choice++) {
      const power = ways[choice] * (start[choice + 1] - start[choice] - 1);
      const base = 1 + product[choice];
      if (power === 2 && factor < MAX_FACTOR && base < MAX_FACTOR) factor *= base * base;
      else {
        entropy -= power * Math.log1p(product[choice]) + Math.log(factor);
        factor = 1;
      }
    }
    this.effort.spend(3 * start[count] + 4 * count);
    return entropy - Math.log(factor);
  }

  private sweep({ rivals }: CoverCandidates, open: Int32Array, noise: number): void {
    const { firstOfItem, slotsByItem, choiceOfSlot, product, ways, others } = this;
    let bestScore = 0;
    for (let i = 0; i < open.length; i++) {
      const from = firstOfItem[i];
      const end = firstOfItem[i + 1];
      if (from === end) continue;
      let sum = 0;
      let largest = 0;
      for (let n = from; n < end; n++) {
        const choice = choiceOfSlot[slotsByItem[n]];
        const weight = (others[n] = product[choice] * rivals[slotsByItem[n]]) * ways[choice];
        sum += weight;
        largest = Math.max(largest, weight);
      }
      const share = sum / open[i];
      const least = Math.max(MIN_DOUBT * share, MIN_FACTOR);
      for (let n = from; n < end; n++) {
        const slot = slotsByItem[n];
        const rest = share - others[n];
        rivals[slot] = rest < least ? least : rest > MAX_FACTOR ? MAX_FACTOR : rest;
        product[choiceOfSlot[slot]] = others[n] / rivals[slot];
      }
      const score = (largest / share) * (noise === 0 ? 1 : 1 + noise * this.effort.random());
      if (!(score > bestScore)) continue;
      bestScore = score;
      let n = from;
      while (others[n] * ways[choiceOfSlot[slotsByItem[n]]] !== largest) n++;
      this.best = choiceOfSlot[slotsByItem[n]];
      this.probability = 1 - (1 - largest / sum) ** open[i];
    }
  }

  private index({ count, start, item, rivals }: CoverCandidates, open: Int32Array): void {
    const { firstOfItem, slotsByItem, choiceOfSlot, product, ways } = this;
    const slots = start[count];
    firstOfItem.fill(0);
    for (let slot = 0; slot < slots; slot++) firstOfItem[item[slot] + 2]++;
    for (let i = 2; i < firstOfItem.length; i++) firstOfItem[i] += firstOfItem[i - 1];
    for (let choice = 0; choice < count; choice++) {
      let picks = 1;
      let against = 1;
      for (let slot = start[choice], copies = 0; slot < start[choice + 1]; slot++) {
        copies = slot > start[choice] && item[slot] === item[slot - 1] ? copies + 1 : 1;
        picks *= copies === 1 ? open[item[slot]] : (open[item[slot]] - copies + 1) / copies;
        against *= rivals[slot];
        choiceOfSlot[slot] = choice;
        slotsByItem[firstOfItem[item[slot] + 1]++] = slot;
      }
      ways[choice] = picks;
      product[choice] = 1 / against;
    }
  }
}
