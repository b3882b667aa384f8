// The books follow the material. Bars are 6000 at 30.00 with a kerf of 3, and offcuts are kept from 500.
import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { inTransaction } from '../../../db/database.ts';
import { addStock } from '../../../electron/app/inventory/edit-stock.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { sum } from '../../support/rack-invariants.ts';
import { pdfText } from '../../support/read-pdf.ts';
import { mm, money, openWorkshop, partRow } from '../../support/workshop.ts';
import { savingText } from '../../../renderer/features/planning/saving-text.ts';

async function withTube(saw = {}, bar = {}, options = {}) {
  const shop = await openWorkshop(options);
  const tube = await shop.material('Tube', { kerf: mm(3), minOffcut: mm(500), ...saw }, { price: money(30), ...bar });
  const act = (name, input) => shop.call(name, { actionId: randomUUID(), ...input });
  /** `parts` are [length, quantity] pairs. */
  const order = (number, ...parts) =>
    shop.order(
      parts.map(([length, count]) => partRow(tube.id, length, count)),
      { number },
    );
  const plan = async (number, ...parts) => shop.plan((await order(number, ...parts)).id);
  const cut = ({ id }, options = {}) => shop.call('plan/markCut', { id, ...options });
  const cost = async ({ orders: [{ id }] }) => (await shop.call('order/cost', { id })).total;
  const review = async () => (await shop.call('review/get', {})).total;
  const named = (shares) => shares.map(({ orders, quantity }) => `${orders.map(({ number }) => number)} ×${quantity}`);
  const holders = async () => named((await shop.stockRow(tube.barId)).reservations);
  const toBuy = async () =>
    named((await shop.call('purchase/list', {})).lines.map(({ orders, count }) => ({ orders, quantity: count })));
  const paper = async (name, planId, options = {}) => {
    await shop.call(name, { planId, as: 'pdf', options });
    return pdfText(shop.saved.at(-1)!.bytes);
  };
  return { shop, tube, act, order, plan, cut, cost, review, named, holders, toBuy, paper };
}

const A_B_C = {
  A: [[1400, 5]],
  B: [
    [3000, 1],
    [3500, 1],
  ],
  C: [[2400, 3]],
};

