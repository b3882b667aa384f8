import { makeMaterial, makeOrder, mm, pasteText, press, typeCells } from './order-scenes.ts';
import {
  addStock,
  button,
  chooseAction,
  choosePlan,
  enter,
  expectRows,
  field,
  goTo,
  ledgerOf,
  table,
  toast,
  typeAt,
  gridCell,
} from './rack-scenes.ts';
import { expect, expectAccessible, test } from './support/test.ts';

test('stock is typed by keyboard, saves itself, keeps bad input and can be undone', async ({ page, kroj }) => {
  await kroj.open('/stock');
  await button(page, 'Create the first one').click();
  await typeCells(page, 'Tube\t6 m\t10\n');
  const bars = table(page, 'Bars');
  await expectRows(bars, ['6000 | 10.00 | 0 | 0 | unlimited']);

  await field(page, 'Kerf').selectText();
  await typeCells(page, '2.5\t10\t5\t40 cm\t4\t3\t1.2\t');
  const saw = { kerf: mm(2.5), trimStart: mm(10), trimEnd: mm(5), minOffcut: mm(400) };
  await expect
    .poll(() => kroj.call('material/list', {}))
    .toMatchObject([{ ...saw, bundleSize: 4, maxLengthsPerBar: 3, kgPerMetre: 1.2 }]);

  await typeAt(bars, -1, 'Length', '5000\t\t7\t');
  await press(page, 'Space', 'Enter');
  await expectRows(bars, ['6000 | 10.00 | 0 | 0 | unlimited', '5000 | 7 | 0 | 7']);
  await expect(page.getByText('Some bar lengths have a price and some have none')).toBeVisible();
  await press(page, 'ArrowUp', 'Tab');
  await typeCells(page, 'cheap\n');
  await expect(page.getByRole('alert')).toHaveText(/^Price per bar: Bar 5000\smm.*cheap/);
  await expect(await gridCell(bars, 2, 'Price')).toHaveAttribute('aria-invalid', 'true');
  await expectAccessible(page);
  await typeAt(bars, 2, 'Price', '9\n');
  await expect(page.getByText('Some bar lengths have a price')).toBeHidden();

  // Three edits of one row, each typed before the last is answered.
  await typeAt(bars, 2, 'Length', '7000\t11\t5\t');
  await expectRows(bars, ['6000 | 10.00 | 0 | 0 | unlimited', '7000 | 11.00 | 5 | 0 | 5']);
  await expect(toast(page, 'corrected from 7 to 5')).toBeVisible();
  await press(page, 'ControlOrMeta+z', 'ControlOrMeta+z');
  await expectRows(bars, ['6000 | 10.00 | 0 | 0 | unlimited', '7000 | 9.00 | 7 | 0 | 7']);
  await press(page, 'ControlOrMeta+y', 'ControlOrMeta+Shift+z');
  await expectRows(bars, ['6000 | 10.00 | 0 | 0 | unlimited', '7000 | 11.00 | 5 | 0 | 5']);

  await typeAt(bars, 1, 'Length');
  await press(page, 'Shift+ArrowDown', 'Shift+ArrowRight', 'Shift+ArrowRight', 'ControlOrMeta+c');
  await page.context().grantPermissions(['clipboard-read']);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('6000\t10.00\t0\n7000\t11.00\t5\n');
  await press(page, 'Tab');
  await pasteText(page, '12\t3\n13\tmany\n');
  await expect(toast(page, /Nothing was pasted. On hand: Bar 7000.*many/)).toBeVisible();
  await pasteText(page, '12\t3\n13\t4\n');
  await expectRows(bars, ['6000 | 12.00 | 3 | 0 | 3', '7000 | 13.00 | 4 | 0 | 4']);
  await press(page, 'ControlOrMeta+z');
  await expectRows(bars, ['6000 | 10.00 | 0 | 0 | unlimited', '7000 | 11.00 | 5 | 0 | 5']);

  await typeAt(table(page, 'Offcuts'), -1, 'Length');
  await pasteText(page, 'Length\tQuantity\tLocation\n1450\t2\tRack B\n900\t1\tFloor\n');
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^(Add|Import)/ })
    .click();
  await expectRows(table(page, 'Offcuts'), ['1 | 1450 | 2 | 0 | 2 | Rack B', '2 | 900 | 1 | 0 | 1 | Floor']);

  // The import is the screen's last step, and a stocktake with a 0 in it is one step too.
  const offcuts = table(page, 'Offcuts');
  const imported = ['1 | 1450 | 2 | 0 | 2 | Rack B', '2 | 900 | 1 | 0 | 1 | Floor'];
  await press(page, 'ControlOrMeta+z');
  await expectRows(offcuts, []);
  await expectRows(bars, ['6000 | 10.00 | 0 | 0 | unlimited', '7000 | 11.00 | 5 | 0 | 5']);
  await press(page, 'ControlOrMeta+y');
  await expectRows(offcuts, imported);
  await typeAt(offcuts, 1, 'On hand');
  await pasteText(page, '0\n5\n');
  await expectRows(offcuts, ['2 | 900 | 5 | 0 | 5 | Floor']);
  await press(page, 'ControlOrMeta+z');
  await expectRows(offcuts, imported);

  const shelf = table(page, 'Surplus shelf');
  await typeAt(offcuts, 2, 'Location', 'Loft');
  await typeAt(shelf, -1, 'Length', '400\n');
  await chooseAction(page, 'Surplus part 400 mm', 'Angles of its ends');
  await enter(page.getByRole('dialog').getByRole('textbox').last(), '-22,5');
  await expect(page.getByText(/0°\s\/\s.22.5°/)).toBeVisible();
  await typeAt(shelf, -1, 'Length', '3oo');
  await goTo(page, 'Orders');
  await expect(button(page, 'Leave anyway')).toBeVisible();
  await typeAt(shelf, 2, 'Length', '300');
  await goTo(page, 'Orders');
  await expect(page.getByRole('heading', { name: 'Orders', level: 1 })).toBeVisible();
  expect(await kroj.call('stock/list', {})).toMatchObject([
    { length: mm(7000), canBuy: false },
    { length: mm(6000), canBuy: true },
    { location: 'Rack B' },
    { location: 'Loft' },
    { kind: 'surplus', length: mm(400), angleEnd: -22.5 },
    { kind: 'surplus', length: mm(300), onHand: 1 },
  ]);
});

