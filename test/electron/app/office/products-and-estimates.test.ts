import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { pdfText } from '../../../support/read-pdf.ts';
import { formulaRow, mm, money, openWorkshop, panelRow, partRow, sizesOf } from '../../../support/workshop.ts';

const partsOf = ({ sheet }) =>
  sheet.materials
    .flatMap(({ job }) => job.parts)
    .sort((a, b) => a.mark - b.mark)
    .map(({ mark, quantity, length, label }) => `${mark}: ${quantity} × ${length / mm(1)} ${label}`);

describe('a product with variables', () => {
  async function tables() {
    const shop = await openWorkshop();
    const tube = await shop.material();
    const rows = [
      partRow(tube.id, 720, 4, { label: 'Leg' }),
      formulaRow(tube.id, 'W - 40', '2', { label: 'Rail' }),
      formulaRow(tube.id, 'D/2', 'floor(W/1700)*n', { label: 'Brace' }),
    ];
    return {
      shop,
      tube,
      table: await shop.product('Table', rows, { W: 1600, D: 800, n: 1 }),
      order: await shop.order([]),
    };
  }

  it('is ordered in sizes, whose equal parts share a letter', async () => {
    const { shop, table, order } = await tables();
    await shop.addProduct(order.id, table.id, 8);
    await shop.addProduct(order.id, table.id, 3, { W: 1800, n: 2 });
    const plan = await shop.plan(order.id);
    expect(partsOf(plan)).toEqual([
      '0: 44 × 720 Table · Leg',
      '1: 16 × 1560 Table, 1600 × 800, n = 1 · Rail',
      '2: 6 × 1760 Table, 1800 × 800, n = 2 · Rail',
      '3: 6 × 400 Table, 1800 × 800, n = 2 · Brace',
    ]);
    await shop.call('plan/markCut', { id: plan.id });
    expect((await shop.getOrder(order.id)).state).toBe('cut');
    const again = await shop.call('order/repeat', { actionId: randomUUID(), id: order.id });
    expect(partsOf(await shop.plan(again.id))).toEqual(partsOf(plan));
  });

  it('dates a plan when a size changes, and names a formula that does not work out', async () => {
    const { shop, table, order } = await tables();
    const [{ id: lineId }] = (await shop.addProduct(order.id, table.id, 1)).products;
    const { id } = await shop.plan(order.id);
    const outOfDateAt = async (W) => {
      await shop.addProduct(order.id, table.id, 1, { W }, { lineId });
      return (await shop.call('plan/get', { id })).outOfDate;
    };
    expect([await outOfDateAt(1650), await outOfDateAt(1600), await outOfDateAt(30)]).toEqual([
      ['parts'],
      [],
      ['parts'],
    ]);
    const { faults } = await shop.call('planning/start', { orderIds: [order.id] });
    expect(faults).toMatchObject([{ place: { row: 2, cell: 'length' }, message: { code: 'formula.belowZero' } }]);
    const unknown = { id: order.id, revision: 0, productId: table.id, count: 1, sizes: sizesOf({ H: 1 }) };
    expect((await shop.refusal('order/setProduct', unknown)).code).toBe('sizes.unknown');
  });

  it('renews one line with its own sizes, and not for a new usual value', async () => {
    const { shop, table, order } = await tables();
    for (const W of [1000, 1200]) await shop.addProduct(order.id, table.id, 1, { W });
    const sizing = table.parts.sizing!;
    sizing.variables[0].value = mm(5);
    await shop.call('product/save', { id: table.id, revision: table.revision, changes: { sizing } });
    expect((await shop.getOrder(order.id)).changedLineIds).toEqual([]);
    const rail = { ...table.parts.rows[1], unread: { length: 'W - 5 cm', quantity: '2' } };
    await shop.call('parts/save', { listId: table.parts.id, revision: table.parts.revision, put: [rail] });
    const [, lineId] = (await shop.getOrder(order.id)).changedLineIds;
    const rails = ({ products }) => products.map(({ parts }) => parts.rows[1].length / mm(1));
    expect(rails(await shop.addProduct(order.id, table.id, 1, {}, { lineId, renew: true }))).toEqual([960, 1150]);
    expect(rails(await shop.call('order/undoRenewal', { id: order.id, productId: table.id, lineId }))).toEqual([
      960, 1160,
    ]);
  });
});

it('gives one letter to the equal parts of one name, whichever list holds them', async () => {
  const shop = await openWorkshop();
  const { id } = await shop.material();
  const leg = (length = 450) => partRow(id, length, 4, { label: 'Leg' });
  const order = await shop.order([leg(700), partRow(id, 450, 1), partRow(id, 450, 1), leg(700)]);
  for (const name of ['Chair', 'Stool'])
    await shop.addProduct(order.id, (await shop.product(name, [leg(), leg(700)])).id, 2);
  expect(partsOf(await shop.plan(order.id))).toEqual([
    '0: 24 × 700 Leg',
    '1: 1 × 450 ',
    '2: 1 × 450 ',
    '3: 16 × 450 Chair, Stool · Leg',
  ]);
});

