import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { solve } from '../../support/run-solve.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';

const shelves = {
  name: 'shelves',
  kerf: 4,
  trimStart: 12,
  minOffcut: 250,
  stock: [
    { length: 5000, cost: 18.35 },
    { length: 1300, quantity: 1, offcut: true },
  ],
  parts: [{ length: 612.5, quantity: 18, label: 'Rail' }],
};
const plain = { stock: [{ length: 1000 }], parts: [{ length: 400, quantity: 2 }] };

test('a job gives a result in the public form', async () => {
  const { status, results } = await solve('job.json', shelves, '--json');
  expect(status).toBe(0);
  const [{ seconds, secondsToPlan, secondsToProof, layouts, ...result }] = results;
  expect(result).toEqual({
    name: 'shelves',
    unit: 'mm',
    rounding: 'best',
    bars: 3,
    cost: 36.7,
    lowerBound: 36.7,
    optimal: true,
    relaxation: 36.7,
    yield: 0.975664,
    setups: 2,
    fewestSetups: true,
    shortBy: 0,
    mayCutMore: false,
    surplus: [],
    uncut: [],
  });
  expect(layouts.sort((a, b) => a.stock - b.stock)).toEqual([
    { stock: 0, count: 2, leftover: false, remainder: 56, cuts: [{ part: 0, quantity: 8 }] },
    { stock: 1, count: 1, leftover: false, remainder: 67, cuts: [{ part: 0, quantity: 2 }] },
  ]);
  expect(0 < secondsToPlan && secondsToPlan <= secondsToProof && secondsToProof <= seconds).toBe(true);
});

test('stock without a material stands in full for each, and positions are those of the job', async () => {
  const job = {
    stock: [
      { length: 500, material: 'Oak' },
      { length: 1000, quantity: 1 },
    ],
    parts: [
      { length: 900, quantity: 2, material: 'Ash' },
      { length: 950, quantity: 1, material: 'Oak' },
      { length: 2000, quantity: 1, material: 'Ash' },
    ],
  };
  const { status, results } = await solve('job.json', job, '--json');
  expect(status).toBe(3);
  expect(results[0]).toMatchObject({
    cost: 2000,
    layouts: [
      { stock: 1, cuts: [{ part: 0 }] },
      { stock: 1, cuts: [{ part: 1 }] },
    ],
    uncut: [
      { part: 0, quantity: 1, reason: 'no-stock' },
      { part: 2, quantity: 1, reason: 'too-long' },
    ],
  });
});

test('options fill in what a job leaves open, in the unit of the options', async () => {
  const lines = [
    { unit: 'cm', parts: [{ length: 50, quantity: 2 }] },
    { ...plain, kerf: 0, parts: [{ length: 500, quantity: 2 }] },
  ];
  const { results } = await solve(
    'jobs.jsonl',
    lines.map((job) => JSON.stringify(job)).join('\r\n\r\n'),
    '--json',
    '--kerf',
    '3',
    '--stock',
    '1m:2.5:9',
  );
  expect(results).toMatchObject([
    { name: 'jobs-1', unit: 'cm', cost: 5, layouts: [{ count: 2, remainder: 49.7 }] },
    { name: 'jobs-3', unit: 'mm', cost: 1000 },
  ]);
});

test('a part list is planned, tabled and written to paper', async () => {
  const [pdf, csv] = ['sheet.pdf', 'cuts.csv'].map((name) => join(temporaryFolder(), name));
  const list = 'Label,Length,Quantity,Material\nStile,47 1/4,5,Oak\nSlat,20,4,Ash\n';
  const { status, text } = await solve(
    'doors.csv',
    list,
    '--unit',
    'in',
    '--stock',
    "8':12",
    '--rounding',
    'up',
    '--pdf',
    pdf,
    '--csv',
    csv,
  );
  expect(status).toBe(0);
  expect(text).toMatch(/3 +96 +1 1\/2 +2 × 47 1\/4 Stile\nSurplus: 1 × 47 1\/4 Stile/);
  expect(text).toContain('Total: 4 bars · price 48.00');
  expect(readFileSync(pdf, 'latin1')).toMatch(/^%PDF/);
  expect(readFileSync(csv, 'utf8')).toContain('Slat');
});

