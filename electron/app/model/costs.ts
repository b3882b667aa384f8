// Costs and yields, summed from each order's share of the bars.
import { inOneView, oncePerView, type Database } from '../../../db/database.ts';
import { byName } from '../../../db/search/text-keys.ts';
import { itemsInMonths, itemsOfOrder } from '../../../db/tables/order-items.ts';
import { orderRefs } from '../../../db/tables/orders.ts';
import { ordersSharingUsage, usageInMonths, usageOfOrders, type UsageSum } from '../../../db/tables/usage.ts';
import type {
  Consumption,
  CostCurrency,
  CostOfItems,
  ItemCost,
  MaterialConsumption,
  OrderCost,
  Review,
} from '../../../shared/api/reports.ts';
import type { MaterialKind } from '../../../shared/kinds/material-settings.ts';
import { lengthInUnit, UNIT_LENGTH } from '../../../shared/values/length.ts';
import { anyMaterial, anyStock, requireOrder } from '../records/required.ts';
import { readSettings } from '../settings/settings.ts';
import { scrapLengthOf } from './books.ts';

export function orderCost(db: Database, orderId: number): OrderCost {
  return inOneView(db, () => {
    const { sums, ...money } = inOneCurrency(db, usageOfOrders(db, [requireOrder(db, orderId).id]));
    const sharedWith = orderRefs(db, ordersSharingUsage(db, orderId));
    const { materials, total } = byMaterial(sums);
    return { ...money, sharedWith, materials, total, ...withItems(itemsOf(db, orderId), total) };
  });
}

/** Only the total, for a list of orders. */
export function totalOfOrder(db: Database, orderId: number): CostCurrency & CostOfItems & Pick<OrderCost, 'total'> {
  const { sums, ...money } = inOneCurrency(db, usageOfOrders(db, [orderId]));
  const total = totalUsage(sums);
  return { ...money, total, ...withItems(itemsOf(db, orderId), total) };
}

function itemsOf(db: Database, orderId: number): ItemCost[] {
  return itemsOfOrder(db, orderId)
    .filter(({ quantity }) => quantity > 0)
    .map(({ stockId, quantity: count, price }) => {
      const { id: materialId, name: material } = anyMaterial(db, anyStock(db, stockId).materialId);
      return itemCost({ materialId, material, count, price });
    });
}

function itemCost({ materialId, material, count, price }: Omit<ItemCost, 'total'>): ItemCost {
  return { materialId, material, count, price, total: price === null ? null : price * count };
}

function withItems(items: ItemCost[], total: Consumption): CostOfItems {
  const costs = [total.cost?.material ?? null, ...items.map((item) => item.total)].filter((cost) => cost !== null);
  const sum = costs.length > 0 ? costs.reduce((all, cost) => all + cost) : null;
  return { items: byName(items, ({ material }) => material), withItems: sum };
}

export function review(db: Database, query: { from?: string; to?: string; withPlanned: boolean }): Review {
  const { from = '0000-01', to = '9999-12', withPlanned } = query;
  const { sums, ...money } = inOneCurrency(db, usageInMonths(db, from, to, withPlanned));
  const months = [...Map.groupBy(sums, (sum) => sum.month)].map(([month, some]) => ({ month, ...byMaterial(some) }));
  const { materials, total } = byMaterial(sums);
  const itemsByMonth = itemsInMonths(db, from, to, withPlanned).map(({ month, currency, ...item }) => ({
    month,
    ...itemCost(currency && currency !== money.currency ? { ...item, price: null } : item),
  }));
  const items = [...Map.groupBy(itemsByMonth, (item) => `${item.materialId} ${item.price}`).values()].map((same) =>
    itemCost({ ...same[0], count: same.reduce((sum, { count }) => sum + count, 0) }),
  );
  return { ...money, months, materials, total, itemsByMonth, ...withItems(items, total) };
}

