import type { Mix, Nesting } from './nesting.ts';
import type { Pattern, Problem } from './problem.ts';

/** The nesting in terms of one problem's items. */
export class NestedFit {
  readonly nesting: Nesting;
  /** By item. */
  readonly edges: number[];

  /** Undefined where whatever is within the capacity fits. */
  static of({ nesting, items }: Problem): NestedFit | undefined {
    const edgeOf = ({ nested }: Problem['items'][number]): number => nested?.edge ?? 0;
    return nesting && new NestedFit(nesting, items.map(edgeOf));
  }

  private constructor(nesting: Nesting, edges: number[]) {
    this.nesting = nesting;
    this.edges = edges;
  }

  /**
   * For a search that builds a pattern item by item: the mix with these pieces added, or null if they do not fit.
   * `room` is what all the sizes leave of the capacity. A search begins with no mix.
   */
  extend(mix: Mix | null | undefined, item: number, quantity: number, room: number): Mix | null {
    const next = this.nesting.add(mix ?? this.nesting.empty, this.edges[item], quantity);
    return this.nesting.fits(next, room) ? next : null;
  }

  /** The items may come in any order, and quantities may be 0. */
  mixOf(items: readonly number[], quantities: ArrayLike<number>): Mix {
    const { nesting, edges } = this;
    return items.reduce(
      (mix, item, n) => (quantities[n] ? nesting.add(mix, edges[item], quantities[n]) : mix),
      nesting.empty,
    );
  }

  fits({ items, quantities }: Pick<Pattern, 'items'> & { quantities: ArrayLike<number> }, room: number): boolean {
    return this.nesting.fits(this.mixOf(items, quantities), room);
  }
}
