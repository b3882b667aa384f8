import * as fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { cutList } from '../../../electron/export/cut-list.ts';
import { cutSheet } from '../../../electron/export/cut-sheet/cut-sheet.ts';
import { sawRounds } from '../../../electron/export/cut-sheet/panels/saw-steps.ts';
import { labels } from '../../../electron/export/labels/labels.ts';
import { sheetGeometry } from '../../../shared/panels/geometry.ts';
import { DEFAULT_LABEL_OPTIONS, LABEL_FORMAT_NAMES } from '../../../shared/printing/label-formats.ts';
import { formatLength } from '../../../shared/values/format-length.ts';
import { partLetter } from '../../../shared/values/part-letter.ts';
import { mm } from '../../support/jobs.ts';
import {
  cabinets,
  HARD_PANEL_SHEETS,
  panelMaterialOf,
  randomPanelMaterials,
  slice,
} from '../../support/panel-sheets.ts';
import { misplacedText, readPdf } from '../../support/read-pdf.ts';
import { plainStyle, sheetOf, workshopSheet } from '../../support/sheets.ts';

const MARGIN = 30;
const pagesOf = async (sheet, style = {}) => readPdf((await cutSheet(sheet, { ...plainStyle, ...style })).bytes);
const legibleText = (pages) =>
  ` ${pages.flatMap(({ boxes }) => boxes.filter(({ size }) => size >= 8.5).map(({ text }) => text)).join(' ')} `;

const FORMS = {
  'upright A4': {},
  'German Letter across': { language: 'de', pageSize: 'letter', orientation: 'across' },
  'Croatian compact': { language: 'hr', compact: true },
};

describe.each(Object.entries(HARD_PANEL_SHEETS))('%s', (_, makeSheet) => {
  let sheet;
  beforeAll(() => void (sheet = makeSheet()));

  test.each(Object.entries(FORMS))('is whole and legible: %s', async (_, style) => {
    const pages = await pagesOf(sheet, style);
    expect(misplacedText(pages, MARGIN)).toEqual([]);
    const length = (value) => formatLength(value, sheet.unit, style.language);
    const large = pages
      .flatMap(({ boxes }) => boxes.filter(({ size }) => size >= 10).map(({ text }) => text))
      .join(' ');
    const legible = legibleText(pages);
    for (const { job, plan } of sheet.materials.filter(({ kind }) => kind === 'panels')) {
      for (const layout of plan.layouts) {
        const sizes = layout.cuts
          .map(({ part }) => job.parts[part])
          .map(({ mark, cut }) => [partLetter(mark), `${length(cut.length)} × ${length(cut.width)}`]);
        expect(
          sizes.filter(([letter, size]) => !large.includes(size) || !legible.includes(` × ${letter} ${size} `)),
        ).toEqual([]);
        const steps = sawRounds(job, layout).flatMap(({ stage, steps }) => (stage > 0 ? steps : []));
        const printed = steps.map(({ number, repeat, fence }) => ` ${number} ${repeat} × ${length(fence)} `);
        expect(printed.filter((step) => !legible.includes(step))).toEqual([]);
      }
    }
  });
});

test('every panel of a crowded sheet is named in the drawing, however small', async () => {
  const lettersDrawn = async (name) => {
    const [{ boxes }] = await pagesOf(HARD_PANEL_SHEETS[name]());
    const [first, last] = ['grain', 'From each sheet'].map((words) =>
      boxes.findIndex(({ text }) => text.includes(words)),
    );
    return boxes.slice(first + 1, last).flatMap(({ text }) => text.match(/^[A-Z]{1,2}\b/) ?? []);
  };
  expect(new Set(await lettersDrawn('a 40 mm strip on a 2800 sheet'))).toEqual(new Set('ABCD'));
  expect(new Set(await lettersDrawn('150 different panels on one sheet')).size).toBe(150);
  expect(await lettersDrawn('150 equal panels on one sheet')).toHaveLength(150);
});

test('the reading of positions sees text that runs upwards', async () => {
  const [{ boxes }] = await pagesOf(HARD_PANEL_SHEETS['a 40 mm strip on a 2800 sheet']());
  const { left, right, top, bottom } = boxes.find(({ text, size }) => text === '1900' && size === 10);
  expect([Math.round(right - left), Math.round(bottom - top)]).toEqual([10, 23]);
});

