import { describe, expect, test } from 'vitest';
import { mm, money, openWorkshop, partRow } from '../../support/workshop.ts';

/** Bars of 6000 at 30, of which remainders from 500 on are kept. */
async function withTube(bar = {}) {
  const shop = await openWorkshop();
  const tube = await shop.material('Tube', { minOffcut: mm(500), kgPerMetre: 2 }, { price: money(30), ...bar });
  const order = (millimetres, quantity, fields = {}) => shop.order([partRow(tube.id, millimetres, quantity)], fields);
  const stateOf = async (id) => (await shop.getOrder(id)).state;
  return { shop, tube, order, stateOf };
}

describe('reserving', () => {
  test('two orders never count on the same offcut', async () => {
    const { shop, tube, order } = await withTube();
    await shop.addStock(tube.id, 'offcut', 1500);
    const [first, second] = [await order(1400, 1, { number: 'A' }), await order(1400, 1)];
    const late = await shop.run(second.id);
    expect((await shop.plan(first.id)).price).toBe(0);
    expect(await shop.refusal('planning/choose', { runId: late.runId, choices: [{ rounding: 'best' }] })).toEqual({
      code: 'choice.stockTaken',
      values: { material: 'Tube', order: 'A' },
    });
    expect((await shop.plan(second.id)).price).toBe(money(30));
    expect((await shop.plan(first.id)).price).toBe(0);
  });

  test('cancelling frees the stock, and a reopened order does not take it back from another', async () => {
    const { shop, tube, order } = await withTube();
    await shop.addStock(tube.id, 'offcut', 1500);
    const [first, second] = [await order(1400, 1), await order(1400, 1)];
    const firstPlan = await shop.plan(first.id);
    await shop.call('order/cancel', { id: first.id, cancelled: true });
    expect(await shop.rack()).toContain('offcut 1500 ×1');
    const secondPlan = await shop.plan(second.id);
    expect((await shop.call('order/cancel', { id: first.id, cancelled: false })).state).toBe('planned');
    expect((await shop.call('plan/get', { id: firstPlan.id })).outOfDate).toEqual(['stock']);
    expect((await shop.call('plan/get', { id: secondPlan.id })).outOfDate).toEqual([]);
    await shop.call('plan/markCut', { id: secondPlan.id });
    expect((await shop.refusal('plan/markCut', { id: firstPlan.id })).code).toBe('booking.offcutGone');
  });

  test('the rack comes first unless the order says otherwise', async () => {
    const { shop, tube, order } = await withTube({ onHand: 1 });
    await shop.addStock(tube.id, 'bar', 3000, { price: money(10) });
    expect((await shop.plan((await order(2900, 1, { rackFirst: false })).id)).price).toBe(money(10));
    expect((await shop.plan((await order(2900, 1)).id)).price).toBe(money(30));
  });
});

describe('the purchase list', () => {
  test('has the bars beyond the rack, and a delivery goes to the order that has waited longest', async () => {
    const { shop, tube, order } = await withTube({ onHand: 2 });
    const [first, second] = [await order(6000, 5), await order(6000, 4)];
    await shop.plan(first.id);
    await shop.plan(second.id);
    const counts = async (orderId?) => (await shop.call('purchase/list', { orderId })).lines.map((line) => line.count);
    expect(await shop.call('purchase/list', {})).toMatchObject({
      lines: [{ material: 'Tube', length: mm(6000), count: 7, total: money(210), kg: 84, stockId: tube.barId }],
      total: money(210),
    });
    await shop.deliver(tube.barId, 4);
    expect([await counts(first.id), await counts(second.id), await counts()]).toEqual([[], [3], [3]]);
  });

  test('says what to buy where stock ran out, and the rest is planned once it is there', async () => {
    const { shop, tube, order, stateOf } = await withTube({ onHand: 1, canBuy: false });
    const { id } = await order(3000, 5);
    const plan = await shop.plan(id);
    expect(plan.sheet.materials[0].plan.uncut).toEqual([{ part: 0, quantity: 3, reason: 'no-stock' }]);
    await shop.call('plan/markCut', { id: plan.id });
    expect(await stateOf(id)).toBe('partly-cut');
    expect((await shop.call('purchase/list', {})).lines).toMatchObject([{ count: 2, forUncut: 2 }]);

    await shop.deliver(tube.barId, 2);
    expect((await shop.call('purchase/list', {})).lines).toEqual([]);
    const rest = await shop.plan(id);
    expect(rest.sheet.materials[0].job.parts[0].quantity).toBe(3);
    await shop.call('plan/markCut', { id: rest.id });
    expect(await stateOf(id)).toBe('cut');
  });

  test('has the bars of an order of which nothing can be cut, and the list of orders marks it', async () => {
    const { shop, tube, order } = await withTube({ canBuy: false });
    const { id } = await order(3000, 5);
    expect((await shop.plan(id)).bars).toBe(0);
    expect((await shop.call('purchase/list', {})).lines).toMatchObject([{ count: 3, forUncut: 3 }]);
    expect((await shop.call('order/list', {})).orders).toMatchObject([{ hasUncut: true }]);
    await shop.deliver(tube.barId, 3);
    await shop.plan(id);
    expect((await shop.call('order/list', {})).orders).toMatchObject([{ hasUncut: false }]);
  });
});

