import { makeMaterial, makeOrder, mm } from './order-scenes.ts';
import {
  button,
  choosePlan,
  expectRows,
  field,
  goTo,
  ledgerOf,
  openCutting,
  setSaw,
  table,
  toast,
  typeAt,
} from './rack-scenes.ts';
import { expect, expectAccessible, test } from './support/test.ts';

test('an order is bought for, cut by layout and by material, corrected and recut', async ({ page, kroj }) => {
  const tube = await makeMaterial(kroj, 'Tube', { price: 10, onHand: 1 });
  await setSaw(kroj, tube, { minOffcut: mm(1000), kgPerMetre: 2 });
  const oak = await makeMaterial(kroj, 'Oak', { length: 4000 });
  const id = await makeOrder(
    kroj,
    [
      ['Leg', tube, 3000, 4],
      ['Beam', tube, 4500, 1],
      ['Slat', oak, 1000, 7],
    ],
    { number: 'A' },
  );
  await choosePlan(kroj, id);

  await kroj.open('/stock/buy');
  await expectRows(table(page, 'To buy'), [
    'Oak | 4000 mm | 2 | – | – | – | A',
    'Tube | 6000 mm | 2 | 10.00 | 20.00 | 24 kg | A',
  ]);
  await expect(page.getByText('Costs leave out bars that have no price.')).toBeVisible();
  await expectAccessible(page);
  expect(String((await kroj.download(() => button(page, 'CSV').click())).bytes)).toMatch(/Tube.*6000/);
  await button(page, 'Delivery…').last().click();
  await expect(field(page, 'Bars delivered')).toHaveValue('2');
  await button(page, 'Book delivery').click();
  await expectRows(table(page, 'To buy'), ['Oak | 4000 mm | 2 | A']);

  await table(page, 'To buy').getByRole('link', { name: 'A' }).click();
  const booking = await openCutting(page);
  const costs = page.getByRole('group', { name: 'Material cost' });
  await expectRows(costs, [
    'Oak | 2 | – 8 m | – 8 m | – 1 m | – 0 m | 87.5 %',
    'Tube | 3 | 30.00 18 m · 36 kg | 27.50 16.5 m | 0.00 0 m · 0 kg | +2.50 +1.5 m · +3 kg | 91.67 %',
    /^Total \| 5 \| 30.00 26 m/,
  ]);
  await button(booking, 'Mark as cut: Oak').dblclick();
  await expect(booking.getByRole('heading', { name: '2 of 5 bars cut' })).toBeVisible();
  await expect(booking.getByText('2 not on the rack, so booked as delivered')).toBeVisible();
  await booking.locator('.material', { hasText: 'Tube' }).getByText('Layout by layout').click();
  await booking
    .getByRole('listitem')
    .filter({ has: page.getByRole('img', { name: /Beam/ }) })
    .getByRole('button')
    .click();
  await expect(booking.getByRole('heading', { name: '3 of 5 bars cut' })).toBeVisible();

  const offcuts = table(page, 'Offcuts that this plan left');
  await expectRows(offcuts, ['Tube | 1 | 1500 | 1 | 0 | 1']);
  await typeAt(offcuts, 1, 'Length', '1420\t\t\tRack B\n');
  await expect
    .poll(() => kroj.call('stock/list', { materialId: tube }))
    .toMatchObject([{ onHand: 2 }, { length: mm(1420), location: 'Rack B' }]);
  await expectAccessible(page);
  await button(booking, 'Mark the rest as cut').click();
  await expect(booking.getByRole('heading', { name: '5 of 5 bars cut' })).toBeVisible();

  await button(booking, 'Recut spoiled pieces…').click();
  await button(page, 'Plan the recut').click();
  await expect(page.getByText('Enter at least one spoiled piece.')).toBeVisible();
  await typeAt(table(page, 'Recut spoiled pieces'), 1, 'Spoiled', '11\n');
  await button(page, 'Plan the recut').click();
  await expect(field(page, 'Spoiled: A Leg')).toHaveAccessibleDescription(/\b4\b/);
  await page.keyboard.type('1');
  await expectAccessible(page);
  await button(page, 'Plan the recut').click();
  await button(page, 'Use this plan').click();
  await expect(booking.getByRole('heading', { name: '0 of 1 bar cut' })).toBeVisible();
  await expectRows(costs, [/^Oak/, /^Tube \| 4 \| 40.00 24 m /, /^Total \| 6 /]);
  await expectRows(table(page, 'To buy'), ['Tube | 6000 mm | 1 | 10.00 | 10.00 | 12 kg']);
  await goTo(page, 'Orders');
  await expectRows(table(page, 'Orders'), [/Partly cut .* 1 bar to buy$/]);
  await page.getByRole('link', { name: 'A Chairs' }).click();
  await button(page, 'Show plan 2').click();
  await expect((await openCutting(page)).getByRole('heading', { name: '0 of 1 bar cut' })).toBeVisible();
});

