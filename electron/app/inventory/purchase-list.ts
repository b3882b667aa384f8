import { inOneView, type Database } from '../../../db/database.ts';
import { byName } from '../../../db/search/text-keys.ts';
import { orderRefs, ordersAtWork } from '../../../db/tables/orders.ts';
import { orderIdsOfPlan, plansOfOrder, readSnapshot, type PlanRecord } from '../../../db/tables/plans.ts';
import type { StockRecord } from '../../../db/tables/stock.ts';
import type { PurchaseLine, PurchaseList } from '../../../shared/api/ledger.ts';
import { lengthInUnit } from '../../../shared/values/length.ts';
import { asOrderShares, holdingsOfPlan } from '../model/availability.ts';
import { outOfDateOf } from '../model/plan-summary.ts';
import { ordersAtSaw, ordersLeftUncut } from '../model/waiting-orders.ts';
import { anyMaterial, requireOrder } from '../records/required.ts';
import { readSettings } from '../settings/settings.ts';
import { displacedByOrder } from './move-reservations.ts';

/** Bars that one plan lacks. */
interface Want {
  orderIds: number[];
  stock: StockRecord;
  count: number;
  forUncut: boolean;
}

export function purchaseList(db: Database, orderId?: number): PurchaseList {
  return inOneView(db, () => {
    const order = orderId === undefined ? null : requireOrder(db, orderId);
    const plans = plansAtWork(db, order ? [order.id] : ordersAtWork(db));
    const isMeant = (orderIds: readonly number[]): boolean => orderIds.some((id) => !order || id === order.id);
    const wants = plans.flatMap((plan) => barsBeyondRack(db, plan)).filter((want) => isMeant(want.orderIds));
    const byLength = [...Map.groupBy(wants, ({ stock }) => stock.id).values()]
      .map((group) => purchaseLine(db, group, orderId))
      .sort((a, b) => b.length - a.length);
    const lines = byName(byLength, (line) => line.material);
    return {
      order: order && { id: order.id, number: order.number, name: order.name },
      sharedWith: order
        ? orderRefs(
            db,
            wants.flatMap((want) => want.orderIds),
          ).filter(({ id }) => id !== order.id)
        : [],
      currency: readSettings(db).currency,
      lines,
      total: lines.reduce((sum, line) => sum + (line.total ?? 0), 0),
      longerBars: plans
        .flatMap((plan) => longerBars(db, plan))
        .filter(({ orders }) => isMeant(orders.map(({ id }) => id))),
      outOfDate: orderRefs(
        db,
        plans.filter((plan) => outOfDateOf(db, plan).length > 0).flatMap(({ id }) => orderIdsOfPlan(db, id)),
      ),
    };
  });
}

/** The oldest first. A plan that is all cut still counts while parts that it left uncut keep its order open. */
function plansAtWork(db: Database, orderIds: readonly number[]): PlanRecord[] {
  const plans = orderIds.flatMap((orderId) => plansOfOrder(db, orderId));
  const standing = plans.filter(
    (plan) => plan.state === 'open' || (plan.state === 'finished' && ordersLeftUncut(db, plan).length > 0),
  );
  return [...new Map(standing.map((plan) => [plan.id, plan])).values()].sort((a, b) => a.id - b.id);
}

/** What the rack holds for a plan serves its layouts first, and then its uncut parts. */
function barsBeyondRack(db: Database, plan: PlanRecord): Want[] {
  return holdingsOfPlan(db, plan.id)
    .filter(({ stock, needed, held }) => stock.kind === 'bar' && held < needed)
    .flatMap(({ stock, needed, held, forUncut }) => {
      const uncut = Math.min(forUncut, needed - held);
      return [
        { stock, count: needed - held - uncut, forUncut: false },
        { stock, count: uncut, forUncut: true },
      ];
    })
    .filter(({ count }) => count > 0)
    .map((want) => ({
      ...want,
      orderIds: (want.forUncut ? ordersLeftUncut : ordersAtSaw)(db, plan, want.stock.materialId),
    }));
}

function purchaseLine(db: Database, wants: readonly Want[], orderId?: number): PurchaseLine {
  const [{ stock }] = wants;
  const { materialId, length, width, price } = stock;
  const { name, kind, kgPerMetre } = anyMaterial(db, materialId);
  const countOf = (some: readonly Want[]): number => some.reduce((sum, want) => sum + want.count, 0);
  const count = countOf(wants);
  const others = orderId === undefined ? [] : displacedByOrder(db, orderId, stock);
  return {
    materialId,
    material: name,
    materialKind: kind,
    length,
    width,
    count,
    price,
    total: price === null ? null : price * count,
    kg: kgPerMetre === null ? null : kgPerMetre * lengthInUnit(length, 'm') * count,
    stockId: stock.status === 'active' ? stock.id : null,
    forUncut: countOf(wants.filter((want) => want.forUncut)),
    orders: orderRefs(
      db,
      wants.flatMap((want) => want.orderIds),
    ),
    heldByOthers: asOrderShares(
      db,
      others.map(({ planId, lost }) => ({ planId, quantity: lost })),
    ),
  };
}

function longerBars(db: Database, plan: PlanRecord): PurchaseList['longerBars'] {
  return (plan.leavesUncut ? readSnapshot(db, plan.id).materials : []).flatMap(({ materialId, shortage }) =>
    shortage?.longerBar
      ? [
          {
            material: anyMaterial(db, materialId).name,
            length: shortage.longerBar,
            width: shortage.width,
            orders: orderRefs(db, ordersLeftUncut(db, plan, materialId)),
          },
        ]
      : [],
  );
}
