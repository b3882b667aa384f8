// Plans of panels for the tests of paper and of machine files.
import * as fc from 'fast-check';
import { cutSize } from '../../shared/panels/cutting-rules.ts';
import { sheetLayout } from '../../shared/panels/plan-figures.ts';
import { recordPanels } from '../../shared/snapshot/record-material.ts';
import { mm } from './jobs.ts';
import { panelJobOf, pollingClock, solveAllPanels } from './panel-jobs.ts';
import { LONG_LABEL, orderOf, sheetOf, workshopSheet } from './sheets.ts';

const range = (count) => Array.from({ length: count }, (_, i) => i);

/** A node of a cut tree. Its content is further slices, a part, or `turned(part)`. */
export const slice = (size, repeat, content) => {
  return { size: mm(size), repeat, content: typeof content === 'number' ? { part: content, turned: false } : content };
};
export const turned = (part) => ({ part, turned: true });

const EDGINGS = [
  { materialId: 101, name: 'ABS oak 2 mm', thickness: mm(2), overlength: mm(30) },
  { materialId: 102, name: 'Melamine white', thickness: mm(1), overlength: mm(25) },
];

/**
 * As `panelJobOf`, where an edge of 2 or of 1 is one of two edgings. `parts` and `stock` add to the rows by position.
 * Without `layouts` it is solved. New offcuts are numbered from 31.
 */
export function panelMaterialOf({
  name = 'MFC oak 18',
  layouts,
  uncut = [],
  parts = [],
  stock = [],
  more = {},
  firstMark = 0,
  ...given
}) {
  const plain = panelJobOf({ kerf: 4, trim: 10, sheets: [{ length: 2800, width: 2070 }], ...given });
  const job = {
    ...plain,
    stock: plain.stock.map((row, i) => ({ ...row, stockId: 100 + i, offcutNumber: null, location: '', ...stock[i] })),
    parts: plain.parts.map((panel, i) => ({
      ...{ label: '', mark: firstMark + i, order: 0, angleStart: 0, angleEnd: 0, ...panel, ...parts[i] },
      cut: cutSize(panel, plain.banding),
      edging: panel.edges.map((edge) => EDGINGS.find(({ thickness }) => thickness === edge)?.materialId ?? null),
    })),
  };
  const written = layouts?.map((layout) =>
    sheetLayout({ stock: 0, count: 1, leftover: false, firstCut: 'rip', ...layout }),
  );
  const plan = written
    ? { rounding: 'best', edited: false, uncut, layouts: written }
    : solveAllPanels(job, { timeLimit: 1 }, pollingClock(200)).best;
  const usual = {
    kind: 'panels',
    materialId: 100,
    kgPerMetre: null,
    bundleSize: 1,
    fromShelf: [],
    thickness: mm(18),
    grain: true,
  };
  const material = recordPanels(
    { ...usual, name, job, edgings: EDGINGS, ...more },
    { plan, relaxation: null, shortage: null },
  );
  material.setups.flatMap(({ offcuts }) => offcuts).forEach((offcut, i) => (offcut.number = 31 + i));
  return material;
}

/** A bit of everything that the pages of panels can hold. */
export function cabinets(firstMark = 0) {
  const fronts = [slice(596, 1, [slice(176, 1, 3), slice(236, 1, 4)])];
  const material = panelMaterialOf({
    firstMark,
    minOffcut: [400, 200],
    sheets: [
      { length: 2800, width: 2070 },
      { length: 1200, width: 600, offcut: true, onHand: 1 },
    ],
    stock: [{ location: 'Bay 2' }, { offcutNumber: 17 }],
    panels: [
      [720, 560, 30, true, [2, 0, 0, 0]],
      [564, 541, 20, false, [1, 0, 0, 0]],
      [564, 100, 9, false, [1, 0, 2, 0]],
      [600, 180, 5, true, [2, 2, 2, 2]],
      [600, 240, 5, true, [2, 2, 2, 2]],
      [2400, 40, 5, true],
      [3000, 600, 1, true],
    ],
    parts: [
      { label: 'Side' },
      { label: '=1+2' },
      { label: 'Rail, "front" <b>&' },
      { label: 'Upper front', group: 'Drawers' },
      { label: 'Lower front', group: 'Drawers' },
      { label: 'Ladica čćžšđ' },
      { label: 'Worktop' },
    ],
    layouts: [
      {
        count: 5,
        strips: [
          slice(558, 2, [slice(720, 3, 0), slice(564, 1, 1)]),
          slice(564, 1, [slice(540, 2, turned(1)), ...fronts]),
          slice(40, 1, [slice(2400, 1, 5)]),
        ],
      },
      { stock: 1, leftover: true, firstCut: 'cross', strips: [slice(99, 10, [slice(562, 1, turned(2))])] },
    ],
    uncut: [{ part: 6, quantity: 1, reason: 'too-large' }],
    more: { bundleSize: 2 },
  });
  return { ...material, fromShelf: [{ ...material.job.parts[0], quantity: 2, stockId: 110 }] };
}

