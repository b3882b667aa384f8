// A material's plan as the operator meets it: bars that differ only in their labels are one set-up.
import { barBalance, type BarBalance } from '../../shared/bars/cutting-rules.ts';
import type { Length } from '../../shared/values/length.ts';
import type { Layout, Pieces } from '../../shared/bars/plan.ts';
import { setupKey, setupsOf, shapeKey } from '../../shared/bars/plan-figures.ts';
import type { MaterialSnapshot } from '../../shared/snapshot/plan-snapshot.ts';

/** Pieces that the saw cannot tell apart: `quantity` on each bar, shaped like `part`. */
export interface SetupCut extends Pieces {
  /** The parts that these pieces are, over all bars of the set-up. */
  shares: Pieces[];
}

export interface SheetSetup {
  /** From 1 in each material, running on through the leftover plan. */
  number: number;
  count: number;
  leftover: boolean;
  /** Where the leftover plan repeats a set-up of the main plan, each has the other's number. */
  twin: number | null;
  stock: number;
  /** In cutting order. */
  cuts: SetupCut[];
  balance: BarBalance;
  layouts: NumberedLayout[];
}

export interface NumberedLayout extends Layout {
  /** To write on the offcuts that it leaves. */
  newOffcutNumber: number | null;
}

export function sheetSetups({ job, plan, newOffcutNumbers }: MaterialSnapshot): SheetSetup[] {
  const setups = setupsOf(job, plan.layouts);
  const keys = setups.map(({ layouts }) => setupKey(job, plan.layouts[layouts[0]]));
  const alike = Map.groupBy(keys.keys(), (index) => keys[index]);
  return setups.map(({ layouts: positions, count, leftover }, index) => {
    const layouts = positions.map((i) => ({ ...plan.layouts[i], newOffcutNumber: newOffcutNumbers[i] ?? null }));
    const piecesOfShape = new Map<string, Map<number, number>>();
    for (const layout of layouts) {
      for (const { part, quantity } of layout.cuts) {
        const shape = shapeKey(job.parts[part]);
        const pieces = piecesOfShape.get(shape) ?? new Map<number, number>();
        piecesOfShape.set(shape, pieces.set(part, (pieces.get(part) ?? 0) + layout.count * quantity));
      }
    }
    const cuts = [...piecesOfShape.values()].map((pieces): SetupCut => {
      const shares = [...pieces].map(([part, quantity]) => ({ part, quantity }));
      return { part: shares[0].part, quantity: shares.reduce((sum, each) => sum + each.quantity, 0) / count, shares };
    });
    const { stock } = layouts[0];
    const other = alike.get(keys[index])?.find((each) => each !== index);
    const twin = other === undefined ? null : other + 1;
    return { number: index + 1, count, leftover, twin, stock, cuts, balance: barBalance(job, layouts[0]), layouts };
  });
}

/** Equal offcuts that one set-up leaves, with the number to write on them. */
export interface KeptOffcuts {
  setup: number;
  number: number | null;
  length: Length;
  count: number;
}

export function keptOffcuts(setups: readonly SheetSetup[]): KeptOffcuts[] {
  return setups
    .filter(({ balance }) => balance.offcut > 0)
    .flatMap(({ number: setup, balance, layouts }) =>
      [...Map.groupBy(layouts, (layout) => layout.newOffcutNumber)].map(([number, alike]) => {
        return { setup, number, length: balance.offcut, count: alike.reduce((sum, { count }) => sum + count, 0) };
      }),
    );
}
