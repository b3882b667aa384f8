// What must hold of the rack at any moment, read from the tables and the sheets without the app's own reckoning.
import { expect } from 'vitest';
import { cutsOfPlan } from '../../db/tables/cuts.ts';
import type { StoredPlan } from '../../shared/api/plans.ts';
import { planFigures } from '../../shared/bars/plan-figures.ts';
import type { Workshop } from './workshop.ts';

export const sum = (items, valueOf) => items.reduce((total, item) => total + valueOf(item), 0);

// eslint-disable-next-line @typescript-eslint/no-explicit-any
export const rowsOf = (shop: Workshop, sql): any[] => shop.context.db.prepare(sql).all();

export const counts = (shop: Workshop) => rowsOf(shop, 'SELECT id, length, onHand FROM stock WHERE onHand <> 0');

export async function allPlans(shop: Workshop): Promise<StoredPlan[]> {
  return Promise.all(rowsOf(shop, 'SELECT id FROM plans').map(({ id }) => shop.call('plan/get', { id })));
}

/** `lowered` has the ids of orders that may want fewer pieces than they were planned with. */
export async function expectTrueRack(shop: Workshop, lowered = new Set<number>()) {
  const plans = await allPlans(shop);
  const listed = await shop.call('stock/list', {});
  expectCountsToEqualLedger(shop, listed);
  expectNothingReservedTwice(listed, plans);
  for (const plan of plans) expectLengthConserved(shop, plan, lowered);
}

/** The review has every bar that was cut at its plan's price, and the purchase list all that open plans lack. */
export async function expectTrueReports(shop: Workshop) {
  const layouts = (await allPlans(shop)).flatMap(({ open, sheet, materials }) =>
    sheet.materials.flatMap(({ job, plan }, position) =>
      plan.layouts.map(({ stock, count }, layout) => {
        return { ...job.stock[stock], count, open, cut: materials[position].cut[layout] };
      }),
    ),
  );
  const { total } = await shop.call('review/get', { withPlanned: false });
  const sawn = layouts.filter(({ cut }) => cut);
  expect(total.bars).toBe(sum(sawn, ({ count }) => count));
  expect(total.cost?.bars ?? 0).toBe(sum(sawn, ({ count, price }) => count * (price ?? 0)));

  const needs = Map.groupBy(
    layouts.filter(({ open, cut, offcut }) => open && !cut && !offcut),
    ({ stockId }) => stockId,
  );
  const onHand = (id) => rowsOf(shop, `SELECT onHand FROM stock WHERE id = ${id}`)[0].onHand;
  const { lines } = await shop.call('purchase/list', {});
  expect(sum(lines, ({ count, forUncut }) => count - forUncut)).toBe(
    sum([...needs], ([id, some]) => Math.max(0, sum(some, ({ count }) => count) - onHand(id))),
  );
}

function expectCountsToEqualLedger(shop, listed) {
  const balances = new Map();
  for (const { stockId, change, balance } of rowsOf(shop, 'SELECT * FROM ledger ORDER BY id')) {
    balances.set(stockId, (balances.get(stockId) ?? 0) + change);
    expect(balance).toBe(balances.get(stockId));
    expect(balance).toBeGreaterThanOrEqual(0);
  }
  const held = (rows) => new Map(rows.filter(([, count]) => count !== 0));
  expect(held(listed.map((row) => [row.id, row.onHand]))).toEqual(held([...balances]));
  const [{ length }] = rowsOf(shop, 'SELECT total(change * length) AS length FROM ledger');
  expect(sum(listed, (row) => row.onHand * row.length)).toBe(length);
}

