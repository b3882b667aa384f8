// A furniture order from its list to the rack, in the real window. The figures are worked out by hand.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cell, typeCells } from '../e2e/order-scenes.ts';
import { pdfText } from '../support/read-pdf.ts';
import { workshopOf } from '../support/workshop.ts';
import { expect, test } from './support/test.ts';

const DESKS = `Part;Material;Length;Width;Qty;Grain;Edge L1;Edge L2;Edge W1;Edge W2
Leg;Tube 40x40;700;;8;;;;;
Top;MFC 25 maple;1400;700;2;yes;ABS 2;ABS 2;ABS 2;ABS 2
`;

test('desks of tube, MFC and edging go from a list to one PDF, and their offcut serves the next order', async ({
  computer,
}) => {
  const { page, call, press, choosePath } = await computer.start();
  const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' });
  const rack = workshopOf({ call }).rack;
  await call('settings/save', { unit: 'mm' });
  writeFileSync(join(computer.home, 'desks.csv'), DESKS);
  await press('ctrl+o');
  await choosePath(join(computer.home, 'desks.csv'));
  const material = (name) => page.getByRole('group', { name, exact: true });
  await material('Tube 40x40').getByLabel('Bar length').fill('6000');
  await material('MFC 25 maple').getByLabel('Sheet length').fill('2800');
  await material('MFC 25 maple').getByLabel('Sheet width').fill('2070');
  await page.keyboard.press('Tab');
  await expect(material('ABS 2').getByLabel('Thickness')).toHaveValue('2');
  await button(/2 rows/).click();
  await expect(cell(page, 2, 11)).toHaveText('1396 × 696');

  await button('Find the plan').click();
  await expect(page.getByText('Fewest bars and sheets possible (in 3 stages of cuts)').first()).toBeVisible();
  // Two tops, each 4.2 m round.
  await expect(page.getByText('Edging ABS 2: 8.4 m with the overlength, booked as 9 m')).toBeVisible();
  await button('Use this plan').click();
  await expect(page.locator('main canvas').first()).toBeVisible();
  const pdf = join(computer.home, 'desks.pdf');
  await press('ctrl+s');
  await choosePath(pdf);
  await expect.poll(() => existsSync(pdf)).toBe(true);
  const text = await pdfText(readFileSync(pdf));
  for (const words of ['Tube 40x40', '8 × 700', 'MFC 25 maple', '1396 × 696', 'ABS 2', '8.4', '2800 × 1370']) {
    expect(text).toContain(words);
  }

  await press('ctrl+4');
  await button(/^Book: .*desks/).click();
  await button('Mark all as cut').click();
  await expect(page.getByText('2 of 2 bars and sheets cut')).toBeVisible();
  // Both tops lie in one strip: 1396 + 4 + 1396 long, and 696 + 4 wide.
  expect(await rack()).toEqual(['bar 1000 ×0', 'bar 2800×2070 ×0', 'offcut 2800×1370 ×1', 'bar 6000 ×0']);

  await press('ctrl+n');
  await cell(page, 1, 1).click();
  await typeCells(page, 'Shelf\tMFC 25 maple\t2800\t400\t1\t\tx\n');
  await expect(cell(page, 1, 11)).toHaveText('2800 × 398');
  await button('Find the plan').click();
  await expect(page.getByText('Offcut no. 1 of 2800 × 1370 mm')).toBeVisible();
  await button('Use this plan').click();
  await page.getByRole('tab', { name: /Cutting/ }).click();
  await button('Mark all as cut').click();
  await expect.poll(rack).toEqual(['bar 1000 ×0', 'bar 2800×2070 ×0', 'offcut 2800×968 ×1', 'bar 6000 ×0']);
});
