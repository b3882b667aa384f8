import { inOneView, type Database } from '../../../db/database.ts';
import { byName } from '../../../db/search/text-keys.ts';
import { findOrderRef, ordersAtWork } from '../../../db/tables/orders.ts';
import { orderIdsOfPlan, plansOfOrder, readSnapshot, type PlanRecord } from '../../../db/tables/plans.ts';
import { stockOfMaterial, type StockRecord } from '../../../db/tables/stock.ts';
import type { PurchaseLine, PurchaseList } from '../../../shared/api/ledger.ts';
import type { OrderRef } from '../../../shared/api/orders.ts';
import type { MaterialSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import { lengthInUnit, type Length } from '../../../shared/values/length.ts';
import type { Money } from '../../../shared/values/money.ts';
import { availableTo, reservationsOfPlan } from '../model/availability.ts';
import { outOfDateOf } from '../model/plan-summary.ts';
import { ordersAtSaw, ordersLeftUncut } from '../model/waiting-orders.ts';
import { anyMaterial, requireOrder } from '../records/required.ts';
import { readSettings } from '../settings/settings.ts';

/** Bars that one plan lacks. */
interface Want {
  orderIds: number[];
  materialId: number;
  length: Length;
  price: Money | null;
  stockId: number | null;
  count: number;
  forUncut: boolean;
}

export function purchaseList(db: Database, orderId?: number): PurchaseList {
  return inOneView(db, () => {
    const order = orderId === undefined ? null : requireOrder(db, orderId);
    const allPlans = plansAtWork(db);
    const planIds = new Set((order ? plansOfOrder(db, order.id) : allPlans).map(({ id }) => id));
    const plans = allPlans.filter(({ id }) => planIds.has(id));
    const isMeant = (orderIds: readonly number[]): boolean => orderIds.some((id) => !order || id === order.id);
    // Free bars are shared out over all plans, so that no two orders' lists count on the same one.
    const wants = [...plans.flatMap((plan) => barsBeyondRack(db, plan)), ...barsForUncut(db, allPlans)].filter(
      (want) => want.count > 0 && isMeant(want.orderIds),
    );
    const grouped = Map.groupBy(wants, ({ materialId, length, stockId }) => `${materialId} ${length} ${stockId}`);
    const byLength = [...grouped.values()].map((group) => lineOf(db, group)).sort((a, b) => b.length - a.length);
    const lines = byName(byLength, (line) => line.material);
    return {
      order: order && { id: order.id, number: order.number, name: order.name },
      currency: readSettings(db).currency,
      lines,
      total: lines.reduce((sum, line) => sum + (line.total ?? 0), 0),
      longerBars: plans
        .flatMap((plan) => longerBars(db, plan))
        .filter(({ orders }) => isMeant(orders.map(({ id }) => id))),
      outOfDate: ordersOf(
        db,
        plans.filter((plan) => outOfDateOf(db, plan).length > 0).flatMap(({ id }) => orderIdsOfPlan(db, id)),
      ),
    };
  });
}

/** The oldest first. A plan that is all cut still counts while parts that it left uncut keep its order open. */
function plansAtWork(db: Database): PlanRecord[] {
  const plans = ordersAtWork(db).flatMap((orderId) => plansOfOrder(db, orderId));
  const standing = plans.filter(
    (plan) => plan.state === 'open' || (plan.state === 'finished' && ordersLeftUncut(db, plan).length > 0),
  );
  return [...new Map(standing.map((plan) => [plan.id, plan])).values()].sort((a, b) => a.id - b.id);
}

function barsBeyondRack(db: Database, plan: PlanRecord): Want[] {
  return reservationsOfPlan(db, plan.id)
    .filter(({ stock, needed, held }) => stock.kind === 'bar' && held < needed)
    .map(({ stock: { id, status, materialId, length, price }, needed, held }) => {
      const stockId = status === 'active' ? id : null;
      const orderIds = ordersAtSaw(db, plan, materialId);
      return { orderIds, materialId, length, price, stockId, count: needed - held, forUncut: false };
    });
}

function barsForUncut(db: Database, plans: readonly PlanRecord[]): Want[] {
  const free = new Map<number, number>();
  const takeFree = (stock: StockRecord, count: number): number => {
    const left = free.get(stock.id) ?? availableTo(db, stock, []);
    free.set(stock.id, Math.max(0, left - count));
    return Math.min(left, count);
  };
  return plans.flatMap((plan) =>
    shortMaterials(db, plan).flatMap(({ materialId, shortage }) =>
      (shortage?.bars ?? []).map(({ length, price, count }): Want => {
        const types = stockOfMaterial(db, materialId).filter(
          (row) => row.kind === 'bar' && row.status === 'active' && row.length === length,
        );
        const stock = types.find((row) => row.price === price) ?? types.at(0);
        const want = { orderIds: ordersLeftUncut(db, plan, materialId), materialId, length, forUncut: true };
        if (!stock) return { ...want, price, stockId: null, count };
        return { ...want, price: stock.price, stockId: stock.id, count: count - takeFree(stock, count) };
      }),
    ),
  );
}

function shortMaterials(db: Database, plan: PlanRecord): MaterialSnapshot[] {
  return plan.leavesUncut ? readSnapshot(db, plan.id).materials : [];
}

function lineOf(db: Database, wants: readonly Want[]): PurchaseLine {
  const [{ materialId, length, price, stockId }] = wants;
  const { name, kgPerMetre } = anyMaterial(db, materialId);
  const countOf = (some: readonly Want[]): number => some.reduce((sum, want) => sum + want.count, 0);
  const count = countOf(wants);
  return {
    materialId,
    material: name,
    length,
    count,
    price,
    total: price === null ? null : price * count,
    kg: kgPerMetre === null ? null : kgPerMetre * lengthInUnit(length, 'm') * count,
    stockId,
    forUncut: countOf(wants.filter((want) => want.forUncut)),
    orders: ordersOf(
      db,
      wants.flatMap((want) => want.orderIds),
    ),
  };
}

function longerBars(db: Database, plan: PlanRecord): PurchaseList['longerBars'] {
  return shortMaterials(db, plan).flatMap(({ materialId, shortage }) =>
    shortage?.longerBar
      ? [
          {
            material: anyMaterial(db, materialId).name,
            length: shortage.longerBar,
            orders: ordersOf(db, ordersLeftUncut(db, plan, materialId)),
          },
        ]
      : [],
  );
}

function ordersOf(db: Database, orderIds: readonly number[]): OrderRef[] {
  return [...new Set(orderIds)].flatMap((id) => findOrderRef(db, id) ?? []);
}