/** The plans that are not marked as short of stock can all be cut at once. */
function expectNothingReservedTwice(listed, plans: StoredPlan[]) {
  const countedOn = new Map();
  const countOn = (id, count) => countedOn.set(id, (countedOn.get(id) ?? 0) + count);
  for (const plan of plans.filter(({ open, outOfDate }) => open && !outOfDate.includes('stock'))) {
    plan.sheet.materials.forEach((material, position) => {
      const {
        job,
        plan: { layouts },
        fromShelf,
      } = material;
      const { cut, done } = plan.materials[position];
      const inAll = planFigures(job, layouts).barsUsed;
      const sawn = planFigures(
        job,
        layouts.filter((_, layout) => cut[layout]),
      ).barsUsed;
      job.stock.forEach(({ stockId, onHand }, row) =>
        countOn(stockId, Math.max(0, Math.min(onHand, inAll[row]) - sawn[row])),
      );
      if (!done && !cut.includes(true)) fromShelf.forEach(({ stockId, quantity }) => countOn(stockId, quantity));
    });
  }
  for (const [id, count] of countedOn)
    expect(count).toBeLessThanOrEqual(listed.find((row) => row.id === id)?.reserved ?? 0);
  for (const { onHand, reserved, reservations } of listed) {
    expect(sum(reservations, ({ quantity }) => quantity)).toBe(reserved);
    expect(reserved).toBeLessThanOrEqual(onHand);
  }
}

/** What a plan's cuts took out of the rack is what they put back, what the orders got, and the waste. */
function expectLengthConserved(shop, plan: StoredPlan, lowered) {
  const entries = rowsOf(
    shop,
    `SELECT change * length AS length FROM ledger
    WHERE kind = 'cut' AND cutId IN (${plan.cuts.map((cut) => cut.id)})`,
  );
  const handedOver = sum(
    cutsOfPlan(shop.context.db, plan.id).flatMap((cut) => cut.portions),
    ({ material, ordered }) =>
      sum(ordered, ({ part, quantity }) => quantity * plan.sheet.materials[material].job.parts[part].length),
  );
  expect(rowsOf(shop, `SELECT total(partsLength) AS length FROM usage WHERE planId = ${plan.id} AND cutId`)).toEqual([
    { length: plan.recut ? 0 : handedOver },
  ]);
  const shelfTaken = rowsOf(
    shop,
    `SELECT change * ledger.length AS length FROM ledger JOIN stock ON stock.id = stockId
    WHERE ledger.kind = 'cut' AND stock.kind = 'surplus' AND change < 0 AND ledger.cutId IN (${plan.cuts.map((cut) => cut.id)})`,
  );
  const cutBars = plan.sheet.materials.flatMap(({ job, plan: { layouts } }, position) =>
    layouts.filter((_, layout) => plan.materials[position].cut[layout]).map((layout) => ({ job, layout })),
  );
  const waste = sum(cutBars, ({ job, layout }) => layout.count * wasteOf(job, layout));
  const lengthOf = (entry) => entry.length;
  expect(0 - sum(entries, lengthOf)).toBe(handedOver - sum(shelfTaken, lengthOf) + waste);

  if (!plan.materials.every((material) => material.done) || plan.orders.some(({ id }) => lowered.has(id))) return;
  const { materials } = plan.sheet;
  expect(handedOver).toBe(sum(materials, ({ job, plan: { layouts } }) => planFigures(job, layouts).cutLength));
  const promised = materials.flatMap((material) => material.fromShelf);
  expect(0 - sum(shelfTaken, lengthOf)).toBe(sum(promised, ({ length, quantity }) => length * quantity));
}

/** Trims, sawdust and scrap of one bar with square cuts. */
function wasteOf({ stock, parts, saw }, layout) {
  const bar = stock[layout.stock];
  const pieces = sum(layout.cuts, ({ part, quantity }) => quantity * parts[part].length);
  const trims = bar.offcut ? 0 : saw.trimStart + saw.trimEnd;
  const remainder = bar.length - trims - pieces - saw.kerf * sum(layout.cuts, ({ quantity }) => quantity);
  return bar.length - pieces - (remainder >= saw.minOffcut ? remainder : 0);
}
