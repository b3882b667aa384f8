import { pdfText } from '../support/read-pdf.ts';
import { mm, partRow, workshopOf } from '../support/workshop.ts';
import { typeCells } from './order-scenes.ts';
import { expect, expectAccessible, test } from './support/test.ts';

test('the Saw screen lists by due date, prints what is ready, and books a scanned layout', async ({ page, kroj }) => {
  const shop = workshopOf(kroj);
  const tube = await shop.material('Tube', { minOffcut: mm(500) }, { onHand: 4 });
  const planned = async (number, dueDate, rows) =>
    shop.plan((await shop.order(rows, { number, name: `Job ${number}`, dueDate })).id);
  await planned('B', '2099-01-01', [partRow(tube.id, 6000, 1)]);
  await planned('A', '2020-01-01', [partRow(tube.id, 5800, 2), partRow(tube.id, 4000, 1)]);
  await planned('C', null, [partRow(tube.id, 6000, 3)]);
  await kroj.open('/saw');
  await expect(page.getByRole('heading', { level: 2 })).toHaveText(['Overdue', /^Due .*2099/, 'No due date']);
  await expect(page.getByRole('article', { name: /Job C/ })).toContainText(/Waiting for material: 3\s× Tube/);
  await expectAccessible(page);
  const { bytes } = await kroj.download(() => page.getByRole('button', { name: 'Save PDF' }).click());
  expect([...new Set((await pdfText(bytes)).match(/Job [A-C]/g))]).toEqual(['Job A', 'Job B']);

  await page.getByLabel('Scan or type a QR text').click();
  await typeCells(page, 'KROJ;L;A;1;1;2\n');
  await page.locator('li[aria-current]').getByRole('button', { name: 'Mark as cut: Tube, Layout 2' }).click();
  await expect(page.getByRole('heading', { name: '1 of 3 bars cut' })).toBeVisible();

  await kroj.open('/orders');
  await page.getByRole('searchbox').click();
  await typeCells(page, 'KROJ;O;1;2000\n');
  await expect(page.getByRole('region', { name: 'Offcuts' }).locator('[aria-selected=true]').nth(1)).toHaveText('2000');

  await page.getByRole('button', { name: /Actions for Offcut no. 1/ }).click();
  await page.getByRole('menuitem', { name: 'Damaged stretch…' }).click();
  await typeCells(page, '600\t1700\n');
  await expect(page.getByText(/Saw the stretch out. Write no. 2 on the offcut of 600/)).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(shop.rack).toEqual(['bar 6000 ×3 (3 reserved)', 'offcut 2000 ×1']);
});