const oneSheet = (panels, strips, more = {}) => sheetOf([panelMaterialOf({ panels, layouts: [{ strips }], ...more })]);

/** The cases in which other tools' paper fails. */
export const HARD_PANEL_SHEETS = {
  'a 40 mm strip on a 2800 sheet': () =>
    oneSheet(
      [
        [2780, 1900, 1, true],
        [2400, 40, 1, true, [2, 0, 0, 0]],
        [40, 40, 2],
        [300, 12, 4],
      ],
      [slice(1900, 1, 0), slice(38, 1, 1), slice(40, 1, [slice(40, 2, 2)]), slice(12, 1, [slice(300, 4, 3)])],
      { parts: [{ label: LONG_LABEL }, { label: 'Filler' }, { label: 'W'.repeat(80) }] },
    ),
  '150 equal panels on one sheet': () => oneSheet([[180, 200, 150]], [slice(200, 10, [slice(180, 15, 0)])]),
  '150 different panels on one sheet': () =>
    oneSheet(
      range(150).map((i) => [180 - (i % 15), 200 - Math.floor(i / 15) - (i % 15) * 2, 1, false]),
      range(10).map((row) =>
        slice(
          200 - row,
          1,
          range(15).map((column) => slice(180 - column, 1, 15 * row + column)),
        ),
      ),
      { parts: range(150).map((i) => ({ label: `Tile ${i + 1}` })) },
    ),
  '150,000 chips on one sheet': () => oneSheet([[2, 2, 150_000]], [slice(2, 333, [slice(2, 450, 0)])]),
  'a board in inches': () => {
    const panels = [[47.25 * 25.4, (5 + 63 / 64) * 25.4, 2, true]];
    const sheets = [{ length: 120 * 25.4, width: 8 * 25.4 }];
    return {
      ...oneSheet(panels, [slice(panels[0][1], 1, [slice(panels[0][0], 2, 0)])], { sheets, kerf: 3.175, trim: 0 }),
      unit: 'in',
    };
  },
  'bars and panels together': () => {
    const bars = workshopSheet();
    return { ...bars, materials: [...bars.materials, cabinets(7)] };
  },
  'a solved kitchen': () => {
    const [front, all] = [
      [1, 0, 0, 0],
      [2, 2, 2, 2],
    ];
    const panels = [400, 600, 900].flatMap((width) => [
      [720, 560, 2, true, front],
      [width - 36, 560, 1, false, front],
      [width - 36, 100, 2, false, front],
      [width - 38, 540, 1, false, front],
      [716, width / 2 - 4, 2, true, all],
    ]);
    const parts = panels.map((_, i) => ({
      label: `${['Side', 'Bottom', 'Rail', 'Shelf', 'Door'][i % 5]} ${1 + Math.floor(i / 5)}`,
    }));
    return sheetOf([panelMaterialOf({ panels, parts, minOffcut: [400, 200] })], {
      orders: [orderOf('2026-014', 'Kitchen')],
    });
  },
};

const side = (most) => fc.integer({ min: 2, max: most / 25 }).map((steps) => 25 * steps);

/** Small solved jobs, with round sizes so that some panels fit exactly. */
export const randomPanelMaterials = fc
  .record({
    kerf: fc.constantFrom(0, 3.2),
    trim: fc.constantFrom(0, 2, 25),
    stages: fc.constantFrom(2, 3),
    firstCut: fc.constantFrom('rip', 'cross', 'any'),
    panels: fc.array(
      fc.tuple(
        side(900),
        side(500),
        fc.integer({ min: 1, max: 9 }),
        fc.boolean(),
        fc.constantFrom([0, 0, 0, 0], [2, 0, 1, 0]),
      ),
      { minLength: 1, maxLength: 4 },
    ),
  })
  .map((job) => {
    const sheets = [
      { length: 1250, width: 850 },
      { length: 600, width: 400, offcut: true, onHand: 1 },
    ];
    return panelMaterialOf({ ...job, sheets, minOffcut: [200, 100], more: { bundleSize: 2 } });
  });
