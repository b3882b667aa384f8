// How soon a search that is stopped gives its plan: node test/bench/stop.ts
import { setTimeout } from 'node:timers/promises';
import { makeMaterial, makeOrder } from '../e2e/order-scenes.ts';
import { withAppInBrowser } from '../support/app-in-browser.ts';
import { seededNumbers } from '../support/jobs.ts';
import { median } from './statistics.ts';

const SEARCH_MS = [300, 500, 700, 900, 1100];

/** From the click until the main process has answered, and until the stored plan is on the screen. */
function timeStop(page) {
  return page.getByRole('button', { name: 'Stop and use this plan' }).evaluate(async (button) => {
    performance.clearResourceTimings();
    const clicked = performance.now();
    button.click();
    while (!document.querySelector('[role=tab]')) await new Promise(requestAnimationFrame);
    const shown = performance.now() - clicked;
    const answer = performance.getEntriesByType('resource').find(({ name }) => name.endsWith('planning/stop'));
    return { answered: answer.responseEnd - clicked, shown };
  });
}

/** The same call while the page is idle. On a machine without a graphics card, its animations take a core from the search. */
async function timeCall(server, orderId, milliseconds) {
  const { runId } = await server.call('planning/start', { orderIds: [orderId] });
  await setTimeout(milliseconds);
  const body = JSON.stringify({ input: { runId } });
  const sent = performance.now();
  await (await fetch(`${server.address}api/planning/stop`, { method: 'POST', body })).arrayBuffer();
  return performance.now() - sent;
}

await withAppInBrowser(async (page, server) => {
  // With two lengths on a bar, even a small order is seldom proved within a second.
  const tube = await makeMaterial(server, 'Tube', { price: 10, kerf: 3 });
  const { revision } = (await server.call('material/list', {})).find(({ id }) => id === tube);
  await server.call('material/save', { id: tube, revision, changes: { maxLengthsPerBar: 2 } });
  await page.goto(server.address);
  await page.locator('h1').waitFor();
  const table = {};
  const orders = [70, 300, 1000, 5000].map((lengths) => {
    const between = seededNumbers(lengths);
    return Array.from({ length: lengths }, () => ['', tube, between(1500, 16_000) / 10, between(1, 12)]);
  });
  for (const parts of orders) {
    const calls = [];
    for (const milliseconds of SEARCH_MS)
      calls.push(await timeCall(server, await makeOrder(server, parts), milliseconds));
    table[`${parts.length} lengths`] = {
      'call alone, ms': Math.round(median(calls)),
      'its longest': Math.round(Math.max(...calls)),
    };
  }
  for (const parts of orders) {
    const runs = [];
    for (const milliseconds of SEARCH_MS) {
      const id = await makeOrder(server, parts);
      await page.evaluate((hash) => (location.hash = hash), `#/orders/${id}/rounding`);
      await page.getByRole('button', { name: 'Stop and use this plan' }).waitFor();
      await page.waitForTimeout(milliseconds);
      runs.push(await timeStop(page));
    }
    const of = (figure) => Math.round(median(runs.map((run) => run[figure])));
    Object.assign(table[`${parts.length} lengths`], {
      'answered, ms': of('answered'),
      'stored and shown, ms': of('shown'),
    });
  }
  console.table(table);
});
