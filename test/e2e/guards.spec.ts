import { expect, test, withKroj } from './support/test.ts';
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

test('a console error fails a test', async ({ page, context }) => {
  const faultyTest = withKroj({ page, context }, async (kroj) => {
    await kroj.open();
    await Promise.all([context.waitForEvent('console'), page.evaluate(() => console.error('on purpose'))]);
  });
  await expect(faultyTest).rejects.toThrow('console: on purpose');
});
