import type { Penalty } from '../../column-generation/pricer.ts';

/** What the cuts charge a pattern as it grows. More pieces never lower it, so bounds that ignore it stay valid. */
export class Penalties {
  private penalties: Penalty[] = [];
  /** By depth and cut: what is left of the sum of multipliers once whole divisors are charged. */
  private remainders = new Float64Array(0);

  get count(): number {
    return this.penalties.length;
  }

  reset(penalties: Penalty[], maxDepth: number): void {
    this.penalties = penalties;
    const needed = (maxDepth + 1) * penalties.length;
    if (this.remainders.length < needed) this.remainders = new Float64Array(2 * needed);
  }

  begin(kind: number): void {
    for (let c = 0; c < this.penalties.length; c++) this.remainders[c] = this.penalties[c].cut.byKind[kind];
  }

  /** The further charge when this item follows the `depth` items that were last charged. */
  charge(depth: number, item: number, quantity: number): number {
    const { penalties, remainders } = this;
    const count = penalties.length;
    let total = 0;
    for (let c = 0, cell = depth * count; c < count; c++, cell++) {
      const { cut, dual } = penalties[c];
      const sum = remainders[cell] + quantity * cut.byItem[item];
      const whole = sum < cut.divisor ? 0 : Math.floor(sum / cut.divisor);
      remainders[cell + count] = sum - whole * cut.divisor;
      total += whole * dual;
    }
    return total;
  }
}
