// Where panels, products, items, allowances and the books meet.
import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { orderRows } from '../../../../electron/app/model/demand.ts';
import { partsDigests } from '../../../../electron/app/model/digests.ts';
import { anyOrder } from '../../../../electron/app/records/required.ts';
import { marksOf } from '../../../../shared/orders/order-rows.ts';
import { grainGroups } from '../../../../shared/panels/grain-groups.ts';
import { formulaRow, mm, money, openWorkshop, panelRow, partRow } from '../../../support/workshop.ts';

const base64Of = (shop) => Buffer.from(shop.saved.at(-1).bytes).toString('base64');

async function throughList(shop, listId) {
  const source = { kind: 'parts', listId, unit: 'mm', name: '' };
  await shop.call('list/export', { source, format: 'csv', language: 'en' });
  const list = { content: base64Of(shop), target: { kind: 'order' }, defaultUnit: 'mm', language: 'en' };
  const { orderId } = await shop.call('list/import', { ...list, withPanels: true, actionId: randomUUID() });
  return shop.getOrder(orderId);
}

describe('bought-in items', () => {
  it('stay used when their order is opened again by a recut or a further part', async () => {
    const shop = await openWorkshop();
    const tube = await shop.material('Tube', {}, { price: money(20), onHand: 9 });
    const glide = await shop.item('Glide', { price: money(0.25), onHand: 3 });
    const order = await shop.order([partRow(tube.id, 6000, 1), partRow(glide.id, null, 8)]);
    const plan = await shop.plan(order.id);
    await shop.call('plan/markCut', { id: plan.id });
    await shop.saveStock(glide.barId, { price: money(9) });
    const entries = await shop.call('ledger/list', { stockId: glide.barId });

    const recut = await shop.recut(plan.id, [{ mark: 0, quantity: 1 }]);
    expect((await shop.call('purchase/list', {})).lines).toEqual([]);
    await shop.call('plan/markCut', { id: recut.id });
    await shop.saveParts(order.id, { put: [partRow(tube.id, 3000, 2)] });
    await shop.call('plan/markCut', { id: (await shop.plan(order.id)).id });
    expect(await shop.call('ledger/list', { stockId: glide.barId })).toEqual(entries);
    expect((await shop.call('order/cost', { id: order.id })).withItems).toBe(money(3 * 20 + 8 * 0.25));
  });

  it('go to the order from whose list their delivery is booked', async () => {
    const shop = await openWorkshop();
    const [tube, glide] = [await shop.material('Tube', {}, { onHand: 2 }), await shop.item()];
    const rows = (glides) => [partRow(tube.id, 6000, 1), partRow(glide.id, null, glides)];
    const [first, second] = [await shop.order(rows(8)), await shop.order(rows(12))];
    for (const { id } of [first, second]) await shop.plan(id);
    const lacking = () =>
      Promise.all(
        [first, second].map(async ({ id }) => (await shop.call('purchase/list', { orderId: id })).lines[0]?.count),
      );

    const { entryId, heldFor } = await shop.deliver(glide.barId, 13, { orderId: second.id });
    expect(heldFor.map(({ orders, quantity }) => [orders[0].id, quantity])).toEqual([
      [first.id, 1],
      [second.id, 12],
    ]);
    expect(await lacking()).toEqual([7, undefined]);
    await shop.call('ledger/reverse', { entryId });
    await shop.deliver(glide.barId, 10);
    expect(await lacking()).toEqual([undefined, 10]);
  });

  it('come back from an exported list', async () => {
    const shop = await openWorkshop();
    const [tube, glide] = [await shop.material(), await shop.item()];
    const rows = [partRow(glide.id, null, 8), partRow(tube.id, 700, 4), partRow(glide.id, null, 2, { label: 'Spare' })];
    const { parts } = await throughList(shop, (await shop.order(rows)).parts.id);
    expect(parts.rows).toEqual(rows.map((row) => ({ ...row, id: expect.any(String) })));
  });
});

it('gives an order the pieces of a sheet that was printed before the allowance changed', async () => {
  const shop = await openWorkshop();
  const beech = await shop.material('Beech', { allowance: mm(5) });
  const order = await shop.order([partRow(beech.id, 995, 6)]);
  const plan = await shop.plan(order.id);
  await shop.saveMaterial(beech.id, { allowance: mm(20) });
  await shop.call('plan/markCut', { id: plan.id });
  expect([(await shop.getOrder(order.id)).state, await shop.rack()]).toEqual(['cut', ['bar 6000 ×0']]);
});

