import * as fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { cutSheet } from '../../../electron/export/cut-sheet/cut-sheet.ts';
import { Pen } from '../../../electron/export/pdf/pen.ts';
import { setupsOf } from '../../../shared/bars/setups.ts';
import { formatLength } from '../../../shared/values/format-length.ts';
import { partLetter } from '../../../shared/values/part-letter.ts';
import { misplacedText, readPdf } from '../../support/read-pdf.ts';
import { HARD_SHEETS, LONG_LABEL, materialOf, orderOf, plainStyle, sheetOf } from '../../support/sheets.ts';

const MARGIN = 30;
const pagesOf = async (sheet, style = {}) => readPdf((await cutSheet(sheet, { ...plainStyle, ...style })).bytes);
const textOf = async (sheet, style = {}) => (await pagesOf(sheet, style)).map(({ text }) => text).join(' ');

/** For each "Layout N", the text of 10 pt or more from there to the next layout, or to the end of its page. */
function layoutTexts(pages) {
  return pages.flatMap(({ boxes }) => {
    const legible = boxes.filter(({ size }) => size >= 10).map(({ text }) => text);
    return ` ${legible.join(' ')} `.split(/(?= Layout \d)/).slice(1);
  });
}

/** Every layout stands whole on one page, with its count and with every length and its count. */
function expectEveryLayout(sheet, pages) {
  const printed = layoutTexts(pages);
  const expected = sheet.materials.flatMap(({ job, plan }) =>
    setupsOf(job, plan.layouts).map(({ layouts, count }, index) => {
      const { stock, cuts } = plan.layouts[layouts[0]];
      const bar = job.stock[stock];
      const kind = `${bar.offcut ? 'offcut' : 'bar'}${count > 1 ? 's' : ''}`;
      return [
        ` Layout ${index + 1} ${count} ${kind} of ${formatLength(bar.length, job.unit)} `,
        ...cuts.map(({ part, quantity }) => ` ${quantity} × ${formatLength(job.parts[part].length, job.unit)} `),
      ];
    }),
  );
  expect(printed).toHaveLength(expected.length);
  expect(expected.flatMap((texts, i) => texts.filter((text) => !`${printed[i]} `.includes(text)))).toEqual([]);
}

const FORMS = {
  'upright A4': {},
  'Letter across': { pageSize: 'letter', orientation: 'across' },
  compact: { compact: true },
  'Letter with positions': { pageSize: 'letter', positions: true },
};

describe.each(Object.entries(HARD_SHEETS))('%s', (_, makeSheet) => {
  test.each(Object.entries(FORMS))('is whole and legible: %s', async (_, style) => {
    const sheet = makeSheet();
    const pages = await pagesOf(sheet, style);
    expect(misplacedText(pages, MARGIN)).toEqual([]);
    expectEveryLayout(sheet, pages);
    pages.forEach(({ text }, index) => {
      expect(text).toMatch(/^Orders? 2026-014.* plan 2 .*(Tube 20×20|Flat 30×4) lengths in (mm|inches)/);
      expect(text).toContain(`Page ${index + 1} of ${pages.length}`);
    });
  });
});

test('the reading of positions finds text on text, and text off the page', async () => {
  const pen = new Pen(plainStyle.fonts, '', 'en');
  pen.newPage(200, 200);
  pen.write({ text: '442.5', size: 10 }, 50, 50);
  pen.write({ text: '1200', size: 10 }, 65, 50);
  pen.write({ text: 'Leg', size: 10 }, 160, 100);
  expect(misplacedText(await readPdf((await pen.finish()).bytes), MARGIN)).toEqual([
    'page 1: “1200” is on “442.5”',
    'page 1: “Leg” is outside',
  ]);
});

test('the page has the chosen size and direction', async () => {
  const size = async (style) => {
    const [{ width, height }] = await pagesOf(HARD_SHEETS['inch fractions'](), style);
    return [width, height].map(Math.round);
  };
  expect(await size({})).toEqual([595, 842]);
  expect(await size(FORMS['Letter across'])).toEqual([792, 612]);
});

