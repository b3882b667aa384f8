import { expect, test } from 'vitest';
import { solve } from '../../support/run-solve.ts';

const sides = {
  name: 'sides',
  kerf: 4,
  sheetTrim: 10,
  firstCut: 'rip',
  minSheetOffcut: [400, 200],
  sheets: [{ length: 1500, width: 1000, cost: 62.5, material: 'MFC' }],
  panels: [{ length: 720, width: 560, quantity: 2, grain: true, edges: [2, 0, 0, 0], label: 'Side', material: 'MFC' }],
};
const plain = { sheets: [{ length: 1000, width: 500 }], panels: [{ length: 400, width: 300, quantity: 1 }] };
const withPanel = (panel) => ({ ...plain, panels: [{ ...plain.panels[0], ...panel }] });

test('a job of panels gives a result in the public form', async () => {
  const { status, results } = await solve('job.json', sides, '--json');
  expect(status).toBe(0);
  expect(results[0]).toMatchObject({
    bars: 0,
    layouts: [],
    sheets: 1,
    cost: 62.5,
    lowerBound: 62.5,
    optimal: true,
    stages: 3,
  });
  expect(results[0]).toMatchObject({
    surplusPanels: [],
    uncutPanels: [],
    sheetYield: (2 * 720 * 558) / 1.5e6,
    sheetSetups: 1,
  });
  expect(results[0].sheetLayouts).toEqual([
    {
      sheet: 0,
      count: 1,
      leftover: false,
      firstCut: 'rip',
      pieces: [10, 734].map((x) => ({ panel: 0, x, y: 10, turned: false })),
      offcuts: [{ x: 10, y: 572, length: 1480, width: 418 }],
    },
  ]);
});

test('the table gives each fence setting, and says for how many stages its proof holds', async () => {
  expect((await solve('job.json', sides)).text.split('\n').slice(2, -1)).toEqual([
    'MFC',
    '  Layout 1: 1 sheet of 1500 × 1000',
    '    rip at 558',
    '      crosscut at 720, 2 times: 720 × 558 (finished 720 × 560) Side',
    '    keep 1 of 1480 × 418',
    '1 sheet · price 62.50 · yield 53.57 % · 1 set-up',
    expect.stringMatching(/^Proved optimal: no plan in 3 stages costs less/),
  ]);
});

test('bars and several sheet materials are one result, with positions in the job', async () => {
  const job = {
    stock: [{ length: 1000, cost: 0.1 }],
    parts: [{ length: 400, quantity: 2 }],
    sheets: [{ length: 900, width: 900, cost: 7, material: 'MDF' }, ...sides.sheets],
    panels: [
      sides.panels[0],
      { length: 900, width: 900, quantity: 3, material: 'MDF' },
      { length: 901, width: 5, quantity: 4, material: 'MDF' },
    ],
  };
  const { status, results } = await solve('job.json', job, '--json');
  expect(status).toBe(3);
  expect(results[0]).toMatchObject({ bars: 1, sheets: 4, cost: 83.6, lowerBound: 83.6, optimal: true });
  expect(results[0].sheetLayouts.map(({ sheet, pieces }) => [sheet, pieces[0].panel])).toEqual([
    [1, 0],
    [0, 1],
  ]);
  expect(results[0].uncutPanels).toEqual([{ panel: 2, quantity: 4, reason: 'too-large' }]);
  expect((await solve('job.json', job)).text).toContain('Total: 1 bar · 4 sheets · price 83.60');
});

test('a job of bars has no keys of panels, and is not asked for them', async () => {
  const job = { stock: [{ length: 1000 }], parts: [{ length: 400, quantity: 2 }], stages: 'many', sheets: 3 };
  const { status, results } = await solve('job.json', job, '--json');
  expect([status, Object.keys(results[0]).filter((key) => /sheet|panel/i.test(key))]).toEqual([0, []]);
});

test('a sheet without a price costs its area in the unit of the job', async () => {
  const job = {
    unit: 'in',
    sheets: [{ length: '96 1/64', width: 48 }],
    panels: [{ length: 96, width: 48, quantity: 2 }],
  };
  const [{ cost, lowerBound }] = (await solve('job.json', job, '--json')).results;
  expect([cost, lowerBound]).toEqual([9217.5, 9217.5]);
});

test.each([
  ['up', 3, [{ panel: 0, quantity: 1 }], [false]],
  ['down', 3, [], [false, true]],
  ['best', 3, [], [false, false]],
])('rounding %s', async (rounding, sheets, surplusPanels, leftover) => {
  const job = withPanel({ length: 500, width: 500, quantity: 5 });
  const [result] = (await solve('job.json', job, '--json', '--rounding', rounding)).results;
  expect(result).toMatchObject({ rounding, sheets, surplusPanels });
  expect(result.sheetLayouts.map((layout) => layout.leftover)).toEqual(leftover);
});

