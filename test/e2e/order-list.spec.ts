import { randomUUID } from 'node:crypto';
import { makeMaterial, makeOrder, press } from './order-scenes.ts';
import { button, choosePlan, chooseAction, expectRows, goTo, table, toast } from './rack-scenes.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const expectNumbers = (page, numbers: string[]) =>
  expect(table(page, 'Orders').getByRole('rowheader')).toHaveText(numbers);

test('orders are searched, filtered, sorted, archived, cancelled, deleted and repeated', async ({ page, kroj }) => {
  const tube = await makeMaterial(kroj, 'Tube');
  const oak = await makeMaterial(kroj, 'Oak');
  await makeOrder(kroj, [['Leg', tube, 700, 4]], { number: 'A', customer: 'Čačić', dueDate: '2001-03-10' });
  await choosePlan(
    kroj,
    await makeOrder(kroj, [['Slat', oak, 500, 9]], { number: 'B', name: '<b>x</b>', dueDate: '2001-04-10' }),
  );
  await makeOrder(kroj, [['Rail', tube, 900, 2]], { number: 'C', customer: 'Adria' });
  await kroj.open('/orders');
  await expectRows(table(page, 'Orders'), [
    /^C \| Chairs \| Adria \| Tube \| 2 .* Draft$/,
    /^B \| <b>x<\/b> \| Oak \| 9 .* Planned 1 bar to buy$/,
    /^A /,
  ]);
  await page.getByRole('checkbox', { name: 'Select A Chairs' }).check();
  await expect(button(page, 'Plan together')).toBeDisabled();
  await expectAccessible(page);

  const search = page.getByRole('searchbox', { name: 'Search orders' });
  for (const [words, numbers] of [
    ['CACIC', ['A']],
    ['slat', ['B']],
    ['tube', ['C', 'A']],
    ['tube rail', ['C']],
  ] as const) {
    await search.fill(words);
    await expectNumbers(page, [...numbers]);
  }
  await button(page, 'Clear filters').click();
  await page.getByRole('combobox', { name: 'Status' }).selectOption('Planned');
  await expectNumbers(page, ['B']);
  await button(page, 'Clear filters').click();
  await page.getByRole('combobox', { name: 'Date' }).selectOption('Due between');
  await page.getByLabel('To', { exact: true }).fill('31/3/2001');
  await page.keyboard.press('Enter');
  await expectNumbers(page, ['A']);
  await button(page, 'Clear filters').click();
  await button(page, 'Number').click();
  await button(page, 'Number').click();
  await expectNumbers(page, ['A', 'B', 'C']);

  // The searches have hidden it, which took its tick.
  await page.getByRole('checkbox', { name: 'Select A Chairs' }).check();
  await button(page, 'Archive').click();
  await expect(page.locator('main :focus')).toHaveCount(1);
  await expectNumbers(page, ['B', 'C']);
  await search.fill('cacic');
  await button(page, 'Show archived orders').click();
  await expectRows(table(page, 'Orders'), [/^A .* Archived$/]);
  await button(toast(page, 'A Chairs is in the archive'), 'Undo').click();
  await button(page, 'Clear filters').click();
  await expectNumbers(page, ['A', 'B', 'C']);

  await chooseAction(page, 'B <b>x</b>', 'Cancel order');
  await expectRows(table(page, 'Orders'), [/Draft$/, /Cancelled$/, /Draft$/]);
  await chooseAction(page, 'C Chairs', 'Delete');
  await expectNumbers(page, ['A', 'B']);
  await expect(page.locator('tbody')).toBeFocused();
  await button(toast(page, 'C Chairs is deleted'), 'Undo').click();
  await expectNumbers(page, ['A', 'B', 'C']);

  await chooseAction(page, 'A Chairs', 'Repeat as a new order');
  await expect(page.getByRole('textbox', { name: 'Customer' })).toHaveValue('Čačić');
  await expect(page.getByRole('gridcell', { name: 'Leg' })).toBeVisible();
});

test('a long list comes in pages, opens by keyboard, and is found as it was left', async ({ page, kroj }) => {
  for (let order = 101; order <= 153; order++)
    await kroj.call('order/create', { actionId: randomUUID(), number: `N${order}` });
  await kroj.open('/orders');
  await expect(page.getByText('Orders 1 to 50')).toBeVisible();
  await button(page, 'Next page').click();
  await expectNumbers(page, ['N103', 'N102', 'N101']);
  await expect(button(page, 'Next page')).toBeDisabled();

  await page.getByRole('searchbox').focus();
  await press(page, 'ArrowDown', 'ArrowDown', 'Enter');
  await expect(page.getByRole('heading', { level: 1 })).toContainText('N102');
  await goTo(page, 'Orders');
  await expectNumbers(page, ['N103', 'N102', 'N101']);
  await page.getByRole('searchbox').fill('N15');
  await expectNumbers(page, ['N153', 'N152', 'N151', 'N150']);
});
