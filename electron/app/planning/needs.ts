import type { MaterialLinks } from '../../../db/tables/plans.ts';
import type { Layout } from '../../../shared/bars/plan.ts';
import type { LabelledPart } from '../../../shared/snapshot/plan-snapshot.ts';

/** How many bars, offcuts and surplus parts these take, by the id of their stock row. */
export function stockNeeds(
  { stockIds, shelfIds }: Pick<MaterialLinks, 'stockIds' | 'shelfIds'>,
  layouts: readonly Layout[],
  fromShelf: readonly LabelledPart[],
): Map<number, number> {
  const needs = new Map<number, number>();
  const add = (id: number, count: number): void => void needs.set(id, (needs.get(id) ?? 0) + count);
  for (const { stock, count } of layouts) add(stockIds[stock], count);
  fromShelf.forEach(({ quantity }, position) => add(shelfIds[position], quantity));
  return needs;
}
