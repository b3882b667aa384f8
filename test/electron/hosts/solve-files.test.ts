import { parse } from 'csv-parse/sync';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sawPtx } from '../../support/read-machine-files.ts';
import { pdfText } from '../../support/read-pdf.ts';
import { solve } from '../../support/run-solve.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';

const DESK = {
  name: 'desk',
  kerf: 4,
  stock: [{ length: 6000 }],
  parts: [{ length: 700, quantity: 4, label: 'Leg', material: 'Tube' }],
  sheets: [{ length: 2800, width: 2070 }],
  panels: [{ length: 1600, width: 800, quantity: 2, grain: true, edges: [2, 0, 0, 0], label: 'Top', material: 'MFC' }],
};

test('a job of bars and panels gives one PDF, one cut list, and a file for the panel saw', async () => {
  const [pdf, csv, out] = ['a.pdf', 'a.csv', 'saw'].map((name) => join(temporaryFolder(), name));
  const { status, errors } = await solve(
    'desk.json',
    DESK,
    '--pdf',
    pdf,
    '--csv',
    csv,
    '--machine',
    'ptx',
    '--machine-out',
    out,
  );
  expect([status, errors]).toEqual([0, ['--machine ptx: The bars are left out, since this format is not for them.']]);
  const text = await pdfText(readFileSync(pdf));
  for (const words of ['1 bar of 6000', '1 sheet of 2800 × 2070', 'B 1600 × 798 Top · finished 1600 × 800', '3.2 m'])
    expect(text).toContain(words);
  const rows = parse(readFileSync(csv), { bom: true, columns: true });
  expect(rows.map(({ Letter, Length, Width, Pieces }) => [Letter, Length, Width, Pieces].join())).toEqual([
    'A,700,,4',
    'B,1600,798,2',
  ]);
  expect(readdirSync(out)).toEqual(['desk MFC.ptx']);
  expect(sawPtx(readFileSync(join(out, 'desk MFC.ptx'), 'utf8')).patterns[0].panels).toHaveLength(2);
});

test('a part list’s edging keeps its name', async () => {
  const pdf = join(temporaryFolder(), 'a.pdf');
  const list = 'Name;Length;Width;Quantity;Edge L1\nShelf;800;300;2;ABS white\n';
  expect((await solve('list.csv', list, '--sheet-stock', '2800x2070', '--pdf', pdf)).status).toBe(0);
  expect(await pdfText(readFileSync(pdf))).toContain('ABS white A: L1 0 1.6 m');
});

test('a profile comes from a file', async () => {
  const [profile, out] = ['stop.json', 'saw'].map((name) => join(temporaryFolder(), name));
  writeFileSync(
    profile,
    JSON.stringify({ columns: [{ field: 'quantity', title: 'N' }, { field: 'length' }], rows: 'length' }),
  );
  const { panels, ...bars } = DESK;
  const options = ['--machine', 'csv', '--machine-out', out, '--machine-profile', profile];
  expect((await solve('desk.json', bars, ...options)).status).toBe(0);
  expect(readFileSync(join(out, 'desk Tube.csv'), 'utf8')).toBe('N;Length\r\n4;700\r\n');
  expect(await solve('desk.json', { ...bars, panels }, ...options)).toMatchObject({
    status: 2,
    errors: [expect.stringMatching(/^--machine csv: MFC: Panels have a width/)],
  });
  writeFileSync(profile, '{"columns": [{"field": "lenght"}], "rows": "each"}');
  const { status, errors, text } = await solve('desk.json', bars, ...options);
  expect([status, text, errors.map((line) => line.match(/stop\.json, (\S+):/)[1])]).toEqual([
    2,
    '',
    ['columns.0.field', 'rows'],
  ]);
});

test.each([
  [['--machine', 'dxf'], 'need both'],
  [['--machine', 'biesse', '--machine-out', 'OUT'], 'csv, tigerstop, razorgage, ptx, dxf'],
  [['--machine', 'dxf', '--machine-out', 'OUT', '--machine-profile', 'a.json'], 'only for --machine csv'],
  [['--machine', 'tigerstop', '--machine-out', 'OUT'], 'Tube: Some ends are angled'],
])('%j writes nothing, and says why', async (options, reason) => {
  const out = join(temporaryFolder(), 'saw');
  const mitred = { ...DESK, panels: [], parts: [{ ...DESK.parts[0], angleEnd: 45 }] };
  const { status, errors } = await solve('desk.json', mitred, ...options.map((word) => (word === 'OUT' ? out : word)));
  expect([status, errors, existsSync(out)]).toEqual([2, [expect.stringContaining(reason)], false]);
});
