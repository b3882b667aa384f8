import type { Pieces } from '../../../shared/bars/plan.ts';

/** So many unfinished parts are weighed at once, which keeps thousands of labels on one size quick. */
const PARTS_IN_VIEW = 24;

/** The ordered pieces of one item, to be handed out to runs of bars or sheets that are labelled alike. */
export class LabelPool {
  /** The job's parts, the largest quantity first. */
  private readonly ordered: Pieces[];
  /** What is still to be handed out. */
  private open: Pieces[];

  constructor(rows: readonly number[], parts: readonly { quantity: number }[]) {
    this.open = rows.map((part) => ({ part, quantity: parts[part].quantity }));
    this.ordered = this.open.map((pieces) => ({ ...pieces })).sort((a, b) => b.quantity - a.quantity);
  }

  /** The most uses in a row, up to `most`, that can carry the same labels on `each` pieces. */
  longestRun(each: number, most: number): number {
    if (this.ordered.length === 1 || this.open.length === 0) return most;
    const inView = this.open.slice(0, PARTS_IN_VIEW);
    let [low, high] = [1, most];
    while (low < high) {
      const run = Math.ceil((low + high) / 2);
      if (inView.reduce((sum, { quantity }) => sum + Math.floor(quantity / run), 0) >= each) low = run;
      else high = run - 1;
    }
    return low;
  }

  /** The labels for one use in a run. Pieces beyond the order are surplus, and never more than a part's quantity. */
  take(each: number, run: number): Pieces[] {
    if (this.ordered.length === 1) return this.takeOnlyPart(each, run);
    const taken = new Map<number, number>();
    let wanted = each;
    const give = (part: number, most: number): number => {
      const quantity = Math.min(wanted, most);
      if (quantity > 0) taken.set(part, (taken.get(part) ?? 0) + quantity);
      wanted -= quantity;
      return quantity;
    };
    const draw = (pieces: Pieces): void => {
      const most = Math.floor(pieces.quantity / run);
      pieces.quantity -= run * give(pieces.part, most);
    };

    // Parts that this run finishes go first: they leave no odd pieces behind.
    for (const pieces of this.open.slice(0, PARTS_IN_VIEW)) {
      if (pieces.quantity % run === 0 && pieces.quantity <= wanted * run) draw(pieces);
    }
    for (let n = 0; wanted > 0 && n < this.open.length; n++) draw(this.open[n]);
    for (let n = 0; wanted > 0 && n < this.ordered.length; n++) {
      const { part, quantity } = this.ordered[n];
      give(part, quantity - (taken.get(part) ?? 0));
    }
    this.open = this.open.filter(({ quantity }) => quantity > 0);
    return [...taken].map(([part, quantity]) => ({ part, quantity })).sort((a, b) => a.part - b.part);
  }

  /** What was never handed out. */
  rest(): Pieces[] {
    return this.open.filter(({ quantity }) => quantity > 0);
  }

  private takeOnlyPart(each: number, run: number): Pieces[] {
    this.open[0].quantity -= each * run;
    return [{ part: this.open[0].part, quantity: each }];
  }
}
