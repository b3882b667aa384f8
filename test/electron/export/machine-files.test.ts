import { parse } from 'csv-parse/sync';
import * as fc from 'fast-check';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { machineFiles, oneMachineFile } from '../../../electron/export/saws/machine-files.ts';
import { translate } from '../../../shared/messages/translate.ts';
import { sheetGeometry } from '../../../shared/panels/geometry.ts';
import { machineRefusal } from '../../../shared/printing/machine-formats.ts';
import { DEFAULT_MACHINE_PROFILE, MACHINE_FIELDS } from '../../../shared/printing/machine-profile.ts';
import { partLetter } from '../../../shared/values/part-letter.ts';
import { mm } from '../../support/jobs.ts';
import {
  cabinets,
  HARD_PANEL_SHEETS,
  panelMaterialOf,
  randomPanelMaterials,
  slice,
} from '../../support/panel-sheets.ts';
import { readDxf, readXml, sawPtx } from '../../support/read-machine-files.ts';
import { HARD_SHEETS, materialOf, orderOf, sheetOf, workshopSheet } from '../../support/sheets.ts';

const styleOf = (format, profile = {}) => ({
  format,
  profile: { ...DEFAULT_MACHINE_PROFILE, ...profile },
  language: 'en',
  mark: '',
});
const filesOf = (sheet, ...style) =>
  machineFiles(sheet, styleOf(...style)).map(({ name, bytes }) => ({
    name,
    text: new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes),
  }));
const columnsOf = (...fields) => fields.map((field) => ({ field, title: field }));
const inMm = (length) => length / mm(1);
const placeOf = (letter, ...sizes) => [letter, ...sizes.map((size) => size.toFixed(4))].join(' ');

/** Every panel of each layout, with its place. */
const plannedPanels = ({ job, plan }) =>
  plan.layouts.map((layout) => {
    const places = sheetGeometry(job, layout).pieces.map(({ part, x, y, length, width }) =>
      placeOf(partLetter(job.parts[part].mark), ...[x, y, length, width].map(inMm)),
    );
    return `${layout.count}: ${places.sort()}`;
  });

const HOSTILE = '=A1,"x";\r\nCUTS,1\t<b>&]]> %%c ^J \\U+0041 čđß б\u0000\ud800';

function squareBars(label = 'Leg', name = 'Tube 20×20') {
  return materialOf({
    name,
    saw: { kerf: 3, trimStart: 10 },
    stock: [{ length: 6000 }, { length: 1450, offcut: true }],
    parts: [
      { length: 442.5, label },
      { length: 1200, label: 'Rail' },
      { length: 7000, quantity: 1 },
    ],
    layouts: [
      {
        count: 2,
        cuts: [
          [1, 3],
          [0, 5],
        ],
      },
      { stock: 1, cuts: [[0, 3]] },
    ],
    uncut: [{ part: 2, quantity: 1, reason: 'too-long' }],
  });
}

function nestedBars() {
  const parts = [{ length: 1200, angleStart: 45, angleEnd: 22.5 }];
  const material = materialOf({
    stock: [{ length: 6000 }],
    parts,
    layouts: [
      {
        cuts: [
          [0, 1],
          [0, 1],
        ],
      },
    ],
  });
  material.job.saw.depth = mm(40);
  material.plan.layouts[0].cuts[1].pose = 'turned';
  return material;
}