test('what an order has used is archived, the rest is deleted, and both come back', async ({ page, kroj }) => {
  const tube = await makeMaterial(kroj, 'Tube', { onHand: 3 });
  await makeMaterial(kroj, 'Oak');
  await choosePlan(kroj, await makeOrder(kroj, [['Leg', tube, 700, 4]], { number: 'A' }));
  await kroj.open('/stock');
  const materials = page.getByRole('navigation', { name: 'Materials' }).getByRole('link');

  await enter(field(page, 'Material name'), 'tube');
  await expect(field(page, 'Material name')).toHaveAccessibleDescription(/There is already a material/);
  await button(page, 'Discard').click();
  await button(page, 'Remove material').dblclick();
  await expect(materials).toHaveText(['Tube']);
  await button(toast(page, 'Oak is deleted'), 'Undo').click();
  await expect(materials).toHaveText(['Oak', 'Tube']);

  await materials.last().click();
  await chooseAction(page, 'Bar 6000 mm', 'Remove');
  await expect(page.getByText('There is nothing to cut this material from')).toBeVisible();
  await page.getByText('Archived bar lengths (1)').click();
  await button(page, 'Restore').click();
  await expectRows(table(page, 'Bars'), ['6000 | 3 | 1 A | 2']);
  await button(page, 'Remove material').click();
  await expect(page.getByText('This material is archived')).toBeVisible();
  await button(page, 'Restore').click();
  await expect(page.getByText('This material is archived')).toBeHidden();
});

