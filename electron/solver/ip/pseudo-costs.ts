/** How much the bound has risen, on average, for each unit that a branch moved a variable down or up. */
export class PseudoCosts {
  /** Two cells for each variable, and two for all together. */
  private readonly sums: Float64Array;
  private readonly counts: Float64Array;
  private readonly all: number;

  constructor(variables: number) {
    this.all = variables;
    this.sums = new Float64Array(2 * variables + 2);
    this.counts = new Float64Array(2 * variables + 2);
  }

  record(variable: number, shift: number, rise: number): void {
    for (const cell of [cellOf(variable, shift), cellOf(this.all, shift)]) {
      this.sums[cell] += Math.max(0, rise) / Math.max(0.05, Math.abs(shift));
      this.counts[cell]++;
    }
  }

  isKnown(variable: number): boolean {
    return this.counts[cellOf(variable, -1)] > 0 && this.counts[cellOf(variable, 1)] > 0;
  }

  private estimate(variable: number, shift: number): number {
    const cell = cellOf(this.counts[cellOf(variable, shift)] > 0 ? variable : this.all, shift);
    return Math.abs(shift) * (this.counts[cell] > 0 ? this.sums[cell] / this.counts[cell] : 1);
  }

  /** High where both branches raise the bound. */
  score(variable: number, value: number): number {
    const rise = (whole: number): number => this.estimate(variable, whole - value) + 1e-3;
    return rise(Math.floor(value)) * rise(Math.ceil(value));
  }
}

function cellOf(variable: number, shift: number): number {
  return 2 * variable + Number(shift > 0);
}
