import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { pdfText } from '../../../support/read-pdf.ts';
import { mm, money, openWorkshop, panelRow, partRow } from '../../../support/workshop.ts';

const perKg = (amount) => ({ amount: money(amount), per: 'kg' as const });
// 40·20 − 36·16 = 224 mm², so 1.7584 kg/m.
const TUBE = { section: { shape: 'tube', sizes: [mm(40), mm(20), mm(2)] }, density: 7850 };
const csvOf = (shop) => new TextDecoder().decode(shop.saved.at(-1).bytes).trim().split('\r\n');
const prices = async (shop) => (await shop.call('stock/list', {})).map(({ price }) => price && price / 10_000);
const mark = (shop, lines, more = {}) => shop.call('purchase/mark', { actionId: randomUUID(), lines, ...more });
const toBuy = async (shop, orderId?) =>
  (await shop.call('purchase/list', { orderId })).lines.map(
    (line) => `${line.material} ${line.count}, ${line.ordered} ordered`,
  );

describe('a rate', () => {
  it('prices all lengths of its supplier, new ones too, but leaves a special price', async () => {
    const shop = await openWorkshop();
    const tube = await shop.material('Tube', TUBE, { price: money(20) });
    const short = await shop.addStock(tube.id, 'bar', 3000, { price: money(11) });
    await shop.addStock(tube.id, 'bar', 2000, { price: money(5), supplier: 'Other' });
    await shop.saveStock(tube.barId, { rate: perKg(1.25) });
    expect(await prices(shop)).toEqual([13.188, 6.594, 5]);
    await shop.saveStock(short.id, { price: money(6) });
    await shop.addStock(tube.id, 'bar', 5000, { supplier: '' });
    await shop.saveStock(tube.barId, { rate: perKg(2.5) });
    expect(await prices(shop)).toEqual([26.376, 21.98, 6, 5]);
  });

  it('follows the length and the weight, while a stored plan keeps its price', async () => {
    const shop = await openWorkshop();
    const tube = await shop.material('Tube', TUBE, { rate: perKg(1.25) });
    const order = await shop.order([partRow(tube.id, 6000, 2)]);
    const plan = await shop.plan(order.id);
    expect(plan.sheet.materials[0].kgPerMetre).toBe(1.7584);
    expect((await shop.call('order/cost', { id: order.id })).total.kg!.bars).toBeCloseTo(21.1008, 6);
    const { revision } = await shop.saveMaterial(tube.id, { kgPerMetre: 2 });
    expect(await prices(shop)).toEqual([15]);
    await shop.saveStock(tube.barId, { length: mm(7000) });
    expect(await prices(shop)).toEqual([17.5]);
    expect((await shop.call('plan/get', { id: plan.id })).price).toBe(money(26.376));

    const changes = { kgPerMetre: null, density: null };
    expect((await shop.refusal('material/save', { id: tube.id, revision, changes })).code).toBe('price.barLacks');
    expect(await prices(shop)).toEqual([17.5]);
  });

  it('ends with an imported price, and is back after that import is undone', async () => {
    const shop = await openWorkshop();
    const tube = await shop.material('Tube', { kgPerMetre: 2 }, { rate: perKg(1) });
    const content = btoa('Material;Length (mm);Price\nTube;6000;15\n');
    const { id } = await shop.call('list/import', {
      actionId: randomUUID(),
      content,
      target: { kind: 'stock' },
      defaultUnit: 'mm',
      language: 'en',
    });
    expect(await shop.stockRow(tube.barId)).toMatchObject({ price: money(15), rate: null });
    await shop.call('list/undo', { id });
    expect(await shop.stockRow(tube.barId)).toMatchObject({ price: money(12), rate: perKg(1) });
    await shop.call('list/redo', { id });
    expect(await shop.stockRow(tube.barId)).toMatchObject({ price: money(15), rate: null });
  });

  it('comes with a delivery, and goes with its reversal unless it has changed again', async () => {
    const shop = await openWorkshop();
    const tube = await shop.material('Tube', { kgPerMetre: 2 }, { rate: perKg(1) });
    await shop.addStock(tube.id, 'bar', 3000);
    const delivery = await shop.deliver(tube.barId, 5, { price: perKg(1.5) });
    expect(await prices(shop)).toEqual([18, 9]);
    const undone = await shop.call('ledger/reverse', { entryId: delivery.entryId });
    expect(await prices(shop)).toEqual([12, 6]);
    const redone = await shop.call('ledger/reverse', { entryId: undone.entryId });
    expect(await prices(shop)).toEqual([18, 9]);
    await shop.saveStock(tube.barId, { rate: perKg(2) });
    await shop.call('ledger/reverse', { entryId: redone.entryId });
    expect(await prices(shop)).toEqual([24, 12]);
  });
});