describe('the sets of a grain group', () => {
  /** Such as "4 × 200 200 300". */
  const setsIn = ({ sheet }) => {
    const [{ job, plan }] = sheet.materials;
    expect(plan.uncut).toEqual([]);
    return grainGroups(job).map(({ sets, fronts }) => {
      const lengths = fronts.flatMap(({ part, quantity }) => Array(quantity).fill(job.parts[part].length / mm(1)));
      return `${sets} × ${lengths.join(' ')}`;
    });
  };
  const front = (mfc, length, quantity, group) => panelRow(mfc.id, [length, 400], quantity, { label: 'Front', group });

  it('are one for each product, where one row has all its fronts', async () => {
    const shop = await openWorkshop();
    const mfc = await shop.sheetMaterial();
    const fronts = formulaRow(mfc.id, '200', 'n', { width: mm(400), group: 'Drawers' });
    const chest = await shop.product('Chest', [fronts], { n: 3 });
    const order = await shop.order([]);
    await shop.addProduct(order.id, chest.id, 8, { n: 3 });
    await shop.addProduct(order.id, chest.id, 20, { n: 1 });
    expect(setsIn(await shop.plan(order.id))).toEqual(['8 × 200 200 200']);
    expect(setsIn(await shop.plan((await throughList(shop, order.parts.id)).id))).toEqual(['8 × 200 200 200']);
  });

  it('stay apart where two lines of a product get the same size', async () => {
    const shop = await openWorkshop();
    const mfc = await shop.sheetMaterial();
    const chest = await shop.product('Chest', [front(mfc, 200, 1, 'G'), front(mfc, 300, 1, 'G')], { W: 400 });
    const order = await shop.order([]);
    await shop.addProduct(order.id, chest.id, 2, { W: 400 });
    const { products } = await shop.addProduct(order.id, chest.id, 3, { W: 500 });
    await shop.addProduct(order.id, chest.id, 3, { W: 400 }, { lineId: products[1].id });
    expect(setsIn(await shop.plan(order.id))).toEqual(['2 × 200 300', '3 × 200 300']);
  });

  it.each([false, true])('stay whole when the rest of an order is planned again (shared: %s)', async (isShared) => {
    const shop = await openWorkshop();
    const mfc = await shop.sheetMaterial('MFC', {}, { length: mm(750), width: mm(400) });
    const rows = [...[200, 300, 200].map((length) => front(mfc, length, 3, 'A')), front(mfc, 200, 1, 'B')];
    const order = await shop.order([...rows, front(mfc, 500, 1, 'B')]);
    const others = isShared ? [(await shop.order([panelRow(mfc.id, [750, 400], 1)])).id] : [];
    const plan = await shop.plan([order.id, ...others]);
    for (const part of [0, 3]) {
      const layout = plan.sheet.materials[0].plan.layouts.findIndex(({ cuts }) => cuts.some((c) => c.part === part));
      await shop.call('plan/markCut', { id: plan.id, only: { material: 0, layouts: [layout], upTo: 1 } });
    }
    expect(setsIn(await shop.plan(order.id))).toEqual(['2 × 200 300 200']);
  });
});

it('counts a cut once on past days however often it is undone, and no stock below nothing', async () => {
  let today = '2026-03-02';
  const shop = await openWorkshop({ now: () => new Date(`${today}T15:00:00`) });
  const tube = await shop.material('Tube', { minOffcut: mm(500) }, { price: money(24), onHand: 10 });
  const flat = await shop.material('Flat', {}, { price: money(10) });
  const plan = await shop.plan((await shop.order([partRow(tube.id, 4500, 2), partRow(flat.id, 6000, 4)])).id);
  today = '2026-03-06';
  await shop.deliver(flat.barId, 4);
  const { cutId } = await shop.call('plan/markCut', { id: plan.id, day: '2026-03-03' });
  await shop.call('plan/undoCut', { cutId: cutId! });
  await shop.call('plan/markCut', { id: plan.id, day: '2026-03-04' });
  const totalOn = async (day) => (await shop.call('stock/value', { day })).total;
  expect([await totalOn('2026-03-03'), await totalOn('2026-03-04')]).toEqual([money(240), money(8 * 24 + 2 * 6)]);
});