test('the compact form takes far fewer pages', async () => {
  const pages = async (compact) => (await cutSheet(HARD_SHEETS['300 layouts'](), { ...plainStyle, compact })).pages;
  expect(await pages(true)).toBeLessThan(0.6 * (await pages(false)));
});

test('a long label wraps and loses no letter, in Latin, Greek and Cyrillic', async () => {
  expect([...LONG_LABEL]).toHaveLength(80);
  const [layout] = layoutTexts(await pagesOf(HARD_SHEETS['an 80-letter label']()));
  expect(layout).toContain(LONG_LABEL);
  expect(layout.replaceAll(' ', '')).toContain('W'.repeat(80));
});

describe('a sheet with a bit of everything', () => {
  const sheet = HARD_SHEETS['a bit of everything']();
  let plainText;
  beforeAll(async () => void (plainText = await textOf(sheet)));

  test.each([
    ['its orders', 'Order 2026-014 Chairs · Customer: Hotel Jadran · Due: 15 Jan 2027 Note: Deburr all ends.'],
    ['the edit', 'edited by hand'],
    ['what is uncut', 'E <b>Beam</b> · Order 2026-014 7000 2 longer than every bar'],
    ['what to fetch', '25 bars of 6000 (Rack 2) 1 offcut of 1450 (no. 17 · Behind the saw)'],
    ['the shelf', 'From the shelf: 5 × 442.5 A Leg'],
    [
      'each label of equal pieces',
      '13 × 442.5 A Leg · Order 2026-014 (35 in all) B Armrest · Order 2026-015 (4 in all)',
    ],
    ['angles', '2 × 640 22.5° / −22.5° D =1+2'],
    ['the offcut to keep', 'keep offcut ≈1086.5 no. 31'],
    [
      'the leftover plan',
      'Leftover plan for the 6 pieces still missing Layout 3 2 offcuts of 1450 no. 17, 23 · no trim',
    ],
    ['the check', 'A 442.5 Leg · Order 2026-014 45 5 41 1'],
    ['bundles', '1073 bars of 4000 = 268 bundles of 4, and 1 bar Tally of 269 loads'],
    ['a smaller last bundle', '11 bars of 4000 = 2 bundles of 4, and 1 bundle of 3'],
  ])('says %s', (_, text) => expect(plainText).toContain(text));

  test('starts each material on a page of its own', async () => {
    const pages = await pagesOf(sheet);
    expect(pages.filter(({ text }) => text.includes('Tube 20×20') === text.includes('Flat 30×4'))).toEqual([]);
  });

  test('carries the letterhead and the warnings on every page', async () => {
    const style = { outOfDate: true, letterhead: { workshop: 'Bravarija Čelik', logo: null } };
    for (const { text } of await pagesOf({ ...sheet, recut: true }, style)) {
      expect(text).toMatch(/RECUT.*Bravarija Čelik.*OUT OF DATE/);
    }
    expect(plainText).not.toMatch(/RECUT|OUT OF DATE/);
  });

  test.each([
    ['de', 'Schnittmuster 1 3 Stangen à 6000', '13 × 442,5'],
    ['hr', 'Shema 1 3 šipke od 6000', '13 × 442,5'],
  ])('is whole in %s', async (language, ...texts) => {
    const pages = await pagesOf(sheet, { language, outOfDate: true, positions: true });
    expect(misplacedText(pages, MARGIN)).toEqual([]);
    for (const text of texts) expect(pages[0].text).toContain(text);
  });
});

test('a piece too small for a caption is still named at the bar', async () => {
  const [{ boxes }] = await pagesOf(HARD_SHEETS['a 20 mm piece on a 12 m bar']());
  const callouts = boxes.filter(({ size, left }) => size === 8 && left > 465).map(({ text }) => text);
  expect(callouts.join(' ')).toBe('4 × B C');
});

test('a layout that the leftover plan repeats is one set-up, and each names the other', async () => {
  const layouts = [{ cuts: [[0, 2]] }, { count: 5, cuts: [[0, 3]] }, { leftover: true, cuts: [[0, 3]] }];
  const text = await textOf(sheetOf([materialOf({ stock: [{ length: 400 }], parts: [{ length: 123 }], layouts })]));
  expect(text.match(/Layout \d 1 bar of 400 same cuts as layout \d/g)).toEqual([
    'Layout 3 1 bar of 400 same cuts as layout 2',
  ]);
  expect(text).toContain('Layout 2 5 bars of 400 saw layout 3 next');
  expect(text).toContain('3 layouts · 2 saw set-ups');
});

