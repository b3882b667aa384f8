// Random days in the office. KROJ_RACK_RUNS asks for more of them than the usual few.
import * as fc from 'fast-check';
import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { ROUNDINGS } from '../../../shared/bars/plan.ts';
import { allPlans, counts, expectTrueRack, expectTrueReports, rowsOf } from '../../support/rack-invariants.ts';
import { mm, money, openWorkshop, partRow, type Workshop } from '../../support/workshop.ts';

const RUNS = Number(process.env.KROJ_RACK_RUNS ?? 10);
const LENGTHS = [450, 700, 1400, 2300, 6500];
/** What an office may rightly be told. Anything else, a broken constraint above all, fails the test. */
const FAIR_REFUSAL = /^Not planned|^\S+: (booking|choice|outOfDate|removal|orderFault)\.|missing\.(order|stock)/;

interface Day {
  shop: Workshop;
  materialIds: number[];
  /** The orders of which a quantity was lowered. */
  lowered: Set<number>;
  /** A number below `bound`. */
  roll(bound: number): number;
  pick<Item>(items: readonly Item[]): Item | undefined;
}

const orderIds = ({ shop }: Day, condition = 'true') =>
  rowsOf(shop, `SELECT id FROM orders WHERE ${condition}`).map(({ id }) => id);
const someStock = async ({ shop, pick }: Day) => pick(await shop.call('stock/list', {}));
const somePlan = async ({ shop, pick }: Day, fits) => pick((await allPlans(shop)).filter(fits));
const someRow = ({ materialIds, pick, roll }: Day) => partRow(pick(materialIds), pick(LENGTHS), 1 + roll(6));

/** Where an order has got more pieces than it now asks for. */
const overDelivered = (shop: Workshop) =>
  rowsOf(
    shop,
    `SELECT orderId, materialId, length, sum(quantity) AS got FROM cutPieces AS cut GROUP BY 1, 2, 3
    HAVING got > (SELECT total(quantity) FROM parts JOIN orders USING (listId)
      WHERE orders.id = orderId AND materialId = cut.materialId AND length = cut.length)`,
  ).map((row) => JSON.stringify(row));

/** An action that can be undone returns its undo. */
const ACTIONS: Record<string, (day: Day) => Promise<(() => Promise<unknown>) | void>> = {
  async deliver(day) {
    const stock = await someStock(day);
    if (!stock) return;
    const { entryId } = await day.shop.deliver(stock.id, 1 + day.roll(4));
    return () => day.shop.call('ledger/reverse', { entryId });
  },
  async correct(day) {
    const stock = await someStock(day);
    if (!stock) return;
    const { id, revision } = stock;
    const { entryId } = await day.shop.call('stock/correct', {
      actionId: randomUUID(),
      id,
      revision,
      onHand: day.roll(3),
    });
    if (entryId) return () => day.shop.call('ledger/reverse', { entryId });
  },
  async reverseEarlier({ shop, pick }) {
    const entry = pick((await shop.call('ledger/list', {})).entries.filter(({ reversible }) => reversible));
    if (entry) await shop.call('ledger/reverse', { entryId: entry.id });
  },
  async addOffcut({ shop, materialIds, pick, roll }) {
    const { id } = await shop.addStock(pick(materialIds), 'offcut', 800 + 400 * roll(5));
    return () => shop.call('stock/remove', { id });
  },
  async addSurplus({ shop, materialIds, pick, roll }) {
    const { id } = await shop.addStock(pick(materialIds), 'surplus', pick(LENGTHS), { onHand: 1 + roll(3) });
    return () => shop.call('stock/remove', { id });
  },
  async editStock(day) {
    const stock = await someStock(day);
    if (!stock) return;
    const changes = day.pick([
      { length: stock.length - mm(20) },
      { canBuy: !stock.canBuy },
      { price: money(1 + day.roll(40)) },
    ]);
    await day.shop.saveStock(stock.id, changes);
  },
  async removeStock(day) {
    const stock = await someStock(day);
    if (!stock) return;
    await day.shop.call('stock/remove', { id: stock.id });
    return () => day.shop.call('stock/restore', { id: stock.id });
  },
  async editOrder(day) {
    const id = day.pick(orderIds(day));
    if (id) await day.shop.saveParts(id, { put: [someRow(day)] });
  },
  async lowerQuantity({ shop, pick, lowered }) {
    const id = pick((await allPlans(shop)).filter(({ open }) => open).flatMap(({ orders }) => orders))?.id;
    const row = id && pick((await shop.getOrder(id)).parts.rows);
    if (!row) return;
    lowered.add(id);
    await shop.saveParts(id, { put: [{ ...row, quantity: Math.ceil(row.quantity! / 2) }] });
  },
  async newOrder(day) {
    const rows = Array.from({ length: 1 + day.roll(3) }, () => someRow(day));
    const { id } = await day.shop.order(rows, { rackFirst: day.roll(4) > 0 });
    return planAndCheck(day, () => day.shop.plan(id, day.pick(ROUNDINGS)));
  },
  async replan(day) {
    const open = orderIds(day, `state NOT IN ('cut', 'cancelled') AND NOT deleted`);
    if (open.length === 0) return;
    const ids = Array.from({ length: 1 + day.roll(2) }, () => day.pick(open));
    return planAndCheck(day, () => day.shop.plan(ids, day.pick(ROUNDINGS)));
  },
  async recut(day) {
    const plan = await somePlan(day, ({ barsCut }) => barsCut > 0);
    const part = plan && day.pick(plan.sheet.materials.flatMap(({ job, fromShelf }) => [...job.parts, ...fromShelf]));
    if (part) return planAndCheck(day, () => day.shop.recut(plan.id, [{ mark: part.mark, quantity: 1 }]));
  },
  async recutAgain(day) {
    const plan = await somePlan(day, ({ recut, open, hasUncut }) => recut && (open || hasUncut));
    if (plan) await planAndCheck(day, async () => day.shop.choose(await day.shop.recutAgain(plan.id)));
  },
  async markCut(day) {
    const plan = await somePlan(day, ({ open }) => open);
    if (!plan) return;
    const material = day.roll(plan.materials.length);
    const layouts = [...plan.materials[material].cut.keys()].filter(() => day.roll(2));
    const only = day.pick([undefined, undefined, { material }, { material, layouts }]);
    const before = overDelivered(day.shop);
    const { cutId } = await day.shop.call('plan/markCut', { id: plan.id, only });
    expect(overDelivered(day.shop).filter((excess) => !before.includes(excess))).toEqual([]);
    if (cutId) return () => day.shop.call('plan/undoCut', { cutId });
  },
  async undoEarlierCut({ shop, pick }) {
    const cut = pick((await allPlans(shop)).flatMap((plan) => plan.cuts));
    if (cut) await shop.call('plan/undoCut', { cutId: cut.id });
  },
  async cancelOrReopen(day) {
    const id = day.pick(orderIds(day));
    if (!id) return;
    const cancelled = (await day.shop.getOrder(id)).state !== 'cancelled';
    await day.shop.call('order/cancel', { id, cancelled });
    return () => day.shop.call('order/cancel', { id, cancelled: !cancelled });
  },
  async removeOrder(day) {
    const id = day.pick(orderIds(day, 'NOT deleted'));
    if (!id) return;
    await day.shop.call('order/remove', { id });
    return () => day.shop.call('order/restore', { id });
  },
};