describe('a reversed delivery', () => {
  it('is not on order again if it had been entered twice', async () => {
    const shop = await openWorkshop();
    const { barId: stockId } = await shop.material();
    await shop.call('purchase/mark', { actionId: randomUUID(), lines: [{ stockId, count: 10, ordered: 0 }] });
    const onOrder = async () => (await shop.call('purchase/list', {})).lines.at(0)?.ordered ?? 0;
    const [wrong, right] = [await shop.deliver(stockId, 7), await shop.deliver(stockId, 9)];
    await shop.call('ledger/reverse', { entryId: wrong.entryId });
    expect(await onOrder()).toBe(1);
    await shop.call('ledger/reverse', { entryId: right.entryId });
    expect(await onOrder()).toBe(10);
  });

  it('brings back the former rate at today’s weight', async () => {
    const shop = await openWorkshop();
    const tube = await shop.material('Tube', { kgPerMetre: 2 }, { rate: { amount: money(1.5), per: 'kg' } });
    const { entryId } = await shop.deliver(tube.barId, 1, { price: { amount: money(30), per: null } });
    await shop.saveMaterial(tube.id, { kgPerMetre: 3 });
    expect((await shop.call('ledger/reverse', { entryId })).stock.price).toBe(money(6 * 3 * 1.5));
  });
});

describe('an order file', () => {
  async function sent(shop, id) {
    const other = await openWorkshop();
    await shop.call('orderFile/save', { id });
    const content = base64Of(shop);
    const { choices } = await other.call('orderFile/preview', { content });
    const { orderId, plan } = await other.call('orderFile/open', { actionId: randomUUID(), content, choices });
    return [plan, (await other.call('order/cost', { id: orderId })).withItems];
  }

  it('puts its layouts on the cheaper of two rows of one length', async () => {
    const shop = await openWorkshop();
    const tube = await shop.material('Tube', {}, { price: money(25), supplier: 'Dear' });
    await shop.addStock(tube.id, 'bar', 6000, { price: money(20), supplier: 'Cheap' });
    const order = await shop.order([partRow(tube.id, 3000, 4)]);
    await shop.plan(order.id);
    expect(await sent(shop, order.id)).toEqual(['whole', money(40)]);
  });

  async function framesFor(settings, bar, choice) {
    const [shop, other] = [await openWorkshop(), await openWorkshop()];
    const tube = await shop.material('Tube', { depth: mm(40) });
    const order = await shop.order([partRow(tube.id, 1450, 8, { angleStart: 45, angleEnd: 45 })]);
    await shop.plan(order.id);
    await shop.call('orderFile/save', { id: order.id });
    const own = await other.material('Tube', settings, bar);
    const choices = [{ materialId: own.id, ...choice }];
    return { other, input: { actionId: randomUUID(), content: base64Of(shop), choices } };
  }

  it('is planned again where the receiver may not turn its pieces', async () => {
    const { other, input } = await framesFor({ depth: mm(40), turning: 'none' }, {}, {});
    expect(await other.call('orderFile/open', input)).toMatchObject({ plan: 'partly', failure: null });
  });

  it('never leaves the receiver’s material with prices on only some sizes', async () => {
    const { other, input } = await framesFor({}, { length: mm(5000), price: money(20) }, { takeSettings: true });
    expect((await other.refusal('orderFile/open', input)).code).toBe('orderFile.partlyPriced');
    expect(await other.call('material/list', {})).toMatchObject([{ fault: null, depth: null }]);
  });

  it('carries a plan of the first release, in which equal parts had letters of their own', async () => {
    const shop = await openWorkshop();
    const tube = await shop.material('Tube', {}, { price: money(20) });
    const rows = [partRow(tube.id, 2000, 1), partRow(tube.id, 2000, 1), partRow(tube.id, 1000, 2)];
    const { id } = await shop.order(rows);
    await shop.plan(id);
    const named = { put: rows.map((row, at) => ({ ...row, label: at < 2 ? 'Leg' : 'Rail' })) };
    await shop.saveParts(id, named);
    const { db } = shop.context;
    const order = anyOrder(db, id);
    db.prepare('UPDATE planOrders SET partsDigest = ?').run(partsDigests(db, order, orderRows(db, order))[1]);
    await shop.saveParts(id, named);
    expect(await sent(shop, id)).toEqual(['whole', money(20)]);

    // The table of parts shows the letters of the sheet that would be printed.
    const shown = async () => {
      const now = await shop.getOrder(id);
      return [...marksOf(now, () => false, now.marksEachRow).values()];
    };
    expect(await shown()).toEqual([0, 1, 2]);
    await shop.plan(id);
    expect(await shown()).toEqual([0, 0, 1]);
  });
});
