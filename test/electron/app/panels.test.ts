// Sheets and edging through the app's calls. Every figure is worked out by hand, in millimetres.
import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { expectTrueRack } from '../../support/rack-invariants.ts';
import { mm, money, openWorkshop, panelRow, partRow } from '../../support/workshop.ts';

/** A top of 1000 × 500, banded all round, is cut at 996 × 496. Two fill the sheet's width and leave 1000 × 996. */
async function deskShop(sheet = {}, metres = {}) {
  const shop = await openWorkshop();
  const saw = { kerf: mm(4), minOffcut: mm(400), minOffcutWidth: mm(200), grain: true, firstCut: 'cross' };
  const mfc = await shop.sheetMaterial('MFC', saw, { length: mm(2000), width: mm(996), price: money(99.6), ...sheet });
  const abs = await shop.edging('ABS', { overlength: mm(50) }, { price: money(2), ...metres });
  const tops = (quantity, more = {}) =>
    panelRow(mfc.id, [1000, 500], quantity, { label: 'Top', grain: true, edging: Array(4).fill(abs.id), ...more });
  const saveMaterial = async ({ id }, changes) => {
    const { revision } = (await shop.call('material/list', {})).find((each) => each.id === id);
    return shop.call('material/save', { id, revision, changes });
  };
  const outOfDate = async ({ id }) => (await shop.call('plan/get', { id })).outOfDate;
  return { ...shop, mfc, abs, tops, saveMaterial, outOfDate };
}

