import { expect, test } from 'vitest';
import { mm, money, openWorkshop, panelRow, partRow } from '../../support/workshop.ts';

test('an order’s cost divides its bars into parts, kept offcuts and scrap, and leaves out what has no price', async () => {
  const shop = await openWorkshop();
  const tube = await shop.material(
    'Tube',
    { trimStart: mm(200), minOffcut: mm(500), kgPerMetre: 2 },
    { price: money(60) },
  );
  const oak = await shop.material('Oak');
  const { id } = await shop.order([partRow(tube.id, 2400, 4), partRow(oak.id, 3000, 1)]);
  const plan = await shop.plan(id);
  const planned = await shop.call('order/cost', { id });
  expect(planned.materials).toMatchObject([
    { material: 'Oak', bars: 1, cost: null, kg: null, yield: 0.5 },
    {
      material: 'Tube',
      bars: 2,
      partsLength: mm(9600),
      offcutLength: mm(2000),
      scrapLength: mm(400),
      cost: { bars: money(120), offcuts: money(20), scrap: money(4) },
      kg: { bars: 24, offcuts: 4, scrap: 0.8 },
    },
  ]);
  expect(planned.total).toMatchObject({ bars: 3, cost: { bars: money(120) }, someUnpriced: true });

  await shop.saveStock(tube.barId, { price: money(99) });
  await shop.call('plan/markCut', { id: plan.id, only: { material: 0 } });
  expect(await shop.call('order/cost', { id })).toEqual(planned);
});

test('the review counts bars in the month in which they were cut', async () => {
  let now = new Date(2026, 10, 30);
  const shop = await openWorkshop({ now: () => now });
  const tube = await shop.material('Tube', {}, { price: money(10) });
  const planBars = async (bars) => shop.plan((await shop.order([partRow(tube.id, 4500, bars)])).id);
  const [first, second, undone] = [await planBars(1), await planBars(2), await planBars(4)];
  await shop.call('plan/markCut', { id: first.id });
  now = new Date(2026, 11, 1, 0, 5);
  await shop.call('plan/markCut', { id: second.id });
  await shop.call('plan/undoCut', { cutId: (await shop.call('plan/markCut', { id: undone.id })).cutId! });

  const months = async (query) =>
    (await shop.call('review/get', query)).months.map(({ month, total }) => [month, total.bars]);
  expect(await months({})).toEqual([
    ['2026-11', 1],
    ['2026-12', 2],
  ]);
  expect(await months({ withPlanned: true, to: '2026-11' })).toEqual([['2026-11', 5]]);
  expect((await shop.call('review/get', {})).total).toMatchObject({ cost: { bars: money(30) }, yield: 0.75 });
});

test('past orders are replanned with a supplier’s lengths, and nothing is booked', async () => {
  const shop = await openWorkshop();
  const tube = await shop.material('Tube', {}, { price: money(30), onHand: 9 });
  const orders = [
    await shop.order([partRow(tube.id, 3500, 4)]),
    await shop.order([partRow(tube.id, 3000, 2)]),
    await shop.order([]),
  ];
  await shop.plan(orders[0].id);
  const before = await shop.call('stock/list', {});
  const offers = [
    { length: mm(7000), price: money(35) },
    { length: mm(3000), price: money(14) },
  ];
  const { runId } = await shop.call('lengths/start', {
    materialId: tube.id,
    offers,
    orderIds: orders.map(({ id }) => id),
  });
  await expect.poll(async () => (await shop.call('lengths/progress', { runId })).done, { timeout: 30_000 }).toBe(true);

  expect(await shop.call('lengths/progress', { runId })).toMatchObject({
    failure: null,
    orders: 2,
    actual: { bars: 4, cost: { bars: money(120) } },
    trials: [
      { offers: [0], bars: 3, price: money(105), uncutPieces: 0, optimal: true },
      { offers: [1], bars: 2, price: money(28), uncutPieces: 4 },
      { offers: [0, 1], bars: 4, price: money(98), yield: 1 },
    ],
  });
  expect(await shop.call('stock/list', {})).toEqual(before);
});

test('past orders are replanned with a supplier’s sheet sizes, their edging taken off', async () => {
  const shop = await openWorkshop();
  const mfc = await shop.sheetMaterial('MFC', { deductEdging: true }, { price: money(60), onHand: 5 });
  const abs = await shop.edging();
  await shop.addStock(mfc.id, 'offcut', 2000, { width: mm(2000), onHand: 1 });
  // Cut at 1000 × 500, so that four fill the first offer.
  const order = await shop.order([panelRow(mfc.id, [1000, 504], 8, { edging: [abs.id, abs.id, 0, 0] })]);
  const offers = [
    { length: mm(2000), width: mm(1000), price: money(22) },
    { length: mm(900), width: mm(900), price: money(5) },
  ];
  const ask = (some) => shop.call('lengths/start', { materialId: mfc.id, offers: some, orderIds: [order.id] });
  const { runId } = await ask(offers);
  await expect.poll(async () => (await shop.call('lengths/progress', { runId })).done, { timeout: 30_000 }).toBe(true);

  expect(await shop.call('lengths/progress', { runId })).toMatchObject({
    failure: null,
    trials: [
      { bars: 2, price: money(44), yield: 1, uncutPieces: 0, optimal: true },
      { bars: 0, uncutPieces: 8 },
      { bars: 2, price: money(44) },
    ],
    current: { bars: 1, price: money(60), yield: expect.closeTo(4 / (2.8 * 2.07), 9) },
  });
  await expect(ask([offers[0], { length: mm(900), price: 1 }])).rejects.toThrow('supplier.wrongKind');
});

test('the review counts items when their order is all cut, at the price of its plan', async () => {
  let now = new Date(2026, 9, 30);
  const shop = await openWorkshop({ now: () => now });
  const [tube, oak] = [await shop.material('Tube', {}, { price: money(10) }), await shop.material('Oak')];
  const glide = await shop.item('Glide', { price: money(0.5) });
  const planGlides = async (count) =>
    shop.plan(
      (await shop.order([partRow(tube.id, 6000, 1), partRow(oak.id, 90, 1), partRow(glide.id, null, count)])).id,
    );
  const first = await planGlides(4);
  await shop.call('plan/markCut', { id: first.id, only: { material: 0 } });
  await shop.saveStock(glide.barId, { price: money(0.75) });
  await planGlides(8);
  now = new Date(2026, 10, 2);
  await shop.call('plan/markCut', { id: first.id });

  const itemsIn = async (query) =>
    (await shop.call('review/get', query)).itemsByMonth.map(({ month, count, total }) => [month, count, total]);
  expect(await itemsIn({ to: '2026-10' })).toEqual([]);
  expect(await itemsIn({ withPlanned: true })).toEqual([
    ['2026-10', 8, money(6)],
    ['2026-11', 4, money(2)],
  ]);
  expect((await shop.call('review/get', {})).withItems).toBe(money(10 + 2));
  expect((await shop.call('review/get', { withPlanned: true })).withItems).toBe(money(20 + 8));
});
