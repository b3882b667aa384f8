import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { countLabels, labelRuns } from '../../../electron/export/labels/label-runs.ts';
import { codeOf } from '../../../electron/export/labels/label-texts.ts';
import { labels } from '../../../electron/export/labels/labels.ts';
import { POINTS_PER_MM } from '../../../electron/export/pdf/pen.ts';
import {
  DEFAULT_LABEL_OPTIONS,
  LABEL_FORMATS,
  labelFormatOf,
  labelPage,
} from '../../../shared/printing/label-formats.ts';
import { misplacedText, readPdf } from '../../support/read-pdf.ts';
import { HARD_SHEETS, LONG_LABEL, materialOf, plainStyle, sheetOf, workshopSheet } from '../../support/sheets.ts';

const styleOf = (options) => ({
  ...plainStyle,
  ...DEFAULT_LABEL_OPTIONS,
  skipped: 0,
  firstPageOnly: false,
  ...options,
});
const pagesOf = async (sheet, options) => readPdf((await labels(sheet, styleOf(options))).bytes);
const codesOf = (sheet, options) =>
  [...labelRuns(sheet.materials, styleOf(options))].map(({ label, copies }) => `${copies} ${codeOf(label, sheet)}`);

const twoParts = (more = {}) =>
  sheetOf([
    materialOf({
      stock: [{ length: 6000 }],
      saw: { minOffcut: 300 },
      parts: [
        { length: 2000, label: 'Rail', quantity: 5 },
        { length: 442.5, label: 'Leg' },
      ],
      layouts: [
        {
          count: 3,
          newOffcut: 8,
          cuts: [
            [0, 2],
            [1, 1],
          ],
        },
      ],
      ...more,
    }),
  ]);

test('pieces are labelled as they leave the saw, with the surplus and the offcuts told apart', () => {
  expect(codesOf(twoParts({ bundleSize: 2 }), { pieces: 'each' })).toEqual([
    '4 KROJ;P;2026-014;A;2000;1',
    '2 KROJ;P;2026-014;B;442.5;1',
    '1 KROJ;P;2026-014;A;2000;1',
    '1 KROJ;S;2026-014;A;2000;1',
    '1 KROJ;P;2026-014;B;442.5;1',
    '3 KROJ;O;8;1557.5',
  ]);
});

test('a long name does not shrink the count and the angles', async () => {
  const parts = [{ length: 2000, label: LONG_LABEL.repeat(2), angleStart: 45 }, { length: 400 }];
  const [{ boxes }] = await pagesOf(twoParts({ parts }), {});
  expect(boxes.find(({ text }) => text.includes('45°')).size).toBeGreaterThan(8);
});

test('the last bundle holds what is left', () => {
  expect(codesOf(twoParts(), { piecesPerBundle: 2, offcuts: false })).toEqual([
    '2 KROJ;P;2026-014;A;2000;2',
    '1 KROJ;P;2026-014;A;2000;1',
    '1 KROJ;S;2026-014;A;2000;1',
    '1 KROJ;P;2026-014;B;442.5;2',
    '1 KROJ;P;2026-014;B;442.5;1',
  ]);
});

test('the count given beforehand is the number of labels made', () => {
  const { materials } = workshopSheet();
  const choice = fc.record({
    pieces: fc.constantFrom('each', 'bundles', 'none'),
    piecesPerBundle: fc.option(fc.integer({ min: 1, max: 100 })),
    offcuts: fc.boolean(),
  });
  fc.assert(
    fc.property(choice, (chosen) => {
      const made = [...labelRuns(materials, chosen)].reduce((sum, { copies }) => sum + copies, 0);
      expect(countLabels(materials, chosen)).toBe(made);
    }),
    { seed: 1 },
  );
});

const SMALLEST = { format: 'custom', custom: { ...DEFAULT_LABEL_OPTIONS.custom, width: 35, height: 20 } };
const TALL = { format: 'custom', custom: { ...DEFAULT_LABEL_OPTIONS.custom, width: 35, height: 90 } };

test.each([...Object.keys(LABEL_FORMATS).map((format) => ({ format })), SMALLEST, TALL])(
  'text stays inside its own label: $format',
  async (options) => {
    const format = labelFormatOf(styleOf(options));
    const { left, top } = labelPage(format);
    expect(Math.min(left, top)).toBeGreaterThanOrEqual(0);
    const [long] = HARD_SHEETS['an 80-letter label']().materials;
    const pages = await pagesOf({ ...workshopSheet(), materials: [long, workshopSheet().materials[0]] }, options);
    expect(misplacedText(pages, POINTS_PER_MM)).toEqual([]);
    const within = (from, to, edge, size, gap) => {
      const start = (from / POINTS_PER_MM - edge) % (size + gap);
      return start > 1 && start + (to - from) / POINTS_PER_MM < size - 1;
    };
    const astray = pages
      .flatMap(({ boxes }) => boxes)
      .filter(
        (box) =>
          !within(box.left, box.right, left, format.width, format.gapAcross) ||
          !within(box.top, box.bottom, top, format.height, format.gapDown),
      );
    expect(astray).toEqual([]);
    expect(pages.flatMap(({ boxes }) => boxes).filter(({ size }) => size < 5.9)).toEqual([]);
    const text = pages.map((page) => page.text).join(' ');
    for (const words of ['A 442.5 mm 40 pieces Leg', '45° / 45°', '−22.5° =1+2', 'Offcut no. 31'])
      expect(text).toContain(words);
  },
);

// The first label's corner and the pitch across, from the templates of gLabels.
test.each([
  ['a4-70x37', 0, 0, 70],
  ['a4-70x36', 0, 4.43, 70.05],
  ['a4-63x38', 7.48, 15.49, 66.04],
  ['a4-99x38', 3.35, 15.17, 103.01],
  ['a4-105x48', 0, 5.5, 105],
  ['a4-38x21', 4.7, 10.9, 40.6],
  ['a4-38x21-gapless', 9.5, 10.5, 38],
  ['letter-67x25', 3.97, 12.7, 70.64],
  ['letter-102x51', 4.13, 12.7, 106.36],
])('the labels of %s lie within 1.5 mm of the published places', (name, left, top, pitch) => {
  const { columns, width, gapAcross } = LABEL_FORMATS[name];
  const page = labelPage(LABEL_FORMATS[name]);
  const lastColumn = page.left - left + (columns - 1) * (width + gapAcross - pitch);
  expect(Math.max(...[page.left - left, page.top - top, lastColumn].map(Math.abs))).toBeLessThan(1.5);
});

test('a long name wraps, in smaller print', async () => {
  const [{ text }] = await pagesOf(HARD_SHEETS['an 80-letter label'](), {});
  expect(text).toContain(LONG_LABEL);
});

test('a used sheet starts further on, and the next one from the top', async () => {
  const pages = await pagesOf(twoParts(), { pieces: 'each', skipped: 22 });
  const places = pages.map(({ boxes }) => boxes.filter(({ text }) => text === 'Tube 20×20'));
  expect(places.map(({ length }) => length)).toEqual([2, 10]);
  const cell = ({ left, top }) => [left / 70, top / 37].map((place) => Math.floor(place / POINTS_PER_MM));
  expect([cell(places[0][0]), cell(places[1][0])]).toEqual([
    [1, 7],
    [0, 0],
  ]);
});
