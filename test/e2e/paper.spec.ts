import { join } from 'node:path';
import { root } from '../../build/project.js';
import { pdfText, readPdf } from '../support/read-pdf.ts';
import { partRow, workshopOf } from '../support/workshop.ts';
import { expect, expectAccessible, test } from './support/test.ts';

/** Opens the Cut sheet step of an order with 45 legs in each material. */
async function openSheet(kroj, materials = ['Tube']) {
  const workshop = workshopOf(kroj);
  const rows = [];
  for (const name of materials) rows.push(partRow((await workshop.material(name)).id, 442.5, 45, { label: 'Leg' }));
  const order = await workshop.order(rows, { number: '14', name: 'Chairs' });
  await workshop.plan(order.id);
  await kroj.open(`/orders/${order.id}/sheet`);
  return { workshop, orderId: order.id, materialId: rows[0].materialId };
}

const button = (within, name) => within.getByRole('button', { name, exact: true });
const previewOf = (page) => page.getByRole('region', { name: 'Preview of the cut sheet' });

const inkOn = (canvas) =>
  canvas.evaluate((element) => {
    const { data } = element.getContext('2d').getImageData(0, 0, element.width, element.height);
    return data.filter((value, i) => i % 4 === 0 && value < 100).length / (data.length / 4);
  });

test('the preview draws the real PDF as it scrolls in, and follows the options', async ({ page, kroj }) => {
  await openSheet(kroj, ['Ash', 'Beech', 'Cherry', 'Elm', 'Fir', 'Oak']);
  const preview = previewOf(page);
  await expect(preview).toContainText('442.5');
  const ink = await inkOn(preview.locator('canvas').first());
  expect(ink).toBeGreaterThan(0.002);
  expect(ink).toBeLessThan(0.1);
  await expect(page.getByText('6 pages')).toBeVisible();
  await expectAccessible(page);

  const last = preview.getByRole('group', { name: 'Page 6 of 6' });
  await expect(last.locator('canvas')).toHaveCount(0);
  await last.scrollIntoViewIfNeeded();
  await expect(last).toContainText('Oak');

  await page.getByLabel('Landscape').check();
  await page.getByLabel('Marks for the tape measure').check();
  await page.getByLabel('Print language').selectOption({ label: 'Print in German' });
  await expect(preview).toContainText(/Anrisse\s+→\s+442,5/);
  const pdf = await kroj.download(() => button(page, 'Save PDF').click());
  expect(pdf.name).toBe('Schnittplan 14 Plan 1 Chairs.pdf');
  const [first] = await readPdf(pdf.bytes);
  expect(first.width).toBeGreaterThan(first.height);
  expect(first.text).toContain('Anrisse → 442,5');

  await page.reload();
  await expect(page.getByLabel('Landscape')).toBeChecked();
});

test('a preview whose worker does not start says so', async ({ page, kroj }) => {
  await page.route('**/pdf.worker*', (route) => route.abort());
  await openSheet(kroj);
  await expect(previewOf(page)).toContainText('The preview could not be shown');
});

test('labels say how many pages they take before they are made', async ({ page, kroj }) => {
  await openSheet(kroj);
  await button(page, 'Labels…').click();
  const dialog = page.getByRole('dialog', { name: 'Labels' });
  await dialog.getByLabel('Labels for the offcuts to keep').uncheck();
  await dialog.getByLabel('Per piece').check();
  await expect(dialog).toContainText('45 labels on 2 pages');
  await dialog.getByLabel('Start at label').fill('5');
  await page.keyboard.press('Tab');
  await expect(dialog).toContainText('45 labels on 3 pages');
  await expect(dialog.getByRole('region', { name: 'The first page of labels' })).toContainText('442.5');
  await expectAccessible(page);

  await dialog.getByLabel('Label size').selectOption({ label: 'Another size…' });
  await dialog.getByLabel('Width, mm').fill('10');
  await page.keyboard.press('Tab');
  await expect(dialog).toContainText('Enter 35 to 300 mm.');
  await dialog.getByLabel('Width, mm').fill('2"');
  await page.keyboard.press('Tab');
  await expect(dialog).toContainText('45 labels on 45 pages');
  const pages = await readPdf((await kroj.download(() => button(dialog, 'Save PDF').click())).bytes);
  expect(pages.map(({ width }) => Math.round(width))).toEqual(Array(45).fill(144));
  await expect(dialog).toBeHidden();

  // The click that ends the typing also saves.
  await button(page, 'Labels…').click();
  await dialog.getByLabel('Label size').selectOption({ index: 0 });
  await expect(dialog).toContainText('45 labels on 2 pages');
  await dialog.getByLabel('Start at label').fill('5');
  expect(await readPdf((await kroj.download(() => button(dialog, 'Save PDF').click())).bytes)).toHaveLength(3);
});

