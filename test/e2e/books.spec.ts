// Where two orders meet on the rack or on one sheet, and where the day does not go to plan.
import { makeMaterial, makeOrder, mm } from './order-scenes.ts';
import {
  button,
  chooseAction,
  choosePlan,
  expectRows,
  field,
  goTo,
  ledgerOf,
  openCutting,
  table,
  toast,
} from './rack-scenes.ts';
import { expect, expectAccessible, test } from './support/test.ts';

/** A holds all five bars of the rack, and B needs three. */
async function twoOrders(kroj) {
  const tube = await makeMaterial(kroj, 'Tube', { price: 30, onHand: 5 });
  const [a, b] = [
    await makeOrder(kroj, [['Beam', tube, 5000, 5]], { number: 'A' }),
    await makeOrder(kroj, [['Post', tube, 4000, 3]], { number: 'B' }),
  ];
  for (const id of [a, b]) await choosePlan(kroj, id);
  const toBuy = async (orderId) => (await kroj.call('purchase/list', { orderId })).lines[0]?.count ?? 0;
  await kroj.open(`/orders/${b}/sheet`);
  return { toBuy: async () => [await toBuy(a), await toBuy(b)] };
}

async function sharedPlan(kroj, fields = {}) {
  const tube = await makeMaterial(kroj, 'Tube', { price: 10 });
  const orderIds = [
    await makeOrder(kroj, [['Beam', tube, 4000, 3]], { number: 'A' }),
    await makeOrder(kroj, [['Leg', tube, 1000, 3]], { number: 'B', ...fields }),
  ];
  const { runId } = await kroj.call('planning/start', { orderIds });
  await kroj.call('planning/result', { runId });
  return { orderIds, plan: await kroj.call('planning/choose', { runId, choices: [{ rounding: 'best' }] }) };
}

test('cutting bars that another order holds asks first, and names that order', async ({ page, kroj }) => {
  const { toBuy } = await twoOrders(kroj);
  await button(await openCutting(page), 'Mark all as cut').click();
  await expect(page.getByRole('dialog')).toContainText('Tube: 3 × 6000 mm, reserved for order A.');
  await expectAccessible(page);
  await button(page, 'Back').click();
  expect(await ledgerOf(kroj)).toEqual(['delivery bar 6000 +5']);

  await button(page, 'Mark all as cut').click();
  await button(page, 'Other bars were delivered').click();
  await button(toast(page, 'booked as cut'), 'Undo').click();
  await expect(page.getByRole('heading', { name: '0 of 3 bars cut' })).toBeVisible();
  expect(await ledgerOf(kroj)).toContain('delivery bar 6000 +3');

  await button(page, 'Mark all as cut').click();
  await expect(button(page, 'They came from the rack')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: '3 of 3 bars cut' })).toBeVisible();
  expect([await toBuy(), (await kroj.call('stock/list', {}))[0].onHand]).toEqual([[3, 0], 2]);
});

test('a rush order takes another’s bars, and a delivery goes to the order that booked it', async ({ page, kroj }) => {
  const { toBuy } = await twoOrders(kroj);
  await openCutting(page);
  await expect(page.getByText('3 bars must then be bought for order A.')).toBeVisible();
  await button(page, 'Take them for this order').click();
  await expect.poll(toBuy).toEqual([3, 0]);
  await button(toast(page, 'now reserved'), 'Undo').click();
  await expect.poll(toBuy).toEqual([0, 3]);

  await button(page, 'Delivery…').click();
  await button(page, 'Book delivery').click();
  await expect(toast(page, '3 reserved for order B.')).toBeVisible();

  await goTo(page, 'Stock');
  await chooseAction(page, 'Bar 6000 mm', 'Remove');
  await expect(toast(page, 'Stock was reserved for orders A, B.')).toBeVisible();
});

test('a delivery that another window has just booked is not booked again unseen', async ({ page, kroj }) => {
  await makeMaterial(kroj, 'Tube', { onHand: 5 });
  await kroj.open('/stock');
  const other = await kroj.secondWindow('/stock');
  for (const window of [page, other]) {
    await button(window, 'Delivery…').click();
    await field(window, 'Bars delivered').fill('10');
  }
  await button(other, 'Book delivery').click();
  await expect(toast(other, '15 on hand')).toBeVisible();
  // Coming back to a window makes it read the stock again.
  await page.evaluate(() => dispatchEvent(new Event('focus')));
  await expect(page.getByRole('dialog')).toContainText('15');
  await button(page, 'Book delivery').click();
  await expect(page.getByText('another window has changed this stock')).toBeVisible();
  expect(await ledgerOf(kroj)).toEqual(['delivery bar 6000 +5', 'delivery bar 6000 +10']);
  await button(page, 'Book delivery').click();
  await expect(toast(page, '25 on hand')).toBeVisible();
});

