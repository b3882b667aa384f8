import { expect, test } from './support/test.ts';
import { watchForFaults } from './support/faults.ts';

test('the watch over every browser test sees errors, breaches of the policy and outside requests', async ({
  kroj,
  page,
  browser,
}) => {
  await kroj.open();
  const watched = await (await browser.newContext()).newPage();
  // To this watch, the app's own server is outside.
  const faults = watchForFaults(watched.context(), () => []);
  await watched.goto(page.url());
  await watched.evaluate(() => {
    document.body.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
    setTimeout(() => null.x);
  });
  for (const fault of [/^outside request/, /^console: .*Content Security Policy/, /^uncaught/]) {
    await expect.poll(() => faults).toContainEqual(expect.stringMatching(fault));
  }
  expect(await watched.evaluate(() => window.ran)).toBeUndefined();
  await watched.context().close();
});

test('meant to fail, and so passes: a console error fails a test', async ({ kroj, page }) => {
  await kroj.open();
  await Promise.all([page.waitForEvent('console'), page.evaluate(() => console.error('on purpose'))]);
  test.fail();
});