test.each([
  [withPanel({ width: undefined }), /panels row 1 \(panels\[0\]\), width: /],
  [withPanel({ width: 'wide' }), /panels\[0\]\), width: “wide”/],
  [withPanel({ length: '101 m' }), /length: The limit for one side .* is 100 m/],
  [withPanel({ edges: [1, 2] }), /edges: .* not a list of 4 lengths/],
  [withPanel({ edges: [0, -1, 0, 0] }), /edges\[1\]: /],
  [withPanel({ edges: [150, 150, 0, 0] }), /edges: .* nothing is left to cut/],
  [withPanel({ grain: 'along' }), /grain: “along” is not one of/],
  [{ ...plain, stages: 4 }, /stages: “4” is not one of: 2, 3/],
  [{ ...plain, firstCut: 'long' }, /firstCut: “long” is not one of/],
  [{ ...plain, sheets: [] }, /no sheets .* --sheet-stock/],
  [{ ...plain, sheets: sides.sheets }, /Panels row 1 names no material/],
  [
    { ...plain, sheets: [...plain.sheets, { length: 9, width: 9, cost: 1 }] },
    /mixes new sheets with and without a price/,
  ],
  [{ ...plain, panels: Array(5001).fill(plain.panels[0]) }, /limit is 5,000/],
  [{ ...plain, panels: Array(2).fill({ length: 1, width: 1, quantity: 5_000_001 }) }, /limit is 10,000,000 pieces/],
  [withPanel({ length: 0.5, width: 0.5, quantity: 1_000_001 }), /result in JSON is 1,000,000 pieces/],
])('bad input %# is refused with its place and cause', async (job, fault) => {
  const { status, errors, results } = await solve('job.json', job, '--json');
  expect({ status, errors, results }).toEqual({ status: 2, errors: [expect.stringMatching(fault)], results: [] });
});

const list = 'Name,Length,Width,Quantity,Material,Edge L1\nSide,720,560,2,MFC 18,ABS\n';

test('a part list’s panels are planned with --sheet-stock and the other options', async () => {
  const options =
    '--sheet-stock 1500x1000:62.5:1 --kerf 4 --sheet-trim 10 --stages 2 --first-cut rip --min-sheet-offcut 400x200 --edging 2 --pre-milling 0.5 --json';
  const { status, errors, results } = await solve('list.csv', list, ...options.split(' '));
  expect([status, errors]).toEqual([0, [expect.stringContaining('taken for sheet goods')]]);
  expect(results[0]).toMatchObject({ sheets: 1, cost: 62.5, stages: 2 });
  expect(results[0].sheetLayouts[0].offcuts).toEqual([{ x: 10, y: 572.5, length: 1480, width: 417.5 }]);
});

test.each([
  [list, [], 2, /no sheets .* --sheet-stock/],
  [list, ['--sheet-stock', '1500x1000'], 0, /cut at their finished size/],
  [list, ['--sheet-stock', '1500'], 2, /--sheet-stock 1500: .* not a length and a width/],
  [`${list}Top,900,wide,1,MFC 18,\n`, ['--sheet-stock', '1500x1000'], 2, /Row 3, width: “wide”/],
])('a part list %# gets a clear word', async (content, args, expected, line) => {
  const { status, errors } = await solve('list.csv', content, ...args);
  expect([status, errors.at(-1)]).toEqual([expected, expect.stringMatching(line)]);
});

test('the fronts of a group lie in the order of their rows, and one that fits no sheet says so', async () => {
  const fronts = (more) =>
    [100, 300, 200].map((length) => ({ length, width: 240, quantity: 1, group: 'Drawers', ...more }));
  const { results } = await solve('job.json', { ...plain, kerf: 4, panels: fronts() }, '--json');
  expect(results[0].sheetLayouts[0].pieces).toEqual(
    [0, 104, 408].map((x, panel) => ({ panel, x, y: 0, turned: false })),
  );

  const tooWide = { ...plain, panels: fronts({ sideBySide: true }) };
  expect((await solve('job.json', tooWide, '--json')).results[0].uncutPanels).toEqual(
    [0, 1, 2].map((panel) => ({ panel, quantity: 1, reason: 'group' })),
  );
  expect((await solve('job.json', tooWide)).text).toContain('the fronts of its group fit no sheet together');
  expect((await solve('job.json', withPanel({ group: ['A'] }))).errors.join()).toMatch(/panels.*group/);
});
