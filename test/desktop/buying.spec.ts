// From a supplier's prices to an order on another computer. Every figure is worked out by hand in the comments.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cell, typeCells } from '../e2e/order-scenes.ts';
import { button, chooseAction, enter, expectRows, field, goTo, openCutting, table, toast } from '../e2e/rack-scenes.ts';
import { pdfText } from '../support/read-pdf.ts';
import { expect, test } from './support/test.ts';

async function fill(within, values) {
  for (const [name, value] of Object.entries<string>(values)) {
    await field(within, name).fill(value);
    await field(within, name).blur();
  }
}

test('a table in three sizes is priced, ordered from two suppliers, and opened elsewhere', async ({ computer }) => {
  const kroj = await computer.start();
  const { page } = kroj;
  const dialog = page.getByRole('dialog');
  const submit = async (name) => {
    await button(dialog, name).click();
    await expect(dialog).toBeHidden();
  };
  await kroj.call('settings/save', { currency: 'EUR' });
  await page.reload();

  await test.step('steel by the kg, beech by the m³, and glides', async () => {
    const supply = async (row, supplier, article) => {
      await chooseAction(page, row, 'Supplier and least stock');
      await dialog.getByRole('combobox', { name: 'Supplier' }).fill(supplier);
      await fill(dialog, { 'Article no.': article });
      await submit('Save');
    };
    await goTo(page, 'Stock');
    await button(page, 'New material').click();
    await fill(dialog, { Name: 'Steel', 'Bar length': '6000', 'Price per bar (optional)': '1.30/kg' });
    await fill(dialog, { Section: '40x20x2', Density: '7850', Kerf: '3', 'Keep offcuts from': '0' });
    await submit('Create material');
    await supply('Bar 6000 mm', 'Ferro', 'RR-40');
    // 40·20 − 36·16 = 224 mm². With 7850 kg/m³, 6 m weigh 10.5504 kg and cost 13.71552.
    await expect(page.getByText('€13.7155 each · Ferro · RR-40')).toBeVisible();

    await button(page, 'New material').click();
    await fill(dialog, { Name: 'Beech', 'Bar length': '3 m', 'Price per bar (optional)': '850/m3' });
    await fill(dialog, { Section: '60x40', Kerf: '3', 'Keep offcuts from': '0' });
    await submit('Create material');
    await supply('Bar 3000 mm', 'Holz', 'BU-64');
    // 0.06 · 0.04 · 3 = 0.0072 m³.
    await expect(page.getByText('€6.12 each · Holz')).toBeVisible();

    await button(page, 'New material').click();
    await button(dialog, 'It is bought in, not cut').click();
    await fill(dialog, { Name: 'Glide', 'Price per piece (optional)': '0.25' });
    await submit('Create item');
    await supply('Pieces', 'Ferro', 'G-1');
  });

  await test.step('one product, ordered in three sizes', async () => {
    await goTo(page, 'Products');
    await button(page, 'Create the first one').click();
    await typeCells(page, 'Table\n');
    await button(page, 'Variables…').click();
    await expect(field(dialog, 'Variable 1')).toBeFocused();
    await typeCells(page, 'W\t\t1600');
    await button(dialog, 'Add a variable').click();
    await typeCells(page, 'D\t\t800');
    await submit('Save');
    await cell(page, 1, 1).click();
    await typeCells(page, 'Leg\tSteel\t725-25\t4\nRail\tSteel\tW - 40\t2\n');
    await typeCells(page, 'Batten\tBeech\tD - 8 cm\tceil(W/600)\n\tGlide\t\t4\n');
    await expectRows(table(page, 'Parts'), [
      /Leg \| Steel \| 700 \| 4/,
      /W - 40 1560 = \| 2/,
      /D - 8 cm 720 = \| ceil\(W\/600\) 3 =/,
      /Glide \| 4/,
    ]);

    await goTo(page, 'Orders');
    await button(page, 'Start an order').click();
    await enter(field(page, 'Order name'), 'Canteen');
    const products = page.getByRole('group', { name: 'Products in this order' });
    for (const [Quantity, W, D] of [
      ['8', '1600', '800'],
      ['2', '1200', '700'],
      ['1', '2 m', '900'],
    ]) {
      await button(products, 'Products').click();
      await page.getByRole('menuitem', { name: 'Add a product' }).click();
      await fill(dialog, { Quantity, W, D });
      await submit('Add');
    }
    await expect(products).toContainText(/Table, 1600 × 800.*Table, 1200 × 700.*Table, 2000 × 900/);
  });

  // Steel: 44 × 700, 16 × 1560, 4 × 1160 and 2 × 1960 are 64.32 m, so at least 11 bars. They suffice: eight of
  // 2 × 1560 + 4 × 700, then 2 × 1960 + 1160 + 700, 3 × 1160 + 3 × 700, and 8 × 700.
  // Beech: 24 × 720, 4 × 620 and 4 × 820 are 23.04 m, so at least 8 bars: six of 4 × 720, two of 2 × 620 + 2 × 820.
  // 11 · 13.7155 + 8 · 6.12 + 44 · 0.25 = 150.8705 + 48.96 + 11 = 210.8305.
  await test.step('its cost, before and after it is planned', async () => {
    await button(page, 'What will it cost?').click();
    await expectRows(dialog.getByRole('table'), [
      'Steel | Bar | 6000 mm | 11 | €13.7155 | €150.87',
      'Beech | Bar | 3000 mm | 8 | €6.12 | €48.96',
      'Glide | Bought in | 44 | €0.25 | €11.00',
    ]);
    await expect(dialog.getByRole('status')).toHaveText(/Material cost\s*€210.83/);
    await page.keyboard.press('Escape');
    expect((await kroj.call('purchase/list')).lines).toEqual([]);

    await page.getByRole('button', { name: 'Find the plan' }).click();
    await page.getByRole('button', { name: 'Use this plan' }).click();
    await openCutting(page);
    await expect(page.getByText('Material cost with these items: €210.83')).toBeVisible();
    const { sheet } = await kroj.call('plan/get', { id: 1 });
    expect(sheet.materials[0].job.parts.filter(({ label }) => label.endsWith('Leg'))).toMatchObject([
      { mark: 0, quantity: 44 },
    ]);
  });

  await test.step('two suppliers, and a part delivery', async () => {
    await goTo(page, 'Stock');
    await page.getByRole('tab', { name: 'To buy', exact: true }).click();
    const list = table(page, 'To buy');
    const { number } = await kroj.call('order/get', { id: 1 });
    // 11 · 10.5504 = 116.0544 kg, and 8 · 0.0072 = 0.0576 m³.
    const sheets = {
      Ferro: /G-1 Glide 44 €0.25 €11.00 RR-40 Steel 6000 mm 11 116.05 kg €1.30\/kg €150.87 Total: €161.87/,
      Holz: /BU-64 Beech 3000 mm 8 0.0576 m³ €850.00\/m³ €48.96 Total: €48.96/,
    };
    for (const [supplier, lines] of Object.entries(sheets)) {
      const heading = list.getByRole('row').filter({ hasText: supplier });
      const path = join(computer.home, `${supplier}.pdf`);
      await button(heading, 'Purchase order').click();
      await page.getByRole('menuitem', { name: 'PDF' }).click();
      await kroj.choosePath(path);
      await expect.poll(() => existsSync(path)).toBe(true);
      expect(await pdfText(readFileSync(path))).toMatch(lines);
      await button(heading, 'Mark as ordered…').click();
      await submit('Mark as ordered');
    }
    await expect(button(list, 'Mark as ordered…')).toHaveCount(0);

    await list.getByRole('row').filter({ hasText: 'Steel' }).getByRole('button', { name: 'Delivery' }).click();
    await fill(dialog, { 'Bars delivered': '6' });
    await enter(field(dialog, 'New price'), '1.40/kg');
    // A bar is now 10.5504 · 1.40 = 14.7706. Five are 52.752 kg and 73.853, and the six on the rack 88.6236.
    await expectRows(list, [
      `Glide G-1 | 44 | €0.25 | €11.00 | ${number}`,
      `Steel RR-40 | 6000 mm | 5 | 52.75 kg | €1.40/kg | €73.85 | ${number}`,
      `Beech BU-64 | 3000 mm | 8 | 0.0576 m³ | €850.00/m³ | €48.96 | ${number}`,
    ]);
    expect((await kroj.call('purchase/list')).lines.map(({ ordered }) => ordered)).toEqual([8, 44, 5]);
    await page.getByRole('tab', { name: 'Value and stocktake' }).click();
    await expect(page.getByText('Total value: €88.62')).toBeVisible();
  });

  await test.step('a double click on its file, with another data folder', async () => {
    const path = join(computer.home, 'canteen.kroj');
    await goTo(page, 'Orders');
    await page.getByRole('button', { name: /Actions for .*Canteen/ }).click();
    await page.getByRole('menuitem', { name: 'Save as a file' }).click();
    await kroj.choosePath(path);
    await expect(toast(page, 'The order is saved as a file.')).toBeVisible();
    const layoutsIn = async ({ call }) =>
      (await call('plan/get', { id: 1 })).sheet.materials.map(({ plan }) =>
        plan.layouts.map(({ count, cuts }) => ({ count, cuts })),
      );
    const layouts = await layoutsIn(kroj);
    await kroj.close();

    const other = await computer.start({ args: ['--data', join(computer.home, 'colleague'), path] });
    const opening = other.page.getByRole('dialog');
    await expect(opening).toContainText('8 × Table, 1600 × 800');
    expect(await other.call('material/list')).toEqual([]);
    await button(opening, 'Open the order').click();
    await expect(toast(other.page, 'with the same plan')).toBeVisible();
    expect(await layoutsIn(other)).toEqual(layouts);
    // At the prices of the file: 11 · 14.7706 + 48.96 + 11 = 222.4366.
    await openCutting(other.page);
    await expect(other.page.getByText('Material cost with these items: 222.44')).toBeVisible();

    // A double click while Kroj is open, and the menu.
    const cutShort = join(computer.home, 'cut short.kroj');
    writeFileSync(cutShort, readFileSync(path).subarray(0, 900));
    await computer.run({ args: [cutShort] }).exited;
    await expect(toast(other.page, 'cut short.kroj: The order file is damaged')).toBeVisible();
    await other.press('ctrl+shift+o');
    await other.choosePath(path);
    await expect(opening).toContainText('You have an order with this number already.');
    await expect(opening.getByText('Its settings and sizes match.')).toHaveCount(3);
  });
});