describe('marking as cut', () => {
  test('books bars out, offcuts in, and bars that were never entered as a delivery', async () => {
    const { shop, tube, order, stateOf } = await withTube({ onHand: 1 });
    const { id, number } = await order(2500, 6);
    const chosen = await shop.plan(id);
    const { cutId, plan } = await shop.call('plan/markCut', { id: chosen.id });
    expect(plan).toMatchObject({ open: false, barsCut: 3, cuts: [{ bars: 3, delivered: 2 }] });
    expect(await stateOf(id)).toBe('cut');
    expect(await shop.rack()).toEqual(['bar 6000 ×0', 'offcut 1000 ×3']);
    expect(await shop.stockRow(plan.cuts[0].stockIds[0])).toMatchObject({
      offcutNumber: chosen.sheet.materials[0].newOffcutNumbers[0],
      origin: { number },
    });

    await shop.call('plan/undoCut', { cutId: cutId! });
    expect(await stateOf(id)).toBe('planned');
    expect(await shop.rack()).toEqual(['bar 6000 ×1 (1 reserved)']);
    const { entries } = await shop.call('ledger/list', { stockId: tube.barId });
    expect(entries.map(({ kind, change, balance }) => `${kind} ${change} → ${balance}`).reverse()).toEqual([
      'delivery 1 → 1',
      'delivery 2 → 3',
      'cut -3 → 0',
      'reversal 3 → 3',
      'reversal -2 → 1',
    ]);
  });

  test('leaves the bars that another order has reserved, where the user says so', async () => {
    const { shop, order } = await withTube({ onHand: 2 });
    await shop.plan((await order(6000, 2)).id);
    const { plan } = await shop.call('plan/markCut', {
      id: (await shop.plan((await order(6000, 3)).id)).id,
      keepReserved: true,
    });
    expect(plan.cuts[0].delivered).toBe(3);
    expect(await shop.rack()).toEqual(['bar 6000 ×2 (2 reserved)']);
  });

  test('goes by layout or by material, and an edited order then plans only what is still to cut', async () => {
    const { shop, tube, stateOf } = await withTube();
    const oak = await shop.material('Oak');
    const order = await shop.order([partRow(tube.id, 6000, 2), partRow(tube.id, 3000, 4), partRow(oak.id, 6000, 1)]);
    const { id, sheet } = await shop.plan(order.id);
    const whole = sheet.materials[0].plan.layouts.findIndex((layout) => layout.cuts[0].part === 0);
    await shop.call('plan/markCut', { id, only: { material: 0, layouts: [whole] } });
    const { plan } = await shop.call('plan/markCut', { id, only: { material: 1 } });
    expect(plan.materials.map((material) => material.done)).toEqual([false, true]);
    expect([await stateOf(order.id), plan.outOfDate]).toEqual(['partly-cut', []]);

    await shop.saveParts(order.id, { put: [{ ...order.parts.rows[0], quantity: 3 }] });
    const [{ job }, ...others] = (await shop.run(order.id)).materials;
    expect([job.parts.map((part) => part.quantity), others]).toEqual([[1, 4], []]);
  });

  test('shelves what an edited order no longer wants, when its old plan is cut anyway', async () => {
    const { shop, tube, stateOf } = await withTube();
    const [long, short] = [partRow(tube.id, 3000, 4), partRow(tube.id, 2000, 3)];
    const { id } = await shop.order([long, short]);
    const plan = await shop.plan(id);
    await shop.saveParts(id, { put: [{ ...long, quantity: 1 }], remove: [short.id] });
    for (const layout of plan.sheet.materials[0].plan.layouts.keys())
      await shop.call('plan/markCut', { id: plan.id, only: { material: 0, layouts: [layout] } });
    expect(await shop.rack()).toEqual(['bar 6000 ×0', 'surplus 3000 ×3', 'surplus 2000 ×3']);
    expect(await stateOf(id)).toBe('cut');
    expect((await shop.call('order/cost', { id })).total.partsLength).toBe(mm(3000));
  });

  test('cannot be undone once a later order wants its offcut, and the message names that order', async () => {
    const { shop, order } = await withTube();
    const first = await shop.call('plan/markCut', { id: (await shop.plan((await order(5000, 1)).id)).id });
    const undoFirst = { cutId: first.cutId! };
    const later = await shop.plan((await order(900, 1, { number: 'Later' })).id);
    const values = { order: 'Later' };
    expect(await shop.refusal('plan/undoCut', undoFirst)).toEqual({ code: 'booking.leftoversReserved', values });
    const second = await shop.call('plan/markCut', { id: later.id });
    expect(await shop.refusal('plan/undoCut', undoFirst)).toEqual({ code: 'booking.leftoversUsed', values });

    await shop.call('plan/undoCut', { cutId: second.cutId! });
    await shop.call('plan/withdraw', { id: later.id, withdrawn: true });
    await shop.call('plan/undoCut', undoFirst);
    expect(await shop.rack()).toEqual(['bar 6000 ×0']);
  });

  test('an offcut is corrected to what was really left, and a plan that counted on it is told', async () => {
    const { shop, order } = await withTube();
    const { plan } = await shop.call('plan/markCut', { id: (await shop.plan((await order(5000, 1)).id)).id });
    const corrected = await shop.saveStock(plan.cuts[0].stockIds[0], { length: mm(950), location: 'B2' });
    const later = await shop.plan((await order(900, 1)).id);
    const again = await shop.saveStock(corrected.id, { length: mm(800) });
    expect(again).toMatchObject({ offcutNumber: corrected.offcutNumber, location: 'B2', origin: corrected.origin });
    expect(await shop.rack()).toEqual(['bar 6000 ×0', 'offcut 800 ×1']);
    expect((await shop.call('plan/get', { id: later.id })).outOfDate).toEqual(['stock']);
  });

  test('an offcut from slanted cuts is booked at a length that can be measured', async () => {
    const shop = await openWorkshop();
    const tube = await shop.material('Tube', { kerf: mm(3), minOffcut: mm(500) });
    const plan = await shop.plan((await shop.order([partRow(tube.id, 5000, 1, { angleEnd: 45 })])).id);
    await shop.call('plan/markCut', { id: plan.id });
    expect(await shop.rack()).toContain('offcut 995.7 ×1');
  });
});

