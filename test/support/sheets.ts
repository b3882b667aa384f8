// Sheets for the tests of paper, written layout by layout.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../build/project.js';
import { paperFonts } from '../../electron/app/printing/paper-worker.ts';
import { DEFAULT_CUT_SHEET_OPTIONS } from '../../shared/printing/paper-options.ts';
import { figuredPlan } from '../../shared/snapshot/record-material.ts';
import { lengthOfNumber } from '../../shared/values/length.ts';
import { testResources } from './resources.ts';

export const logoFile = (name) => readFileSync(join(root, 'test/fixtures/paper', name));

export const plainStyle = {
  ...DEFAULT_CUT_SHEET_OPTIONS,
  language: 'en',
  fonts: paperFonts(testResources),
  letterhead: { workshop: '', logo: null },
  outOfDate: false,
};

/** A layout's `cuts` are [part, quantity] pairs. A part without a quantity is ordered as often as it is cut. */
export function materialOf({ name = 'Tube 20×20', unit = 'mm', saw = {}, stock, parts, layouts, ...rest }) {
  const { firstMark = 0, uncut = [], edited = false, ...more } = rest;
  const exact = (value = 0) => lengthOfNumber(value, unit);
  const cut = parts.map(() => 0);
  for (const { count = 1, cuts } of layouts) for (const [part, quantity] of cuts) cut[part] += count * quantity;
  const { kerf, trimStart, trimEnd, minOffcut } = saw;
  const material = {
    kind: 'bars',
    name,
    kgPerMetre: null,
    bundleSize: 1,
    relaxation: null,
    newOffcutNumbers: layouts.map(({ newOffcut = null }) => newOffcut),
    fromShelf: [],
    job: {
      unit,
      rackFirst: false,
      saw: {
        kerf: exact(kerf),
        trimStart: exact(trimStart),
        trimEnd: exact(trimEnd),
        minOffcut: exact(minOffcut),
        maxLengthsPerBar: null,
      },
      stock: stock.map((row) => {
        const usual = { price: null, onHand: 0, canBuy: true, offcut: false, offcutNumber: null, location: '' };
        return { ...usual, ...row, length: exact(row.length) };
      }),
      parts: parts.map((part, i) => {
        const usual = { label: '', mark: firstMark + i, order: 0, angleStart: 0, angleEnd: 0, quantity: cut[i] };
        return { ...usual, ...part, length: exact(part.length) };
      }),
    },
    plan: {
      rounding: 'best',
      lowerBound: 0,
      optimal: false,
      edited,
      uncut,
      layouts: layouts.map(({ stock = 0, count = 1, leftover = false, cuts }) => {
        return { stock, count, leftover, cuts: cuts.map(([part, quantity]) => ({ part, quantity })) };
      }),
    },
    ...more,
  };
  return { ...material, ...figuredPlan(material.job, material.plan) };
}

export const orderOf = (number, name, more = {}) => ({ number, name, customer: '', dueDate: null, note: '', ...more });

export function sheetOf(materials, more = {}) {
  return {
    orders: [orderOf('2026-014', 'Chairs')],
    planNumber: 2,
    recut: false,
    madeAt: '2026-12-21T12:00:00Z',
    unit: materials[0].job.unit,
    currency: null,
    materials,
    ...more,
  };
}

const range = (count) => Array.from({ length: count }, (_, i) => i);

/** `count` different layouts of four lengths each, from 120 parts. */
export function manyLayouts(count) {
  const parts = range(120).map((i) => ({ length: 200 + 6.5 * i, label: `Rail ${i + 1}` }));
  const layouts = range(count).map((i) => ({
    count: 1 + (i % 7),
    cuts: [
      [90 + (i % 30), 2],
      [60 + (Math.floor(i / 30) % 30), 2],
      [30 + (Math.floor(i / 900) % 30), 3],
      [i % 29, 2],
    ],
  }));
  return sheetOf([materialOf({ saw: { kerf: 3, trimStart: 10 }, stock: [{ length: 6000 }], parts, layouts })]);
}

