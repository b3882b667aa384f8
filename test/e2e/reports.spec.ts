import { money, panelRow, workshopOf } from '../support/workshop.ts';
import { makeMaterial, makeOrder, pasteText, typeCells } from './order-scenes.ts';
import { button, choosePlan, expectRows, field, goTo, ledgerOf, table, typeAt } from './rack-scenes.ts';
import { expect, expectAccessible, test } from './support/test.ts';

test('two orders are planned together, and the bars saved are shown', async ({ page, kroj }) => {
  const tube = await makeMaterial(kroj, 'Tube', { price: 10 });
  await makeOrder(kroj, [['Beam', tube, 4000, 3]], { number: 'A' });
  await makeOrder(kroj, [['Leg', tube, 2000, 3]], { number: 'B' });
  await kroj.open('/orders');
  await page.getByRole('checkbox', { name: 'Select all' }).check();
  await button(page, 'Plan together').click();
  await expect(page.getByText('need 1 new bar fewer: 3 instead of 4. That saves 10.00.')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Use this plan').click();
  await expect(page.getByRole('tab', { name: 'Layouts' })).toBeVisible();
  await button(page, 'Change').click();
  await page.getByRole('menuitem', { name: 'Plan again' }).click();
  await expect(page.getByText('need 1 new bar fewer')).toBeVisible();
  await goTo(page, 'Orders');
  await expectRows(table(page, 'Orders'), [/^B .* 10.00 .* Planned/, /^A .* 20.00 .* Planned/]);
});

test('the review shows bars, cost and yield as a chart and a table', async ({ page, kroj }) => {
  const tube = await makeMaterial(kroj, 'Tube', { price: 10 });
  const oak = await makeMaterial(kroj, 'Oak', { length: 4000, price: 30 });
  const { id } = await choosePlan(kroj, await makeOrder(kroj, [['Leg', tube, 3000, 3]]));
  await kroj.call('plan/markCut', { id });
  await choosePlan(kroj, await makeOrder(kroj, [['Slat', oak, 1000, 4]]));
  await kroj.open('/review');
  const figures = page.getByRole('group', { name: 'per month and material' });
  const tubeRow = 'Tube | 2 | 20.00 12 m | 20.00 12 m | 5.00 3 m | 75 %';
  await expectRows(figures, [/ \d{4} \| 2 \| 20.00 12 m /, tubeRow]);

  await page.getByRole('checkbox', { name: 'Include plans' }).check();
  await expectRows(figures, [/ \| 3 \| 50.00 16 m .* 81.25 %$/, /^Oak \| 1 /, tubeRow]);
  await page.getByRole('radio', { name: 'Material cost' }).check();
  await expect(page.getByRole('img', { name: 'Material cost per month' }).getByTitle(/Oak: 30$/)).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('combobox', { name: 'Material', exact: true }).selectOption('Oak');
  await expectRows(figures, [/ \| 1 \| 30.00 4 m .* 100 %$/]);
  await page.getByRole('combobox', { name: 'Period' }).selectOption('Last year');
  await expect(page.getByText('Nothing was cut in this period')).toBeVisible();
});

test('a supplier’s lengths are compared on past orders, and nothing is booked', async ({ page, kroj }) => {
  const tube = await makeMaterial(kroj, 'Tube', { price: 12 });
  await choosePlan(kroj, await makeOrder(kroj, [['Beam', tube, 2500, 4]]));
  await choosePlan(kroj, await makeOrder(kroj, [['Post', tube, 2400, 2]]));
  const before = await kroj.call('stock/list', {});
  await kroj.open('/stock/lengths');
  const offers = page.getByRole('grid');
  await typeAt(offers, 2, 'Length', '5000\n');
  await button(page, 'Compare').click();
  await typeAt(offers, 2, 'Price');
  await expect(field(page, 'Price per bar: offer 2')).toHaveAccessibleDescription('Enter its price.');
  await typeCells(page, '10\t');
  await pasteText(page, '2450\t4\r\n');
  await expectRows(offers, ['6000 | 12.00', '5000 | 10.00', '2450 | 4.00']);
  await button(page, 'Compare').click();

  await goTo(page, 'Orders');
  await expect(page.getByRole('heading', { name: 'Orders', level: 1 })).toBeVisible();
  await page.goBack();
  await expectRows(table(page, 'What 2 orders would have cost in Tube'), [
    '6000 mm · 12.00 | 3 | 82.22 % | 36.00 | +6.00',
    '5000 mm · 10.00 | 3 | 98.67 % | 30.00 | Cheapest single length',
    '2450 mm · 4.00 | 2 | 97.96 % | 8.00 | Too short for 4 pieces',
    'All these lengths, mixed | 4 | 99.33 % | 28.00 | −2.00',
    'Your own bars, at today’s prices | 3 | 82.22 % | 36.00 | +6.00',
  ]);
  await expectAccessible(page);
  expect(await kroj.call('stock/list', {})).toEqual(before);
  expect(await ledgerOf(kroj)).toEqual([]);

  const stale = page.getByText('have changed since this comparison');
  await expect(stale).toBeHidden();
  await typeAt(offers, 2, 'Price', '11\n');
  await expect(stale).toBeVisible();
  await button(page, 'Compare').click();
  await expect(page.getByRole('rowheader', { name: '5000 mm · 11.00' })).toBeVisible();
  await expect(stale).toBeHidden();
});

test('a supplier’s sheet sizes are compared at a price by the square metre', async ({ page, kroj }) => {
  const shop = workshopOf(kroj);
  const mfc = await shop.sheetMaterial('MFC', {}, { price: money(60) });
  await shop.order([panelRow(mfc.id, [1000, 500], 8)]);
  await kroj.open('/stock');
  await page.getByRole('tab', { name: 'Which size to buy?' }).click();
  const offers = page.getByRole('grid');
  await typeAt(offers, 2, 'Length', '2000\t1000\t11/kg\n');
  await button(page, 'Compare').click();
  await expect(page.getByRole('alert').last()).toContainText('A price per kg needs');
  await typeAt(offers, 2, 'Price', '11/m2\n');
  await button(page, 'Compare').click();
  await expectRows(table(page, 'What 1 order would have cost in MFC'), [
    '2800 × 2070 mm · 60.00 | 1 | 69.01 % | 60.00 | +16.00',
    '2000 × 1000 mm · 22.00 | 2 | 100 % | 44.00 | Cheapest single size',
    'All these sizes, mixed | 2 | 100 % | 44.00',
    'Your own sheets, at today’s prices | 1 | 69.01 % | 60.00 | +16.00',
  ]);
});