describe('spoiled pieces', () => {
  test('are recut in a further plan of the same order, and count as scrap', async () => {
    const { shop, order, stateOf } = await withTube();
    const { id } = await order(2000, 3);
    const plan = await shop.plan(id);
    await shop.call('plan/markCut', { id: plan.id });
    const recut = await shop.recut(plan.id, [{ mark: 0, quantity: 1 }]);
    expect(recut).toMatchObject({ number: 2, recut: true, bars: 1, outOfDate: [] });
    expect(await shop.getOrder(id)).toMatchObject({ state: 'partly-cut', planId: plan.id });
    await shop.call('plan/markCut', { id: recut.id });
    expect(await stateOf(id)).toBe('cut');
    expect((await shop.call('order/cost', { id })).total).toMatchObject({
      bars: 2,
      yield: 0.5,
      scrapLength: mm(2000),
      cost: { bars: money(60), scrap: money(10), offcuts: money(20) },
    });
  });

  async function withShortRecut() {
    const made = await withTube({ onHand: 3, canBuy: false });
    const { id } = await made.order(3000, 4);
    const plan = await made.shop.plan(id);
    await made.shop.call('plan/markCut', { id: plan.id });
    return { ...made, id, recut: await made.shop.recut(plan.id, [{ mark: 0, quantity: 3 }]) };
  }

  test('that a recut leaves uncut keep the order open and stay on the purchase list', async () => {
    const { shop, tube, id, recut, stateOf } = await withShortRecut();
    await shop.call('plan/markCut', { id: recut.id });
    expect((await shop.call('order/list', {})).orders).toMatchObject([{ state: 'partly-cut', hasUncut: true }]);
    expect((await shop.call('purchase/list', {})).lines).toMatchObject([{ count: 1, forUncut: 1 }]);

    await shop.deliver(tube.barId, 1);
    const rest = await shop.choose(await shop.recutAgain(recut.id));
    expect(rest.sheet).toMatchObject({ recut: true, materials: [{ job: { parts: [{ quantity: 1 }] } }] });
    await shop.call('plan/markCut', { id: rest.id });
    expect([await stateOf(id), (await shop.call('purchase/list', {})).lines]).toEqual(['cut', []]);
    expect((await shop.call('order/cost', { id })).total.bars).toBe(4);
    expect((await shop.refusal('planning/restartRecut', { planId: recut.id })).code).toBe('outOfDate.replaced');
    expect((await shop.refusal('planning/restartRecut', { planId: rest.id })).code).toBe('booking.recutIsCut');
  });

  test('are not forgotten by undoing a recut whose rest was planned again', async () => {
    const { shop, tube, recut } = await withShortRecut();
    await shop.call('plan/markCut', { id: recut.id });
    await shop.deliver(tube.barId, 1);
    const rest = await shop.choose(await shop.recutAgain(recut.id));
    const undo = { cutId: (await shop.call('plan/get', { id: recut.id })).cuts[0].id };
    expect(await shop.refusal('plan/undoCut', undo)).toEqual({ code: 'booking.recutGoesOn', values: { number: 3 } });
    await shop.call('plan/withdraw', { id: rest.id, withdrawn: true });
    await shop.call('plan/undoCut', undo);
    expect((await shop.stockRow(tube.barId)).onHand).toBe(2);
  });

  test('are not planned twice when their recut is cut while it is planned again', async () => {
    const { shop, recut } = await withShortRecut();
    const { runId } = await shop.recutAgain(recut.id);
    await shop.call('plan/markCut', { id: recut.id });
    const choices = [{ rounding: 'best' as const }];
    expect((await shop.refusal('planning/choose', { runId, choices })).code).toBe('choice.recutChanged');
  });

  test('do not bring back what the order has dropped since its plan was cut', async () => {
    const { shop, tube, order } = await withTube({ onHand: 1, canBuy: false });
    const { id, parts } = await order(3000, 5);
    const plan = await shop.plan(id);
    await shop.call('plan/markCut', { id: plan.id });
    await shop.saveParts(id, { put: [{ ...parts.rows[0], quantity: 2 }] });
    await shop.addStock(tube.id, 'offcut', 3100);
    await shop.recut(plan.id, [{ mark: 0, quantity: 1 }]);
    expect((await shop.call('order/list', {})).orders).toMatchObject([{ outOfDate: false, hasUncut: false }]);
    expect((await shop.call('purchase/list', {})).lines).toEqual([]);
  });
});

