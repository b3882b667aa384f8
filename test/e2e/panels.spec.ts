import { mm, money, panelRow, partRow, workshopOf } from '../support/workshop.ts';
import { activeCell, cell, makeOrder, press, typeCells } from './order-scenes.ts';
import { expect, expectAccessible, test } from './support/test.ts';

test('a first panel is typed without a pause, with its sheet material and its edging made on the way', async ({
  page,
  kroj,
}) => {
  const id = await makeOrder(kroj);
  await kroj.open(`/orders/${id}`);
  await expect(page.getByRole('columnheader', { name: /Width|Grain|Edge/ })).toHaveCount(0);
  await typeCells(page, 'Door\tOak MFC\t');
  await page.getByRole('button', { name: 'It comes in sheets' }).click();
  await typeCells(page, '2800\t2070\t60\t');
  await press(page, 'Space', 'Enter');
  await typeCells(page, '716\t396\t2\t\tABS\t');
  await expect(page.getByRole('dialog', { name: 'New edging' })).toBeVisible();
  await typeCells(page, '2\n');
  await typeCells(page, 'xxx\n');
  await activeCell(page, 'Label, row 2');
  await typeCells(page, 'Side\t\t2100\t5oo\t2\t\tx\n');
  await expect(cell(page, 1, 11)).toHaveText('712 × 392');
  await expect(cell(page, 2, 6).getByRole('checkbox')).toBeChecked();
  await expect(cell(page, 2, 4)).toHaveAttribute('aria-invalid', 'true');
  await cell(page, 2, 4).click();
  await typeCells(page, '2500\n');
  await expect(page.getByText('Length (mm), row 2: Will not be cut: too large for every sheet.')).toBeVisible();
  await expectAccessible(page);

  const [abs] = await kroj.call('material/list', {});
  await expect
    .poll(async () => (await kroj.call('order/get', { id })).parts.rows)
    .toMatchObject([
      { length: mm(716), width: mm(396), grain: true, edging: Array(4).fill(abs.id) },
      { width: mm(2500), grain: true, edging: [abs.id, null, null, null] },
    ]);
  await press(page, 'ControlOrMeta+z');
  await expect(cell(page, 2, 4)).toHaveText('5oo');
});

test('the cards, the cost and the stock show bars, sheets and edging each in its own measure', async ({
  page,
  kroj,
}) => {
  const shop = workshopOf(kroj);
  const saw = { minOffcut: mm(400), minOffcutWidth: mm(200) };
  const mfc = await shop.sheetMaterial('MFC', saw, { length: mm(2000), width: mm(1000), price: money(40) });
  const abs = await shop.edging('ABS', {}, { price: money(1) });
  const tube = await shop.material('Tube', {}, { price: money(12) });
  const top = panelRow(mfc.id, [2000, 502], 1, { grain: true, edging: [abs.id, 0, 0, 0] });
  const { id } = await shop.order([top, partRow(tube.id, 1500, 3)]);
  await kroj.open(`/orders/${id}/rounding`);
  const card = page.getByRole('radiogroup').first();
  await expect(card).toContainText(/1\s+bar\s*1\s+sheet/);
  await expect(card).toContainText(/Price\s*54.00.*Yield, bars\s*75\s%.*Yield, sheets\s*50\s%/s);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Use this plan', exact: true }).click();
  await page.getByRole('tab', { name: /Cutting/ }).click();
  await page.getByRole('button', { name: 'Mark all as cut' }).click();
  const cost = (name) =>
    page.getByRole('group', { name: 'Material cost' }).getByRole('row', { name }).getByRole('cell');
  // Half of the sheet went back to the rack.
  await expect(cost(/^MFC/)).toHaveText(['1', /40.002\sm²/, /20.001\sm²/, /0.000\sm²/, /\+20.00\+1\sm²/, /50\s%/]);
  await expect(cost(/^Total/)).toHaveText([/1 \+ 1/, /54.00/, /34.00/, /3.00/, /\+20.00/, /75\s% \/ 50\s%/]);

  await kroj.open(`/stock/materials/${mfc.id}`);
  const offcuts = page.getByRole('region', { name: 'Offcuts' });
  await offcuts.locator('[data-row="1"] [data-column="1"]').click();
  await typeCells(page, '1000\t500\n');
  await expect.poll(shop.rack).toContain('offcut 1000×500 ×1');
  await expect(offcuts).toContainText('Book value: 30.00');
});

test('the cut size has the allowance that the order was begun with', async ({ page, kroj }) => {
  const shop = workshopOf(kroj);
  const oak = await shop.sheetMaterial('Oak', { allowance: mm(10) });
  const rows = () => [panelRow(oak.id, [700, 400], 1)];
  const [begun, fresh] = [await shop.order(rows()), await shop.order(rows())];
  await kroj.call('plan/markCut', { id: (await shop.plan(begun.id)).id });
  await shop.saveMaterial(oak.id, { allowance: mm(30) });
  await kroj.open(`/orders/${begun.id}/parts`);
  await expect(cell(page, 1, 11)).toHaveText('710 × 410');
  await kroj.open(`/orders/${fresh.id}/parts`);
  await expect(cell(page, 1, 11)).toHaveText('730 × 430');
});