test('a delivery is booked once, by a double click or from two windows, and a stale edit loses nothing', async ({
  page,
  kroj,
}) => {
  const tube = await makeMaterial(kroj, 'Tube', { price: 10 });
  await addStock(kroj, tube, 'offcut', 1500);
  await kroj.open('/stock');
  const other = await kroj.secondWindow('/stock');
  for (const window of [page, other]) {
    await button(window, 'Delivery…').click();
    await field(window, 'Bars delivered').fill('10');
    await field(window, 'Note').fill('Note 4711');
  }
  await button(page, 'Book delivery').dblclick();
  await expectRows(table(page, 'Bars'), ['6000 | 10.00 | 10 | 0 | 10']);
  await button(other, 'Book delivery').dblclick();
  await expect(other.getByRole('alert')).toContainText('another window has changed this stock, and 10 are now on hand');
  await expect(field(other, 'Note')).toHaveValue('Note 4711');
  await expectAccessible(other);
  await button(other, 'Cancel').click();
  expect(await ledgerOf(kroj)).toEqual(['delivery offcut 1500 +1', 'delivery bar 6000 +10']);

  await typeAt(table(page, 'Bars'), 1, 'Price', '11\n');
  await expect.poll(async () => (await kroj.call('stock/list', {}))[0].price).toBe(110_000);
  await typeAt(table(other, 'Bars'), 1, 'Price', '12\n');
  await expect(other.getByRole('alert')).toContainText(
    'Not saved: another window has set this to 11.00 in the meantime.',
  );
  await expect(await gridCell(table(other, 'Bars'), 1, 'Price')).toHaveText('12');
  expect((await kroj.call('stock/list', {}))[0].price).toBe(110_000);
  await button(other, 'Save my entry').click();
  await expect.poll(async () => (await kroj.call('stock/list', {}))[0].price).toBe(120_000);

  await page.getByRole('tab', { name: 'Stock movements' }).click();
  const ledger = page.getByRole('group', { name: 'Stock movements' });
  await expectRows(ledger, [
    /Delivery \| Tube · Bar 6000 mm \| \+10 \| 10 \| Note 4711$/,
    /Offcut no. 1 \(1500 mm\) \| \+1 \| 1$/,
  ]);
  await expectAccessible(page);
  await button(ledger, 'Reverse').first().dblclick();
  await expectRows(ledger, [/Reversal .* −10 \| 0/, /Delivery .* \+10/, /Delivery .* \+1 /]);
  await button(toast(page, 'The entry is reversed'), 'Undo').click();
  await expectRows(ledger, [/Reversal .* \+10 \| 10/, /Reversal .* −10/, /Delivery/, /Delivery/]);
});

test('a box is ticked and a link followed by mouse, and undo goes back to the material that it changes', async ({
  page,
  kroj,
}) => {
  const tube = await makeMaterial(kroj, 'Tube', { onHand: 3 });
  await makeMaterial(kroj, 'Oak');
  await choosePlan(kroj, await makeOrder(kroj, [['Leg', tube, 700, 4]], { number: 'A' }));
  const canBuy = async () => (await kroj.call('stock/list', { materialId: tube }))[0].canBuy;
  await kroj.open(`/stock/materials/${tube}`);
  const bars = table(page, 'Bars');
  await bars.getByRole('checkbox').first().click();
  await expect.poll(canBuy).toBe(false);
  await typeAt(bars, 1, 'Free', '9\n');
  await expectRows(bars, ['6000 | 3 | 1 A | 2']);

  await bars.getByRole('link', { name: 'A' }).click();
  await expect(page.getByRole('heading', { name: 'A Chairs' })).toBeVisible();
  await goTo(page, 'Stock');
  await expect(field(page, 'Material name')).toHaveValue('Oak');
  await press(page, 'ControlOrMeta+z');
  await expect(field(page, 'Material name')).toHaveValue('Tube');
  await expect(bars.getByRole('checkbox').first()).toBeChecked();
  expect(await canBuy()).toBe(true);
});
