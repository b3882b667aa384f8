// The order table in a real browser, with 500 rows and with 5,000: `node test/bench/order-table.ts`.
import type { Page } from '@playwright/test';
import { makeMaterial, makeOrder } from '../e2e/order-scenes.ts';
import { withAppInBrowser } from '../support/app-in-browser.ts';

const REPEATS = 60;

const nextFrame = (page: Page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));

/** The page's own processor time for one action, with its layout and painting: a frame has 16 ms. */
async function millisecondsEach(page: Page, repeats: number, action: (turn: number) => Promise<unknown>) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')!.value;
  const before = await busy();
  for (let turn = 0; turn < repeats; turn++) {
    await action(turn);
    await nextFrame(page);
  }
  const each = (1000 * ((await busy()) - before)) / repeats;
  await session.detach();
  return Number(each.toFixed(1));
}

async function measure(page: Page, id: number) {
  const { keyboard, mouse } = page;
  const open = async () => {
    await page.evaluate((hash) => (location.hash = hash), `#/orders/${id}/parts`);
    await page.locator('[role=gridcell]:text-is("Part 1")').waitFor();
  };
  const times = { open: await millisecondsEach(page, 1, open) };
  await mouse.move(600, 400);
  return {
    ...times,
    'no action': await millisecondsEach(page, REPEATS, () => keyboard.press('Shift')),
    'arrow down': await millisecondsEach(page, REPEATS, () => keyboard.press('ArrowDown')),
    'page down': await millisecondsEach(page, 20, () => keyboard.press('PageDown')),
    'wheel step': await millisecondsEach(page, REPEATS, () => mouse.wheel(0, -100)),
    'edit and save a cell': await millisecondsEach(page, REPEATS, async (turn) => {
      await keyboard.insertText(`New ${turn}`);
      await keyboard.press('Enter');
    }),
    undo: await millisecondsEach(page, REPEATS, () => keyboard.press('ControlOrMeta+z')),
    'delete a row': await millisecondsEach(page, 20, () => keyboard.press('ControlOrMeta+Delete')),
  };
}

await withAppInBrowser(async (page, server) => {
  const tube = await makeMaterial(server, 'Tube');
  const table = {};
  for (const rows of [500, 5000]) {
    const id = await makeOrder(
      server,
      Array.from({ length: rows }, (_, row) => [`Part ${row + 1}`, tube, 100 + row, 1 + (row % 9)]),
    );
    await page.goto(`${server.address}#/settings`);
    await page.getByRole('heading', { name: 'Settings' }).waitFor();
    table[`${rows} rows`] = await measure(page, id);
  }
  console.log('Milliseconds of the page’s processor time for each action');
  console.table(table);
});
