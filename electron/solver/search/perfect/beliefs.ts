// Belief propagation for an exact cover: it estimates which patterns the covers use, at a fraction of an LP's cost.
// With u = the product of a pattern's other messages, a piece tells each pattern m = 1 / Σ u over its other patterns.
import type { Effort } from '../effort.ts';

const LEAST = 1e-60;
const MOST = 1e60;

/** The patterns that are still possible, each as a run of slots with one piece in each. */
export class Choices {
  count = 0;
  readonly pattern: Int32Array;
  readonly start: Int32Array;
  readonly item: Int32Array;
  readonly message: Float64Array;

  constructor(patterns: number, slots: number) {
    this.pattern = new Int32Array(patterns);
    this.start = new Int32Array(patterns + 1);
    this.item = new Int32Array(slots);
    this.message = new Float64Array(slots);
  }

  /** Copies those of `parent` that the open demands allow, but for `barred`. The parent may be this very object. */
  inherit(parent: Choices, open: Int32Array, barred: number): void {
    const { start, item, message, pattern } = this;
    const total = parent.count;
    let count = 0;
    let slots = 0;
    for (let choice = 0, from = 0; choice < total; choice++) {
      const end = parent.start[choice + 1];
      let allowed = choice !== barred;
      for (let slot = from, copies = 0; slot < end && allowed; slot++) {
        copies = slot > from && parent.item[slot] === parent.item[slot - 1] ? copies + 1 : 1;
        allowed = copies <= open[parent.item[slot]];
      }
      if (allowed) {
        for (let slot = from; slot < end; slot++, slots++) {
          item[slots] = parent.item[slot];
          message[slots] = parent.message[slot];
        }
        pattern[count++] = parent.pattern[choice];
        start[count] = slots;
      }
      from = end;
    }
    this.count = count;
  }
}

export class Beliefs {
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
  prepare(choices: Choices, open: Int32Array): boolean {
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

  /** `noise` lets chance decide between choices that are about as likely. */
  settle(choices: Choices, open: Int32Array, sweeps: number, noise: number): void {
    for (let sweep = 0; sweep < sweeps; sweep++) {
      this.sweep(choices, open, noise);
      this.effort.spend(4 * choices.start[choices.count]);
    }
  }

  /** Bethe's estimate of the logarithm of the number of covers. */
  entropy({ count, start, message }: Choices, open: Int32Array): number {
    const { firstOfItem, slotsByItem, choiceOfSlot, product, ways } = this;
    let entropy = 0;
    for (let i = 0; i < open.length; i++) {
      let sum = 0;
      for (let n = firstOfItem[i]; n < firstOfItem[i + 1]; n++) {
        const choice = choiceOfSlot[slotsByItem[n]];
        sum += (product[choice] / message[slotsByItem[n]]) * ways[choice];
      }
      // Covers that only swap pieces of one item are the same.
      for (let piece = 1; piece <= open[i]; piece++) entropy += Math.log(sum / open[i] / piece);
    }
    for (let choice = 0; choice < count; choice++) {
      entropy -= ways[choice] * (start[choice + 1] - start[choice] - 1) * Math.log1p(product[choice]);
    }
    this.effort.spend(4 * start[count] + 10 * count);
    return entropy;
  }

  private sweep({ message }: Choices, open: Int32Array, noise: number): void {
    const { firstOfItem, slotsByItem, choiceOfSlot, product, ways, others } = this;
    let bestScore = 0;
    for (let i = 0; i < open.length; i++) {
      const from = firstOfItem[i];
      const end = firstOfItem[i + 1];
      if (from === end) continue;
      let sum = 0;
      let largest = 0;
      let likeliest = -1;
      for (let n = from; n < end; n++) {
        const choice = choiceOfSlot[slotsByItem[n]];
        const weight = (others[n] = product[choice] / message[slotsByItem[n]]) * ways[choice];
        sum += weight;
        if (weight <= largest) continue;
        largest = weight;
        likeliest = choice;
      }
      const share = sum / open[i];
      for (let n = from; n < end; n++) {
        const slot = slotsByItem[n];
        const updated = Math.min(MOST, Math.max(LEAST, 1 / Math.max(share - others[n], 1e-4 * share)));
        product[choiceOfSlot[slot]] *= updated / message[slot];
        message[slot] = updated;
      }
      const expected = (open[i] * largest) / sum;
      const score = expected * (1 + noise * this.effort.random());
      if (!(score > bestScore)) continue;
      bestScore = score;
      this.best = likeliest;
      this.probability = 1 - (1 - largest / sum) ** open[i];
    }
  }

  private index({ count, start, item, message }: Choices, open: Int32Array): void {
    const { firstOfItem, slotsByItem, choiceOfSlot, product, ways } = this;
    const slots = start[count];
    firstOfItem.fill(0);
    for (let slot = 0; slot < slots; slot++) firstOfItem[item[slot] + 2]++;
    for (let i = 2; i < firstOfItem.length; i++) firstOfItem[i] += firstOfItem[i - 1];
    for (let choice = 0; choice < count; choice++) {
      product[choice] = ways[choice] = 1;
      for (let slot = start[choice], copies = 0; slot < start[choice + 1]; slot++) {
        copies = slot > start[choice] && item[slot] === item[slot - 1] ? copies + 1 : 1;
        ways[choice] *= (open[item[slot]] - copies + 1) / copies;
        product[choice] *= message[slot];
        choiceOfSlot[slot] = choice;
        slotsByItem[firstOfItem[item[slot] + 1]++] = slot;
      }
    }
  }
}
