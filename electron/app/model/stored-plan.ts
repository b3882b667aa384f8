import { inOneView, type Database } from '../../../db/database.ts';
import { cutsOfPlan, type CutRecord } from '../../../db/tables/cuts.ts';
import { entriesOfCut } from '../../../db/tables/ledger.ts';
import { orderRefsOfPlan, readSnapshot } from '../../../db/tables/plans.ts';
import { stockLeftByCut } from '../../../db/tables/stock.ts';
import type { CutBooking, StoredPlan } from '../../../shared/api/plans.ts';
import { anyOrder, requirePlan } from '../records/required.ts';
import { planSummary } from './plan-summary.ts';
import { isDone, progressOf } from './progress.ts';
import { hasLeft } from './waiting-orders.ts';

export function storedPlan(db: Database, planId: number): StoredPlan {
  return inOneView(db, () => {
    const summary = planSummary(db, requirePlan(db, planId));
    const materials = progressOf(db, planId).map((material) => {
      const { materialId, shortage, barsCut, openBars } = material;
      return {
        materialId,
        shortage,
        cut: openBars.map((count) => count === 0),
        barsCut,
        done: isDone(material),
      };
    });
    const cuts = cutsOfPlan(db, planId).map((cut) => asCut(db, cut));
    const orders = orderRefsOfPlan(db, planId);
    const openOrderIds = orders
      .map(({ id }) => anyOrder(db, id))
      .flatMap((order) => (hasLeft(order) || order.state === 'cut' ? [] : order.id));
    return { ...summary, sheet: readSnapshot(db, planId), orders, openOrderIds, materials, cuts };
  });
}

function asCut(db: Database, { id, at, bars, sheets, portions }: CutRecord): CutBooking {
  const deliveries = entriesOfCut(db, id).filter(
    (entry) => entry.kind === 'delivery' && entry.materialKind !== 'edging',
  );
  return {
    id,
    at,
    bars,
    sheets,
    delivered: deliveries.reduce((sum, entry) => sum + entry.change, 0),
    layouts: portions.flatMap(({ material, bars }) => bars.map(({ layout, count }) => ({ material, layout, count }))),
    stockIds: stockLeftByCut(db, id)
      .filter((stock) => stock.status === 'active')
      .map((stock) => stock.id),
  };
}