describe('what is on order', () => {
  it('is shared among orders, falls with each delivery, and is never marked twice', async () => {
    const shop = await openWorkshop();
    const tube = await shop.material();
    const [first, second] = [
      await shop.order([partRow(tube.id, 6000, 4)]),
      await shop.order([partRow(tube.id, 6000, 6)]),
    ];
    for (const { id } of [first, second]) await shop.plan(id);
    const line = { stockId: tube.barId, count: 6, ordered: 0 };
    const actionId = randomUUID();
    const ids = await mark(shop, [line], { orderId: second.id, actionId });
    expect(await mark(shop, [line], { orderId: second.id, actionId })).toEqual(ids);
    expect([await toBuy(shop, first.id), await toBuy(shop, second.id)]).toEqual([
      ['Tube 4, 0 ordered'],
      ['Tube 6, 6 ordered'],
    ]);

    const other = await openWorkshop({ dataFolder: shop.dataFolder });
    expect((await other.refusal('purchase/mark', { actionId: randomUUID(), lines: [line] })).code).toBe(
      'buying.changed',
    );
    await mark(other, [{ ...line, count: 4, ordered: 6 }]);
    const { entryId } = await shop.deliver(tube.barId, 3, { orderId: second.id });
    expect([await toBuy(shop), await toBuy(shop, first.id), await toBuy(shop, second.id)].flat()).toEqual([
      'Tube 7, 7 ordered',
      'Tube 4, 4 ordered',
      'Tube 3, 3 ordered',
    ]);
    await shop.call('ledger/reverse', { entryId });
    expect(await toBuy(shop)).toEqual(['Tube 10, 10 ordered']);
    await shop.call('purchase/cancel', { ids });
    expect(await toBuy(shop)).toEqual(['Tube 10, 4 ordered']);
  });

  it('counts as delivered when its bars are cut unentered, and stays listed when nobody needs it', async () => {
    const shop = await openWorkshop();
    const tube = await shop.material();
    const plan = await shop.plan((await shop.order([partRow(tube.id, 6000, 4)])).id);
    await mark(shop, [{ stockId: tube.barId, count: 5, ordered: 0 }]);
    await shop.call('plan/markCut', { id: plan.id });
    expect(await toBuy(shop)).toEqual(['Tube 0, 1 ordered']);
    const { cuts } = await shop.call('plan/get', { id: plan.id });
    await shop.call('plan/undoCut', { cutId: cuts[0].id });
    expect(await toBuy(shop)).toEqual(['Tube 4, 5 ordered']);
  });
});

it('keeps the least stock free beyond what orders hold, in the list of all orders alone', async () => {
  const shop = await openWorkshop();
  const tube = await shop.material('Tube', {}, { onHand: 12, minStock: 10 });
  expect(await toBuy(shop)).toEqual([]);
  const orders = [await shop.order([partRow(tube.id, 6000, 5)]), await shop.order([partRow(tube.id, 6000, 9)])];
  await shop.plan(orders[0].id);
  expect([await toBuy(shop), await toBuy(shop, orders[0].id)]).toEqual([['Tube 3, 0 ordered'], []]);
  await shop.plan(orders[1].id);
  expect((await shop.call('purchase/list', {})).lines).toMatchObject([{ count: 12, forMinStock: 10 }]);
});