describe('the surplus shelf', () => {
  async function withSurplus() {
    const made = await withTube();
    const plan = await made.shop.plan((await made.order(1500, 5)).id, 'up');
    await made.shop.call('plan/markCut', { id: plan.id });
    expect(await made.shop.rack()).toContain('surplus 1500 ×3');
    return made;
  }

  test('is offered to a later order, which cuts that many fewer', async () => {
    const { shop, tube, order } = await withSurplus();
    expect((await shop.order([partRow(tube.id, 1500, 7, { angleEnd: 45 })])).shelfOffer).toBe(0);
    const declined = await order(1500, 7, { useShelf: false });
    expect([declined.shelfOffer, (await shop.plan(declined.id)).bars]).toEqual([3, 2]);

    const plan = await shop.plan((await order(1500, 7)).id);
    expect(plan.sheet.materials[0]).toMatchObject({ fromShelf: [{ quantity: 3 }], job: { parts: [{ quantity: 4 }] } });
    expect((await order(1500, 7)).shelfOffer).toBe(0);
    await shop.call('plan/markCut', { id: plan.id });
    expect(await shop.rack()).toEqual(['bar 6000 ×0']);
  });

  test('keeps the pieces that an edited order no longer wants', async () => {
    const { shop, order } = await withSurplus();
    const { id, parts } = await order(1500, 7);
    const plan = await shop.plan(id);
    await shop.saveParts(id, { put: [{ ...parts.rows[0], quantity: 2 }] });
    await shop.call('plan/markCut', { id: plan.id });
    expect(await shop.rack()).toEqual(['bar 6000 ×0', 'surplus 1500 ×1', 'surplus 1500 ×4']);
  });

  test('can fill an order without a cut', async () => {
    const { shop, order, stateOf } = await withSurplus();
    const { id } = await order(1500, 2);
    const plan = await shop.plan(id);
    expect(plan).toMatchObject({ bars: 0, open: true });
    await shop.call('plan/markCut', { id: plan.id });
    expect([await stateOf(id), await shop.rack()]).toEqual(['cut', ['bar 6000 ×0', 'surplus 1500 ×1']]);
  });
});

