import type { Layout } from '../../../shared/bars/plan.ts';
import type { MaterialSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';

interface SawnBar {
  /** From 1 in each material, as in the cut list. */
  bar: number;
  /** The layout's number on the cut sheet, and its position in the plan. */
  number: number;
  position: number;
  layout: Layout;
}

/** Every bar or sheet of a material, in the order of the cut sheet. */
export function barsInOrder({ setups, plan }: MaterialSnapshot): SawnBar[] {
  const bars = setups.flatMap(({ number, layouts }) =>
    layouts.flatMap((position) => {
      const layout = plan.layouts[position];
      return Array.from({ length: layout.count }, () => ({ number, position, layout }));
    }),
  );
  return bars.map((bar, at) => ({ ...bar, bar: at + 1 }));
}
