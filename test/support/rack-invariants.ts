// What must hold of the rack at any moment, read from the tables and the sheets without the app's own reckoning.
import { expect } from 'vitest';
import type { StoredPlan } from '../../shared/api/plans.ts';
import type { Workshop } from './workshop.ts';

export const sum = (items, valueOf) => items.reduce((total, item) => total + valueOf(item), 0);

// eslint-disable-next-line @typescript-eslint/no-explicit-any
export const rowsOf = (shop: Workshop, sql): any[] => shop.context.db.prepare(sql).all();

export async function allPlans(shop: Workshop): Promise<StoredPlan[]> {
  return Promise.all(rowsOf(shop, 'SELECT id FROM plans').map(({ id }) => shop.call('plan/get', { id })));
}

export async function expectTrueRack(shop: Workshop) {
  const listed = await shop.call('stock/list', {});
  expectCountsToEqualLedger(shop, listed);
  expectNothingReservedTwice(listed, await allPlans(shop));
  // The ledger and the books are written apart, so a booking that was stored in part would show here.
  const [taken] = rowsOf(
    shop,
    `SELECT total(-change * ledger.length) AS length FROM ledger JOIN stock ON stock.id = stockId
      JOIN cuts ON cuts.id = ledger.cutId WHERE ledger.kind = 'cut' AND stock.kind = 'bar' AND NOT undone
      AND materialId IN (SELECT id FROM materials WHERE kind = 'bars')`,
  );
  expect((await shop.call('review/get', {})).total.stockLength).toBe(taken.length);
}

/** The purchase list has all that standing plans lack, and no bar lies free that one of them waits for. */
export async function expectTruePurchases(shop: Workshop) {
  const bars = (await shop.call('stock/list', {})).filter(({ kind }) => kind === 'bar');
  const plans = await allPlans(shop);
  const open = sum(plans.flatMap(openBars), ({ offcut, count }) => (offcut ? 0 : count));
  const { lines } = await shop.call('purchase/list', {});
  const forUncut = sum(rowsOf(shop, 'SELECT forUncut FROM reservations'), (row) => row.forUncut);
  expect(sum(lines, ({ count }) => count)).toBe(open + forUncut - sum(bars, ({ reserved }) => reserved));
  const freeBars = bars.filter(({ onHand, reserved }) => onHand > reserved).map(({ id }) => id);
  expect(lines.filter(({ stockId }) => freeBars.includes(stockId))).toEqual([]);
}

/** What a plan has yet to cut, by its sheet. */
function openBars({ open, sheet, materials }: StoredPlan) {
  return (open ? sheet.materials : []).flatMap(({ job, plan }, position) =>
    plan.layouts.map(({ stock, count }, at) => ({
      ...job.stock[stock],
      count: count - materials[position].barsCut[at],
    })),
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

/** A plan that is not marked as short of stock holds all that it cannot buy, and no count is held twice. */
function expectNothingReservedTwice(listed, plans: StoredPlan[]) {
  for (const plan of plans.filter(({ open, outOfDate }) => open && !outOfDate.includes('stock'))) {
    const fromShelf = plan.sheet.materials.flatMap((material, position) => {
      const { done, barsCut } = plan.materials[position];
      return done || barsCut.some(Boolean) ? [] : material.fromShelf.map((each) => ({ ...each, count: each.quantity }));
    });
    for (const [id, needs] of Map.groupBy([...openBars(plan), ...fromShelf], ({ stockId }) => stockId)) {
      const row = listed.find((each) => each.id === id);
      const held = row?.reservations.find(({ planId }) => planId === plan.id)?.quantity ?? 0;
      if (!row?.canBuy) expect(held).toBeGreaterThanOrEqual(sum(needs, ({ count }) => count));
    }
  }
  for (const { onHand, reserved, reservations } of listed) {
    expect(sum(reservations, ({ quantity }) => quantity)).toBe(reserved);
    expect(reserved).toBeLessThanOrEqual(onHand);
  }
}
