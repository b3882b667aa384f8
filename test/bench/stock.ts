// Times the two calls whose work could grow with the rack or with the past orders.
//   npm run node -- test/bench/stock.ts
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { addStockRows } from '../../electron/app/imports/add-rows.ts';
import { openApp } from '../../electron/app/open-app.ts';
import { testResources } from '../support/resources.ts';
import { mm, partRow, workshopOf } from '../support/workshop.ts';
import { median } from './statistics.ts';

const ROUNDS = 5;
const dataFolder = mkdtempSync(join(tmpdir(), 'kroj-stock-'));
process.on('exit', () => rmSync(dataFolder, { recursive: true, force: true }));
const app = await openApp({ dataFolder, host: {}, resources: testResources });
const shop = workshopOf({
  async call(name, input) {
    const outcome = await app.call(name, input);
    if (!outcome.ok) throw new Error(`${name}: ${JSON.stringify(outcome.failure)}`);
    return outcome.value;
  },
});

async function report(title, prepare) {
  const times = [];
  for (let round = 0; round < ROUNDS; round++) {
    const work = await prepare(round);
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  console.log(`${title}: ${median(times).toFixed(1)} ms`);
}

for (const count of [500, 1000, 1999]) {
  await report(`Store ${count} imported offcuts`, async () => {
    const material = (await shop.material(randomUUID())).id;
    const rows = Array.from({ length: count }, (_, row) => ({ material, kind: 'offcut', length: mm(500 + row) }));
    return () => addStockRows(app.context, { actionId: randomUUID(), rows });
  });
}

const { id, revision } = await shop.material('Tube');
for (let order = 0; order < 30; order++)
  await shop.order(Array.from({ length: 5000 }, (_, row) => partRow(id, 200 + row, 1, { label: `Part ${row}` })));
await report('Rename a material of 30 orders of 5,000 rows', (round) => {
  return () => shop.call('material/save', { id, revision: revision + round, changes: { name: `Tube ${round}` } });
});
await app.close();
