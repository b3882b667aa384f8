import type { Database } from '../../../db/database.ts';
import { cutsOfPlan } from '../../../db/tables/cuts.ts';
import { ordersOfPlan, type PlanRecord } from '../../../db/tables/plans.ts';
import type { OutOfDate, PlanSummary } from '../../../shared/api/plans.ts';
import { hasLostStock } from './availability.ts';
import { holds } from './progress.ts';
import { isAllCut, ordersLeftUncut } from './waiting-orders.ts';

export function planSummary(db: Database, plan: PlanRecord): PlanSummary {
  const { id, number, recut, madeAt, bars, sheets, price } = plan;
  const cuts = cutsOfPlan(db, id);
  return {
    id,
    number,
    recut,
    madeAt,
    bars,
    barsCut: cuts.reduce((sum, cut) => sum + cut.bars, 0),
    sheets,
    sheetsCut: cuts.reduce((sum, cut) => sum + cut.sheets, 0),
    price,
    open: plan.state === 'open',
    hasUncut: ordersLeftUncut(db, plan).length > 0,
    outOfDate: outOfDateOf(db, plan),
  };
}

export function outOfDateOf(db: Database, plan: PlanRecord): OutOfDate[] {
  // What is cut is history, and a reprint of it needs no warning.
  const isHistory = cutsOfPlan(db, plan.id).length > 0 && isAllCut(db, plan);
  if (!holds(plan)) return isHistory ? [] : ['replaced'];
  const orders = ordersOfPlan(db, plan.id);
  const reasons: [OutOfDate, boolean][] = [
    ['parts', orders.some((order) => order.partsChanged)],
    ['details', !isHistory && orders.some((order) => order.detailsChanged)],
    ['saw', plan.sawChanged],
    ['stock', hasLostStock(db, plan.id)],
  ];
  return reasons.filter(([, applies]) => applies).map(([reason]) => reason);
}
