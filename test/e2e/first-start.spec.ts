import { pdfText } from '../support/read-pdf.ts';
import { expect, test } from './support/test.ts';

test.use({ locale: 'en-US' });

test.describe('in America', () => {
  test.use({ timezoneId: 'America/Chicago' });

  test('Kroj starts with inches, Letter and the month first, and keeps a later choice', async ({ page, kroj }) => {
    await kroj.open();
    const unit = page.getByLabel('Unit of length').locator(':checked');
    await expect(unit).toHaveText(/Inches/);
    await page.getByLabel('Unit of length').selectOption('Centimetres (cm)');
    await expect.poll(() => kroj.call('settings/get')).toMatchObject({ unit: 'cm' });
    await page.reload();
    await page.getByRole('button', { name: 'Open the example' }).click();
    await page.getByRole('textbox', { name: 'Due date' }).fill('3/2/27');
    await page.getByRole('button', { name: 'Find the plan' }).click();
    await page.getByRole('button', { name: 'Use this plan', exact: true }).click();
    await expect(page.getByRole('radio', { name: 'Letter' })).toBeChecked();
    const { bytes } = await kroj.download(() => page.getByRole('button', { name: 'Save PDF' }).click());
    expect(await pdfText(bytes)).toContain('Due: Mar 2, 2027');
    expect(await kroj.call('settings/get')).toMatchObject({ unit: 'cm' });
  });
});

test.describe('elsewhere', () => {
  test.use({ timezoneId: 'Europe/Zagreb' });

  test('a computer in American English starts with millimetres', async ({ page, kroj }) => {
    await kroj.open();
    await page.getByRole('button', { name: 'Start an order' }).click();
    await expect(page.getByRole('columnheader', { name: 'Length (mm)' })).toBeVisible();
  });
});