describe('cost and yield', () => {
  test('an offcut that is used again is no new bar', async () => {
    const { plan, cut, cost, review } = await withTube();
    const plans = [];
    for (const [number, parts] of Object.entries(A_B_C)) plans.push((await cut(await plan(number, ...parts))).plan);
    const total = await review();
    expect(total).toMatchObject({ bars: 4, stockLength: mm(24_000), yield: 0.8625, cost: { bars: money(120) } });

    // Each order pays for its pieces and its scrap, at 0.005 a millimetre, wherever they were cut from.
    const costs = await Promise.all(plans.map(cost));
    expect(costs.map((each) => each.cost!.parts)).toEqual([35, 32.5, 36].map(money));
    expect(sum(costs, (each) => each.cost.material) + total.cost!.offcuts).toBe(money(120));
  });

  test('a recut from the order’s own offcut turns that offcut into scrap', async () => {
    const { shop, plan, cut, cost } = await withTube({ kerf: 0 }, { price: money(60) });
    const first = (await cut(await plan('A', [1000, 4]))).plan;
    await cut(await shop.recut(first.id, [{ mark: 0, quantity: 2 }]));
    expect(await cost(first)).toMatchObject({
      stockLength: mm(6000),
      offcutLength: 0,
      cost: { material: money(60), scrap: money(20), offcuts: 0 },
    });
  });

  test('each order carries the pieces that it got, from the saw or from the shelf', async () => {
    const { shop, order, plan, cut, cost, review } = await withTube({ kerf: 0 });
    const first = (await cut(await shop.plan((await order('A', [1500, 5])).id, 'up'))).plan;
    expect((await shop.call('stock/list', {})).at(-1)).toMatchObject({ onHand: 3, bookValue: money(7.5) });
    const later = (await cut(await plan('B', [1500, 3]))).plan;
    expect((await cost(first)).cost).toMatchObject({ material: money(37.5), surplus: money(22.5) });
    expect(await cost(later)).toMatchObject({ bars: 0, yield: 1, cost: { material: money(22.5) } });
    expect(await review()).toMatchObject({ yield: 1, scrapLength: 0, surplusLength: 0 });
  });

  test('an offcut keeps the value of its own bar when prices change, whatever price planning gives it', async () => {
    const { shop, tube, plan, cut, cost } = await withTube({ kerf: 0 });
    const [offcutId] = (await cut(await plan('A', [4000, 1]))).plan.cuts[0].stockIds;
    await shop.saveStock(tube.barId, { price: money(90) });
    await shop.saveStock(offcutId, { price: money(1) });
    const later = await plan('B', [2000, 1]);
    expect([later.price, (await cost(later)).cost!.material]).toEqual([money(1), money(10)]);
  });

  test('offcuts that are corrected away become scrap, and their labels follow the rack', async () => {
    const { shop, plan, cut, cost, paper } = await withTube({ kerf: 0 });
    const first = (await cut(await plan('A', [4000, 3]))).plan;
    const labels = () => paper('labels/export', first.id, { pieces: 'none' });
    const { id } = await shop.saveStock(first.cuts[0].stockIds[0], { length: mm(1900), onHand: 2 });
    expect((await labels()).match(/\d{4} mm/g)).toEqual(['1900 mm', '1900 mm']);
    await shop.saveStock(id, { onHand: 0 });
    expect(await cost(first)).toMatchObject({ offcutLength: 0, cost: { offcuts: 0, scrap: money(30) } });
    await expect(labels()).rejects.toThrow('labels.none');
  });

  test('pieces that an edit makes needless go on the shelf, come back on undo, and can become offcuts', async () => {
    const { shop, order, cut, cost, review } = await withTube();
    const { id, parts } = await order('A', [1410, 32]);
    const first = (await cut(await shop.plan(id))).plan;
    const setLength = (length) => shop.saveParts(id, { put: [{ ...parts.rows[0], length: mm(length) }] });
    const before = await cost(first);
    await setLength(1210);
    expect(await shop.rack()).toEqual(['bar 6000 ×0', 'surplus 1410 ×32']);
    expect(await cost(first)).toMatchObject({ partsLength: 0, surplusLength: mm(32 * 1410) });
    expect(await setLength(1410)).toMatchObject({ state: 'cut', needless: [] });
    expect([await shop.rack(), await cost(first)]).toEqual([['bar 6000 ×0'], before]);

    const { needless } = await setLength(1210);
    await shop.call('stock/convert', { ids: needless.map(({ stockId }) => stockId), to: 'offcut' });
    await cut(await shop.plan(id));
    expect(await review()).toMatchObject({ bars: 8, partsLength: mm(32 * 1210), scrapLength: mm(48_000 - 32 * 1210) });
  });

  test('a row that cannot be read yet gives up none of its pieces, and slanted ones do not become offcuts', async () => {
    const { shop, tube, cut } = await withTube();
    const row = partRow(tube.id, 2900, 2, { angleEnd: 45 });
    const { id } = await shop.order([row]);
    await cut(await shop.plan(id));
    expect(
      (await shop.saveParts(id, { put: [{ ...row, length: null, unread: { length: '29oo' } }] })).needless,
    ).toEqual([]);
    const [{ stockId, isSquare }] = (await shop.saveParts(id, { remove: [row.id] })).needless;
    const { code } = await shop.refusal('stock/convert', { ids: [stockId], to: 'offcut' });
    expect([isSquare, code]).toEqual([false, 'booking.notConvertible']);
  });
});

