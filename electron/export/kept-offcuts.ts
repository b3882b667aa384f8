import type { MaterialSnapshot } from '../../shared/snapshot/plan-snapshot.ts';
import type { Length } from '../../shared/values/length.ts';

/** Equal offcuts that one set-up leaves, with the number to write on them. */
export interface KeptOffcuts {
  setup: number;
  number: number | null;
  length: Length;
  /** Only of a sheet's offcut. */
  width?: Length;
  count: number;
}

/** `uncut` says how many of a layout's bars or sheets count; unless it is given, all do. */
export function keptOffcuts(
  material: MaterialSnapshot,
  uncut = (layout: number): number => material.plan.layouts[layout].count,
): KeptOffcuts[] {
  const countOf = (layouts: number[]): number => layouts.reduce((sum, layout) => sum + uncut(layout), 0);
  if (material.kind === 'panels') {
    return material.setups.flatMap(({ number: setup, layouts, offcuts }) =>
      offcuts.map(({ number, length, width, quantity }) => ({
        setup,
        number,
        length,
        width,
        count: quantity * countOf(layouts),
      })),
    );
  }
  return material.setups
    .filter(({ balance }) => balance.offcut > 0)
    .map(({ number, layouts, balance }) => {
      return {
        setup: number,
        number: material.newOffcutNumbers[layouts[0]],
        length: balance.offcut,
        count: countOf(layouts),
      };
    });
}
