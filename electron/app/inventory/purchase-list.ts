import { inOneView, oncePerView, type Database } from '../../../db/database.ts';
import { byName } from '../../../db/search/text-keys.ts';
import { orderRefs, ordersAtWork } from '../../../db/tables/orders.ts';
import { orderIdsOfPlan, plansOfOrder, readSnapshot, type PlanRecord } from '../../../db/tables/plans.ts';
import { openPurchases, type OpenPurchase } from '../../../db/tables/purchases.ts';
import { stockWithMinimum, type StockRecord } from '../../../db/tables/stock.ts';
import type { PurchaseLine, PurchaseList } from '../../../shared/api/ledger.ts';
import { amountIn, toTwelveFigures } from '../../../shared/prices/rate.ts';
import { asOrderShares, currentRow, holdingsOfPlan } from '../model/availability.ts';
import { itemHoldings } from '../model/items.ts';
import { outOfDateOf } from '../model/plan-summary.ts';
import { ordersAtSaw, ordersLeftUncut } from '../model/waiting-orders.ts';
import { anyMaterial, anyStock, requireOrder } from '../records/required.ts';
import { readSettings } from '../settings/settings.ts';
import { displacedByOrder } from './move-reservations.ts';
import { readStockRow } from './stock-rows.ts';

/** Bars that one plan lacks, or items that one order lacks. */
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
    const wants = wantsOf(db, plans).filter((want) => isMeant(want.orderIds));
    const wantsByRow = Map.groupBy(wants, ({ stock }) => stock.id);
    const purchases = Map.groupBy(openPurchases(db), ({ stockId }) => currentRow(db, anyStock(db, stockId)).id);
    const unwanted = order ? [] : [...stockWithMinimum(db).map(({ id }) => id), ...purchases.keys()];
    const byLength = [...new Set([...wantsByRow.keys(), ...unwanted])]
      .map((id) => purchaseLine(db, anyStock(db, id), wantsByRow.get(id) ?? [], purchases.get(id) ?? [], orderId))
      .filter(({ count, ordered }) => count + ordered > 0)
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

function wantsOf(db: Database, plans: readonly PlanRecord[]): Want[] {
  const items = itemHoldings(db)
    .filter(({ needed, held }) => held < needed)
    .map(({ orderId, stock, needed, held }) => ({ orderIds: [orderId], stock, count: needed - held, forUncut: false }));
  return [...plans.flatMap((plan) => barsBeyondRack(db, plan)), ...items];
}

/** One order's share of what is on order: what was bought for it, and then what the plans before it leave. */
function orderedFor(db: Database, orderId: number, stockId: number, purchases: readonly OpenPurchase[]): number {
  if (purchases.length === 0) return 0;
  const queue = oncePerView(db, 'all wants', () =>
    wantsOf(
      db,
      plansAtWork(db, ordersAtWork(db)).sort((a, b) => a.place - b.place),
    ),
  );
  const wants = queue.filter(({ stock }) => stock.id === stockId).map((want) => ({ ...want, ordered: 0 }));
  const give = (count: number, to: typeof wants): number =>
    to.reduce((left, want) => {
      const given = Math.min(left, want.count - want.ordered);
      want.ordered += given;
      return left - given;
    }, count);
  const wantsOfOrder = (id: number | null): typeof wants => wants.filter(({ orderIds }) => orderIds.includes(id ?? 0));
  give(
    purchases.reduce((spare, purchase) => spare + give(purchase.open, wantsOfOrder(purchase.orderId)), 0),
    wants,
  );
  return wantsOfOrder(orderId).reduce((sum, { ordered }) => sum + ordered, 0);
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

function purchaseLine(
  db: Database,
  stock: StockRecord,
  wants: readonly Want[],
  purchases: readonly OpenPurchase[],
  orderId?: number,
): PurchaseLine {
  const { materialId, length, width, price, rate, supplier, article } = stock;
  const material = anyMaterial(db, materialId);
  const { name, kind } = material;
  const countOf = (some: readonly Want[]): number => some.reduce((sum, want) => sum + want.count, 0);
  const keepsMinimum =
    orderId === undefined && stock.minStock > 0 && stock.status === 'active' && material.status === 'active';
  const forMinStock = keepsMinimum
    ? Math.max(0, stock.minStock - stock.onHand + readStockRow(db, stock.id).reserved)
    : 0;
  const count = countOf(wants) + forMinStock;
  const kgEach = kind === 'item' ? null : amountIn('kg', stock, material);
  const others = orderId === undefined ? [] : displacedByOrder(db, orderId, stock);
  return {
    materialId,
    material: name,
    materialKind: kind,
    length,
    width,
    count,
    forMinStock,
    ordered:
      orderId === undefined
        ? purchases.reduce((sum, { open }) => sum + open, 0)
        : orderedFor(db, orderId, stock.id, purchases),
    purchases: purchases.map(({ id, at }) => ({ id, at })),
    supplier,
    article,
    price,
    rate,
    amountEach: rate && amountIn(rate.per, stock, material),
    total: price === null ? null : price * count,
    kg: kgEach && toTwelveFigures(kgEach * count),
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
