import type { Page } from '@playwright/test';
import { workbook } from '../electron/import/reading.ts';
import { mm } from '../support/workshop.ts';
import { cell, expectStoredParts, makeMaterial, makeOrder, pasteText } from './order-scenes.ts';
import { expect, expectAccessible, test } from './support/test.ts';

async function drop(page: Page, name: string, bytes: Uint8Array) {
  const dataTransfer = await page.evaluateHandle(
    ({ name, bytes }) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    { name, bytes: [...bytes] },
  );
  await page.dispatchEvent('body', 'dragover', { dataTransfer });
  await expect(page.getByText('Drop the file to import')).toBeVisible();
  await page.dispatchEvent('body', 'drop', { dataTransfer });
}

test('a block from Excel is pasted, its 1.250 is settled, and the import is undone', async ({ page, kroj }) => {
  const tube = await makeMaterial(kroj, 'Tube 40x40');
  const id = await makeOrder(kroj, [['Old', tube, 300, 1]]);
  await kroj.open(`/orders/${id}/parts`);
  await cell(page, 2, 1).click();
  await pasteText(page, 'Name\tLength\tQty\r\nRail\t1.250\t4\r\nSlat\t980\t6\r\n');

  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('Row 2 has “1.250”');
  await expect(dialog.getByRole('button', { name: 'Add 2 rows' })).toBeDisabled();
  await expectAccessible(page);
  await dialog.getByRole('button', { name: '1250 (thousands)' }).click();
  await expect(dialog).toContainText('2 rows · 10 pieces · 10880 mm');
  await dialog.getByRole('button', { name: 'Add 2 rows' }).click();
  await expectStoredParts(kroj, id, ['Old 300×1', 'Rail 1250×4', 'Slat 980×6']);
  await expect(page.getByRole('grid')).toContainText('Slat');

  await page.keyboard.press('ControlOrMeta+z');
  await expectStoredParts(kroj, id, ['Old 300×1']);
  await expect(page.getByRole('grid')).not.toContainText('Slat');
});

test('a dropped workbook is corrected in the preview, and becomes an order', async ({ page, kroj }) => {
  const file = workbook({
    Notes: [['Deliver in week 3']],
    Bed: [
      ['Name', 'Length', 'With allowance', 'Qty', 'Material'],
      ['Rail', 2000, 2010, 2, 'Oak 40x40'],
      ['Leg', 300, 310, 'four', 'Oak 40x40'],
      ['Spare', 300, 310, 1, 'Oak 40x40'],
      ['Total', null, null, 7],
    ],
  });
  await kroj.open();
  await expect(page.getByRole('button', { name: 'Import…' })).toBeVisible();
  await drop(page, 'Bed 12.xlsx', file);

  const dialog = page.getByRole('dialog');
  await expect(dialog.getByLabel('Sheet')).toHaveValue('Bed');
  await expect(dialog).toContainText('“four” is not a quantity');
  await dialog.getByLabel('Read column C With allowance as').selectOption('Length');
  await expect(dialog.getByLabel('Read column B Length as')).toHaveValue('ignore');
  await dialog.getByLabel('Quantity in row 3').fill('4');
  await page.keyboard.press('Enter');
  await dialog.getByRole('button', { name: 'Leave row 4 out' }).click();
  await dialog.getByLabel('Bar length').fill('3 m');
  await dialog.getByRole('tab', { name: 'Skipped (2)' }).click();
  await expect(dialog.getByRole('row', { name: /Total/ })).toContainText('A total or subtotal');
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Add 2 rows' }).click();

  await expect(page.getByRole('grid')).toContainText('Oak 40x40');
  const [order] = (await kroj.call('order/list', {})).orders;
  expect(order.name).toBe('Bed 12');
  await expectStoredParts(kroj, order.id, ['Rail 2010×2', 'Leg 310×4']);
  expect(await kroj.call('stock/list', {})).toHaveLength(1);
  expect(await kroj.call('material/list', {})).toMatchObject([{ minOffcut: mm(500) }]);

  await page.getByRole('status').getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByText('The import was undone.')).toBeVisible();
  expect((await kroj.call('order/list', {})).orders).toEqual([]);
  expect(await kroj.call('material/list', {})).toEqual([]);
});