describe('an order of panels', () => {
  it('reserves, buys, books and costs its sheets and its edging, and undoes all of it', async () => {
    const shop = await deskShop({ onHand: 1 }, { onHand: 5 });
    const tube = await shop.material('Tube', {}, { price: money(12) });
    const order = await shop.order([shop.tops(6), partRow(tube.id, 3000, 2)]);
    // Rounded down, the tops lie as 4 + 2. The best plan has one layout, of 3 + 3.
    const plan = await shop.plan(order.id, 'down');
    // Each top takes 3000 of edging and 200 of overlength: 19.2 m, which is 20 whole metres.
    expect(plan).toMatchObject({ bars: 1, sheets: 2, price: money(2 * 99.6 + 20 * 2 + 12), outOfDate: [] });
    expect(plan.sheet.materials[0].job.parts[0].cut).toEqual({ length: mm(996), width: mm(496) });
    const before = ['bar 1000 ×5 (5 reserved)', 'bar 2000×996 ×1 (1 reserved)', 'bar 6000 ×0'];
    expect(await shop.rack()).toEqual(before);
    expect((await shop.call('purchase/list', {})).lines).toMatchObject([
      { material: 'ABS', materialKind: 'edging', count: 15, total: money(30) },
      { material: 'MFC', width: mm(996), count: 1, total: money(99.6) },
      { material: 'Tube', count: 1 },
    ]);
    expect((await shop.call('order/list', {})).orders).toMatchObject([
      { barsToBuy: 1, sheetsToBuy: 1, edgingToBuy: 15 },
    ]);

    const { cutId, plan: cut } = await shop.call('plan/markCut', { id: plan.id });
    expect(cut.cuts).toMatchObject([{ bars: 1, sheets: 2, delivered: 2 }]);
    expect(await shop.rack()).toEqual(['bar 1000 ×0', 'bar 2000×996 ×0', 'offcut 1000×996 ×1', 'bar 6000 ×0']);
    // The offcut is half a sheet.
    expect((await shop.call('stock/list', { materialId: shop.mfc.id }))[1].bookValue).toBe(money(49.8));
    const { materials, total } = await shop.call('order/cost', { id: order.id });
    expect(materials.map(({ cost }) => cost.material)).toEqual([money(40), money(1.5 * 99.6), money(12)]);
    expect(materials[0]).toMatchObject({ edgingLength: mm(20_000), cost: { parts: money(36), scrap: money(4) } });
    expect(total).toMatchObject({ bars: 1, sheets: 2, stockLength: mm(6000), yield: 1 });
    expect(total.area).toMatchObject({ stock: 3.984, parts: 2.964096, offcuts: 0.996, scrap: 0.023904, surplus: 0 });
    await expectTrueRack(shop);

    await shop.call('plan/undoCut', { cutId });
    expect(await shop.rack()).toEqual(before);
  });

  it('gives its offcut to the next order, at its book value', async () => {
    const shop = await deskShop();
    await shop.call('plan/markCut', { id: (await shop.plan((await shop.order([shop.tops(2)])).id)).id });
    const next = await shop.order([shop.tops(1, { edging: [0, 0, 0, 0] })]);
    const plan = await shop.plan(next.id);
    expect(plan.price).toBe(0);
    await shop.call('plan/markCut', { id: plan.id });
    expect(await shop.rack()).toContain('offcut 1000×492 ×1');
    // The strip of 500 and its kerf, at 0.05 for each millimetre of the offcut's width.
    expect((await shop.call('order/cost', { id: next.id })).total.cost.material).toBe(money(504 * 0.05));
  });

  it('takes each metre of edging once, however its sheets are booked', async () => {
    const shop = await deskShop({}, { onHand: 100 });
    const plan = await shop.plan((await shop.order([shop.tops(12)])).id);
    const bookUpTo = (upTo) => shop.call('plan/markCut', { id: plan.id, only: { material: 0, layouts: [0], upTo } });
    const metres = async () => (await shop.rack())[0];
    // A sheet's four tops take 12.8 m.
    const first = await bookUpTo(1);
    expect(await metres()).toBe('bar 1000 ×87 (26 reserved)');
    await bookUpTo(2);
    expect(await metres()).toBe('bar 1000 ×74 (13 reserved)');
    await shop.call('plan/undoCut', { cutId: first.cutId });
    await bookUpTo(3);
    expect(await metres()).toBe('bar 1000 ×61');
  });

  it('is not out of date where two materials share an edging that is short', async () => {
    const shop = await deskShop({}, { onHand: 4 });
    const oak = await shop.sheetMaterial('Oak');
    const plan = await shop.plan((await shop.order([shop.tops(1), shop.tops(1, { materialId: oak.id })])).id);
    expect(plan.outOfDate).toEqual([]);
    expect((await shop.call('purchase/list', {})).lines[0]).toMatchObject({ material: 'ABS', count: 4 });
  });

  it('shares a sheet and its edging with another order by area and by edge', async () => {
    const shop = await deskShop();
    const orders = [await shop.order([shop.tops(3)]), await shop.order([shop.tops(1)])];
    const run = await shop.run(orders.map(({ id }) => id));
    expect(run.materials[0].apart).toMatchObject({ newBars: 1, sheetArea: mm(2000) * mm(996) });
    await shop.choose(run);
    const costs = await Promise.all(orders.map(({ id }) => shop.call('order/cost', { id })));
    expect(costs.map(({ total }) => total.cost.material)).toEqual(
      [0.75, 0.25].map((share) => money(share * (99.6 + 26))),
    );
  });

  it('shelves a panel that it no longer needs, for an order with the same grain and edging alone', async () => {
    const shop = await deskShop();
    const row = shop.tops(4);
    const order = await shop.order([row]);
    await shop.call('plan/markCut', { id: (await shop.plan(order.id)).id });
    await shop.saveParts(order.id, { put: [{ ...row, quantity: 3 }] });
    const shelved = (await shop.call('stock/list', {})).at(-1);
    const value = money((99.6 * 996 * 496) / (2000 * 996));
    expect(shelved).toMatchObject({ kind: 'surplus', length: mm(1000), width: mm(500), onHand: 1, bookValue: value });
    expect((await shop.refusal('stock/convert', { ids: [shelved.id], to: 'offcut' })).code).toBe(
      'booking.notConvertible',
    );

    const offerFor = async (more) => (await shop.order([shop.tops(1, more)])).shelfOffer;
    const others = [{ grain: false }, { edging: [shop.abs.id, 0, 0, 0] }, { group: 'Fronts' }];
    for (const other of others) expect(await offerFor(other)).toBe(0);
    const next = await shop.order([shop.tops(1)], { useShelf: true });
    await shop.call('plan/markCut', { id: (await shop.plan(next.id)).id });
    expect((await shop.call('order/cost', { id: next.id })).total.cost.material).toBe(value);
    expect((await shop.call('review/get', {})).total.cost).toMatchObject({ material: money(99.6 + 26), surplus: 0 });
  });

  it('counts a recut panel and its edging as scrap', async () => {
    const shop = await deskShop();
    const order = await shop.order([shop.tops(2)]);
    const plan = await shop.plan(order.id);
    await shop.call('plan/markCut', { id: plan.id });
    await shop.call('plan/markCut', { id: (await shop.recut(plan.id, [{ mark: 0, quantity: 1 }])).id });
    const [edging, sheets] = (await shop.call('order/cost', { id: order.id })).materials;
    expect(edging.cost).toMatchObject({ material: money(2 * (7 + 4)), parts: money(12) });
    expect(sheets).toMatchObject({ sheets: 1, area: { parts: 0.988032 } });
  });

  it('is out of date while its saw, its edging or a row differs', async () => {
    const shop = await deskShop();
    const row = shop.tops(2);
    const order = await shop.order([row]);
    const plan = await shop.plan(order.id);
    for (const [material, field, value] of [
      [shop.abs, 'thickness', mm(1)],
      [shop.abs, 'overlength', 0],
      [shop.mfc, 'stages', 2],
      [shop.mfc, 'deductEdging', false],
      [shop.mfc, 'sheetTrim', mm(5)],
    ]) {
      await shop.saveMaterial(material, { [field]: value });
      expect(await shop.outOfDate(plan), field).toEqual(['saw']);
      await shop.saveMaterial(material, { [field]: material[field] });
      expect(await shop.outOfDate(plan), field).toEqual([]);
    }
    for (const change of [{ width: mm(499) }, { grain: false }, { edging: [null, null, null, null] }, { group: 'A' }]) {
      await shop.saveParts(order.id, { put: [{ ...row, ...change }] });
      expect(await shop.outOfDate(plan)).toEqual(['parts']);
    }
  });

  it('leaves other offcuts from a sheet whose size was corrected, and refuses one that is too small', async () => {
    const shop = await deskShop({ canBuy: false });
    const offcut = await shop.addStock(shop.mfc.id, 'offcut', 996, { width: mm(900) });
    const plan = await shop.plan((await shop.order([shop.tops(1)])).id);
    const narrow = await shop.saveStock(offcut.id, { width: mm(495) });
    expect((await shop.refusal('plan/markCut', { id: plan.id })).code).toMatch(/sheetTooSmall/);
    await shop.saveStock(narrow.id, { width: mm(800) });
    await shop.call('plan/markCut', { id: plan.id });
    expect((await shop.rack()).filter((row) => row.startsWith('offcut'))).toEqual(['offcut 996×300 ×1']);
  });

  it('lists what fits no sheet or is short of stock, says what to buy, and plans the rest', async () => {
    const shop = await deskShop({ canBuy: false, onHand: 1 });
    const plan = await shop.plan(
      (await shop.order([shop.tops(6), panelRow(shop.mfc.id, [900, 1500], 1, { grain: true })])).id,
    );
    expect(plan.sheet.materials[0].plan.uncut).toEqual([
      { part: 0, quantity: 2, reason: 'no-stock' },
      { part: 1, quantity: 1, reason: 'grain' },
    ]);
    expect(await shop.call('purchase/list', {})).toMatchObject({
      lines: [
        { material: 'ABS', count: 13 },
        { material: 'MFC', count: 1, forUncut: 1 },
      ],
      longerBars: [{ length: mm(900), width: mm(1500) }],
    });
  });
});

