// Orders as the screens see them.
import { inOneView, type Database } from '../../../db/database.ts';
import { materialNamesOf } from '../../../db/search/order-index.ts';
import { searchOrders } from '../../../db/search/order-search.ts';
import { allowancesCutFor, hasCuts } from '../../../db/tables/cuts.ts';
import { isNumberShared, type OrderRecord } from '../../../db/tables/orders.ts';
import { orderIdsOfPlan, orderRefsOfPlan, plansOfOrder, type PlanRecord } from '../../../db/tables/plans.ts';
import type { OrderRef } from '../../../shared/api/order-ref.ts';
import type { Order, OrderHead, OrderQuery, OrderSummary } from '../../../shared/api/orders.ts';
import { piecesIn } from '../../../shared/bars/plan-figures.ts';
import type { MaterialKind } from '../../../shared/kinds/material-settings.ts';
import { isPlain } from '../../../shared/kinds/shape.ts';
import { toCents } from '../../../shared/values/money.ts';
import { availableTo, shortHoldings, takeFromShelf } from '../model/availability.ts';
import { totalOfOrder } from '../model/costs.ts';
import { orderRows, readContents, rowsOf, stillToCut } from '../model/demand.ts';
import { asSnapshotOrder, marksEachRow } from '../model/digests.ts';
import { needlessRows } from '../model/needless-pieces.ts';
import { outOfDateOf, planSummary } from '../model/plan-summary.ts';
import { holds } from '../model/progress.ts';
import { ordersAtSaw, ordersLeftUncut } from '../model/waiting-orders.ts';
import { anyMaterial, requireOrder, requirePlan } from '../records/required.ts';
import { changedLines } from './product-lines.ts';

export function readOrderHead(db: Database, id: number): OrderHead {
  return headOf(db, requireOrder(db, id));
}

export function readOrder(db: Database, id: number): Order {
  return inOneView(db, () => {
    const order = requireOrder(db, id);
    const contents = readContents(db, order);
    const changed = isClosed(order) ? [] : changedLines(db, id);
    const wanted = isClosed(order) ? [] : stillToCut(db, id, rowsOf(contents));
    return {
      ...headOf(db, order),
      parts: contents.parts,
      products: contents.products,
      changedProductIds: [...new Set(changed.map(({ productId }) => productId))],
      changedLineIds: changed.map((line) => line.id),
      marksEachRow: marksEachRow(db, order, contents),
      keptAllowances: allowancesCutFor(db, id).map(({ id: materialId, allowance }) => ({ materialId, allowance })),
      plans: plansOfOrder(db, id).map((plan) => planSummary(db, plan)),
      shelfOffer: piecesIn(takeFromShelf(db, wanted, order.planId === null ? [] : [order.planId]).served),
      needless: needlessRows(db, id)
        .filter((row) => availableTo(db, row, []) === row.onHand)
        .map((row) => ({ stockId: row.id, quantity: row.onHand, isSquare: isPlain(row) })),
      sharesPlanWith: sharesPlanWith(db, order),
    };
  });
}

export function listOrders(db: Database, query: OrderQuery): { orders: OrderSummary[]; more: boolean } {
  return inOneView(db, () => {
    const ids = searchOrders(db, { ...query, limit: query.limit + 1 });
    const orders = ids.slice(0, query.limit).map((id) => summaryOf(db, requireOrder(db, id)));
    return { orders, more: ids.length > query.limit };
  });
}

function isClosed({ state }: OrderRecord): boolean {
  return state === 'cut' || state === 'cancelled';
}

function sharesPlanWith(db: Database, { id, planId }: OrderRecord): OrderRef[] {
  const plan = planId === null ? null : requirePlan(db, planId);
  if (plan?.state !== 'open') return [];
  const waiting = ordersAtSaw(db, plan);
  return orderRefsOfPlan(db, plan.id).filter((other) => other.id !== id && waiting.includes(other.id));
}

function headOf(db: Database, order: OrderRecord): OrderHead {
  const { id, revision, state, archived, createdAt, unit, rackFirst, useShelf } = order;
  const planId = order.planId === null || requirePlan(db, order.planId).state === 'withdrawn' ? null : order.planId;
  const numberShared = isNumberShared(db, order);
  return {
    ...asSnapshotOrder(order),
    numberShared,
    id,
    revision,
    state,
    archived,
    createdAt,
    unit,
    rackFirst,
    useShelf,
    planId,
  };
}

function summaryOf(db: Database, order: OrderRecord): OrderSummary {
  const { id, number, name, customer, dueDate, createdAt, state, archived, pieces } = order;
  const plans = isClosed(order) ? [] : plansOfOrder(db, id);
  const standing = plans.filter((plan) => (plan.id === order.planId ? plan.state !== 'withdrawn' : holds(plan)));
  const outOfDate = standing.some((plan) => outOfDateOf(db, plan).length > 0);
  const hasUncut = plans.some((plan) => ordersLeftUncut(db, plan).includes(id));
  const materials = materialNamesOf(db, id);
  const lacking = plans.flatMap((plan) => lackingStock(db, plan, id));
  const toBuy = (kind: MaterialKind): number => piecesIn(lacking.filter((each) => each.kind === kind));
  return {
    id,
    number,
    name,
    customer,
    dueDate,
    createdAt,
    state,
    archived,
    pieces,
    piecesCut: piecesCutOf(db, order),
    cost: state === 'draft' ? null : costOf(db, id),
    barsToBuy: toBuy('bars'),
    sheetsToBuy: toBuy('panels'),
    edgingToBuy: toBuy('edging'),
    outOfDate,
    hasUncut,
    materials,
    sharesPlanWith: sharesPlanWith(db, order),
  };
}

function piecesCutOf(db: Database, order: OrderRecord): number {
  if (order.state === 'cut') return order.pieces;
  return hasCuts(db, order.id) ? order.pieces - piecesIn(stillToCut(db, order.id, orderRows(db, order))) : 0;
}

function costOf(db: Database, orderId: number): OrderSummary['cost'] {
  const { currency, otherCurrencies, total, items, withItems } = totalOfOrder(db, orderId);
  const partial = total.someUnpriced || otherCurrencies.length > 0 || items.some(({ price }) => price === null);
  return withItems === null ? null : { amount: toCents(withItems), currency, partial };
}

/** Without the bars for parts that the plan leaves uncut: `hasUncut` tells of those. */
function lackingStock(db: Database, plan: PlanRecord, orderId: number): { kind: MaterialKind; quantity: number }[] {
  if (plan.state !== 'open') return [];
  const isShared = orderIdsOfPlan(db, plan.id).length > 1;
  return shortHoldings(db, plan.id)
    .filter(({ stock }) => stock.kind === 'bar')
    .filter(({ stock }) => !isShared || ordersAtSaw(db, plan, stock.materialId).includes(orderId))
    .map(({ stock, lacking }) => ({ kind: anyMaterial(db, stock.materialId).kind, quantity: lacking }));
}
