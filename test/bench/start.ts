// Times the packed program from its start to a usable window, and reads its memory when idle. It needs what the
// desktop tests need.
//   npm run bench:start [-- ORDERS]
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { openApp } from '../../electron/app/open-app.ts';
import { openDisplay } from '../desktop/support/display.ts';
import packOnce from '../desktop/support/pack-once.ts';
import { missingForDesktopTests } from '../desktop/support/requirements.ts';
import { newComputer } from '../desktop/support/test.ts';
import { databaseIn } from '../support/database-files.ts';
import { testResources } from '../support/resources.ts';
import { fillHistory } from './history-data.ts';
import { median } from './statistics.ts';

const ORDERS = Number(process.argv[2] ?? 20_000);
const STARTS = 7;
const TARGET_MS = 1000;
const IDLE_MS = 5000;

async function fill(dataFolder, orders) {
  const clock = { now: new Date() };
  const app = await openApp({ dataFolder, host: {}, resources: testResources, now: () => clock.now });
  fillHistory(app.context, clock, orders);
  await app.close();
}

/** Runs in the page: the moment of the first frame that shows the list of orders, or the welcome. */
function whenUsable() {
  return new Promise((resolve) => {
    const look = () => {
      const isUsable = document.querySelector('main tbody tr') || document.body.innerText.includes('Open the example');
      requestAnimationFrame(isUsable ? () => resolve(Date.now()) : look);
    };
    look();
  });
}

/** Of a process and all below it. The proportional set size counts a shared page once. */
function megabytesOf(pid) {
  const children = readdirSync(`/proc/${pid}/task`).flatMap((thread) =>
    readFileSync(`/proc/${pid}/task/${thread}/children`, 'utf8').split(' ').filter(Boolean),
  );
  const own = Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))![1]) / 1024;
  return children.reduce((sum, child) => sum + megabytesOf(child), own);
}

async function measure(display, orders) {
  const computer = newComputer(display);
  if (orders > 0) await fill(computer.dataFolder, orders);
  const times = [];
  let idle;
  for (let start = 1; start <= STARTS; start++) {
    const began = Date.now();
    const { connect, child, exited } = computer.run();
    const page = await connect();
    times.push((await page.evaluate(whenUsable)) - began);
    if (start === STARTS) {
      // This waits for the backup in the background, which follows the start of a large database.
      await page.evaluate(() => globalThis.kroj.call('backup/list', '{"input":{}}'));
      await sleep(IDLE_MS);
      idle = megabytesOf(child.pid);
    }
    await display.closeWindow(await display.focused());
    await exited;
  }
  const megabytes = statSync(databaseIn(computer.dataFolder)).size / 1e6;
  await computer.switchOff();
  return {
    'database, MB': Math.round(megabytes),
    'first start, ms': times[0],
    'median, ms': median(times),
    'slowest, ms': Math.max(...times),
    met: median(times) <= TARGET_MS,
    'idle memory, MB': Math.round(idle),
  };
}

const missing = missingForDesktopTests();
if (missing) throw new Error(`Nothing was measured, since ${missing}.`);
const clearAway = await packOnce();
const display = await openDisplay();
try {
  const results = { 'no orders': await measure(display, 0), [`${ORDERS} orders`]: await measure(display, ORDERS) };
  console.log(`From the start of the process to a usable window, over ${STARTS} starts; the target is ${TARGET_MS} ms`);
  console.table(results);
  if (Object.values(results).some(({ met }) => !met)) process.exitCode = 1;
} finally {
  display.close();
  clearAway();
}