test('running positions allow for the trim and for every kerf', async () => {
  const text = await textOf(HARD_SHEETS['inch fractions'](), { positions: true });
  expect(text).toContain('marks → 47 1/2 → 94 7/8 → 142 1/4 → 189 5/8');
  expect(text).toContain('marks → 201 47/64 →');
  // In one line with the label, the word would read as part of it.
  expect(await textOf(HARD_SHEETS['inch fractions'](), { positions: true, compact: true })).toContain('Rail → 47 1/2');
});

test('a million pieces on a bar take one line', async () => {
  const layouts = [{ count: 10, cuts: [[0, 1_000_000]] }];
  const sheet = sheetOf([materialOf({ stock: [{ length: 10_000_000 }], parts: [{ length: 10 }], layouts })]);
  const pages = await pagesOf(sheet, { positions: true });
  expect(pages).toHaveLength(1);
  expect(pages[0].text).toContain('1,000,000 × 10 A mark at 10, then every 10 up to 10000000');
});

test('a bar with more lengths than a page can hold runs on, and says so', async () => {
  const parts = Array.from({ length: 900 }, (_, i) => ({ length: 1000 - i }));
  const layouts = [{ cuts: parts.map((_, part) => [part, 1]) }];
  const pages = await pagesOf(sheetOf([materialOf({ stock: [{ length: 600_000 }], parts, layouts })]));
  expect(misplacedText(pages, MARGIN)).toEqual([]);
  const text = layoutTexts(pages).join(' ');
  expect(text).toMatch(/goes on over the page.*Layout 1, continued/);
  expect(parts.filter(({ length }) => !text.includes(` 1 × ${length} `))).toEqual([]);
});

test('any names and any plan stay on the page, apart, and name every part', async () => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom(...'WWWMi ččЖΩ-\n\t<>()\\'), maxLength, size: 'max' });
  const angle = fc.constantFrom(0, 0, 45, -67.125);
  const part = fc.record({
    length: fc.integer({ min: 1, max: 900_000 }).map((microns) => microns / 1000),
    label: text(500),
    angleStart: angle,
    angleEnd: angle,
  });
  const layout = fc.record({
    count: fc.oneof(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 1_000_000 })),
    cuts: fc.uniqueArray(fc.tuple(fc.nat(5), fc.integer({ min: 1, max: 2 })), { minLength: 1, selector: ([i]) => i }),
  });
  const style = fc.record({
    language: fc.constantFrom('en', 'hr', 'de'),
    pageSize: fc.constantFrom('a4', 'letter'),
    orientation: fc.constantFrom('upright', 'across'),
    compact: fc.boolean(),
    positions: fc.boolean(),
    outOfDate: fc.boolean(),
    letterhead: fc.record({ workshop: text(200), logo: fc.constant(null) }),
  });
  const order = fc.tuple(text(200), text(200), fc.record({ customer: text(200), note: text(1000) }));
  const material = fc.record({
    name: text(200),
    bundleSize: fc.constantFrom(1, 4),
    parts: fc.array(part, { minLength: 6, maxLength: 6 }),
    layouts: fc.array(layout, { maxLength: 4 }),
    stock: fc.tuple(fc.record({ length: fc.constant(12_000), location: text(200) })),
  });
  await fc.assert(
    fc.asyncProperty(material, fc.array(order, { minLength: 1, maxLength: 2 }), style, async (made, orders, form) => {
      const materials = [materialOf({ ...made, saw: { kerf: 3, minOffcut: 500 } })];
      const pages = await pagesOf(sheetOf(materials, { orders: orders.map((each) => orderOf(...each)) }), form);
      expect(misplacedText(pages, MARGIN)).toEqual([]);
      const strings = pages.flatMap(({ boxes }) => boxes.map((box) => box.text));
      expect(strings).toEqual(expect.arrayContaining(made.parts.map((_, mark) => partLetter(mark))));
    }),
    { seed: 1, numRuns: 25, endOnFailure: true },
  );
});