describe('bad input', () => {
  it('gets a message at its cell', async () => {
    const shop = await deskShop();
    const tube = await shop.material();
    const { id } = await shop.order([
      partRow(shop.mfc.id, 700, 1),
      partRow(shop.mfc.id, 700, 1, { unread: { width: '5oo', edgeW1: 'PVC' } }),
      shop.tops(1, { angleEnd: 45 }),
      shop.tops(1, { width: mm(4) }),
      shop.tops(1, { length: mm(100_001), edging: [tube.id, 0, 0, 0] }),
      panelRow(tube.id, [700, 50], 1),
      partRow(shop.abs.id, 700, 1),
    ]);
    const { faults } = await shop.call('planning/start', { orderIds: [id] });
    expect(faults.map(({ place, message }) => `${place.row} ${place.cell} ${message.code}`)).toEqual([
      '1 width partFault.noWidth',
      '2 width partFault.unreadWidth',
      '2 edgeW1 partFault.unknownEdging',
      '3 angleEnd partFault.onlyForBars',
      '4 width partFault.allEdging',
      '5 length limit.sheetSide',
      '5 edgeL1 partFault.unknownEdging',
      '6 width partFault.onlyForPanels',
      '7 material partFault.edgingAsMaterial',
    ]);
  });

  it('keeps each kind of material to its own kind of stock', async () => {
    const shop = await deskShop();
    const tube = await shop.material();
    const adding = async (materialId, more) =>
      (await shop.refusal('stock/add', { actionId: randomUUID(), materialId, length: mm(1000), ...more })).code;
    expect(await adding(shop.mfc.id, {})).toBe('material.needsWidth');
    expect(await adding(tube.id, { width: mm(40) })).toBe('material.hasNoWidth');
    expect(await adding(shop.abs.id, {})).toBe('material.edgingByMetre');
    expect((await shop.refusal('stock/remove', { id: shop.abs.barId })).code).toBe('material.edgingByMetre');
    const thin = await shop.refusal('material/create', { actionId: randomUUID(), name: 'PVC', kind: 'edging' });
    expect(thin.code).toBe('material.needsThickness');
    await shop.order([shop.tops(1)]);
    expect(await shop.call('material/remove', { id: shop.abs.id })).toBe('archived');
  });
});
