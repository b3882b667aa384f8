import { expect as quickly, type Page } from '@playwright/test';

const expect = quickly.configure({ timeout: 60_000 });

/** From a first start to a cut sheet on the screen, in a window that has the preload's bridge. */
export async function walkToCutSheet(page: Page) {
  await page.getByRole('navigation').first().waitFor();
  expect(await page.evaluate(() => [typeof window.kroj.call, typeof window.require])).toEqual([
    'function',
    'undefined',
  ]);
  await page.evaluate(() => window.kroj.call('settings/save', JSON.stringify({ input: { language: 'en' } })));
  await page.reload();

  await page.getByRole('button', { name: 'Open the example' }).click();
  await page.getByRole('link', { name: 'Rounding' }).click();
  await expect(page.getByText('4555.19').first()).toBeVisible();
  await page.getByRole('button', { name: 'Use this plan' }).click();
  // The paper worker has made the PDF, and the page has drawn it.
  await expect(page.locator('main canvas').first()).toBeVisible();
}
