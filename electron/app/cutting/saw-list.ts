// What is planned and not yet cut, across orders.
import { inOneView, oncePerView, type Database } from '../../../db/database.ts';
import { orderRefs } from '../../../db/tables/orders.ts';
import { openPlansByUrgency, type PlanRecord } from '../../../db/tables/plans.ts';
import { countsItsStock } from '../../../db/tables/stock-counts.ts';
import type { PlanAtSaw } from '../../../shared/api/cutting.ts';
import { shortHoldings } from '../model/availability.ts';
import { planSummary } from '../model/plan-summary.ts';
import { isDone, progressOf } from '../model/progress.ts';
import { ordersAtSaw } from '../model/waiting-orders.ts';
import { anyMaterial, anyOrder } from '../records/required.ts';

export function sawList(db: Database, query: { dueBy?: string; limit: number }): { plans: PlanAtSaw[]; more: boolean } {
  return inOneView(db, () => {
    const found = openPlansByUrgency(db, query.dueBy ?? null, query.limit + 1);
    const plans = found.slice(0, query.limit).map((plan): PlanAtSaw => {
      const orderIds = ordersAtSaw(db, plan);
      const dueDates = orderIds.flatMap((id) => anyOrder(db, id).dueDate ?? []);
      return {
        ...planSummary(db, plan),
        orders: orderRefs(db, orderIds),
        dueDate: dueDates.sort().at(0) ?? null,
        materials: progressOf(db, plan.id).flatMap((material) => (isDone(material) ? [] : material.name)),
        lacking: lackingOf(db, plan).filter(({ materialKind: kind }) =>
          oncePerView(db, `counts ${kind}`, () => countsItsStock(db, kind)),
        ),
      };
    });
    return { plans, more: found.length > query.limit };
  });
}

/** By material, and without the stock for parts that the plan leaves uncut. */
function lackingOf(db: Database, plan: PlanRecord): PlanAtSaw['lacking'] {
  return [...Map.groupBy(shortHoldings(db, plan.id), ({ stock }) => stock.materialId)].map(([materialId, holdings]) => {
    const { name, kind } = anyMaterial(db, materialId);
    const count = holdings.reduce((sum, { lacking }) => sum + lacking, 0);
    return { material: name, materialKind: kind, count };
  });
}