describe('CSV by a profile', () => {
  test('has every piece of bars and panels in sawing order, a file for each material', () => {
    const sheet = HARD_PANEL_SHEETS['bars and panels together']();
    const files = filesOf(sheet, 'csv', { columns: columnsOf(...MACHINE_FIELDS) });
    expect(files.map(({ name }) => name)).toEqual(
      ['Tube 20×20', 'Flat 30×4', 'MFC oak 18'].map((name) => `2026-014+2026-015 ${name}.csv`),
    );
    sheet.materials.forEach(({ job, plan }, at) => {
      const rows = parse(files[at].text, { delimiter: ';', columns: true });
      const bars = plan.layouts.flatMap((layout) => Array(layout.count).fill(layout));
      const planned = bars.flatMap(({ stock, cuts }, bar) =>
        cuts.flatMap(({ part, quantity }) => {
          const { mark, cut = job.parts[part] } = job.parts[part];
          return Array(quantity).fill(
            [
              bar + 1,
              inMm(job.stock[stock].length),
              partLetter(mark),
              1,
              inMm(cut.length),
              inMm(cut.width) || '',
            ].join(),
          );
        }),
      );
      const read = rows.map(({ bar, stockLength, letter, quantity, length, width }) =>
        [bar, stockLength, letter, quantity, length, width].join(),
      );
      expect(job.banding ? read.sort() : read).toEqual(job.banding ? planned.sort() : planned);
    });
  });

  test('follows the profile’s titles, signs, unit and rows', () => {
    const profile = {
      columns: [
        { field: 'length', title: 'L' },
        { field: 'empty', title: '' },
        { field: 'quantity', title: '' },
      ],
    };
    const [{ text }] = filesOf(sheetOf([squareBars()]), 'csv', {
      ...profile,
      separator: 'tab',
      decimal: 'comma',
      unit: 'cm',
      rows: 'length',
    });
    expect(text).toBe('L\t\tQuantity\r\n44,25\t\t13\r\n120\t\t6\r\n');
  });

  test('gives nested pieces their angles as they lie, in either convention', () => {
    const textOf = (squareAngle) =>
      filesOf(sheetOf([nestedBars()]), 'csv', {
        columns: columnsOf('angleStart', 'angleEnd'),
        titles: false,
        squareAngle,
      })[0].text;
    expect(textOf(0)).toBe('45;22.5\r\n-22.5;-45\r\n');
    expect(textOf(90)).toBe('45;67.5\r\n112.5;135\r\n');
  });
});

describe('TigerStop', () => {
  const read = (sheet) => {
    const list = readXml(filesOf(sheet, 'tigerstop')[0].text);
    const pieces = list.children
      .at(-1)
      .children.map(({ children: [labels, length, quantity] }) =>
        [...labels.children, length, quantity].map(({ text }) => text),
      );
    return { list, pieces, setting: (name) => list.children.find((child) => child.name === name).text };
  };

  test('has its elements in order, and the pieces bar by bar', () => {
    const { list, pieces, setting } = read(sheetOf([squareBars()]));
    expect([list, ...list.children].map(({ name }) => name).join(' ')).toBe(
      'CutList style unit isOptimized headCut tailCut patternStockLength sequenceNumber sortString sendFileName fname quantityMultiples isInfinite isCascade printStrings pieces',
    );
    expect(['unit', 'isOptimized'].map(setting)).toEqual(['Metric', 'false']);
    expect(pieces.map((piece) => piece.join())).toEqual([
      '1,6000,B Rail,2026-014,1200,3',
      '1,6000,A Leg,2026-014,442.5,5',
      '2,6000,B Rail,2026-014,1200,3',
      '2,6000,A Leg,2026-014,442.5,5',
      '3,1450,A Leg,2026-014,442.5,3',
    ]);
  });

  test('writes inches as exact decimals', () => {
    const { pieces, setting } = read(HARD_SHEETS['inch fractions']());
    expect([setting('unit'), ...pieces.map((piece) => piece[4])]).toEqual(['English', '47.25', '11.984375', '0.75']);
  });

  test('keeps text as text', () => {
    const { pieces } = read(sheetOf([squareBars(HOSTILE, HOSTILE)]));
    expect(pieces[1][2]).toBe('A =A1,"x"; CUTS,1 <b>&]]> %%c ^J \\U+0041 čđß б \ufffd');
  });
});

test('RazorGage has each part with its quantity, and five commas in every row', () => {
  const [{ text }] = filesOf(sheetOf([squareBars(HOSTILE), squareBars('Leg', '=Oak 20,5')]), 'razorgage');
  expect(
    text
      .trimEnd()
      .split('\r\n')
      .map((line) => line.split(',').length),
  ).toEqual([6, 6, 6, 6, 6]);
  const rows = parse(text, { columns: true, quote: false });
  expect(rows.map(({ PartQty, Material, Length }) => [PartQty, Material, Length].join())).toEqual([
    '13,Tube 20x20,442.5',
    '6,Tube 20x20,1200',
    "13,'=Oak 20.5,442.5",
    "6,'=Oak 20.5,1200",
  ]);
  expect(rows[0].PartName).toMatch(/^A =A1 ''x'' CUTS 1 <b>.* cdss б/);
});