describe('a saving that is stated', () => {
  /** Plans the orders together, and then really cuts them: together in one workshop, and in turn in another. */
  async function bothWays(orders, saw = {}, bar = {}) {
    const [together, apart] = [await withTube(saw, bar), await withTube(saw, bar)];
    const ids = [];
    let uncut = 0;
    for (const [number, parts] of Object.entries(orders)) {
      ids.push((await together.order(number, ...parts)).id);
      const { plan } = await apart.cut(await apart.plan(number, ...parts));
      uncut += sum(plan.sheet.materials[0].plan.uncut, ({ quantity }) => quantity);
    }
    const run = await together.shop.run(ids);
    const { plan } = await together.cut(await together.shop.choose(run));
    const [inTurn, atOnce] = [await apart.review(), await together.review()];
    expect(run.materials[0].apart).toMatchObject({ newBars: inTurn.bars, price: inTurn.cost!.bars, uncut });
    expect(plan.price).toBe(atOnce.cost!.bars);
    const saved = inTurn.cost!.bars - atOnce.cost!.bars;
    const { headline, amount } = savingText(run);
    expect(headline).toMatch(uncut ? /cannot all be cut/ : new RegExp(`\\b${atOnce.bars}\\b.*\\b${inTurn.bars}\\.$`));
    expect(amount).toBe(saved > 0 && !uncut ? `That saves ${(saved / money(1)).toFixed(2)}.` : '');
    return { saved, uncut };
  }

  test('is none where each order would use the offcuts of those before it', async () => {
    expect(await bothWays(A_B_C)).toEqual({ saved: 0, uncut: 0 });
  });

  test('says that the orders cannot all be cut apart where the bars would not suffice', async () => {
    expect((await bothWays(A_B_C, { minOffcut: 0 }, { onHand: 4, canBuy: false })).uncut).toBeGreaterThan(0);
  });

  test('is what cutting both ways gives, for random orders', async () => {
    let seed = 1983;
    const roll = (bound) => (seed = (seed * 48_271) % 2_147_483_647) % bound;
    const savings = [(await bothWays({ A: [[2000, 2]], B: [[3900, 2]] })).saved];
    for (let round = 0; round < 6; round++) {
      const parts = () => Array.from({ length: 1 + roll(2) }, () => [600 + 100 * roll(35), 1 + roll(4)]);
      savings.push((await bothWays({ A: parts(), B: parts(), C: parts() })).saved);
    }
    expect(Math.max(...savings)).toBeGreaterThan(0);
  });

  test('compares a supplier’s length with the same orders on the own bars, whatever was recut', async () => {
    const { shop, tube, plan, cut } = await withTube();
    const first = (await cut(await plan('A', [3400, 4]))).plan;
    await cut(await shop.recut(first.id, [{ mark: 0, quantity: 2 }]));
    const offers = [
      { length: mm(6000), price: money(30) },
      { length: mm(7000), price: money(36) },
    ];
    const run = await shop.call('lengths/start', { materialId: tube.id, offers, orderIds: [first.orders[0].id] });
    await expect.poll(async () => (await shop.call('lengths/progress', run)).done, { timeout: 30_000 }).toBe(true);
    const { trials, current, actual } = await shop.call('lengths/progress', run);

    const supplied = await withTube({}, offers[1]);
    await supplied.cut(await supplied.plan('A', [3400, 4]));
    expect([current!.price, trials[0].price, actual.cost!.bars]).toEqual(Array(3).fill(money(120)));
    expect(trials[1].price).toBe((await supplied.review()).cost!.bars);
  });
});