test('the table shows no length as money, and no control character', async () => {
  const { text } = await solve('job.json', { ...plain, name: 'a\u001b[2Jb' });
  expect(text).toContain('a [2Jb');
  expect(text).not.toContain('price');
});

test('a key that is nearly right is ignored as any other, but named once', async () => {
  const job = { ...plain, Kerf: 300, best: 1, stock: [1000, 1100].map((length) => ({ length, price: 5 })) };
  expect(await solve('job.json', job, '--json')).toMatchObject({
    status: 0,
    results: [{ bars: 1, cost: 1000 }],
    errors: [
      'job.json: The key “Kerf” is ignored. Did you mean “kerf”?',
      'job.json, stock row 1 (stock[0]): The key “price” is ignored. Did you mean “cost”?',
    ],
  });
});

describe('bad input', () => {
  test.each([
    ['UTF-8 with a mark', Buffer.from('\ufeff{"unit":"čm"}')],
    ['UTF-16 with a mark', Buffer.from('\ufeff{"unit":"čm"}', 'utf16le')],
    ['big-endian UTF-16 without', Buffer.from('{"unit":"čm"}', 'utf16le').swap16()],
  ])('is quoted right from %s', async (_, bytes) => {
    expect((await solve('job.json', bytes)).errors).toEqual(['job.json, unit: “čm” is not one of: mm, cm, m, in.']);
  });

  test('has a line for each fault, and nothing is planned', async () => {
    const bad = {
      stock: [{ length: 1e9, cost: -1 }],
      parts: [{ length: 5, quantity: 1 }, { length: 'long', quantity: 2.5 }, null],
    };
    const { status, errors, text } = await solve('jobs.jsonl', `${JSON.stringify(plain)}\n${JSON.stringify(bad)}\n{`);
    expect([status, text]).toEqual([2, '']);
    expect(errors).toEqual(
      [
        /^jobs.jsonl, line 2, stock row 1 .* length: “1000000000” .* 10 km/,
        /stock row 1 .* cost: “-1” is below zero/,
        /parts row 2 .* length: “long” is not a length/,
        /parts row 2 .* quantity: “2.5” is not a whole number/,
        /parts row 3 .* “null” is not an object/,
        /^jobs.jsonl, line 3: This is not valid JSON/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });

  const rows = (count, row) => Array.from({ length: count }, () => row);
  test.each([
    [{ parts: [] }, 'no parts'],
    [{ stock: [] }, '--stock'],
    [{ stock: [{ length: 1000, material: 'Oak' }], parts: [{ length: 1, quantity: 1, material: 'Ash' }] }, '“Ash”'],
    [{ stock: [{ length: 1000, cost: 1 }, { length: 900 }] }, 'with and without a price'],
    [{ parts: rows(5001, { length: 1, quantity: 1 }) }, '5,000 part rows'],
    [{ parts: rows(2, { length: 1, quantity: 5_000_001 }) }, '10,000,000 pieces'],
    [{ stock: rows(2001, { length: 1000 }) }, '2,000 stock rows'],
    [{ parts: [{ length: 20_000, quantity: 5_000_001 }] }, '100,000 km'],
    [{ stock: [{ length: 1000, quantity: 1e9 + 1 }] }, '1,000,000,000'],
  ])('in the job as a whole names its cause (%#)', async (change, cause) => {
    expect(await solve('job.json', { ...plain, ...change })).toMatchObject({
      status: 2,
      errors: [expect.stringContaining(cause)],
    });
  });

  test('in options names each', async () => {
    const { status, errors } = await solve(
      'job.json',
      plain,
      '--kerf',
      '-3',
      '--stock',
      '6000:x',
      '--stock',
      '6.000',
      '--time-limit',
      '0',
      '--pdf',
      'a',
      '--csv',
      'a',
    );
    expect(status).toBe(2);
    expect(errors.map((line) => line.split(': ')[0])).toEqual([
      '--kerf',
      '--stock 6000:x',
      '--stock 6.000',
      '--time-limit',
      '--csv',
    ]);
  });
});