test('the file button refuses a PDF, warns of a wrong unit, and takes stock that is then exported', async ({
  page,
  kroj,
}) => {
  await makeMaterial(kroj, 'Oak');
  const dialog = page.getByRole('dialog');
  const choose = async (text: string) => {
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      page.getByRole('button', { name: 'Import…' }).click(),
    ]);
    await chooser.setFiles({ name: 'list.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  };
  await kroj.open(`/orders/${await makeOrder(kroj)}/parts`);
  await choose('%PDF-1.7');
  await expect(dialog.getByRole('alert')).toContainText('This is a PDF');
  await page.keyboard.press('Escape');
  await choose('Length,Qty\n2.4,4');
  await expect(dialog).toContainText('The longest part is only 2.4 mm, for a bar of 6000 mm');
  await dialog.getByLabel('Unit (assumed)').selectOption('m');
  await expect(dialog).toContainText('1 row · 4 pieces · 9.6 m');
  await expect(dialog).not.toContainText('Check the unit');
  await page.keyboard.press('Escape');

  await kroj.open('/stock');
  await expect(page.getByRole('heading', { name: 'Stock', level: 1 })).toBeVisible();
  await choose('Material;Length;On hand;Price\nAsh;4000;12;9,50');
  await dialog.getByRole('button', { name: 'Add 1 row' }).click();
  await expect(page.getByText('1 row imported.')).toBeVisible();
  await page.getByRole('button', { name: 'Export' }).click();
  const { bytes } = await kroj.download(() => page.getByRole('menuitem', { name: 'CSV file' }).click());
  expect(bytes.toString()).toContain('Ash,Bar,4000,12,no,9.5');
});

test('the preview shows the materials that rows will get, offers to round, and survives Escape in a cell', async ({
  page,
  kroj,
}) => {
  const tube = await makeMaterial(kroj, 'Tube 40x40');
  await makeMaterial(kroj, 'Oak');
  const id = await makeOrder(kroj, [['Old', tube, 300, 1]]);
  await kroj.open(`/orders/${id}/parts`);
  await expect(page.getByRole('grid')).toContainText('Old');
  const rows = [
    ['Name', 'Length', 'Qty', 'Material'],
    ['Rail', 1000 / 3, 2, 'Rohr'],
    ['Leg', 300, 'four', 'Rohr'],
    ['Lip', 500, 1, 'MDF 18'],
  ];
  await drop(page, 'Bench.xlsx', workbook({ Bench: rows }));

  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Quantity in row 3').fill('4');
  await page.keyboard.press('Enter');
  await dialog.getByLabel('Quantity in row 3').fill('44');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Escape');
  await expect(dialog.getByLabel('Quantity in row 3')).toHaveValue('4');

  await dialog.getByRole('combobox', { name: 'Rohr' }).selectOption('Tube 40x40');
  await dialog.getByRole('button', { name: 'Round to 0.1 mm' }).click();
  await expect(dialog.getByRole('row', { name: /Rail/ })).toHaveText(/Tube 40x40\s*333\.3\s*2/);
  await dialog.getByRole('button', { name: 'Take them in' }).click();
  await dialog.getByRole('button', { name: 'Add 3 rows' }).click();
  await expectStoredParts(kroj, id, ['Old 300×1', 'Rail 333.3×2', 'Leg 300×4', 'Lip 500×1']);
});

test('a stock list shows what it changes, and a cancelled paste does not make its bars offcuts', async ({
  page,
  kroj,
}) => {
  await makeMaterial(kroj, 'Oak');
  await kroj.open('/stock');
  const dialog = page.getByRole('dialog');
  await page
    .getByRole('grid', { name: /Offcuts/ })
    .getByRole('gridcell')
    .first()
    .click();
  await pasteText(page, '1450\t2\r\n900\t1\r\n');
  await expect(dialog.getByRole('row', { name: /1450/ })).toContainText('Offcut');
  await dialog.getByRole('button', { name: 'Cancel' }).click();

  const list = Buffer.from('Material;Length;Price;Can be bought;Location\nOak;6000;24;no;B2\nOak;3000;13;yes;');
  await drop(page, 'Prices.csv', list);
  await expect(dialog.getByRole('row', { name: /6000/ })).toHaveText(
    /Bar\s*Updated.*to\s*24\.00\s*changes from\s*yes\s*to\s*no.*to\s*B2/,
  );
  await expect(dialog.getByRole('row', { name: /3000/ })).toHaveText(/Bar.*New/);
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Import 2 rows' }).click();
  await expect(page.getByText('2 rows imported.')).toBeVisible();
  expect(await kroj.call('stock/list', {})).toMatchObject([
    { kind: 'bar', canBuy: false, location: 'B2' },
    { kind: 'bar' },
  ]);

  await drop(page, 'Prices.csv', list);
  await expect(dialog).toContainText('Your stock is already as this list says.');
  await expect(dialog.getByRole('button', { name: 'Import', exact: true })).toBeDisabled();
});

test('a block of labels and materials alone is pasted into its cells', async ({ page, kroj }) => {
  const tube = await makeMaterial(kroj, 'Tube 40x40');
  await kroj.open(`/orders/${await makeOrder(kroj, [['Old', tube, 300, 1]])}/parts`);
  await cell(page, 2, 1).click();
  await pasteText(page, 'Leg\tTube 40x40\r\nRail\tTube 40x40\r\n');
  await expect(page.getByRole('grid').getByRole('row', { name: /Rail/ })).toContainText('Tube 40x40');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});