test('a plan that went out of date behind the page is not saved unnoticed', async ({ page, kroj }) => {
  const { workshop, orderId, materialId } = await openSheet(kroj);
  await expect(previewOf(page)).toContainText('442.5');
  await workshop.saveParts(orderId, { put: [partRow(materialId, 300, 1)] });

  await button(page, 'Save PDF').click();
  const question = page.getByRole('dialog', { name: 'This plan is out of date' });
  await expect(button(question, 'Cancel')).toBeFocused();
  const { bytes } = await kroj.download(() => button(question, 'Continue anyway').click());
  expect(await pdfText(bytes)).toContain('OUT OF DATE');
});

test('the logo and the CSV style are set in Settings', async ({ page, kroj }) => {
  const { orderId } = await openSheet(kroj);
  await kroj.open('/settings');
  const section = page.getByRole('region', { name: 'Paper and exports' });
  const picker = section.locator('input[type=file]');
  await picker.setInputFiles({ name: 'logo.png', mimeType: 'image/png', buffer: Buffer.from('no picture') });
  await expect(section.getByRole('alert')).toContainText('not a picture');
  await picker.setInputFiles(join(root, 'test/fixtures/paper/logo.jpg'));
  await expect(section.getByRole('img', { name: 'Logo' })).toBeVisible();
  await expectAccessible(page);
  await button(section, 'Remove the logo').click();
  await button(page, 'Undo').click();
  await expect(section.getByRole('img', { name: 'Logo' })).toBeVisible();
  await section.getByLabel('CSV files').selectOption({ label: 'Semicolons between cells, decimal comma (442,5)' });

  await kroj.open(`/orders/${orderId}/sheet`);
  await expect(previewOf(page)).toContainText('442.5');
  const { bytes } = await kroj.download(() => button(page, 'CSV').click());
  expect(bytes.toString()).toContain(';Leg;442,5;mm;');
});

test('machine files stay out of sight until they are switched on, and follow the saved profile', async ({
  page,
  kroj,
}) => {
  const { orderId } = await openSheet(kroj, ['Ash', 'Oak']);
  await expect(button(page, 'Labels…')).toBeVisible();
  await expect(button(page, 'Machine file…')).toHaveCount(0);

  await kroj.open('/settings');
  await page.getByText('Machine files').click();
  await page.getByLabel('CSV with your own columns').check();
  for (const number of [9, 8, 7, 6, 5, 4, 1, 1]) await button(page, `Remove column ${number}`).click();
  await page.keyboard.press('Control+z');
  await button(page, 'Move column 2 forward').click();
  await page.getByLabel('Title of column 1').fill('MM');
  await page.getByLabel('each part').check();
  await expectAccessible(page);
  await expect.poll(async () => (await kroj.call('paper/preferences', {})).machineProfile.rows).toBe('length');

  await kroj.open(`/orders/${orderId}/sheet`);
  await button(page, 'Machine file…').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Ash').uncheck();
  await expectAccessible(page);
  const { name, bytes } = await kroj.download(() => button(dialog, 'Save').click());
  expect([name, bytes.toString()]).toEqual(['14 Oak.csv', 'MM;Quantity\r\n442.5;45\r\n']);
  await expect(dialog).toHaveCount(0);
});
