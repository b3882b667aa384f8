import { expect as quickly, type Page } from '@playwright/test';

const expect = quickly.configure({ timeout: 60_000 });

/** From a first start to a cut sheet on the screen. */
export async function walkToCutSheet(page: Page) {
  await page.getByRole('button', { name: 'Open the example' }).click();
  await page.getByRole('link', { name: 'Rounding' }).click();
  await expect(page.getByText('4555.19').first()).toBeVisible();
  await page.getByRole('button', { name: 'Use this plan' }).click();
  // The paper worker has made the PDF, and the page has drawn it.
  await expect(page.locator('main canvas').first()).toBeVisible();
}