/** Money is summed in today's currency, or else in the latest that was used. What was priced in another has no cost here. */
function inOneCurrency(db: Database, all: readonly UsageSum[]): CostCurrency & { sums: UsageSum[] } {
  const used = [...new Set(all.flatMap((sum) => (sum.barsCost !== null && sum.currency) || []))];
  const today = oncePerView(db, 'currency', () => readSettings(db).currency);
  const currency = used.find((each) => each === today) ?? used.at(-1) ?? today;
  const otherCurrencies = used.filter((each) => each !== currency);
  const noCost = { barsCost: null, scrapCost: null, offcutsCost: null, surplusCost: null };
  const sums = all.map((sum) => (sum.currency && sum.currency !== currency ? { ...sum, ...noCost } : sum));
  return { currency, otherCurrencies, sums };
}

function byMaterial(sums: readonly UsageSum[]): { materials: MaterialConsumption[]; total: Consumption } {
  const materials = [...Map.groupBy(sums, (sum) => sum.materialId)].map(([materialId, some]) => {
    return { materialId, material: some[0].name, kind: some[0].kind, ...totalUsage(some) };
  });
  return { materials: byName(materials, ({ material }) => material), total: totalUsage(sums) };
}

export function totalUsage(sums: readonly UsageSum[]): Consumption {
  type Figure = (sum: UsageSum) => number | null;
  const total = (figure: Figure, kind?: MaterialKind): number =>
    sums.reduce((all, sum) => all + ((kind ?? sum.kind) === sum.kind ? (figure(sum) ?? 0) : 0), 0);
  const whole = (figure: Figure, kind?: MaterialKind): number => Math.round(total(figure, kind)) || 0;
  const kg = (length: (sum: UsageSum) => number): number =>
    total((sum) => lengthInUnit(length(sum), 'm') * (sum.kgPerMetre ?? 0), 'bars');
  const lengths = {
    stockLength: whole((sum) => sum.stockLength, 'bars'),
    partsLength: whole((sum) => sum.partsLength, 'bars'),
    surplusLength: whole((sum) => sum.surplusLength, 'bars'),
    offcutLength: whole((sum) => sum.offcutLength, 'bars'),
    scrapLength: whole(scrapLengthOf, 'bars'),
  };
  const squareMetres = (figure: Figure): number =>
    Number((total(figure, 'panels') / UNIT_LENGTH.m ** 2).toFixed(9)) || 0;
  const area = {
    stock: squareMetres((sum) => sum.stockLength),
    parts: squareMetres((sum) => sum.partsLength),
    surplus: squareMetres((sum) => sum.surplusLength),
    offcuts: squareMetres((sum) => sum.offcutLength),
    scrap: squareMetres(scrapLengthOf),
  };
  const areaYield = yieldOf(area.stock, area.parts, area.scrap);
  const has = (kind: MaterialKind): boolean => sums.some((sum) => sum.kind === kind);
  // Shares of bars add up to whole bars only within a float's precision.
  const countOf = (kind: MaterialKind): number => Number(total((sum) => sum.bars, kind).toFixed(4));
  const { bars, scrap, offcuts, surplus } = {
    bars: whole((sum) => sum.barsCost),
    scrap: whole((sum) => sum.scrapCost),
    offcuts: whole((sum) => sum.offcutsCost),
    surplus: whole((sum) => sum.surplusCost),
  };
  const material = bars - offcuts - surplus;
  const cost = { bars, parts: material - scrap, scrap, offcuts, surplus, material };
  const mass = { bars: kg((sum) => sum.stockLength), scrap: kg(scrapLengthOf), offcuts: kg((sum) => sum.offcutLength) };
  return {
    bars: countOf('bars'),
    ...lengths,
    yield: has('bars') ? yieldOf(lengths.stockLength, lengths.partsLength, lengths.scrapLength) : areaYield,
    sheets: countOf('panels'),
    area: has('panels') ? { ...area, yield: areaYield } : null,
    edgingLength: whole((sum) => sum.stockLength, 'edging'),
    cost: sums.some((sum) => sum.barsCost !== null) ? cost : null,
    kg: sums.some((sum) => sum.kgPerMetre !== null) ? mass : null,
    someUnpriced: sums.some((sum) => sum.unpricedRows > 0),
  };
}

function yieldOf(stock: number, parts: number, scrap: number): number {
  const used = Math.max(stock, parts + scrap);
  return used > 0 ? Math.max(0, parts / used) : 0;
}