it('makes a sheet for one supplier of sheets, edging and items, without the workshop’s orders', async () => {
  const shop = await openWorkshop();
  const from = { supplier: 'Holz AG' };
  const mfc = await shop.sheetMaterial('MFC', {}, { ...from, article: 'W980', rate: { amount: money(12), per: 'm2' } });
  const abs = await shop.edging('ABS', {}, { supplier: 'holz ag', price: money(0.5) });
  const glide = await shop.item('Glide', { ...from, price: money(0.2) });
  const tube = await shop.material('Tube', {}, { supplier: 'Ferro' });
  const rows = [
    panelRow(mfc.id, [2500, 2000], 2, { edging: [abs.id, 0, 0, 0] }),
    partRow(glide.id, null, 8),
    partRow(tube.id, 900, 1),
  ];
  await shop.plan((await shop.order(rows, { number: 'SECRET' })).id);

  await shop.call('purchases/export', { as: 'csv', ...from });
  expect(csvOf(shop)).toEqual([
    'Article no.,Material,Length,Width,Unit,Count,Quantity,Priced per,Price,Total,Currency',
    ',ABS,1000,,mm,5,,,0.5,2.5,',
    ',Glide,,,,8,,,0.2,1.6,',
    'W980,MFC,2800,2070,mm,2,11.592,m²,12,139.1,',
  ]);
  await shop.call('purchases/export', { as: 'pdf', ...from });
  const text = await pdfText(shop.saved.at(-1)!.bytes);
  expect(text).toMatch(/Purchase order[^]*W980[^]*11\.592\sm²[^]*Total: 143\.20/);
  expect(text).not.toMatch(/SECRET|Tube/);
  await shop.call('purchases/export', { as: 'csv' });
  expect(csvOf(shop)[3]).toBe('MFC,2800,mm,2,69.552,139.104,,,SECRET,,2070,Holz AG,W980,11.592,m²,12,0,2');
});

it('reserves items with the plan, takes them with the last cut, and gives them back on its undo', async () => {
  const shop = await openWorkshop();
  const tube = await shop.material('Tube', {}, { price: money(20), onHand: 2 });
  const glide = await shop.item('Glide', { price: money(0.25), onHand: 10 });
  const rows = (glides) => [partRow(glide.id, null, glides), partRow(tube.id, 6000, 1)];
  const [first, second] = [await shop.order(rows(8)), await shop.order(rows(12))];
  expect(await toBuy(shop)).toEqual([]);
  const shared = await shop.plan([first.id, second.id]);
  expect(shared.sheet.materials.map(({ job }) => job.parts.map(({ mark }) => mark))).toEqual([[0, 1]]);
  expect([await toBuy(shop, first.id), await toBuy(shop, second.id)]).toEqual([[], ['Glide 10, 0 ordered']]);
  await shop.saveStock(glide.barId, { price: money(9) });
  expect(await shop.call('order/cost', { id: second.id })).toMatchObject({
    items: [{ count: 12, total: money(3) }],
    withItems: money(23),
  });
  expect((await shop.call('order/list', {})).orders.map(({ cost }) => cost?.amount)).toEqual([money(23), money(22)]);

  await shop.call('plan/markCut', { id: shared.id });
  expect(await shop.stockRow(glide.barId)).toMatchObject({ onHand: 0, reserved: 0 });
  expect(await toBuy(shop)).toEqual([]);
  const { cuts } = await shop.call('plan/get', { id: shared.id });
  await shop.call('plan/undoCut', { cutId: cuts[0].id });
  expect(await shop.stockRow(glide.barId)).toMatchObject({ onHand: 10, reserved: 10 });
  await shop.call('order/cancel', { id: first.id, cancelled: true });
  expect(await shop.stockRow(glide.barId)).toMatchObject({ onHand: 10, reserved: 0 });
  expect(await shop.call('material/remove', { id: (await shop.order(rows(1))).parts.rows[0].materialId! })).toBe(
    'archived',
  );
});