/** A new plan changes no count, holds, and takes nothing that another plan counts on. */
async function planAndCheck({ shop }: Day, choose) {
  const shortOfStock = async () =>
    (await allPlans(shop)).filter((plan) => plan.outOfDate.includes('stock')).map(({ id }) => id);
  const [countsBefore, shortBefore] = [counts(shop), await shortOfStock()];
  const { id, outOfDate } = await choose().catch((error) => {
    // Nothing has changed between the planning and the choice.
    if (/choice\./.test(error.message)) expect.unreachable(error.message);
    throw error;
  });
  expect([counts(shop), outOfDate]).toEqual([countsBefore, []]);
  expect(shortBefore).toEqual(expect.arrayContaining(await shortOfStock()));
  return () => shop.call('plan/withdraw', { id, withdrawn: true });
}

async function openDay() {
  const shop = await openWorkshop();
  // Surviving a power cut is not what is tested here, and syncing is most of the time.
  shop.context.db.pragma('synchronous = OFF');
  const tube = await shop.material(
    'Tube',
    { kerf: mm(3), trimStart: mm(10), minOffcut: mm(400) },
    { price: money(30), onHand: 2 },
  );
  const oak = await shop.material('Oak', { minOffcut: mm(600) }, { length: mm(3000), onHand: 6, canBuy: false });
  await shop.addStock(tube.id, 'bar', 4000, { price: money(22) });
  return { shop, materialIds: [tube.id, tube.id, oak.id] };
}

const steps = fc.array(
  fc.record({
    action: fc.constantFrom(...Object.keys(ACTIONS), ...Array(3).fill('newOrder'), ...Array(5).fill('markCut')),
    dice: fc.array(fc.nat(9999), { minLength: 12, maxLength: 12 }),
    undo: fc.nat(3).map((die) => die === 3),
  }),
  { maxLength: 70, size: 'max' },
);

test(
  'whatever the office does, counts equal the ledger, nothing is reserved twice, and length is conserved',
  { timeout: RUNS * 30_000 },
  async () => {
    const done = new Set<string>();
    const property = fc.asyncProperty(fc.noBias(steps), async (sequence) => {
      const { shop, materialIds } = await openDay();
      const lowered = new Set<number>();
      for (const { action, dice, undo } of sequence) {
        let thrown = 0;
        const roll = (bound) => dice[thrown++ % dice.length] % bound;
        const before = counts(shop);
        const undoIt = await ACTIONS[action]({
          shop,
          materialIds,
          lowered,
          roll,
          pick: (items) => items[roll(items.length)],
        }).then(
          (result) => (done.add(action), result),
          (error) => {
            if (!FAIR_REFUSAL.test(error.message) || error.name === 'AssertionError') throw error;
            expect(counts(shop)).toEqual(before);
          },
        );
        await expectTrueRack(shop, lowered);
        await expectTrueReports(shop);
        if (!undo || !undoIt) continue;
        await undoIt();
        expect(counts(shop)).toEqual(before);
        await expectTrueRack(shop, lowered);
      }
      const takenFromShelf = `SELECT 1 FROM ledger JOIN stock ON stock.id = stockId
        WHERE stock.kind = 'surplus' AND ledger.kind = 'cut' AND change < 0`;
      if (rowsOf(shop, takenFromShelf).length > 0) done.add('shelf');
      await shop.close();
    });
    await fc.assert(property, { seed: 1983, numRuns: RUNS });
    expect([...done].sort()).toEqual([...Object.keys(ACTIONS), 'shelf'].sort());
  },
);
