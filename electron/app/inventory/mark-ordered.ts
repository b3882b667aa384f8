import { once } from '../../../db/tables/actions.ts';
import { insertPurchase, purchasesOfAction } from '../../../db/tables/purchases.ts';
import { lineOf } from '../../../db/tables/stock.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { Context } from '../context.ts';
import { anyMaterial, requireActiveStock } from '../records/required.ts';
import { purchaseList } from './purchase-list.ts';

interface Marking {
  actionId: string;
  orderId?: number;
  lines: readonly { stockId: number; count: number; ordered: number }[];
}

/** Gives the purchases' ids. Two windows that order the same line saw the same figure, so the second is told of the first. */
export function markOrdered(context: Context, { actionId, orderId, lines }: Marking): number[] {
  const { db } = context;
  once(db, 'purchase/mark', actionId, () => {
    const listed = new Map(purchaseList(db, orderId).lines.map((line) => [line.stockId, line.ordered]));
    const at = context.now().toISOString();
    for (const { stockId, count, ordered } of lines) {
      const stock = requireActiveStock(db, stockId);
      if (stock.kind !== 'bar') throw new Refusal('missing.stock');
      if ((listed.get(stockId) ?? 0) !== ordered) {
        throw new Refusal('buying.changed', { material: anyMaterial(db, stock.materialId).name });
      }
      insertPurchase(db, { actionId, stockId: lineOf(stock), orderId: orderId ?? null, at, quantity: count });
    }
    return null;
  });
  return purchasesOfAction(db, actionId);
}