describe('PTX', () => {
  function expectThePlan(material) {
    const files = filesOf(sheetOf([material]), 'ptx').map(({ text }) => sawPtx(text));
    const sawn = files
      .flatMap(({ patterns }) => patterns)
      .map(({ count, panels, counted }) => {
        expect(counted).toBe(count * panels.length);
        return `${count}: ${panels.map(({ name, x, y, length, width }) => placeOf(name.split(' ')[0], x, y, length, width)).sort()}`;
      });
    expect(sawn.sort()).toEqual(plannedPanels(material).sort());
    for (const { all, patterns } of files) {
      for (const [, , , name, , length, width, wanted, , , grain] of all('PARTS_REQ')) {
        const made = patterns.flatMap(({ count, panels }) =>
          panels.filter((panel) => panel.name === name).flatMap((panel) => Array(count).fill(panel)),
        );
        expect(made).toHaveLength(Number(wanted));
        const ways = [`${length} ${width}`, ...(grain === '0' ? [`${width} ${length}`] : [])];
        expect(made.filter((panel) => !ways.includes(`${panel.length} ${panel.width}`))).toEqual([]);
      }
    }
    return files;
  }

  test('saws every panel at its place, with offcuts untrimmed in a file of their own', () => {
    const files = expectThePlan(cabinets());
    expect(files.map(({ all }) => all('MATERIALS')[0].slice(5, 13).join())).toEqual([
      '18,2,4,4,10,10,10,10',
      '18,2,4,4,0,0,0,0',
    ]);
    expect(files[0].all('PATTERNS')).toEqual([['PATTERNS', '1', '1', '1', '0', '5', '3', '2']]);
  });

  test('does so for any plan', () => {
    fc.assert(
      fc.property(randomPanelMaterials, (material) => void expectThePlan(material)),
      { seed: 15, numRuns: 40 },
    );
  });

  test('lets no text make a field or a record', () => {
    const shapeOf = (text) => {
      const material = panelMaterialOf({
        name: text,
        panels: [[700, 500, 1]],
        parts: [{ label: text }],
        layouts: [{ strips: [slice(500, 1, 0)] }],
      });
      const sheet = sheetOf([material], { orders: [orderOf(text, text, { customer: text })] });
      return filesOf(sheet, 'ptx')[0]
        .text.split(/\r|\n/)
        .map((line) => [line.split(',')[0], line.split(/[,"]/).length]);
    };
    expect(shapeOf(HOSTILE)).toEqual(shapeOf('Plain'));
  });
});

describe('DXF', () => {
  const outlinesOn = (records, layer) =>
    records
      .filter((record) => record.type === 'LWPOLYLINE' && record[8][0] === layer)
      .map((outline) => {
        expect([outline[70], outline[90]]).toEqual([['1'], ['4']]);
        const [xs, ys] = [outline[10], outline[20]].map((values) => values.map(Number));
        return {
          x: Math.min(...xs),
          top: Math.max(...ys),
          length: Math.max(...xs) - Math.min(...xs),
          width: Math.max(...ys) - Math.min(...ys),
        };
      });

  function expectThePlan(material) {
    const drawn = filesOf(sheetOf([material]), 'dxf').map(({ name, text }) => {
      const records = readDxf(text);
      const [sheet] = outlinesOn(records, 'SHEET');
      const places = outlinesOn(records, 'PANEL').map(({ x, top, length, width }) => {
        const caption = records.find(
          (record) =>
            record.type === 'TEXT' &&
            Math.hypot(record[11][0] - x - length / 2, record[21][0] - top + width / 2) < 0.01,
        );
        return placeOf(caption[1][0].split(' ')[0], x, sheet.width - top, length, width);
      });
      return `${name.match(/(\d+)x\.dxf$/)[1]}: ${places.sort()}`;
    });
    expect(drawn.sort()).toEqual(plannedPanels(material).sort());
  }

  test('draws every panel at its place, a file for each layout', () => {
    expectThePlan(cabinets());
    fc.assert(fc.property(randomPanelMaterials, expectThePlan), { seed: 16, numRuns: 15 });
  });

  test('has the unit, the offcuts, and a handle of its own for everything', () => {
    const records = readDxf(filesOf(sheetOf([cabinets()]), 'dxf')[0].text);
    const [header, ...others] = records;
    expect(header[9].slice(0, 2)).toEqual(['$ACADVER', '$DWGCODEPAGE']);
    expect([header[9][3], header[70][0]]).toEqual(['$INSUNITS', '4']);
    expect(outlinesOn(records, 'OFFCUT').map(({ length, width }) => [length, width])).toEqual([
      [2780, 314],
      [1092, 564],
    ]);
    const handles = others.flatMap((record) => record[5] ?? record[105] ?? []).map((handle) => parseInt(handle, 16));
    expect(new Set(handles).size).toBe(handles.length);
    expect(Math.max(...handles)).toBeLessThan(parseInt(header[5][0], 16));
    expect(readDxf(filesOf(HARD_PANEL_SHEETS['a board in inches'](), 'dxf')[0].text)[0][70][0]).toBe('1');
  });

  test('keeps text as text', () => {
    const material = panelMaterialOf({
      panels: [[700, 500, 1]],
      parts: [{ label: HOSTILE }],
      layouts: [{ strips: [slice(500, 1, 0)] }],
    });
    const texts = readDxf(filesOf(sheetOf([material]), 'dxf')[0].text).filter(({ type }) => type === 'TEXT');
    expect(texts.map((text) => text[1][0])).toEqual(['A =A1,"x"; CUTS,1 <b>&]]> % %c ^ J \\ U+0041 čđß б \ufffd']);
  });
});

test('several files get different plain names, and a window saves them as one archive', () => {
  const sheet = sheetOf(['../Oak', '..\\oak', 'Ash'].map((name) => squareBars('', name)));
  const { name, bytes } = oneMachineFile(sheet, styleOf('tigerstop'));
  expect([name, ...Object.keys(unzipSync(bytes))]).toEqual([
    null,
    '2026-014 Oak.tiger',
    '2026-014 oak (2).tiger',
    '2026-014 Ash.tiger',
  ]);
});

const [mitred, strips] = workshopSheet().materials;
const longBoard = () =>
  panelMaterialOf({
    sheets: [{ length: 12_000, width: 600 }],
    panels: [[700, 500, 1]],
    layouts: [{ strips: [slice(500, 1, 0)] }],
  });
const millions = () =>
  materialOf({ stock: [{ length: 6000 }], parts: [{ length: 20 }], layouts: [{ count: 300_000, cuts: [[0, 200]] }] });
const byLength = { rows: 'length' };

test.each([
  ['tigerstop', {}, () => [strips, mitred], 'Tube 20×20: Some ends are angled'],
  ['razorgage', {}, () => [mitred], 'knows only square cuts'],
  ['tigerstop', {}, () => [cabinets()], 'This format is for bars'],
  ['dxf', {}, () => [], 'This format is for panels'],
  ['ptx', {}, () => [longBoard()], 'no size above 9999.9 mm'],
  ['ptx', {}, () => HARD_PANEL_SHEETS['150,000 chips on one sheet']().materials, 'quantities up to 99,999'],
  ['tigerstop', {}, () => [millions()], '300,000 entries'],
  ['csv', {}, () => [millions()], '60,000,000 entries'],
  ['csv', { columns: columnsOf('label') }, () => [strips], 'no column for the length'],
  ['csv', { columns: columnsOf('length') }, () => [cabinets()], 'Panels have a width'],
  ['csv', { columns: columnsOf('length', 'angleStart') }, () => [mitred], 'columns for both angles'],
  ['csv', { ...byLength, columns: columnsOf('length') }, () => [strips], 'a column for the quantity'],
  ['csv', byLength, () => [nestedBars()], 'must be cut in their order'],
  ['csv', byLength, () => [cabinets()], 'must be cut in their order'],
  ['csv', { columns: columnsOf('length'), filePerMaterial: false }, () => [strips, squareBars()], 'would be mixed up'],
])('%s refuses what it cannot say: %#', (format, profile, materials, reason) => {
  const { code, values } = machineRefusal(styleOf(format, profile), materials(), 'mm');
  expect(translate('en', code, values)).toContain(reason);
});

test('what a format can say is not refused', () => {
  expect(machineRefusal(styleOf('csv', byLength), [mitred, millions()], 'mm')).toBeNull();
  expect(machineRefusal(styleOf('razorgage'), [strips, millions()], 'mm')).toBeNull();
  expect(machineRefusal(styleOf('dxf'), [cabinets(), longBoard()], 'mm')).toBeNull();
});
