// Random days in the office, held against a physical rack. KROJ_RACK_RUNS asks for more of them than the usual few.
import * as fc from 'fast-check';
import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { ROUNDINGS } from '../../../shared/bars/plan.ts';
import { PhysicalRack } from '../../support/physical-rack.ts';
import { allPlans, expectTruePurchases, expectTrueRack, rowsOf, sum } from '../../support/rack-invariants.ts';
import { mm, money, openWorkshop, partRow, type Workshop } from '../../support/workshop.ts';

const RUNS = Number(process.env.KROJ_RACK_RUNS ?? 10);
const LENGTHS = [450, 700, 1400, 2300, 6500];
/** Oak has one price, so each of its figures in money follows from that in length. */
const OAK_PER_LENGTH = money(12) / mm(3000);
/** What an office may rightly be told. Anything else, a broken constraint above all, fails the test. */
const FAIR_REFUSAL = /^Not planned|^\S+: (booking|choice|outOfDate|removal|orderFault)\.|missing\.(order|stock)/;

interface Day {
  shop: Workshop;
  rack: PhysicalRack;
  /** Tube twice, then oak. */
  materialIds: number[];
  /** What the days have met with. */
  met: Set<string>;
  /** What the last booking has put down. */
  sawn?: unknown;
  /** A number below `bound`. */
  roll(bound: number): number;
  pick<Item>(items: readonly Item[]): Item | undefined;
}

const orderIds = ({ shop }: Day, condition = 'true') =>
  rowsOf(shop, `SELECT id FROM orders WHERE ${condition}`).map(({ id }) => id);
const someStock = async ({ shop, pick }: Day, fits = Boolean) => pick((await shop.call('stock/list', {})).filter(fits));
const somePlan = async ({ shop, pick }: Day, fits) => pick((await allPlans(shop)).filter(fits));
const someRow = ({ materialIds, pick, roll }: Day) => partRow(pick(materialIds), pick(LENGTHS), 1 + roll(9));
const act = (shop: Workshop, name, input) => shop.call(name, { actionId: randomUUID(), ...input });

async function saveParts({ shop, rack }: Day, id, edit) {
  rack.order(id, (await shop.saveParts(id, edit)).parts.rows);
}

async function reverse({ shop, rack }: Day, entryId) {
  const { stock } = await shop.call('ledger/reverse', { entryId });
  const [{ change }] = rowsOf(shop, `SELECT change FROM ledger WHERE id = ${entryId}`);
  rack.recount(stock.id, rack.piles.get(stock.id).count - change);
}

async function addStock({ shop, rack, materialIds, pick }: Day, kind, length, onHand) {
  const row = await shop.addStock(pick(materialIds), kind, length, { onHand });
  rack.enter(row);
  return () => shop.call('stock/remove', { id: row.id }).then(() => rack.recount(row.id, 0));
}

async function undoCut({ shop, rack }: Day, cutId) {
  await shop.call('plan/undoCut', { cutId });
  rack.undoCut(cutId);
}

