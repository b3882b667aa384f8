import { pdfText } from '../support/read-pdf.ts';
import { cell, makeMaterial, makeOrder, press, typeCells } from './order-scenes.ts';
import { goTo } from './rack-scenes.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });
const preview = (page) => page.getByRole('region', { name: 'Preview of the cut sheet' });

/** Presses Tab, and nothing else, until `target` has the focus. */
async function tabTo(page, target) {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 40; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await press(page, 'Tab');
  }
  throw new Error(`Tab does not reach ${target}`);
}

test('from no stock to a rounded-down sheet, found again after a restart', async ({ page, kroj }) => {
  await kroj.open();
  await expectAccessible(page);
  await button(page, 'Start an order').click();
  await page.getByLabel('Order name').fill('Chairs');
  await page.getByLabel('Customer').fill('Hotel Jadran');
  await cell(page, 1, 1).click();
  await typeCells(page, 'Leg\tTube 20×20\t');
  await page.getByLabel('Bar length').fill('6 m');
  await page.getByLabel('Price per bar').fill('12.50');
  await button(page, 'Create material').click();
  await expect(page.getByLabel('Length (mm), row 1')).toBeFocused();
  await typeCells(page, '442.5\t45\nRail\t\t1310\t31\nBack\t\t870\t17\n');
  await button(page, 'Find the plan').click();

  const roundDown = page.getByRole('radio', { name: 'Round down + leftover plan' });
  await roundDown.check();
  await expect(roundDown).toHaveAccessibleDescription(/\d+ \+ \d = 14 bars.*175\.00.*Exact quantities/);
  await expect(page.getByRole('heading', { name: /Leftover plan, for the \d+ pieces still missing/ })).toBeVisible();
  const bars = page.getByRole('region', { name: 'Tube 20×20' }).getByRole('listitem');
  const captions = () => bars.locator('p').allTextContents();
  const chosen = await captions();
  expect(chosen.length).toBeGreaterThan(1);
  await button(page, 'Use this plan').click();

  await expect(preview(page)).toContainText('Leftover plan');
  const pdf = await kroj.download(() => button(page, 'Save PDF').click());
  const printed = await pdfText(pdf.bytes);
  for (const words of ['Chairs', 'Tube 20×20', '442.5', 'Leftover plan']) expect(printed).toContain(words);
  const csv = await kroj.download(() => button(page, 'CSV').click());
  for (const words of ['Leg', 'Rail', 'Back', '442.5']) expect(csv.bytes.toString()).toContain(words);
  await expectAccessible(page);

  await kroj.restart();
  await page
    .getByRole('row', { name: /Hotel Jadran/ })
    .getByRole('link')
    .first()
    .click();
  const reprint = await kroj.download(() => button(page, 'Save PDF').click());
  expect(await pdfText(reprint.bytes)).toBe(printed);
  await page.getByRole('tab', { name: 'Layouts' }).click();
  await expect.poll(captions).toEqual(chosen);
});

test('the main path works by keyboard alone', async ({ page, kroj }) => {
  await kroj.open();
  await tabTo(page, button(page, 'Start an order'));
  await press(page, 'Enter');
  await expect(page.getByLabel('Order name')).toBeFocused();
  await typeCells(page, 'Shelves\nSide\tPine\t');
  await expect(page.getByLabel('Bar length')).toBeFocused();
  // The typing is done before the material is stored.
  const typed = Promise.withResolvers<void>();
  await page.route('**/api/material/create', (route) => typed.promise.then(() => route.continue()));
  await typeCells(page, '4000\n');
  await expect(page.getByLabel('Length (mm), row 1')).toBeFocused();
  await typeCells(page, '900\t10\nBoard\t\t640\t25');
  await press(page, 'ControlOrMeta+Enter');
  typed.resolve();

  await expect(page.getByRole('radio', { name: 'Best whole plan' })).toBeFocused();
  await press(page, 'ArrowLeft', 'ArrowLeft');
  await expect(page.getByRole('radio', { name: 'Round up' })).toBeChecked();
  await press(page, 'Enter');
  await expect(preview(page)).toContainText('Shelves');
  await tabTo(page, button(page, 'Save PDF'));
  const pdf = await kroj.download(() => press(page, 'Enter'));
  expect(await pdfText(pdf.bytes)).toContain('Board');
  expect((await kroj.call('plan/get', { id: 1 })).sheet.materials[0].plan.rounding).toBe('up');
});

test('an edit marks the plan as out of date, and the earlier plan stays viewable', async ({ page, kroj }) => {
  const id = await makeOrder(kroj, [['Leg', await makeMaterial(kroj, 'Tube'), 1000, 12]]);
  await kroj.open(`/orders/${id}/rounding`);
  await button(page, 'Use this plan').click();
  await expect(preview(page)).toContainText('2 bars of 6000');

  await page.getByRole('link', { name: 'Parts' }).click();
  await cell(page, 1, 4).click();
  await typeCells(page, '18\n');
  await expect(page.getByText('Plan out of date', { exact: true })).toBeVisible();
  await page.getByRole('link', { name: 'Cut sheet' }).click();
  await expect(page.getByText(/Do not cut from this plan.*parts.* have changed/)).toBeVisible();
  await button(page, 'Plan again').click();
  await button(page, 'Use this plan').click();
  await expect(preview(page)).toContainText('3 bars of 6000');
  await expect(page.getByText('Plan out of date', { exact: true })).toBeHidden();

  await page.getByLabel('Plan shown').selectOption({ index: 1 });
  await expect(preview(page)).toContainText('2 bars of 6000');
  await expect(button(page, 'Show plan 2')).toBeVisible();

  await page.getByRole('tab', { name: 'Layouts' }).click();
  await button(page, 'Show plan 2').click();
  await expect(button(page, 'Edit by hand')).toBeVisible();
  await page.reload();
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Layouts');

  await goTo(page, 'Help');
  await page.getByRole('searchbox').fill('separator');
  await expect(page.getByRole('heading', { level: 2 })).toHaveText(['Settings']);
  await button(page, 'Open the example').click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Metal frames');
});

test('settings change the language, the currency and the unit, and last', async ({ page, kroj }) => {
  await kroj.open('/settings');
  await page.getByLabel('Workshop name').fill('Stolarija Čavić');
  await page.getByLabel('Currency').selectOption('EUR');
  await page.getByLabel('Unit of length').selectOption('cm');
  await expectAccessible(page);
  await page.getByLabel('Language', { exact: true }).first().selectOption('de');
  await expect(page.getByRole('heading', { name: 'Einstellungen' })).toBeVisible();
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  expect(await kroj.call('settings/get', {})).toEqual({
    language: 'de',
    workshopName: 'Stolarija Čavić',
    dateOrder: null,
    currency: 'EUR',
    unit: 'cm',
  });
});