describe('an allowance', () => {
  it('is cut with each part, stands on paper beside the finished size, and stays with an order once it is begun', async () => {
    const shop = await openWorkshop();
    const beech = await shop.material('Beech', { allowance: mm(20) }, { length: mm(3000) });
    const order = await shop.order([partRow(beech.id, 1000, 6, { label: 'Leg' })]);
    const plan = await shop.plan(order.id);
    expect([plan.bars, ...partsOf(plan)]).toEqual([3, '0: 6 × 1020 Leg']);
    await shop.call('sheet/export', { planId: plan.id, as: 'pdf' });
    expect(await pdfText(shop.saved[0].bytes)).toMatch(/1020[^]*finished\s1000/);

    await shop.saveMaterial(beech.id, { allowance: 0 });
    expect((await shop.call('plan/get', { id: plan.id })).outOfDate).toEqual(['parts']);
    await shop.saveMaterial(beech.id, { allowance: mm(20) });
    await shop.call('plan/markCut', { id: plan.id });
    await shop.saveMaterial(beech.id, { allowance: mm(5) });
    const edited = await shop.saveParts(order.id, { put: [{ ...order.parts.rows[0], quantity: 5 }] });
    expect([edited.state, ...(await shop.rack())]).toEqual(['cut', 'bar 3000 ×0', 'surplus 1020 ×1']);
    expect(partsOf(await shop.plan((await shop.order([partRow(beech.id, 1000, 1)])).id))).toEqual(['0: 1 × 1005 ']);
  });

  it('goes on both sides of a panel, but not on its edging', async () => {
    const shop = await openWorkshop();
    const [mdf, abs] = [await shop.sheetMaterial('MDF', { allowance: mm(10) }), await shop.edging()];
    const { sheet } = await shop.plan(
      (await shop.order([panelRow(mdf.id, [1000, 500], 3, { edging: [abs.id, 0, 0, 0] })])).id,
    );
    expect(sheet.materials[0]).toMatchObject({
      job: { parts: [{ cut: { length: mm(1010), width: mm(508) } }] },
      edgingLengths: [mm(3000)],
    });
  });
});

describe('an estimate', () => {
  it('counts offcuts and the shelf at their book value, stores nothing, and is what the order then costs', async () => {
    const shop = await openWorkshop();
    const tube = await shop.material('Tube', { minOffcut: mm(1000) }, { price: money(24) });
    await shop.addStock(tube.id, 'offcut', 2100);
    await shop.addStock(tube.id, 'surplus', 500);
    await shop.saveStock(tube.barId, { price: money(30) });
    const glide = await shop.item('Glide', { price: money(0.25) });
    const order = await shop.order([partRow(tube.id, 2050, 3), partRow(tube.id, 500, 1), partRow(glide.id, null, 4)]);
    const changes = () => shop.context.db.prepare('SELECT total_changes()').pluck().get();
    const before = changes();
    const estimate = await shop.call('estimate/order', { id: order.id });
    expect(changes()).toBe(before);

    // A new bar at 30 leaves 1900, worth 9.50. The offcut and the shelf came in at 4 a metre.
    expect(estimate.lines.map(({ kind, total }) => [kind, total! / 10_000])).toEqual([
      ['bar', 30],
      ['offcut', 8.4],
      ['surplus', 2],
      ['left', -9.5],
      ['bar', 1],
    ]);
    expect(estimate).toMatchObject({ taken: money(41.4), cost: money(31.9) });
    await shop.call('report/export', { report: { kind: 'estimate', runId: estimate.runId }, as: 'pdf' });
    expect(await pdfText(shop.saved[0].bytes)).toContain('Material cost: 31.90');
    await shop.plan(order.id);
    expect((await shop.call('order/cost', { id: order.id })).withItems).toBe(money(31.9));
    expect((await shop.call('estimate/order', { id: order.id })).cost).toBe(money(31.9));
    // The plan now holds the offcut and the shelf: two bars, which leave 1400 and 3950, or 1900 and 3450.
    const other = await shop.call('order/repeat', { actionId: randomUUID(), id: order.id });
    expect((await shop.call('estimate/order', { id: other.id })).cost).toBe(money(6.65 * 5 + 1));
  });

  it('costs a product with panels and edging in any size, without an order', async () => {
    const shop = await openWorkshop();
    const mfc = await shop.sheetMaterial('MFC', {}, { rate: { amount: money(10), per: 'm2' } });
    const abs = await shop.edging('ABS', {}, { price: money(0.5) });
    const top = panelRow(mfc.id, [1, 1], 1, {
      edging: [abs.id, abs.id, 0, 0],
      length: null,
      width: null,
      unread: { length: 'W', width: 'D + 20' },
    });
    const { id } = await shop.product('Desk', [top], { W: 1000, D: 500 });
    // Three of 2000 × 920 lie across a sheet, and four exceed its area. Each takes 4 m of edging.
    const { cost } = await shop.call('estimate/product', { id, count: 6, sizes: sizesOf({ W: 2000, D: 900 }) });
    expect(cost).toBe(money(2 * 57.96 + 24 * 0.5));
    expect((await shop.order([])).number).toMatch(/-001$/);
  });

  it('is not lowered by stock that runs out, and names what it leaves out', async () => {
    const shop = await openWorkshop();
    const tube = await shop.material('Tube', {}, { price: money(20), onHand: 1, canBuy: false });
    const oak = await shop.material('Oak');
    const order = await shop.order([partRow(tube.id, 4000, 3), partRow(tube.id, 7000, 2), partRow(oak.id, 100, 1)]);
    expect(await shop.call('estimate/order', { id: order.id })).toMatchObject({
      cost: money(60),
      short: ['Tube'],
      uncut: [{ material: 'Tube', pieces: 2 }],
      lines: [{ count: 3 }, { material: 'Oak', total: null }],
    });
    await shop.saveParts(order.id, { put: [partRow(oak.id, null, 1)] });
    expect(await shop.refusal('estimate/order', { id: order.id })).toMatchObject({
      code: 'estimate.faultyRow',
      values: { row: 4 },
    });
  });
});
