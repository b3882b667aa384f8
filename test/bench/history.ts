// Times listing, searching and opening orders in a long history, and in a tenth of it.
//   node test/bench/history.ts [ORDERS]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openApp, type App } from '../../electron/app/open-app.ts';
import { testResources } from '../support/resources.ts';
import { fillHistory, PART_ROWS_PER_ORDER } from './history-data.ts';
import { median } from './statistics.ts';

const ORDERS = Number(process.argv[2] ?? 20_000);
const MAX_MS = 100;
const MAX_GROWTH = 3;
const ROUNDS = 31;

const list = (query) => () => ['order/list', query];
/** Each gives a call; `n` differs from round to round, and `orders` is the size of the history. */
const CASES = {
  'list, newest first': list({}),
  'list by customer': list({ sort: 'customer', descending: false }),
  'list by due date': list({ sort: 'dueDate', descending: false }),
  'list the open orders': list({ states: ['draft', 'planned', 'partly-cut'] }),
  'list one year': list({ from: '2021-01-01', to: '2021-12-31' }),
  'list one year by customer': list({ from: '2021-01-01', to: '2021-12-31', sort: 'customer' }),
  'search a number': (n) => ['order/list', { search: `2021-0${10 + n}` }],
  'search a customer': list({ search: 'durdevic' }),
  'search a customer, by number': list({ search: 'WEISS', sort: 'number' }),
  'search a common label': list({ search: 'fussleiste' }),
  'search a rare label': (n) => ['order/list', { search: `Z-${100_000 + n * 61}` }],
  'search a material': list({ search: 'celik 20x20' }),
  'search two letters': list({ search: 'le' }),
  'search two letters, no match': list({ search: 'qx' }),
  'search, no match': list({ search: 'nowhere' }),
  'open an order': (n, orders) => ['order/get', { id: 1 + ((n * 7919) % orders) }],
  'open its plan': (n, orders) => ['plan/get', { id: 1 + ((n * 7919) % (orders / 2)) }],
};

async function openHistory(orders) {
  const dataFolder = mkdtempSync(join(tmpdir(), 'kroj-history-'));
  process.on('exit', () => rmSync(dataFolder, { recursive: true, force: true }));
  const clock = { now: new Date() };
  const host = { saveFile: async () => false, openPdf: async () => {} };
  const options = { dataFolder, host, resources: testResources, now: () => clock.now };
  const filling = await openApp(options);
  fillHistory(filling.context, clock, orders);
  await filling.close();
  const app = await openApp(options);
  await app.call('settings/get', {});
  return { app, orders };
}

async function timeCall(app: App, [name, input]) {
  const [start, cpuStart] = [performance.now(), process.cpuUsage()];
  const outcome = await app.call(name, input);
  JSON.stringify(outcome);
  if (!outcome.ok) throw new Error(`${name}: ${JSON.stringify(outcome.failure)}`);
  const { user, system } = process.cpuUsage(cpuStart);
  return { ms: performance.now() - start, cpuMs: (user + system) / 1000 };
}

const histories = [await openHistory(ORDERS / 10), await openHistory(ORDERS)];
const results = {};
for (const [title, callOf] of Object.entries(CASES)) {
  const times = histories.map((): Awaited<ReturnType<typeof timeCall>>[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [size, { app, orders }] of histories.entries())
      times[size].push(await timeCall(app, callOf(round, orders)));
  }
  const [tenth, whole] = times.map((calls) => median(calls.map(({ ms }) => ms)));
  const [cpuTenth, cpuWhole] = times.map((calls) => median(calls.map(({ cpuMs }) => cpuMs)));
  const slowest = Math.max(...times[1].map(({ ms }) => ms));
  const met = slowest < MAX_MS && whole <= MAX_GROWTH * tenth;
  const rounded = (value) => Number(value.toFixed(2));
  results[title] = {
    'a tenth, ms': rounded(tenth),
    'all, ms': rounded(whole),
    growth: rounded(whole / tenth),
    'slowest, ms': rounded(slowest),
    met,
    'CPU, ms': rounded(cpuWhole),
    'CPU growth': rounded(cpuWhole / cpuTenth),
  };
  if (!met) process.exitCode = 1;
}
console.log(`${ORDERS} orders with ${ORDERS * PART_ROWS_PER_ORDER} part rows; medians of ${ROUNDS} calls`);
console.table(results);
for (const { app } of histories) await app.close();
