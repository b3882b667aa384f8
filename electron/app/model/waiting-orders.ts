// Which of a plan's orders still wait for something of it. Orders that share a plan are done one by one.
import type { Database } from '../../../db/database.ts';
import type { OrderRecord } from '../../../db/tables/orders.ts';
import { orderIdsOfPlan, type PlanRecord } from '../../../db/tables/plans.ts';
import type { PieceShape } from '../../../shared/kinds/shape.ts';
import { anyOrder } from '../records/required.ts';
import { orderRows, stillToCut } from './demand.ts';
import { holds, isDone, openLayouts, progressOf, type MaterialProgress } from './progress.ts';

/** The ids of those with pieces in what is not yet marked as cut, of one material or of any. */
export function ordersAtSaw(db: Database, plan: PlanRecord, materialId?: number): number[] {
  if (isAllCut(db, plan)) return [];
  return ordersWith(db, plan, materialId, (material) => [
    ...openLayouts(material).flatMap(({ cuts }) => cuts.map(({ part }) => material.job.parts[part])),
    ...material.openShelf,
  ]);
}

/** The ids of those with pieces that it will not cut, and that are still wanted. */
export function ordersLeftUncut(db: Database, plan: PlanRecord, materialId?: number): number[] {
  if (plan.state === 'withdrawn' || (plan.state === 'replaced' && !plan.recut)) return [];
  const uncut = plan.leavesUncut
    ? ordersWith(db, plan, materialId, ({ job, plan: { uncut } }) => uncut.map(({ part }) => job.parts[part]))
    : [];
  // A shared recut falls with one of its orders, but the others' pieces are still spoiled.
  const dropped = plan.state === 'replaced' ? ordersAtSaw(db, plan, materialId) : [];
  return [...new Set([...uncut, ...dropped])].filter((id) => {
    const order = anyOrder(db, id);
    return !hasLeft(order) && (plan.recut || stillToCut(db, id, orderRows(db, order)).length > 0);
  });
}

export function isAllCut(db: Database, plan: PlanRecord): boolean {
  return holds(plan) ? plan.state === 'finished' : progressOf(db, plan.id).every(isDone);
}

export function hasLeft({ deleted, state }: OrderRecord): boolean {
  return deleted || state === 'cancelled';
}

type Pieces = { order: number } & Pick<PieceShape, 'edging'>;

/** For a plan that has such pieces: with one order, its snapshot then need not be read. */
function ordersWith(
  db: Database,
  plan: PlanRecord,
  materialId: number | undefined,
  piecesOf: (material: MaterialProgress) => Pieces[],
): number[] {
  const orderIds = orderIdsOfPlan(db, plan.id);
  if (orderIds.length === 1) return orderIds;
  const isMeant = (material: MaterialProgress, { edging }: Pieces): boolean =>
    materialId === undefined || material.materialId === materialId || Boolean(edging?.includes(materialId));
  const pieces = progressOf(db, plan.id).flatMap((each) => piecesOf(each).filter((piece) => isMeant(each, piece)));
  const positions = new Set(pieces.map(({ order }) => order));
  return orderIds.filter((_, position) => positions.has(position));
}