/** An action that can be undone returns its undo. */
const ACTIONS: Record<string, (day: Day) => Promise<(() => Promise<unknown>) | void>> = {
  async deliver(day) {
    const { id, revision, onHand } = (await someStock(day)) ?? {};
    if (!id) return;
    const [count, orderId] = [1 + day.roll(4), day.pick([undefined, ...orderIds(day, `state = 'planned'`)])];
    const { entryId } = await act(day.shop, 'stock/deliver', { id, revision, count, orderId });
    day.rack.recount(id, onHand + count);
    return () => reverse(day, entryId);
  },
  async correct(day) {
    const fits = day.pick([Boolean, ({ origin }) => origin]);
    const { id, revision, origin, onHand: before } = (await someStock(day, fits)) ?? {};
    if (!id) return;
    const onHand = day.roll(3);
    const { entryId } = await act(day.shop, 'stock/correct', { id, revision, onHand });
    day.rack.recount(id, onHand);
    if (origin && onHand < before) day.met.add('write-off');
    if (entryId) return () => reverse(day, entryId);
  },
  async reverseEarlier(day) {
    const entry = day.pick((await day.shop.call('ledger/list', {})).entries.filter(({ reversible }) => reversible));
    if (entry) await reverse(day, entry.id);
  },
  addOffcut: (day) => addStock(day, 'offcut', 800 + 400 * day.roll(5), 1),
  addSurplus: (day) => addStock(day, 'surplus', day.pick(LENGTHS), 1 + day.roll(3)),
  async editStock(day) {
    const stock = await someStock(day, ({ kind, materialId }) => kind !== 'bar' || materialId === day.materialIds[0]);
    if (!stock) return;
    const { length, canBuy, price } = stock;
    const [changes, before] = day.pick([
      [{ length: length - mm(20) }, { length }],
      [{ canBuy: !canBuy }, { canBuy }],
      [{ price: money(1 + day.roll(40)) }, { price }],
    ])!;
    const save = async (id, fields) => {
      const row = await day.shop.saveStock(id, fields);
      day.rack.recount(id, stock.onHand, row);
      return row.id;
    };
    const id = await save(stock.id, changes);
    return () => save(id, before);
  },
  async removeStock(day) {
    const { id, onHand } = (await someStock(day, ({ kind, canBuy }) => kind !== 'bar' || !canBuy)) ?? {};
    if (!id) return;
    await day.shop.call('stock/remove', { id });
    day.rack.recount(id, 0);
    return () => day.shop.call('stock/restore', { id }).then(() => day.rack.recount(id, onHand));
  },
  async useAsOffcuts(day) {
    const stock = await someStock(day, ({ kind }) => kind === 'surplus');
    if (!stock) return;
    const convert = async (id, to) => {
      const [row] = await day.shop.call('stock/convert', { ids: [id], to });
      day.rack.recount(id, stock.onHand, row);
      return row.id;
    };
    const id = await convert(stock.id, 'offcut');
    return () => convert(id, 'surplus');
  },
  async rush(day) {
    const orderId = day.pick(orderIds(day, `state = 'planned' AND NOT deleted`));
    const { lines } = await day.shop.call('purchase/list', { orderId });
    const line = lines.find(({ heldByOthers }) => heldByOthers.length > 0);
    if (!line) return;
    const actionId = randomUUID();
    await day.shop.call('reservation/take', { actionId, orderId, stockId: line.stockId! });
    const after = (await day.shop.call('purchase/list', { orderId })).lines.find(
      (each) => each.stockId === line.stockId,
    );
    expect(after?.count ?? 0).toBe(line.count - sum(line.heldByOthers, ({ quantity }) => quantity));
    day.met.add('moved reservation');
    return () => day.shop.call('reservation/giveBack', { actionId });
  },
  async addRow(day) {
    const id = day.pick(orderIds(day));
    if (id) await saveParts(day, id, { put: [someRow(day)] });
  },
  async editRow(day) {
    const id = day.pick((await allPlans(day.shop)).flatMap(({ orders }) => orders))?.id;
    const row = id && day.pick((await day.shop.getOrder(id)).parts.rows);
    if (!row) return;
    const changes = day.pick([{ quantity: Math.ceil(row.quantity! / 3) }, { length: row.length! - mm(10) }]);
    const before = day.rack.piecesLength({ orderId: id });
    await saveParts(day, id, { put: [{ ...row, ...changes }] });
    return async () => {
      if (day.rack.piecesLength({ orderId: id }) < before) day.met.add('edit after cutting, undone');
      await saveParts(day, id, { put: [row] });
    };
  },
  async newOrder(day) {
    const rows = Array.from({ length: 1 + day.roll(3) }, () => someRow(day));
    const { id } = await day.shop.order(rows, { rackFirst: day.roll(4) > 0 });
    day.rack.order(id, rows);
    return planAndCheck(day, () => day.shop.plan(id, day.pick(ROUNDINGS)));
  },
  async replan(day) {
    const open = orderIds(day, `state NOT IN ('cut', 'cancelled') AND NOT deleted`);
    if (open.length === 0) return;
    const ids = Array.from({ length: 1 + day.roll(3) }, () => day.pick(open));
    await planAndCheck(day, () => day.shop.plan(ids, day.pick(ROUNDINGS)));
  },
  async revise(day) {
    const plan = await somePlan(day, ({ open, cuts, outOfDate }) => open && cuts.length + outOfDate.length === 0);
    const before = await standing(day);
    if (plan) await act(day.shop, 'plan/revise', { id: plan.id, edits: [] });
    expect((await standing(day)).stock).toEqual(before.stock);
  },
  async withdraw(day) {
    const { id } = (await somePlan(day, ({ open, cuts }) => open && cuts.length === 0)) ?? {};
    if (!id) return;
    await day.shop.call('plan/withdraw', { id, withdrawn: true });
    return () => day.shop.call('plan/withdraw', { id, withdrawn: false });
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
    const { shop, met } = day;
    const plan = await somePlan(day, ({ open }) => open);
    if (!plan) return;
    const material = day.roll(plan.materials.length);
    const layouts = [...plan.materials[material].cut.keys()].filter(() => day.roll(3));
    const upTo = 1 + day.roll(2);
    const only = day.pick([
      undefined,
      { material },
      { material, layouts },
      ...Array(2).fill({ material, layouts, upTo }),
    ]);
    const [month, keepReserved] = [day.pick(['2026-10', '2026-11', '2026-12']), day.roll(4) === 0];

    let allowed = (only?.upTo ?? Infinity) - sum(layouts, (at) => plan.materials[material].barsCut[at]);
    const counts = plan.sheet.materials.map((each, position) => {
      if (only && position !== material) return null;
      const bars = each.plan.layouts.map(({ count }, at) => {
        const open = only?.layouts?.includes(at) === false ? 0 : count - plan.materials[position].barsCut[at];
        const now = Math.max(0, Math.min(open, allowed));
        allowed -= now;
        return now;
      });
      return only?.layouts && !bars.some(Boolean) ? null : bars;
    });
    const taken = await shop.call('plan/previewCut', { id: plan.id, only });
    const before = await shop.call('stock/list', {});
    const { cutId, plan: after } = await shop.call('plan/markCut', {
      id: plan.id,
      only,
      keepReserved,
      day: `${month}-15`,
    });
    if (!cutId) return void expect(counts.flat().filter(Boolean)).toEqual([]);

    // Who holds what is the app's own knowledge, and is checked apart.
    const heldByOthers = (id) =>
      sum(before.find((row) => row.id === id)?.reservations ?? [], (each) =>
        each.planId === plan.id ? 0 : each.quantity,
      );
    day.sawn = day.rack.saw(cutId, plan, counts, { month, spared: keepReserved ? heldByOthers : () => 0 });
    if (taken.length > 0) met.add('bars of another order');
    if (plan.recut) met.add('cut recut');
    if (plan.orders.length > 1) met.add('shared plan');
    if (after.materials.some(({ cut, barsCut }) => barsCut.some((bars, at) => bars > 0 && !cut[at])))
      met.add('some bars');
    if (plan.sheet.materials.some(({ fromShelf }, at) => counts[at] && fromShelf.length > 0)) met.add('shelf');
    return () => undoCut(day, cutId);
  },
  async undoEarlierCut(day) {
    const cut = day.pick((await allPlans(day.shop)).flatMap((plan) => plan.cuts));
    if (cut) await undoCut(day, cut.id);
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

const SITUATIONS = [
  ...['write-off', 'moved reservation', 'edit after cutting, undone', 'bars of another order'],
  ...['cut recut', 'shared plan', 'some bars', 'shelf'],
];

/** Every count, reservation and cost. */
async function standing({ shop }: Pick<Day, 'shop'>) {
  const rows = (await shop.call('stock/list', {})).filter(({ onHand }) => onHand > 0);
  const held = ({ orders, quantity }) => `${orders.map(({ id }) => id)} ×${quantity}`;
  const { total } = await shop.call('review/get', { withPlanned: true });
  return {
    stock: rows
      .map((row) => `${row.materialId} ${row.kind} ${row.length} ×${row.onHand} ${row.reservations.map(held)}`)
      .sort(),
    toBuy: (await shop.call('purchase/list', {})).lines.map(({ length, count, forUncut }) => [length, count, forUncut]),
    books: [total.bars, total.partsLength, total.scrapLength, total.cost?.material ?? 0, total.cost?.scrap ?? 0],
  };
}

/** A new plan changes no count, holds, and takes nothing that another plan counts on. */
async function planAndCheck(day: Day, choose) {
  const { shop } = day;
  const shortOfStock = async () =>
    (await allPlans(shop)).filter((plan) => plan.outOfDate.includes('stock')).map(({ id }) => id);
  const shortBefore = await shortOfStock();
  const { id, outOfDate } = await choose().catch((error) => {
    // Nothing has changed between the planning and the choice.
    if (/choice\./.test(error.message)) expect.unreachable(error.message);
    throw error;
  });
  expect(outOfDate).toEqual([]);
  expect(shortBefore).toEqual(expect.arrayContaining(await shortOfStock()));
  return () => shop.call('plan/withdraw', { id, withdrawn: true });
}

/** New bars = pieces + scrap + the growth of offcuts and shelf, each as the physical rack has it. */
async function expectTrueBooks(day: Day) {
  const { shop, rack, materialIds } = day;
  const cutOf = (id) => rowsOf(shop, `SELECT cutId FROM stock WHERE id = ${id}`)[0].cutId;
  rack.expectRack(await shop.call('stock/list', {}), cutOf, day.sawn);
  day.sawn = undefined;
  await expectTrueRack(shop);
  await expectTruePurchases(shop);

  const { materials, months } = await shop.call('review/get', {});
  const bought = months.filter(({ total }) => total.bars > 0);
  expect(bought.map(({ month, total }) => [month, total.bars, total.stockLength])).toEqual(rack.newBars());
  for (const materialId of new Set(materialIds)) {
    const { price, pieces, scrap, growth, growthValue } = rack.books(materialId);
    const books = materials.find((each) => each.materialId === materialId);
    const { stockLength = 0, partsLength = 0, scrapLength = 0, offcutLength = 0, surplusLength = 0 } = books ?? {};
    const cost = books?.cost ?? { bars: 0, parts: 0, scrap: 0, offcuts: 0, surplus: 0 };
    expect([partsLength, scrapLength, offcutLength + surplusLength]).toEqual([pieces, scrap, growth]);
    expect(stockLength).toBe(pieces + scrap + growth);
    expect([cost.bars, cost.parts + cost.scrap + cost.offcuts + cost.surplus]).toEqual([price, price]);
    // Book values are listed to a ten-thousandth, so their sum is good to half a cent.
    expect(cost.offcuts + cost.surplus).toBeCloseTo(growthValue, -2);
    if (materialId !== materialIds[2]) continue;
    expect([cost.parts, cost.scrap]).toEqual([pieces, scrap].map((length) => Math.round(length * OAK_PER_LENGTH)));
  }
  for (const id of orderIds(day, 'NOT deleted')) {
    const { plans } = await shop.getOrder(id);
    if (!plans.some(({ recut }) => recut)) expect(rack.needless(id)).toBe(0);
    if (plans.some(({ open }) => open)) continue;
    expect((await shop.call('order/cost', { id })).total.partsLength).toBe(rack.piecesLength({ orderId: id }));
  }
}

async function openDay() {
  const shop = await openWorkshop({ now: () => new Date(2026, 11, 20) });
  // Surviving a power cut is not what is tested here, and syncing is most of the time.
  shop.context.db.pragma('synchronous = OFF');
  const saw = { kerf: mm(3), trimStart: mm(10), minOffcut: mm(400) };
  const tube = await shop.material('Tube', saw, { price: money(30), onHand: 5 });
  const oakBars = { length: mm(3000), price: money(12), onHand: 9, canBuy: false };
  const oak = await shop.material('Oak', { minOffcut: mm(600) }, oakBars);
  await shop.addStock(tube.id, 'bar', 4000, { price: money(22) });
  return { shop, materialIds: [tube.id, tube.id, oak.id], rack: new PhysicalRack(await shop.call('stock/list', {})) };
}

const OFTEN = { newOrder: 4, markCut: 6, editRow: 2, correct: 1, replan: 1, rush: 1, recut: 1 };
const steps = fc.array(
  fc.record({
    action: fc.constantFrom(
      ...Object.keys(ACTIONS),
      ...Object.entries(OFTEN).flatMap(([action, times]) => Array(times).fill(action)),
    ),
    dice: fc.array(fc.nat(9999), { minLength: 12, maxLength: 12 }),
    undo: fc.nat(2).map((die) => die === 2),
  }),
  { maxLength: 90, size: 'max' },
);

test(
  'whatever the office does, the books balance against a physical rack, and an undo changes nothing',
  { timeout: RUNS * 30_000 },
  async () => {
    const met = new Set<string>();
    const property = fc.asyncProperty(fc.noBias(steps), async (sequence) => {
      const office = await openDay();
      for (const { action, dice, undo } of sequence) {
        let thrown = 0;
        const roll = (bound) => dice[thrown++ % dice.length] % bound;
        const day = { ...office, met, roll, pick: (items) => items[roll(items.length)] };
        const before = await standing(day);
        const undoIt = await ACTIONS[action](day).then(
          (result) => (met.add(action), result),
          async (error) => {
            if (!FAIR_REFUSAL.test(error.message) || error.name === 'AssertionError') throw error;
            expect(await standing(day)).toEqual(before);
          },
        );
        await expectTrueBooks(day);
        if (!undo || !undoIt) continue;
        await undoIt();
        await expectTrueBooks(day);
        expect(await standing(day), `after undoing ${action}`).toEqual(before);
      }
      await office.shop.close();
    });
    await fc.assert(property, { seed: 1983, numRuns: RUNS, endOnFailure: true });
    expect([...met].sort()).toEqual([...new Set([...Object.keys(ACTIONS), ...SITUATIONS])].sort());
  },
);