test('whoever saws by the numbered cuts gets the layout’s panels', () => {
  fc.assert(
    fc.property(randomPanelMaterials, ({ job, plan }) => {
      for (const layout of plan.layouts) {
        const sheet = job.stock[layout.stock];
        const given = new Map();
        const made = [];
        let inHand = { length: sheet.length, width: sheet.width };
        const rounds = sawRounds(job, layout);
        for (const { from, pieces, stage, steps } of rounds) {
          const sideOf = ({ direction }) => (direction === 'rip' ? 'width' : 'length');
          if (stage === 0) {
            for (const step of [steps[1], steps[3]]) inHand = { ...inHand, [sideOf(step)]: step.fence };
            continue;
          }
          const source = from ? given.get(from.number) : { ...inHand, count: 1 };
          expect(pieces).toBe(source.count);
          let left = source[sideOf(steps[0])];
          for (const step of steps) {
            expect(step.needsNoCut).toBe(left === step.fence);
            left -= step.repeat * (step.fence + job.saw.kerf);
            const piece = { ...source, [sideOf(step)]: step.fence, count: source.count * step.repeat };
            given.set(step.number, piece);
            if (step.part !== null)
              made.push(...Array(piece.count).fill(`${step.part} ${piece.length} ${piece.width}`));
          }
          expect(left).toBeGreaterThanOrEqual(-job.saw.kerf);
        }
        const { pieces, cuts } = sheetGeometry(job, layout);
        expect(made.sort()).toEqual(pieces.map(({ part, length, width }) => `${part} ${length} ${width}`).sort());
        const steps = rounds.flatMap((round) => round.steps);
        expect(steps.map(({ number }) => number)).toEqual(steps.map((_, at) => at + 1));
        // Each number is drawn on a true cut with that fence setting.
        const places = new Set(
          cuts.map(({ direction, fence, from }) =>
            direction === 'rip' ? `${fence} ${from.x} ${from.y + fence}` : `${fence} ${from.x + fence} ${from.y}`,
          ),
        );
        expect(
          steps
            .flatMap(({ fence, kerfs }) => kerfs.map(({ x, y }) => `${fence} ${x} ${y}`))
            .filter((at) => !places.has(at)),
        ).toEqual([]);
      }
    }),
    { seed: 14, numRuns: 60 },
  );
});