describe('the rack', () => {
  test('gives its bars to whoever cuts them, and the order that held them must buy', async () => {
    const { shop, plan, cut, named, toBuy } = await withTube({}, { onHand: 5 });
    const [a, b] = [await plan('A', [6000, 5]), await plan('B', [6000, 3])];
    expect(named((await shop.call('plan/previewCut', { id: b.id }))[0].from)).toEqual(['A ×3']);
    const { cutId, plan: after } = await cut(b);
    expect([after.cuts[0].delivered, await shop.rack(), await toBuy()]).toEqual([
      0,
      ['bar 6000 ×2 (2 reserved)'],
      ['A ×3'],
    ]);
    expect((await shop.call('plan/get', { id: a.id })).outOfDate).toEqual([]);
    await shop.call('plan/undoCut', { cutId: cutId! });
    expect(await toBuy()).toEqual(['B ×3']);
  });

  test('keeps an order’s place through an undone cut, a revision, a withdrawal, a cancellation and a new plan', async () => {
    const { shop, tube, act, plan, cut, holders } = await withTube();
    const a = await plan('A', [6000, 2]);
    await plan('B', [6000, 2]);
    await shop.deliver(tube.barId, 2);
    await shop.call('plan/undoCut', { cutId: (await cut(a)).cutId! });
    expect(await holders()).toEqual(['A ×2']);
    const { id } = await act('plan/revise', { id: a.id, edits: [] });
    expect(await holders()).toEqual(['A ×2']);
    for (const withdrawn of [true, false]) await shop.call('plan/withdraw', { id, withdrawn });
    expect(await holders()).toEqual(['A ×2']);
    for (const cancelled of [true, false]) await shop.call('order/cancel', { id: a.orders[0].id, cancelled });
    expect(await holders()).toEqual(['A ×2']);
    await shop.saveStock(tube.barId, { onHand: 0 });
    await shop.plan(a.orders[0].id);
    await shop.deliver(tube.barId, 2);
    expect(await holders()).toEqual(['A ×2']);
  });

  test('gives a delivery to the order that it was booked for, and says where each went', async () => {
    const { shop, tube, act, plan, named, holders } = await withTube();
    const [, b] = [await plan('A', [6000, 4]), await plan('B', [6000, 2])];
    const deliver = async (count, orderId?) =>
      act('stock/deliver', { id: tube.barId, revision: (await shop.stockRow(tube.barId)).revision, count, orderId });
    expect(named((await deliver(2)).heldFor)).toEqual(['A ×2']);
    const { entryId, heldFor } = await deliver(3, b.orders[0].id);
    expect(named(heldFor)).toEqual(['A ×1', 'B ×2']);
    await shop.call('ledger/reverse', { entryId });
    expect(await holders()).toEqual(['A ×2']);
  });

  test('holds bars for the parts that had to stay uncut', async () => {
    const { shop, tube, plan, cut, holders } = await withTube({}, { onHand: 1, canBuy: false });
    const a = (await cut(await plan('A', [6000, 3]))).plan;
    await shop.deliver(tube.barId, 2);
    expect((await plan('B', [6000, 2])).bars).toBe(0);
    expect(await holders()).toEqual(['A ×2']);
    expect(await shop.plan(a.orders[0].id)).toMatchObject({ bars: 2, hasUncut: false });
  });

  test('offers a rush order the bars of another, and says what that one must then buy', async () => {
    const { shop, tube, plan, named, holders, toBuy } = await withTube({}, { onHand: 5 });
    const [later, rush] = [await plan('Later', [6000, 5]), await plan('Rush', [6000, 3])];
    const [actionId, orderId] = [randomUUID(), rush.orders[0].id];
    expect(named((await shop.call('purchase/list', { orderId })).lines[0].heldByOthers)).toEqual(['Later ×3']);
    await shop.call('reservation/take', { actionId, orderId, stockId: tube.barId });
    expect([await holders(), await toBuy()]).toEqual([['Later ×2', 'Rush ×3'], ['Later ×3']]);
    expect((await shop.call('plan/get', { id: later.id })).outOfDate).toEqual([]);
    await shop.call('reservation/giveBack', { actionId });
    expect(await holders()).toEqual(['Later ×5']);
  });

  test('books a bar whose length was corrected from the row that it is in now, with the offcut that it really leaves', async () => {
    const { shop, tube, plan, cut, review } = await withTube({ kerf: 0 }, { onHand: 5 });
    const a = await plan('A', [5000, 2]);
    const { id } = await shop.saveStock(tube.barId, { length: mm(4900) });
    await expect(cut(a)).rejects.toThrow('booking.barTooShort');
    await shop.saveStock(id, { length: mm(5900) });
    await cut(a);
    expect(await shop.rack()).toEqual(['bar 5900 ×3', 'offcut 900 ×2']);
    expect(await review()).toMatchObject({ stockLength: mm(11_800), scrapLength: 0 });
  });

  test('books out a removed material and a removed offcut, names the orders, and takes both back', async () => {
    const { shop, tube, plan } = await withTube({}, { onHand: 4 });
    const offcut = await shop.addStock(tube.id, 'offcut', 1500);
    await plan('A', [1400, 1]);
    const newest = async () => (await shop.call('ledger/list', {})).entries[0];
    await shop.call('stock/remove', { id: offcut.id });
    expect(await newest()).toMatchObject({ change: -1, orders: [{ number: 'A' }], reversible: true });
    await shop.call('ledger/reverse', { entryId: (await newest()).id });

    const spare = await shop.material('Spare', {}, { onHand: 7 });
    expect(await shop.call('material/remove', { id: spare.id })).toBe('archived');
    expect(await newest()).toMatchObject({ material: 'Spare', change: -7, balance: 0 });
    await shop.call('material/restore', { id: spare.id });
    expect(await shop.rack()).toEqual(['bar 6000 ×7', 'bar 6000 ×4', 'offcut 1500 ×1 (1 reserved)']);
  });

  test('is still planned with more rows than one search takes, and claims no proof for a part of it', async () => {
    const { shop, tube, order } = await withTube({ kerf: 0 });
    inTransaction(shop.context.db, () => {
      for (let row = 0; row < LIMITS.stockRows + 50; row++)
        addStock(shop.context, tube.id, 'offcut', { length: mm(700) });
    });
    const few = await shop.plan((await order('A', [700, 3])).id);
    expect([few.price, few.sheet.materials[0].plan.optimal]).toEqual([0, true]);
    const [{ job, solution }] = (await shop.run((await order('B', [700, LIMITS.stockRows + 40])).id)).materials;
    expect([job.stock.length, solution.plans.best.uncut]).toEqual([LIMITS.stockRows, []]);
    expect(solution.plans.best).toMatchObject({ optimal: false, lowerBound: 0 });
  });
});

