// The day's work at the saw: its list, QR texts, urgent layouts first, and damaged bars.
import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { expectTrueRack } from '../../support/rack-invariants.ts';
import { mm, money, openWorkshop, partRow } from '../../support/workshop.ts';

describe('the saw’s list', () => {
  it('has the open plans by due date, with what each still lacks', async () => {
    const shop = await openWorkshop();
    const tube = await shop.material();
    const planned = async (name, dueDate, bars) =>
      shop.plan((await shop.order([partRow(tube.id, 6000, bars)], { name, dueDate })).id);
    const list = async (query = {}) =>
      (await shop.call('saw/list', query)).plans.map(
        ({ orders, lacking }) => `${orders[0].name} ${lacking[0]?.count ?? 0}`,
      );
    await planned('Whenever', null, 2);
    const late = await planned('Late', '2027-03-01', 3);
    const soon = await planned('Soon', '2027-01-05', 4);
    await shop.order([partRow(tube.id, 100, 1)], { name: 'Draft' });
    // A workshop that has never counted its bars waits for none.
    expect(await list()).toEqual(['Soon 0', 'Late 0', 'Whenever 0']);

    await shop.deliver(tube.barId, 6);
    expect(await list()).toEqual(['Soon 3', 'Late 0', 'Whenever 0']);
    expect(await list({ dueBy: '2027-02-28' })).toEqual(['Soon 3']);
    expect((await shop.call('saw/list', { limit: 2 })).more).toBe(true);
    const { cutId } = await shop.call('plan/markCut', { id: late.id });
    await shop.call('order/archive', { id: soon.orders[0].id, archived: true });
    expect(await list()).toEqual(['Whenever 0']);
    await shop.call('plan/undoCut', { cutId });
    expect(await list()).toEqual(['Late 0', 'Whenever 0']);
  });

  it('begins a shared plan with the layouts of its most urgent order, whichever was named first', async () => {
    const shop = await openWorkshop();
    const tube = await shop.material();
    const order = async (length, quantity, dueDate) =>
      (await shop.order([partRow(tube.id, length, quantity)], { dueDate })).id;
    const [none, late, soon] = [
      await order(5900, 9, null),
      await order(5800, 5, '2027-02-01'),
      await order(5700, 1, '2027-01-31'),
    ];
    for (const orderIds of [
      [none, late, soon],
      [soon, none, late],
    ]) {
      const [{ job, plan }] = (await shop.plan(orderIds)).sheet.materials;
      expect(plan.layouts.map(({ cuts }) => job.parts[cuts[0].part].length / mm(1))).toEqual([5700, 5800, 5900]);
    }
    expect((await shop.call('saw/list', {})).plans).toMatchObject([{ dueDate: '2027-01-31', orders: { length: 3 } }]);
  });
});

it('finds the order, the layout or the offcut of a QR text, or says why not', async () => {
  const shop = await openWorkshop();
  const tube = await shop.material('Tube', { minOffcut: mm(500) });
  const order = await shop.order([partRow(tube.id, 4000, 1)], { number: 'A;7' });
  const plan = await shop.plan(order.id);
  const find = (text) => shop.call('scan/find', { text });
  const why = async (text) => (await shop.refusal('scan/find', { text })).code;
  expect(await find('kroj;p;a,7;a;4000;1')).toEqual({ kind: 'order', orderId: order.id });
  const layout = { kind: 'layout', orderId: order.id, planId: plan.id, open: true, material: 0, layout: 1 };
  expect(await find('KROJ;L;A,7;1;1;1')).toEqual(layout);
  expect(
    await Promise.all(['Chairs', 'KROJ;P;B;A;1;1', 'KROJ;L;A,7;1;1;2', 'KROJ;L;A,7;2;1;1', 'KROJ;O;1;2000'].map(why)),
  ).toEqual(['unknown', 'noOrder', 'noLayout', 'noLayout', 'offcutNotBooked'].map((code) => `scan.${code}`));

  const namesake = await shop.plan((await shop.order([partRow(tube.id, 6000, 1)], { number: 'A;7' })).id);
  expect(await why('KROJ;L;A,7;1;1;1')).toBe('scan.ambiguous');
  const [stockId] = (await shop.call('plan/markCut', { id: plan.id })).plan.cuts[0].stockIds;
  expect(await find('KROJ;L;A,7;1;1;1')).toMatchObject({ planId: namesake.id });
  expect(await find('KROJ;O;1;2000')).toEqual({ kind: 'stock', materialId: tube.id, stockId });
  await shop.call('stock/remove', { id: stockId });
  expect(await why('KROJ;O;1;2000')).toBe('scan.offcutGone');
});

describe('a damaged stretch', () => {
  const damage = async (shop, id, from, to, ask = shop.call) => {
    const { revision } = await shop.stockRow(id);
    return ask('stock/damage', { actionId: randomUUID(), id, revision, from: mm(from), to: mm(to) });
  };

  it('turns one bar into the offcuts beside it, is planned round, and is undone in one step', async () => {
    const shop = await openWorkshop();
    const saw = { kerf: mm(3), trimStart: mm(10), trimEnd: mm(20), minOffcut: mm(300) };
    const tube = await shop.material('Tube', saw, { price: money(60), onHand: 1, canBuy: false });
    expect((await damage(shop, tube.barId, 5000, 6001, shop.refusal)).code).toBe('damage.notOnBar');
    const { id, offcuts } = await damage(shop, tube.barId, 2000, 2500);
    const cutOut = ['bar 6000 ×0', 'offcut 3477 ×1', 'offcut 1987 ×1'];
    expect(await shop.rack()).toEqual(cutOut);
    expect(offcuts.map(({ bookValue }) => bookValue)).toEqual([money(19.87), money(34.77)]);
    // The whole bar would have held two.
    const { materials } = await shop.run((await shop.order([partRow(tube.id, 2500, 2)])).id);
    expect(materials[0].solution.plans.best.uncut).toMatchObject([{ quantity: 1 }]);

    await shop.call('list/undo', { id });
    expect(await shop.rack()).toEqual(['bar 6000 ×1']);
    await shop.call('list/redo', { id });
    expect(await shop.rack()).toEqual(cutOut);
    await expectTrueRack(shop);
  });

  it('costs the order that left an offcut only what is lost of it', async () => {
    const shop = await openWorkshop();
    const tube = await shop.material('Tube', { minOffcut: mm(500) }, { price: money(60) });
    const order = await shop.order([partRow(tube.id, 2000, 1)]);
    const { plan } = await shop.call('plan/markCut', { id: (await shop.plan(order.id)).id });
    const cost = async () => (await shop.call('order/cost', { id: order.id })).total.cost.material;
    const first = await damage(shop, plan.cuts[0].stockIds[0], 1000, 1200);
    expect(await cost()).toBe(money(22));
    // 300 of the piece of 1000 is too short to keep.
    const second = await damage(shop, first.offcuts[0].id, 300, 400);
    expect([await shop.rack(), await cost()]).toEqual([['bar 6000 ×0', 'offcut 2800 ×1', 'offcut 600 ×1'], money(26)]);
    for (const { id } of [second, first]) await shop.call('list/undo', { id });
    expect(await cost()).toBe(money(20));
  });
});