describe('cabinets', () => {
  let text;
  beforeAll(async () => void (text = (await pagesOf(sheetOf([cabinets()]))).map((page) => page.text).join(' ')));

  test.each([
    'MFC oak 18 lengths in mm kerf 4 · trim 10 on each edge · thickness 18 · 2 sheets at once',
    'G Worktop 3000 × 600 1 too large for every sheet',
    '5 sheets of 2800 × 2070 (Bay 2) 1 offcut of 1200 × 600 (no. 17) From the shelf: 2 × 720 × 560 A Side',
    'Layout 1 5 sheets of 2800 × 2070 = 2 stacks of 2, and 1 sheet',
    'Trim the edges 1 cross 6 2 cross 2780 3 rip 6 4 rip 2050 Rip the sheet 5 2 × 558 6 1 × 564 7 1 × 40',
    'Crosscut the 2 pieces from cut 5 8 3 × 720 A 9 1 × 564 Rip the 2 pieces from cut 9 10 1 × 540 B',
    'Leftover plan for the 10 pieces still missing Layout 2 1 offcut of 1200 × 600 no. 17 · no trim',
    // 2050 − 2 × 562 − 568 − 44, and 2780 − 2 × 544 − 600.
    '1 5 × 2780 × 314 no. 31 1 5 × 1092 × 564 no. 32',
    // 30 × 750 + 10 × 130 + 5 × (1560 + 120) + 5 × (1680 + 120), and 30 × 589.
    'E: L1 L2 W1 W2 30 41.2 m',
    'Melamine white 1 B: L1 · C: L1 25 17.7 m',
    'A 720 × 558 Side · finished 720 × 560 32 2 30',
    'D (1/2)',
    'group Drawers 2/2',
  ])('say “%s”', (words) => expect(text).toContain(words));

  test('have a check that fits with every column in use', async () => {
    const material = cabinets();
    const cutBefore = [{ ...material.job.parts[1], quantity: 12_000 }];
    const pages = await pagesOf({ ...sheetOf([{ ...material, cutBefore }]), unit: 'in' }, { language: 'de' });
    expect(misplacedText(pages, MARGIN)).toEqual([]);
  });

  test.each(LABEL_FORMAT_NAMES)('have labels of 6 pt or more that keep clear of each other on %s', async (format) => {
    const style = { ...DEFAULT_LABEL_OPTIONS, ...plainStyle, language: 'de', format, skipped: 0, firstPageOnly: false };
    const pages = await readPdf((await labels(sheetOf([cabinets()]), style)).bytes);
    expect(misplacedText(pages, 2)).toEqual([]);
    expect(pages.flatMap(({ boxes }) => boxes.filter(({ size, text }) => size < 5.99 && text.length > 1))).toEqual([]);
  });

  test('have labels that name the edges, each front’s place, and the offcuts', async () => {
    const style = { ...DEFAULT_LABEL_OPTIONS, ...plainStyle, pieces: 'each', format: 'roll-102x51', skipped: 0 };
    const texts = (await readPdf((await labels(sheetOf([cabinets()]), style)).bytes)).map((page) => page.text);
    expect(texts).toHaveLength(75 + 2 + 10);
    expect(texts[0]).toBe('A 720 × 558 mm Side · finished 720 × 560 · L1: ABS oak 2 mm MFC oak 18 2026-014 · Chairs');
    const fronts = texts.flatMap((text) => text.match(/\d\/2, set \d/) ?? []);
    expect(fronts.sort()).toEqual([1, 2].flatMap((place) => [1, 2, 3, 4, 5].map((set) => `${place}/2, set ${set}`)));
    expect(texts.filter((text) => text.startsWith('2780 × 314 mm Offcut no. 31'))).toHaveLength(5);
  });

  test('never cut a size short on a small label', async () => {
    const material = cabinets();
    for (const format of ['a4-38x21', 'letter-67x25', 'roll-57x32']) {
      const style = { ...DEFAULT_LABEL_OPTIONS, ...plainStyle, pieces: 'each', format, skipped: 0 };
      const text = (await readPdf((await labels(sheetOf([material]), style)).bytes)).map((page) => page.text).join(' ');
      expect(text).toContain('720 × 558 mm');
      expect(text).not.toMatch(/finished[\d\s×·]*…/);
    }
  });

  test('add columns to the end of the cut list, and change none', () => {
    const bars = workshopSheet();
    const [released, mixed] = [bars, { ...bars, materials: [...bars.materials, cabinets(7)] }].map((sheet) =>
      cutList(sheet, 'en'),
    );
    expect(released.header).toHaveLength(20);
    expect([mixed.header, ...mixed.rows.slice(0, released.rows.length)].map((row) => row.slice(0, 20))).toEqual([
      released.header,
      ...released.rows,
    ]);
    const rows = mixed.rows
      .slice(released.rows.length)
      .map((row) => Object.fromEntries(row.map((cell, at) => [mixed.header[at], cell])));
    expect(rows[0]).toMatchObject({
      ...{ Source: 'sheet', Bars: 5, 'Bar length': 2800, 'Sheet width': 2070, Letter: 'H', Pieces: 30, Grain: 'yes' },
      ...{ Length: 720, Width: 558, 'Finished length': 720, 'Finished width': 560, Thickness: 18 },
      ...{ 'Edge L1': 'ABS oak 2 mm', 'Edge L2': null, 'Edging in m': 22.5 },
    });
    expect(rows.reduce((sum, { Pieces }) => sum + Pieces, 0)).toBe(75 + 2 + 1);
  });
});

test('sheets that are sawn alike for different parts get a drawing each', async () => {
  const layouts = [0, 1].map((part) => ({ count: part + 1, strips: [slice(500, 1, [slice(700, 1, part)])] }));
  const material = panelMaterialOf({
    panels: [
      [700, 500, 1],
      [700, 500, 2],
    ],
    layouts,
  });
  const text = legibleText(await pagesOf(sheetOf([material])));
  expect(text).toContain('Layout 1a 1 sheet of');
  expect(text).toContain('Layout 1b 2 sheets of 2800 × 2070 same cuts as layout 1a');
});

test('an allowance is cut, and the finished size stands beside it', async () => {
  const layouts = [{ strips: [slice(510, 1, [slice(710, 1, 0)])] }];
  const material = panelMaterialOf({ panels: [[710, 510, 1]], parts: [{ allowance: mm(10) }], layouts });
  const bars = workshopSheet();
  bars.materials[1].job.parts[0].allowance = mm(30);
  const text = legibleText(await pagesOf({ ...bars, materials: [bars.materials[1], material] }));
  expect(text).toContain('710 × 510 Order 2026-014 · finished 700 × 500');
  expect(text).toContain('1480 Brace · Order 2026-014 · finished 1450');
  expect(cutList(bars, 'en').header.slice(20)).toEqual(['Finished length']);
});

test('pieces that share a row of cuts still say how many they are', async () => {
  const panels = [0, 1, 2, 3].map((n) => [300 + n, 400 + n, 1 + (n % 2)]);
  const strips = [
    slice(
      500,
      1,
      panels.map(([length, , count], part) => slice(length, count, part)),
    ),
  ];
  const text = legibleText(await pagesOf(sheetOf([panelMaterialOf({ panels, layouts: [{ strips }] })])));
  expect(text).toContain('Rip each piece in turn 10 1 × 400 A from cut 6 11 1 × 401 B from cut 7 (2×)');
});
