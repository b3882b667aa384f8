// The rows of a subproblem's linear program, all of the form Σ a·x ≥ b. A row's name stays the same from one
// subproblem to the next, so that duals carry over: items, each kind's two limits, cuts, then side constraints.
import type { SparseColumns } from '../lp/columns.ts';
import type { Pattern } from '../problem/problem.ts';
import { beginsWith, cutCoefficient, cutLimit, type Model, type Subproblem } from './model.ts';

export class MasterRows {
  /** By name; −1 for a row that this subproblem does not need. */
  readonly rowOf: number[] = [];
  /** By row. */
  readonly names: number[] = [];
  readonly rightSide: number[] = [];
  readonly firstCut: number;
  readonly firstConstraint: number;
  readonly problem: Subproblem;
  private readonly items: number;

  constructor({ sizes, kinds }: Model, problem: Subproblem) {
    const { demands, minUsed, maxUsed, cuts, constraints } = problem;
    this.problem = problem;
    this.items = sizes.length;
    this.firstCut = sizes.length + 2 * kinds.length;
    this.firstConstraint = this.firstCut + cuts.length;
    let pieces = 0;
    for (const demand of demands) {
      this.name(demand > 0, demand);
      pieces += demand;
    }
    for (let k = 0; k < kinds.length; k++) {
      this.name(minUsed[k] > 0, minUsed[k]);
      this.name(maxUsed[k] > 0 && maxUsed[k] < pieces, -maxUsed[k]);
    }
    for (const cut of cuts) this.name(true, -cutLimit(cut, problem));
    for (const constraint of constraints) this.name(true, constraint.rightSide);
  }

  minUsedName(kind: number): number {
    return this.items + 2 * kind;
  }

  maxUsedName(kind: number): number {
    return this.items + 2 * kind + 1;
  }

  putEntries(pattern: Pattern, columns: SparseColumns): void {
    const { rowOf } = this;
    const { stock, items, quantities } = pattern;
    const { cuts, constraints } = this.problem;
    for (let n = 0; n < items.length; n++) columns.put(rowOf[items[n]], quantities[n]);
    if (rowOf[this.minUsedName(stock)] >= 0) columns.put(rowOf[this.minUsedName(stock)], 1);
    if (rowOf[this.maxUsedName(stock)] >= 0) columns.put(rowOf[this.maxUsedName(stock)], -1);
    for (let c = 0; c < cuts.length; c++) {
      const coefficient = cutCoefficient(cuts[c], pattern);
      if (coefficient > 0) columns.put(rowOf[this.firstCut + c], -coefficient);
    }
    for (let t = 0; t < constraints.length; t++) {
      const { weights, prefix } = constraints[t];
      if (weights[stock] !== 0 && beginsWith(pattern, prefix))
        columns.put(rowOf[this.firstConstraint + t], weights[stock]);
    }
  }

  private name(needed: boolean, rightSide: number): void {
    this.rowOf.push(needed ? this.names.length : -1);
    if (!needed) return;
    this.names.push(this.rowOf.length - 1);
    this.rightSide.push(rightSide);
  }
}
