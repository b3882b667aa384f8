// What makes a chosen plan out of date, and what does not.
import { expect, test } from 'vitest';
import { mm, money, openWorkshop, partRow } from '../../support/workshop.ts';

async function plannedOrder() {
  const shop = await openWorkshop();
  const tube = await shop.material('Tube', {}, { price: money(30) });
  const rows = [partRow(tube.id, 1400, 4), partRow(tube.id, 900, 2)];
  const { id } = await shop.order(rows);
  const plan = await shop.plan(id);
  const outOfDate = async () => (await shop.call('plan/get', { id: plan.id })).outOfDate;
  const save = async (changes) =>
    shop.call('order/save', { id, revision: (await shop.getOrder(id)).revision, changes });
  return { shop, tube, rows, id, plan, outOfDate, save };
}

test.each(['rackFirst', 'useShelf'])('a plan is out of date while %s is unticked', async (tick) => {
  const { outOfDate, save } = await plannedOrder();
  await save({ [tick]: false });
  expect(await outOfDate()).toEqual(['parts']);
  await save({ [tick]: true });
  expect(await outOfDate()).toEqual([]);
});

test('an empty row changes neither the plan nor the letters', async () => {
  const { shop, rows, id, outOfDate } = await plannedOrder();
  const blank = partRow(null, null, null);
  const { parts } = await shop.saveParts(id, { put: [blank], sequence: [rows[0].id, blank.id, rows[1].id] });
  expect(parts.rows[1].id).toBe(blank.id);
  expect(await outOfDate()).toEqual([]);
  expect((await shop.run(id)).materials[0].job.parts.map(({ mark }) => mark)).toEqual([0, 1]);
});

test('costs keep the currency that their plans were made in, and are never summed across two', async () => {
  const { shop, tube, id } = await plannedOrder();
  const cutIn = async (currency) => {
    await shop.call('settings/save', { currency });
    const order = await shop.order([partRow(tube.id, 5900, 1)]);
    await shop.call('plan/markCut', { id: (await shop.plan(order.id)).id });
    return order.id;
  };
  const inKuna = await cutIn('HRK');
  await shop.call('settings/save', { currency: 'EUR' });
  expect(await shop.call('order/cost', { id: inKuna })).toMatchObject({ currency: 'HRK', otherCurrencies: [] });
  expect((await shop.call('review/get', {})).currency).toBe('HRK');
  // A plan from before any currency was chosen takes the sign that is chosen later.
  expect((await shop.call('order/cost', { id })).currency).toBe('EUR');

  await cutIn('EUR');
  const { currency, otherCurrencies, total } = await shop.call('review/get', {});
  expect([currency, otherCurrencies, total.bars, total.cost!.bars]).toEqual(['EUR', ['HRK'], 2, money(30)]);
});

test('a material whose only offcut is reserved leaves its parts uncut, and the rest of the order is planned', async () => {
  const { shop, tube } = await plannedOrder();
  const brass = await shop.material('Brass');
  await shop.addStock(brass.id, 'offcut', 2000);
  await shop.call('stock/remove', { id: brass.barId });
  await shop.plan((await shop.order([partRow(brass.id, 1500, 1)])).id);

  const { id } = await shop.order([partRow(brass.id, 1200, 1), partRow(tube.id, 3000, 1)]);
  const { bars, hasUncut } = await shop.plan(id);
  const { longerBars } = await shop.call('purchase/list', { orderId: id });
  expect([bars, hasUncut, longerBars[0].length]).toEqual([1, true, mm(1200)]);
});