export const LONG_LABEL = 'Querstrebe hinten links unten, pulverbeschichtet, πλάγια δοκός, поперечина čćžšđ';

/** A bit of everything that a sheet can hold. */
export function workshopSheet() {
  const tube = materialOf({
    saw: { kerf: 3, trimStart: 10, minOffcut: 300 },
    kgPerMetre: 1.1,
    edited: true,
    stock: [
      { length: 6000, location: 'Rack 2' },
      { length: 1450, offcut: true, offcutNumber: 17, location: 'Behind the saw' },
      { length: 1450, offcut: true, offcutNumber: 23 },
    ],
    parts: [
      { length: 442.5, label: 'Leg', quantity: 40 },
      { length: 442.5, label: 'Armrest', order: 1 },
      { length: 1200, label: 'Frame side', angleStart: 45, angleEnd: 45 },
      { length: 640, label: '=1+2', angleStart: 22.5, angleEnd: -22.5, order: 1 },
      { length: 7000, label: '<b>Beam</b>', quantity: 2 },
    ],
    layouts: [
      { count: 2, cuts: [[0, 13]] },
      {
        cuts: [
          [0, 9],
          [1, 4],
        ],
      },
      {
        count: 22,
        newOffcut: 31,
        cuts: [
          [2, 3],
          [3, 2],
        ],
      },
      { stock: 1, leftover: true, cuts: [[0, 3]] },
      { stock: 2, leftover: true, cuts: [[0, 3]] },
    ],
    uncut: [{ part: 4, quantity: 2, reason: 'too-long' }],
    fromShelf: [
      { label: 'Leg', mark: 0, order: 0, length: lengthOfNumber(442.5, 'mm'), quantity: 5, angleStart: 0, angleEnd: 0 },
    ],
  });
  const strip = materialOf({
    name: 'Flat 30×4',
    firstMark: 5,
    bundleSize: 4,
    saw: { kerf: 2 },
    stock: [{ length: 4000 }],
    parts: [
      { length: 1480, label: 'Brace' },
      { length: 730, label: 'Tie' },
    ],
    layouts: [
      {
        count: 1073,
        cuts: [
          [0, 2],
          [1, 1],
        ],
      },
      { count: 11, cuts: [[1, 5]] },
    ],
  });
  const orders = [
    orderOf('2026-014', 'Chairs', { customer: 'Hotel Jadran', dueDate: '2027-01-15', note: 'Deburr all ends.' }),
    orderOf('2026-015', 'Tables'),
  ];
  return sheetOf([tube, strip], { orders });
}

const oneBar = (length, parts, quantities, more = {}) =>
  sheetOf([
    materialOf({
      saw: { kerf: 3, trimStart: 10 },
      stock: [{ length }],
      parts,
      layouts: [{ cuts: quantities.map((quantity, part) => [part, quantity]) }],
      ...more,
    }),
  ]);

/** The cases in which other tools' paper fails. */
export const HARD_SHEETS = {
  'a 20 mm piece on a 12 m bar': () =>
    oneBar(12_000, [{ length: 5800 }, { length: 35, label: 'Plug' }, { length: 20, label: 'Spacer' }], [2, 4, 1]),
  '150 equal pieces on one bar': () => oneBar(6000, [{ length: 36.5, label: 'Spacer' }], [150]),
  '150 different pieces on one bar': () =>
    oneBar(
      12_000,
      range(150).map((i) => ({ length: 110.5 - i / 2, label: `Slat ${i + 1}` })),
      range(150).fill(1),
    ),
  '300 layouts': () => manyLayouts(300),
  'an 80-letter label': () =>
    oneBar(
      6000,
      [
        { length: 1200, label: LONG_LABEL },
        { length: 800, label: 'W'.repeat(80) },
      ],
      [3, 2],
    ),
  'inch fractions': () =>
    oneBar(240, [{ length: 47.25, label: 'Rail' }, { length: 11 + 63 / 64 }, { length: 0.75 }], [4, 3, 2], {
      unit: 'in',
      saw: { kerf: 0.125, trimStart: 0.25, minOffcut: 12 },
    }),
  'a bit of everything': workshopSheet,
};