describe('the stock’s value', () => {
  it('is that of each day’s counts and prices, with offcuts at their share', async () => {
    let today = '2026-03-02';
    const shop = await openWorkshop({ now: () => new Date(`${today}T23:30:00`) });
    const tube = await shop.material('Tube', { minOffcut: mm(500) }, { price: money(24), onHand: 10 });
    await shop.sheetMaterial('MFC', { thickness: mm(20) }, { rate: { amount: money(500), per: 'm3' }, onHand: 2 });
    today = '2026-03-03';
    await shop.call('plan/markCut', { id: (await shop.plan((await shop.order([partRow(tube.id, 4500, 2)])).id)).id });
    today = '2026-03-04';
    await shop.deliver(tube.barId, 2, { price: { amount: money(30), per: null } });
    const totals = await Promise.all(
      ['2026-03-01', '2026-03-02', '2026-03-03', '2026-03-04', undefined].map(
        async (day) => (await shop.call('stock/value', { day })).total,
      ),
    );
    const sheets = 2 * 2.8 * 2.07 * 0.02 * 500;
    expect(totals).toEqual([0, sheets + 240, sheets + 8 * 24 + 2 * 6, sheets + 300 + 12, sheets + 312].map(money));

    await shop.call('report/export', { report: { kind: 'stockValue', day: '2026-03-03' }, as: 'csv' });
    expect(csvOf(shop).slice(1)).toEqual([
      'MFC,Sheet,2800,2070,mm,,,2,57.96,115.92,',
      'Tube,Bar,6000,,mm,,,8,24,192,',
      'Tube,Offcut no. 1,1500,,mm,,,2,6,12,',
    ]);
    await shop.call('report/export', { report: { kind: 'ledger', materialId: tube.id }, as: 'csv' });
    expect(csvOf(shop).slice(1, 3)).toEqual([
      '2026-03-02 23:30,Delivery,Tube,Bar,6000,,mm,10,10,,',
      '2026-03-03 23:30,Cut,Tube,Bar,6000,,mm,-2,8,2026-001,',
    ]);
    await shop.call('report/export', { report: { kind: 'review' }, as: 'csv' });
    expect(csvOf(shop)[1]).toBe('2026-03,Tube,Bar,2,0.75,48,12,0,36,0,,12,9,0,3,0,m,');
  });

  it('is corrected by a count sheet that comes back filled in, all or not at all', async () => {
    const shop = await openWorkshop();
    const [oak, pine, tube] = [
      await shop.material('=Oak', {}, { onHand: 5 }),
      await shop.material('Pine'),
      await shop.material('Tube', {}, { onHand: 9 }),
    ];
    await shop.call('report/export', { report: { kind: 'countSheet' }, as: 'csv', screenLanguage: 'de' });
    const [header, ...rows] = csvOf(shop);
    await shop.deliver(tube.barId, 1);
    const text = [
      header,
      `${rows[0].replace(';', ',0;')}2*3+1`,
      `${rows[1]}viele`,
      `${rows[2]}8`,
      `${rows[2]}1`,
      '99;Elm;;;;;;;4',
    ].join('\n');
    const { counts, faults } = await shop.call('stocktake/read', { content: Buffer.from(text).toString('base64') });
    expect(counts).toEqual([
      { stockId: oak.barId, count: 7, hasMoved: false },
      { stockId: tube.barId, count: 8, hasMoved: true },
    ]);
    expect(faults.map(({ row, message }) => `${row} ${message.code}`)).toEqual([
      '3 value.notAQuantity',
      '5 count.twice',
      '6 count.unknownRow',
    ]);
    await shop.call('report/export', { report: { kind: 'countSheet' }, as: 'xlsx' });
    const blank = Buffer.from(shop.saved.at(-1)!.bytes).toString('base64');
    expect(await shop.call('stocktake/read', { content: blank })).toEqual({ counts: [], faults: [] });
    expect((await shop.refusal('stocktake/read', { content: btoa('a;b\n1;2') })).code).toBe('count.notASheet');

    const booking = (before) => ({
      actionId: randomUUID(),
      counts: [
        { stockId: oak.barId, before: 5, count: 7 },
        { stockId: tube.barId, before, count: 8 },
      ],
    });
    expect((await shop.refusal('stocktake/book', booking(9))).code).toBe('count.changed');
    expect((await shop.stockRow(oak.barId)).onHand).toBe(5);
    await shop.call('stocktake/book', booking(10));
    expect(await Promise.all([oak, pine, tube].map(async ({ barId }) => (await shop.stockRow(barId)).onHand))).toEqual([
      7, 0, 8,
    ]);
  });
});