describe('orders planned together', () => {
  test('show the bars saved, keep their pieces, and share the cost by length', async () => {
    const { shop, order, stateOf } = await withTube();
    const [second, first] = [await order(2000, 2), await order(4000, 2)];
    const run = await shop.run([second.id, first.id]);
    expect(run.materials[0].apart).toMatchObject({ bars: 3, price: money(90) });
    const plan = await shop.choose(run);
    expect(plan.bars).toBe(2);
    expect(plan.sheet.materials[0].job.parts).toMatchObject([
      { order: 0, mark: 0 },
      { order: 1, mark: 1 },
    ]);
    await shop.call('plan/markCut', { id: plan.id });
    expect([await stateOf(first.id), await stateOf(second.id)]).toEqual(['cut', 'cut']);
    expect((await shop.call('order/cost', { id: first.id })).total.cost!.bars).toBe(money(40));
    expect((await shop.call('order/cost', { id: second.id })).total.cost!.bars).toBe(money(20));
  });

  test('are each done, and each short of stock, by their own pieces', async () => {
    const { shop, tube, order, stateOf } = await withTube();
    const oak = await shop.material('Oak', {}, { onHand: 1, canBuy: false });
    const first = await order(2000, 2);
    const second = await shop.order([partRow(tube.id, 2000, 1), partRow(oak.id, 4000, 2)]);
    const plan = await shop.plan([first.id, second.id]);
    const toBuy = async (orderId?) =>
      (await shop.call('purchase/list', { orderId })).lines.map(
        (line) => `${line.material} ${line.orders.map(({ id }) => id)}`,
      );
    expect([await toBuy(), await toBuy(first.id)]).toEqual([['Oak 2', 'Tube 1,2'], ['Tube 1,2']]);
    expect((await shop.call('order/list', {})).orders).toMatchObject([{ hasUncut: true }, { hasUncut: false }]);
    const { plan: after } = await shop.call('plan/markCut', { id: plan.id, only: { material: 0 } });
    expect([await stateOf(first.id), await stateOf(second.id)]).toEqual(['cut', 'partly-cut']);
    expect(after).toMatchObject({ open: true, outOfDate: [], openOrderIds: [second.id] });
  });

  test('keep their spoiled pieces when another order of the same recut is cancelled', async () => {
    const { shop, order } = await withTube();
    const [first, second] = [await order(4000, 2), await order(2000, 2)];
    const plan = await shop.plan([first.id, second.id]);
    await shop.call('plan/markCut', { id: plan.id });
    const recut = await shop.recut(
      plan.id,
      [0, 1].map((mark) => ({ mark, quantity: 1 })),
    );
    await shop.call('order/cancel', { id: first.id, cancelled: true });
    expect((await shop.call('order/list', {})).orders[0]).toMatchObject({ state: 'partly-cut', hasUncut: true });
    const rest = await shop.choose(await shop.recutAgain(recut.id));
    expect(rest.sheet.materials[0].job.parts).toMatchObject([{ length: mm(2000), quantity: 1 }]);
    await shop.call('plan/markCut', { id: rest.id });
    expect((await shop.getOrder(second.id)).state).toBe('cut');
  });

  test('are told when one of them leaves', async () => {
    const { shop, order } = await withTube({ onHand: 5 });
    const [first, second] = [await order(4000, 2), await order(2000, 2)];
    await shop.plan([first.id, second.id]);
    await shop.plan(second.id);
    const { orders } = await shop.call('order/list', { descending: false });
    expect(orders).toMatchObject([
      { state: 'draft', outOfDate: true },
      { state: 'planned', outOfDate: false },
    ]);
    expect(await shop.rack()).toEqual(['bar 6000 ×5 (1 reserved)']);
  });
});