describe('at the saw', () => {
  test('so many bars of a layout are booked, once, and on their day', async () => {
    const { shop, plan, cut } = await withTube({}, {}, { now: () => new Date(2026, 11, 2) });
    const a = await plan('A', [5000, 40]);
    const fifteen = { only: { material: 0, layouts: [0], upTo: 15 }, day: '2026-11-30' };
    expect((await cut(a, fifteen)).plan).toMatchObject({ barsCut: 15, materials: [{ barsCut: [15], cut: [false] }] });
    expect((await cut(a, fifteen)).cutId).toBeNull();
    expect(await shop.rack()).toEqual(['bar 6000 ×0', 'offcut 997 ×15']);
    await expect(cut(a, { day: '2026-12-03' })).rejects.toThrow('booking.futureDay');
    await cut(a);
    const { months } = await shop.call('review/get', {});
    expect(months.map(({ month, total }) => [month, total.bars])).toEqual([
      ['2026-11', 15],
      ['2026-12', 25],
    ]);
  });

  test('a new sheet says what was ordered, what was cut earlier and what is left', async () => {
    const { shop, plan, cut, paper } = await withTube();
    const a = await plan('A', [1400, 96]);
    await cut(a, { only: { material: 0, layouts: [0], upTo: 20 } });
    const rest = await shop.plan(a.orders[0].id);
    expect(await paper('sheet/export', rest.id)).toMatch(/Ordered Cut earlier Cut .*A 1400 96 80 16/);
  });

  test('a recut needs something cut, and is named as a recut when it blocks an undo', async () => {
    const { shop, plan, cut } = await withTube();
    const a = await plan('A', [1000, 3]);
    const pieces = [{ mark: 0, quantity: 1 }];
    expect((await shop.refusal('planning/startRecut', { planId: a.id, pieces })).code).toBe('booking.nothingToRecut');
    const { cutId } = await cut(a);
    await shop.recut(a.id, pieces);
    expect(await shop.refusal('plan/undoCut', { cutId: cutId! })).toEqual({
      code: 'booking.leftoversReservedByRecut',
      values: { number: 2, order: 'A' },
    });
  });
});

describe('a shared plan', () => {
  test('is named by each order, by its cost and by its purchase list', async () => {
    const { shop, order } = await withTube();
    const orders = [];
    for (const [number, parts] of Object.entries(A_B_C)) orders.push(await order(number, ...parts));
    await shop.plan(orders.map(({ id }) => id));
    const [{ id }] = orders;
    const others = [{ number: 'B' }, { number: 'C' }];
    expect((await shop.getOrder(id)).sharesPlanWith).toMatchObject(others);
    expect((await shop.call('order/cost', { id })).sharedWith).toMatchObject(others);
    await shop.call('purchases/export', { orderId: id, as: 'pdf' });
    expect(await pdfText(shop.saved[0].bytes)).toMatch(/Planned together with B, C\. .* buy them only once/);
  });

  test('shares the loss of an offcut as it shared the bar', async () => {
    const { shop, order, cut } = await withTube({ kerf: 0 });
    const ids = [(await order('A', [3000, 1])).id, (await order('B', [1000, 1])).id];
    await shop.saveStock((await cut(await shop.plan(ids))).plan.cuts[0].stockIds[0], { onHand: 0 });
    const costs = await Promise.all(ids.map(async (id) => (await shop.call('order/cost', { id })).total.cost));
    expect(costs).toMatchObject([7.5, 2.5].map((scrap) => ({ scrap: money(scrap), offcuts: 0 })));
  });

  test('prints millimetres as they were typed beside an order in inches, unless the user chooses inches', async () => {
    const { shop, tube, order, paper } = await withTube();
    const orderIds = [
      (await shop.order([partRow(tube.id, 254, 1)], { unit: 'in' })).id,
      (await order('B', [1000, 1])).id,
    ];
    expect(await paper('sheet/export', (await shop.plan(orderIds)).id)).toMatch(
      /^(?!.*≈).*lengths in mm.* 1000 .* 254 /is,
    );
    const { runId } = await shop.call('planning/start', { orderIds, unit: 'in' });
    expect((await shop.call('planning/choose', { runId: runId!, choices: [{ rounding: 'best' }] })).sheet.unit).toBe(
      'in',
    );
  });
});
