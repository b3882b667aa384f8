import type { BarSnapshot } from '../../shared/snapshot/plan-snapshot.ts';
import type { Length } from '../../shared/values/length.ts';

/** Equal offcuts that one set-up leaves, with the number to write on them. */
export interface KeptOffcuts {
  setup: number;
  number: number | null;
  length: Length;
  count: number;
}

export function keptOffcuts({ setups, newOffcutNumbers }: BarSnapshot): KeptOffcuts[] {
  return setups
    .filter(({ balance }) => balance.offcut > 0)
    .map(({ number, layouts, balance, count }) => {
      return { setup: number, number: newOffcutNumbers[layouts[0]], length: balance.offcut, count };
    });
}