test('an order of which nothing can be cut goes on the purchase list, and is planned after the delivery', async ({
  page,
  kroj,
}) => {
  const tube = await makeMaterial(kroj, 'Tube', { canBuy: false });
  await kroj.open(`/orders/${await makeOrder(kroj, [['Leg', tube, 3000, 5]], { number: 'A' })}/rounding`);
  await button(page, 'Put it on the purchase list').click();
  await expectRows(table(page, 'To buy'), ['Tube | 6000 mm | 3 3 of them for uncut parts']);
  await goTo(page, 'Orders');
  await expectRows(table(page, 'Orders'), [/Parts not planned$/]);
  await page.getByRole('link', { name: 'A Chairs' }).click();
  await button(page, 'Delivery…').click();
  await button(page, 'Book delivery').click();
  await button(page, 'Plan again').click();
  await button(page, 'Use this plan').click();
  await expect((await openCutting(page)).getByRole('heading', { name: '0 of 3 bars cut' })).toBeVisible();

  // The same holds for a recut.
  await button(page, 'Mark all as cut').click();
  await button(page, 'Recut spoiled pieces…').click();
  await typeAt(table(page, 'Recut spoiled pieces'), 1, 'Spoiled', '1');
  await button(page, 'Plan the recut').click();
  await button(page, 'Put it on the purchase list').click();
  await expect(table(page, 'To buy')).toBeVisible();
  await goTo(page, 'Orders');
  await page.getByRole('link', { name: 'A Chairs' }).click();
  await button(page, 'Show plan 3').click();
  await button(page, 'Delivery…').click();
  await button(page, 'Book delivery').click();
  await button(page, 'Plan again').click();
  await button(page, 'Use this plan').click();
  await expect(page.getByRole('heading', { name: '0 of 1 bar cut' })).toBeVisible();
});

test('a cut and its undo are booked once, by a double click or from two windows', async ({ page, kroj }) => {
  const tube = await makeMaterial(kroj, 'Tube', { onHand: 5 });
  const id = await makeOrder(kroj, [['Leg', tube, 3000, 4]]);
  await choosePlan(kroj, id);
  await kroj.open(`/orders/${id}/sheet`);
  const other = await kroj.secondWindow(`/orders/${id}/sheet`);
  const [mine, theirs] = [await openCutting(page), await openCutting(other)];

  await button(mine, 'Mark all as cut').dblclick({ delay: 80 });
  await expect(toast(page, '2 bars are booked as cut')).toBeVisible();
  await expect(page.getByRole('dialog')).toBeHidden();
  await button(theirs, 'Mark all as cut').click();
  await expect(toast(other, 'already marked as cut')).toBeVisible();
  const booked = ['delivery bar 6000 +5', 'cut bar 6000 -2'];
  expect(await ledgerOf(kroj)).toEqual(booked);

  await theirs.getByRole('button', { name: 'Undo the booking' }).dblclick();
  await expect(theirs.getByRole('heading', { name: '0 of 2 bars cut' })).toBeVisible();
  await mine.getByRole('button', { name: 'Undo the booking' }).click();
  await expect(mine.getByRole('heading', { name: '0 of 2 bars cut' })).toBeVisible();
  expect(await ledgerOf(kroj)).toEqual([...booked, 'reversal bar 6000 +2']);
});
