// The rows of a subproblem's linear program, all of the form Σ a·x ≥ b. A row's name stays the same from one
// subproblem to the next, so that duals carry over: items, each kind's least and most, cuts, then tallies.
import type { Pattern } from '../problem.ts';
import type { Columns } from './lp/columns.ts';
import { beginsWith, cutCoefficient, cutLimit, type Model, type Subproblem } from './model.ts';

export class Rows {
  /** By name; −1 for a row that this subproblem does not need. */
  readonly rowOf: number[] = [];
  /** By row. */
  readonly names: number[] = [];
  readonly rightSide: number[] = [];
  readonly firstCut: number;
  readonly firstTally: number;
  readonly problem: Subproblem;
  private readonly items: number;

  constructor({ sizes, kinds }: Model, problem: Subproblem) {
    const { demands, least, most, cuts, tallies } = problem;
    this.problem = problem;
    this.items = sizes.length;
    this.firstCut = sizes.length + 2 * kinds.length;
    this.firstTally = this.firstCut + cuts.length;
    let pieces = 0;
    for (const demand of demands) {
      this.name(demand > 0, demand);
      pieces += demand;
    }
    for (let k = 0; k < kinds.length; k++) {
      this.name(least[k] > 0, least[k]);
      this.name(most[k] > 0 && most[k] < pieces, -most[k]);
    }
    for (const cut of cuts) this.name(true, -cutLimit(cut, problem));
    for (const tally of tallies) this.name(true, tally.least);
  }

  leastName(kind: number): number {
    return this.items + 2 * kind;
  }

  mostName(kind: number): number {
    return this.items + 2 * kind + 1;
  }

  putEntries(pattern: Pattern, columns: Columns): void {
    const { rowOf } = this;
    const { bar, items, quantities } = pattern;
    const { cuts, tallies } = this.problem;
    for (let n = 0; n < items.length; n++) columns.put(rowOf[items[n]], quantities[n]);
    if (rowOf[this.leastName(bar)] >= 0) columns.put(rowOf[this.leastName(bar)], 1);
    if (rowOf[this.mostName(bar)] >= 0) columns.put(rowOf[this.mostName(bar)], -1);
    for (let c = 0; c < cuts.length; c++) {
      const coefficient = cutCoefficient(cuts[c], pattern);
      if (coefficient > 0) columns.put(rowOf[this.firstCut + c], -coefficient);
    }
    for (let t = 0; t < tallies.length; t++) {
      const { weights, prefix } = tallies[t];
      if (weights[bar] !== 0 && beginsWith(pattern, prefix)) columns.put(rowOf[this.firstTally + t], weights[bar]);
    }
  }

  private name(needed: boolean, rightSide: number): void {
    this.rowOf.push(needed ? this.names.length : -1);
    if (!needed) return;
    this.names.push(this.rowOf.length - 1);
    this.rightSide.push(rightSide);
  }
}