test('some bars of a layout are booked on their day, and a changed order cuts from what was made', async ({
  page,
  kroj,
}) => {
  const tube = await makeMaterial(kroj, 'Tube', { kerf: 3 });
  const id = await makeOrder(kroj, [['Rail', tube, 1410, 160]]);
  await choosePlan(kroj, id);
  await kroj.open(`/orders/${id}/sheet`);
  const booking = await openCutting(page);
  await expect(button(booking, 'Recut spoiled pieces…')).toBeHidden();
  await booking.getByText('Layout by layout').click();
  await button(booking, 'Mark some bars as cut: Tube, Layout 1').click();
  await field(page, 'Total bars cut so far').fill('15');
  await field(page, 'Cut on').fill('2024-03-05');
  await expectAccessible(page);
  await button(page.getByRole('dialog'), 'Mark as cut').click();
  await expect(booking.getByRole('heading', { name: '15 of 40 bars cut' })).toBeVisible();
  expect((await kroj.call('review/get', {})).months).toMatchObject([{ month: '2024-03', total: { bars: 15 } }]);

  await kroj.open(`/orders/${id}/rounding`);
  await expect(page.getByText('Ordered: 160 · already cut: 60 · left for this plan: 100')).toBeVisible();

  const { parts } = await kroj.call('order/get', { id });
  const put = [{ ...parts.rows[0], length: mm(1210), quantity: 60 }];
  await kroj.call('parts/save', { listId: parts.id, revision: parts.revision, put });
  await page.reload();
  await expect(page.getByText('60 cut pieces are no longer needed')).toBeVisible();
  await button(page, 'Use as offcuts').click();
  await expect(page.getByText('including 60 offcuts').first()).toBeVisible();
});

test('a shared plan says so, and no order leaves it without a word about the others', async ({ page, kroj }) => {
  const { orderIds } = await sharedPlan(kroj, { unit: 'in' });
  await kroj.open(`/orders/${orderIds[0]}/sheet`);
  await openCutting(page);
  await expect(page.getByText('the plan shared with order B. Buy these bars once')).toBeVisible();
  await expect(page.getByRole('heading', { name: 'Share of the material cost' })).toBeVisible();

  await kroj.open(`/orders/${orderIds[0]}/rounding`);
  await expect(page.getByText('This order shares its plan with order B.')).toBeVisible();
  await button(page, 'Plan them together again').click();
  await expect(page.getByText('lengths in mm')).toBeVisible();
  await page.getByRole('radio', { name: 'in', exact: true }).check();
  await expect(page.getByText('lengths in inches')).toBeVisible();

  await goTo(page, 'Orders');
  await chooseAction(page, 'A Chairs', 'Cancel');
  await expect(page.getByRole('dialog')).toContainText('This order shares its plan with order B.');
  await button(page, 'Cancel it, and plan the rest again').click();
  await expect(page.getByRole('heading', { name: 'B Chairs' })).toBeVisible();
  await button(page, 'Use this plan').click();
  await expect(page.getByRole('tab', { name: 'Layouts' })).toBeVisible();
  await goTo(page, 'Orders');
  await expectRows(table(page, 'Orders'), [/^B .* Planned/, /^A .* Cancelled/]);
});

test('a recut of a shared plan opens under the order whose piece it is', async ({ page, kroj }) => {
  const { orderIds, plan } = await sharedPlan(kroj);
  await kroj.call('plan/markCut', { id: plan.id });
  await kroj.open(`/orders/${orderIds[0]}/sheet`);
  await button(await openCutting(page), 'Recut spoiled pieces…').click();
  await table(page, 'Recut spoiled pieces').locator('[data-row]').last().locator('[data-column]').last().click();
  await page.keyboard.type('1');
  await button(page, 'Plan the recut').click();
  await button(page, 'Use this plan').click();
  await expect(page.getByRole('heading', { name: 'B Chairs' })).toBeVisible();
});
