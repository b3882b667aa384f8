// How long paper takes through the built worker, as the app makes it: node test/bench/paper.ts
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { inPaperWorker } from '../../electron/app/printing/paper-worker.ts';
import { countLabels } from '../../electron/export/labels/label-runs.ts';
import { DEFAULT_LABEL_OPTIONS } from '../../shared/printing/label-formats.ts';
import buildWorkers from '../support/build-workers.ts';
import { manyLayouts, plainStyle } from '../support/sheets.ts';
import { testResources } from '../support/resources.ts';

const RUNS = 3;

await buildWorkers();

/** The median run, the worker's start included. The stall is the longest time in which no call could be answered. */
async function measure(name, task, ...inputs) {
  const runs = [];
  for (let run = 0; run < RUNS; run++) {
    const delay = monitorEventLoopDelay({ resolution: 1 });
    delay.enable();
    // The monitor measures between two of its ticks, so one must precede the work.
    await new Promise((resolve) => setTimeout(resolve, 5));
    const [started, cpuBefore] = [performance.now(), process.cpuUsage()];
    const result = await inPaperWorker(testResources, task, ...inputs);
    const { user, system } = process.cpuUsage(cpuBefore);
    delay.disable();
    runs.push({
      name,
      seconds: Math.round(performance.now() - started) / 1000,
      'CPU seconds': Math.round((user + system) / 1000) / 1000,
      'longest stall, ms': Math.round(delay.max / 1e6),
      pages: result.pages ?? '',
      kB: Math.round((result.bytes ?? result).length / 1024),
    });
  }
  return runs.sort((a, b) => a.seconds - b.seconds)[Math.floor(RUNS / 2)];
}

const [hundred, thousand, labelled] = [100, 1000, 550].map(manyLayouts);
const labelStyle = { ...plainStyle, ...DEFAULT_LABEL_OPTIONS, pieces: 'each', skipped: 0, firstPageOnly: false };
const results = [
  await measure('cut sheet, 100 layouts', 'cutSheet', hundred, plainStyle),
  await measure('cut sheet, 1000 layouts', 'cutSheet', thousand, plainStyle),
  await measure('XLSX, 1000 layouts', 'cutList', thousand, 'en', 'xlsx'),
  await measure(`${countLabels(labelled.materials, labelStyle)} labels`, 'labels', labelled, labelStyle),
];
console.table(results);

const [small, large] = results;
const targets = [
  ['1000 layouts, seconds', large.seconds, 5],
  ['1000 layouts ÷ 100 layouts', large.seconds / small.seconds, 12],
  ['longest stall, ms', large['longest stall, ms'], 100],
];
for (const [name, value, most] of targets) {
  console.log(`${name}: ${Number(value.toFixed(2))} (at most ${most}) ${value <= most ? 'met' : 'MISSED'}`);
  if (value > most) process.exitCode = 1;
}
