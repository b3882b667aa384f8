// How soon a long list is in the preview, and what refusing a file past the limits costs: node test/bench/import.ts
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LIMITS } from '../../shared/values/limits.ts';
import { workbook } from '../electron/import/reading.ts';
import { withAppInBrowser } from '../support/app-in-browser.ts';
import { launcher } from '../support/start-server.ts';
import { median } from './statistics.ts';

const RUNS = 3;
const SHEET = 'xl/worksheets/sheet1.xml';
// On Linux, a process inherits the peak that `resourceUsage` reports from its parent, so the kernel is asked.
const REPORT_USAGE = `data:text/javascript,import { isMainThread } from 'node:worker_threads'; import fs from 'node:fs';
  const peak = () => parseInt(fs.readFileSync('/proc/self/status', 'utf8').split('VmHWM:')[1]);
  const usage = () => Object.assign(process.resourceUsage(), process.platform === 'linux' && { maxRSS: peak() });
  if (isMainThread) process.on('exit', () => console.log(JSON.stringify(usage())))`;

const parts = (count) =>
  Array.from({ length: count }, (_, at) => [
    `Part ${at}`,
    200 + ((at * 37) % 3000) + 0.5,
    1 + (at % 9),
    `Tube ${20 + (at % 12)}x20`,
  ]);
const table = (count) => [['Label', 'Length', 'Quantity', 'Material'], ...parts(count)];
const csv = (count) => Buffer.from(table(count).join('\n'));

function withSheet(change) {
  const entries = unzipSync(workbook({ List: table(3) }));
  return Buffer.from(zipSync({ ...entries, [SHEET]: strToU8(change(strFromU8(entries[SHEET]))) }, { level: 1 }));
}

function declaring(size, zip) {
  zip.writeUInt32LE(size, zip.lastIndexOf(SHEET) - 22);
  return zip;
}

const withRows = (rows) => withSheet((xml) => xml.replace('</sheetData>', `${rows}</sheetData>`));

const LISTS = {
  CSV: () => csv(LIMITS.partRows),
  'typed lines': () =>
    Buffer.from(
      parts(LIMITS.partRows)
        .map(([, length, quantity]) => `${quantity} x ${length} leg`)
        .join('\n'),
    ),
  XLSX: () => workbook({ List: table(LIMITS.partRows) }),
  XLS: () => workbook({ List: table(LIMITS.partRows) }, { bookType: 'xls' }),
  ODS: () => workbook({ List: table(LIMITS.partRows) }, { bookType: 'ods' }),
};

const PAST_LIMITS = {
  'CSV of 100 MB': () => Buffer.alloc(100 * 2 ** 20, '720,4\n'),
  'CSV of 20 MB': () => Buffer.alloc(LIMITS.fileBytes, '720,4\n'),
  'CSV of 19,000 rows': () => csv(19_000),
  'CSV of 19,000 wide rows': () => Buffer.from(table(19_000).join(`${',note'.repeat(21)}\n`)),
  '19,000 typed lines': () => Buffer.from('4 x 720 leg\n'.repeat(19_000)),
  'one line of 4 MB': () => Buffer.alloc(4e6, '1 '),
  'XLSX of 19,000 rows': () => workbook({ List: table(19_000) }),
  'XLSX of 190 MB of rows': () => withRows('<row><c><v>5</v></c></row>'.repeat(7e6)),
  'XLSX with a cell of 190 MB': () => withRows(`<row><c><v>${'5'.repeat(190e6)}</v></c></row>`),
  'XLSX declaring 4 GB': () => declaring(4e9, withRows('')),
  'XLSX declaring less than it holds': () => declaring(1e6, withRows(' '.repeat(190e6))),
  'XLS of 19,000 rows': () => workbook({ List: table(19_000) }, { bookType: 'xls' }),
  'ODS of 9,000 rows': () => workbook({ List: table(9000) }, { bookType: 'ods' }),
};

/** The whole of `kroj parts`, with Node's start. */
function command(folder, name, bytes) {
  const path = join(folder, 'list');
  writeFileSync(path, bytes);
  const started = performance.now();
  const run = spawnSync(process.execPath, ['--import', REPORT_USAGE, launcher, 'parts', path, '--json'], {
    encoding: 'utf8',
  });
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(run.stdout.trim().split('\n').at(-1));
  return {
    name,
    seconds: Math.round(performance.now() - started) / 1000,
    'CPU seconds': Math.round((userCPUTime + systemCPUTime) / 1000) / 1000,
    'peak MB': Math.round(maxRSS / 1024),
    answer: run.status === 0 ? 'read' : run.stderr.slice(0, 45),
  };
}

/** From choosing the file until its rows are on the screen. */
async function previewSeconds(page, buffer) {
  const runs = [];
  for (let run = 0; run < RUNS; run++) {
    const shown = page.evaluate(async () => {
      const chosen = await new Promise<number>((resolve) =>
        addEventListener('change', () => resolve(performance.now()), true),
      );
      while (!document.querySelector('dialog td[title="Part 1"], dialog td[title="leg"]'))
        await new Promise(requestAnimationFrame);
      return Math.round(performance.now() - chosen) / 1000;
    });
    await page.locator('input[type=file]').setInputFiles({ name: 'list', mimeType: 'text/plain', buffer });
    runs.push(await shown);
    await page.keyboard.press('Escape');
  }
  return median(runs);
}

await withAppInBrowser(async (page, server) => {
  await page.goto(server.address);
  const previews = [];
  for (const [name, make] of Object.entries(LISTS))
    previews.push({ name, seconds: await previewSeconds(page, make()) });
  console.log(`${LIMITS.partRows} rows to the preview`);
  console.table(previews);
});

const folder = mkdtempSync(join(tmpdir(), 'kroj-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
console.log('kroj parts');
console.table(Object.entries({ ...LISTS, ...PAST_LIMITS }).map(([name, make]) => command(folder, name, make())));
