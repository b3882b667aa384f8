// Every limit is refused by name through every door, each in a process with a heap of 256 MB.
import { strToU8, zipSync } from 'fflate';
import { execFile, fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { translate } from '../../../shared/messages/translate.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { runTask } from '../../support/run-task.ts';
import { launcher, startServer } from '../../support/start-server.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';
import { mm, partRow, workshopOf } from '../../support/workshop.ts';

const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=256' };
const FIGURES = {
  partRows: '5,000',
  pieces: '10,000,000',
  stockRows: '2,000',
  length: '10 km',
  totalLength: '100,000 km',
  price: '10,000,000',
  stockCount: '1,000,000,000',
  angle: '±75°',
  fileBytes: '20 MB',
  unpackedBytes: '200 MB',
};
const naming = (limit) => new RegExp(`limit.* ${FIGURES[limit]}(?!,?\\d)`);
const inEnglish = ({ code, values }) => translate('en', code, values);
const KILOMETRE = 1_000_000;
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const tooLargeFile = Buffer.alloc(LIMITS.fileBytes + 1, 'Leg;450;4\n');
const tooManyRows = Buffer.from(`Label;Length;Quantity\n${'Leg;450;4\n'.repeat(1_900_000)}`);
let swellingWorkbook;

beforeAll(async () => {
  await runTask('build');
  const sheet = new Uint8Array(LIMITS.unpackedBytes + 1).fill(32);
  swellingWorkbook = zipSync(
    { '[Content_Types].xml': strToU8('<Types/>'), 'xl/worksheets/sheet1.xml': sheet },
    { level: 1 },
  );
});

describe('the command', () => {
  const job = (parts, stock = [{}]) =>
    JSON.stringify({
      stock: stock.map((bar) => ({ length: 6000, ...bar })),
      parts: parts.map((part) => ({ length: 450, quantity: 1, ...part })),
    });
  const files = {
    partRows: () => [
      ['a.json', job(many(LIMITS.partRows + 1, () => ({})))],
      ['a.csv', tooManyRows],
      ['b.json', `{"stock":[{"length":6000}],"parts":[${'{},'.repeat(6_000_000)}{}]}`],
    ],
    pieces: () => [['a.json', job([{ quantity: LIMITS.pieces }, {}])]],
    stockRows: () => [
      [
        'a.json',
        job(
          [{}],
          many(LIMITS.stockRows + 1, (index) => ({ length: 1000 + index })),
        ),
      ],
    ],
    length: () => [['a.json', job([{ length: 10 * KILOMETRE + 1 }])]],
    totalLength: () => [
      ['pieces.json', job([{ length: KILOMETRE, quantity: 100_001 }], [{ length: KILOMETRE }])],
      ['bars.json', job([{ length: 0.6 * KILOMETRE, quantity: 100_001 }], [{ length: KILOMETRE }])],
    ],
    price: () => [['a.json', job([{}], [{ cost: 10_000_001 }])]],
    stockCount: () => [['a.json', job([{}], [{ quantity: LIMITS.stockCount + 1 }])]],
    angle: () => [['a.json', job([{ angleEnd: -76 }])]],
    fileBytes: () => [
      ['a.csv', tooLargeFile],
      ['a.jsonl', tooLargeFile],
    ],
    unpackedBytes: () => [['a.xlsx', swellingWorkbook]],
  };

  it.each(Object.keys(LIMITS))('refuses too much of %s', async (limit) => {
    for (const [name, content] of files[limit]()) {
      const path = join(temporaryFolder(), name);
      writeFileSync(path, content);
      const args = [launcher, 'solve', path, '--stock', '6000'];
      const { code, stdout, stderr } = await promisify(execFile)(process.execPath, args, { env }).catch(
        (error) => error,
      );
      expect(stderr, name).toMatch(naming(limit));
      expect({ code, stdout }, name).toEqual({ code: 2, stdout: '' });
    }
  });
});

const WINDOWS = {
  async loopback() {
    const server = await startServer(temporaryFolder(), { env });
    onTestFinished(server.stop);
    return async (name, request) => (await server.post(name, request)).outcome;
  },
  async shell() {
    const shell = fork(join(import.meta.dirname, 'shell/app-process.ts'), [temporaryFolder()], {
      env,
      execArgv: [],
    });
    const ended = once(shell, 'exit');
    const answer = async () => (await Promise.race([once(shell, 'message'), ended]))[0];
    onTestFinished(async () => void (shell.kill('SIGKILL'), await ended));
    await answer();
    return (name, request) => (shell.send([name, request]), answer());
  },
};

it.each(Object.keys(WINDOWS))('the %s refuses too much of each, and goes on', { timeout: 180_000 }, async (door) => {
  const send = await WINDOWS[door]();
  async function call(name, input) {
    const outcome = await send(name, JSON.stringify({ input }));
    if (!outcome.ok) throw new Error(inEnglish(outcome.failure));
    return outcome.value;
  }
  const shop = workshopOf({ call });
  const { id } = await shop.material('Cable', {}, { length: mm(KILOMETRE) });
  async function plan(...rows) {
    const { runId, faults } = await call('planning/start', { orderIds: [(await shop.order(rows)).id] });
    if (runId === null) throw new Error(inEnglish(faults[0].message));
    return call('planning/result', { runId });
  }
  const list = (bytes, target = { kind: 'order' }) => ({
    content: Buffer.from(bytes).toString('base64'),
    target,
    defaultUnit: 'mm',
    language: 'en',
  });
  const preview = (bytes) => call('list/preview', list(bytes));
  const offcuts = `Length;Quantity\n${many(LIMITS.stockRows + 1, (index) => `${1000 + index};1\n`).join('')}`;

  const attempts = {
    partRows: [() => shop.order(many(LIMITS.partRows + 1, () => partRow(id, 450, 1))), () => preview(tooManyRows)],
    pieces: [
      () => plan(partRow(id, 1, LIMITS.pieces + 1)),
      () => plan(partRow(id, 1, LIMITS.pieces), partRow(id, 2, 1)),
    ],
    length: [() => plan(partRow(id, 10 * KILOMETRE + 1, 1))],
    totalLength: [() => plan(partRow(id, KILOMETRE, 100_001)), () => plan(partRow(id, 0.6 * KILOMETRE, 100_001))],
    price: [() => shop.addStock(id, 'bar', 6000, { price: LIMITS.price + 1 })],
    stockCount: [() => shop.addStock(id, 'bar', 6000, { onHand: LIMITS.stockCount + 1 })],
    stockRows: [
      () =>
        call('list/import', {
          ...list(offcuts, { kind: 'stock', materialId: id, stockKind: 'offcut' }),
          actionId: randomUUID(),
        }),
    ],
    angle: [() => plan(partRow(id, 450, 1, { angleEnd: -76 }))],
    fileBytes: [() => preview(tooLargeFile)],
    unpackedBytes: [() => preview(swellingWorkbook)],
  };
  for (const limit of Object.keys(LIMITS)) {
    for (const attempt of attempts[limit]) await expect.soft(attempt(), limit).rejects.toThrow(naming(limit));
  }

  const putting = (row, count) => `{"input":{"listId":1,"revision":0,"put":[${Array(count).fill(row)}]}}`;
  expect(await send('parts/save', putting('{}', 9_000_000))).toMatchObject({ failure: { code: 'door.tooLarge' } });
  expect(await send('parts/save', putting('{}', 140_000))).toMatchObject({ failure: { code: 'limit.partRows' } });
  expect((await plan(partRow(id, 450, 1))).materials).toHaveLength(1);
});
