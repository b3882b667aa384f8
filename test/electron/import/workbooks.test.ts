import { CFB } from '@e965/xlsx';
import * as fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { outcomeOf, read, warningsOf, workbook } from './reading.ts';

const HEADER = ['Name', 'Length', 'Qty'];
const LIST = [
  ['Bench'],
  [],
  HEADER,
  ['Nožica', 300.0000000000001, 4],
  ['Rail', '1420,5', '2'],
  ['Pin', 11.125, 1],
  ['Total', null, 7],
];
const PARTS = '4×300 Nožica; 2×1420.5 Rail; 1×11.125 Pin';
const SHEET = 'xl/worksheets/sheet1.xml';

function repacked(file, name, change) {
  const entries = unzipSync(file);
  return Buffer.from(
    zipSync({ ...entries, [name]: strToU8(change(entries[name] && strFromU8(entries[name]))) }, { level: 1 }),
  );
}

const withCell = (cell, bookType = 'xlsx') =>
  workbook({ List: [HEADER, ['Leg', 1, 4]] }, { bookType, change: ({ Sheets }) => (Sheets.List.B2 = cell) });

describe.each(['xlsx', 'xls', 'ods'])('%s', (bookType) => {
  it('finds the list, whose numbers are never ambiguous', async () => {
    const file = workbook({ Notes: [['Deliver in week 3']], List: LIST }, { bookType });
    expect(await outcomeOf(file)).toBe(PARTS);
    expect((await read(file)).rows.map(({ row }) => row)).toEqual([4, 5, 6]);
  });

  it('takes the stored result of a formula', async () => {
    expect(await outcomeOf(withCell({ t: 'n', v: 720, f: '700+20' }, bookType))).toBe('4×720 Leg');
  });

  it('knows a fraction that became a date', async () => {
    expect(await outcomeOf(withCell({ t: 'n', v: 46026, z: 'd-mmm' }, bookType))).toBe('2: list.isDate');
  });

  it('refuses a truncated file', async () => {
    const file = workbook({ List: LIST }, { bookType });
    expect(await outcomeOf(file.subarray(0, file.length * 0.6))).toBe('list.damaged');
  });
});

it('offers the other sheets, and prefers parts to stock', async () => {
  const file = workbook({ Stock: [HEADER, ['Bar', 6000, 9]], Bench: LIST });
  expect(await outcomeOf(file)).toBe(PARTS);
  expect(await warningsOf(file)).toEqual(['list.otherSheets']);
  expect(await outcomeOf(file, { choices: { sheet: 'Stock' } })).toBe('9×6000 Bar');
  expect(await outcomeOf(file, { choices: { sheet: 'Bed' } })).toBe('list.noSuchSheet');
});

it('reads a workbook that has a chart sheet and comments', async () => {
  const chart = (xml) =>
    xml.replace('worksheet" Target="worksheets/sheet1.xml', 'chartsheet" Target="chartsheets/sheet1.xml');
  const people = '<Override PartName="/xl/persons/person.xml" ContentType="application/vnd.ms-excel.person+xml"/>';
  let file = repacked(workbook({ Chart: [[]], List: LIST }), 'xl/_rels/workbook.xml.rels', chart);
  file = repacked(file, '[Content_Types].xml', (xml) => xml.replace('</Types>', `${people}$&`));
  for (const name of ['xl/chartsheets/sheet1.xml', 'xl/persons/person.xml']) file = repacked(file, name, () => '<a/>');
  expect(await outcomeOf(file)).toBe(PARTS);
});

it('refuses a workbook in which one digit was damaged', async () => {
  const file = Buffer.from(zipSync(unzipSync(workbook({ List: LIST })), { level: 0 }));
  file.write('2', file.indexOf('11.125'));
  expect(await outcomeOf(file)).toBe('list.damaged');
});

it('points out hidden rows', async () => {
  const file = workbook(
    { List: LIST },
    { change: ({ Sheets }) => (Sheets.List['!rows'] = [{}, {}, {}, {}, { hidden: true }]) },
  );
  expect((await read(file)).warnings).toEqual([
    { code: 'list.rows.hidden', values: { count: 1, rows: '5' }, leaveOut: [3] },
  ]);
});

it('gives a merged cell to each of its rows', async () => {
  const merge = ({ Sheets }) => (Sheets.List['!merges'] = [{ s: { r: 1, c: 0 }, e: { r: 2, c: 0 } }]);
  const file = workbook(
    {
      List: [
        ['Material', 'Length'],
        ['Oak', 720],
        [null, 500],
      ],
    },
    { change: merge },
  );
  expect(await outcomeOf(file)).toBe('1×720 [Oak]; 1×500 [Oak]');
});

it('counts a part that is merged over two rows once, with the angle of each row', async () => {
  const merge = ({ Sheets }) => (Sheets.List['!merges'] = [0, 1, 2].map((c) => ({ s: { r: 1, c }, e: { r: 2, c } })));
  const file = workbook(
    {
      List: [
        [...HEADER, 'Angle'],
        ['Jamb', 1480, 4, 45],
        [null, null, null, 30],
      ],
    },
    { change: merge },
  );
  expect(await outcomeOf(file)).toBe('4×1480 Jamb 45°/30°');
});

describe('struck-through rows are skipped', () => {
  const rows = { List: [HEADER, ['Leg', 720, 4], ['Rail', 500, 2]] };
  const expectStruck = async (file) => {
    expect(await outcomeOf(file)).toBe('4×720 Leg');
    expect(await warningsOf(file)).toEqual(['list.rows.struck']);
  };

  it('xlsx', async () => {
    const styles = (xml) =>
      xml.replace('</fonts>', '<font><strike/></font>$&').replace('</cellXfs>', '<xf numFmtId="0" fontId="1"/>$&');
    const file = repacked(workbook(rows), 'xl/styles.xml', styles);
    await expectStruck(repacked(file, SHEET, (xml) => xml.replace('<c r="B3"', '$& s="1"')));
  });

  it('ods', async () => {
    const style =
      '<style:style style:name="cut"><style:text-properties style:text-line-through-style="solid"/></style:style>';
    const change = (xml) =>
      xml
        .replace('</office:automatic-styles>', `${style}$&`)
        .replace('office:value="500"', '$& table:style-name="cut"');
    await expectStruck(repacked(workbook(rows, { bookType: 'ods' }), 'content.xml', change));
  });

  it('xls', async () => {
    // The library writes one font for all cells, so every row is struck.
    const xls = CFB.read(workbook(rows, { bookType: 'xls' }), { type: 'buffer' });
    const stream = CFB.find(xls, 'Workbook');
    const records = Buffer.from(stream.content);
    for (let at = 0; at + 4 <= records.length; at += 4 + records.readUInt16LE(at + 2))
      if (records.readUInt16LE(at) === 0x31) records[at + 6] |= 8;
    stream.content = records;
    const { skipped } = await read(CFB.write(xls, { type: 'buffer' }));
    expect(skipped.map(({ row, reason }) => `${row} ${reason.code}`)).toEqual([
      '2 list.skip.struck',
      '3 list.skip.struck',
    ]);
  });

  it('but a text that is struck in part keeps the rest', async () => {
    const runs = '<si><r><rPr><strike/></rPr><t>700</t></r><r><t> 730</t></r></si>';
    const file = repacked(withCell({ t: 's', v: 'old' }), 'xl/sharedStrings.xml', (xml) =>
      xml.replace('<si><t>old</t></si>', runs),
    );
    expect(await outcomeOf(file)).toBe('4×730 Leg');
  });
});

it.each([
  [{ t: 'n', v: 72, z: '0.0 "cm"' }, '4×720 Leg'],
  [{ t: 'n', v: 10.5, z: '# ?/?\\"' }, '4×266.7 Leg'],
  [{ t: 'n', v: 720, z: '#,##0.00" "' }, '4×720 Leg'],
  [{ t: 's', v: '1.250' }, '2: value.readsBothWays'],
  [{ t: 'e', v: 23 }, '2: value.notALength'],
])('reads the cell %j', async (cell, expected) => {
  expect(await outcomeOf(withCell(cell))).toBe(expected);
});

it.each([
  ['<c r="B2"><f>A9*2</f><v></v></c>', '2: list.uncalculated'],
  ['<c r="B2"><f>A9*2</f></c>', '2: list.uncalculated'],
  ['<c r="B2" t="str"><f>IF(A9,1,"")</f><v></v></c>', 'list.noRows'],
])('reads the formula %s', async (cell, expected) => {
  const file = repacked(withCell({ t: 'n', v: 1 }), SHEET, (xml) => xml.replace(/<c r="B2".*?<\/c>/, cell));
  expect(await outcomeOf(file)).toBe(expected);
});

it('reads typed lines and unsplit CSV in one column', async () => {
  expect(await outcomeOf(workbook({ List: [['4 x 720 leg'], ['2 x 500']] }))).toBe('4×720 leg; 2×500');
  expect(await outcomeOf(workbook({ List: [['Length,Qty'], ['720,4']] }))).toBe('4×720');
});

describe('large and hostile files', () => {
  const file = workbook({ List: LIST });
  const withRows = (rows) => repacked(file, SHEET, (xml) => xml.replace('</sheetData>', `${rows}</sheetData>`));
  const times = (count, row) => Array.from({ length: count }, (_, at) => row(at + 10)).join('');

  it('is not misled by declared ranges or formatted empty rows', async () => {
    const everything = 'ref="A1:XFD1048576"';
    const ranges = (xml) =>
      xml
        .replace(/ref="A1:C7"/, everything)
        .replace('</sheetData>', `$&<hyperlinks><hyperlink ${everything}/></hyperlinks>`);
    expect(await outcomeOf(repacked(file, SHEET, ranges))).toBe(PARTS);
    expect(await outcomeOf(withRows(times(100_000, (row) => `<row r="${row}"><c r="A${row}" s="0"/></row>`)))).toBe(
      PARTS,
    );
  });

  it('reads a list whose texts follow those of a long catalogue', async () => {
    const catalogue = times(100_000, (number) => `<si><t>Article ${number} ${'.'.repeat(80)}</t></si>`);
    const shifted = (xml) => xml.replace(/(?<=t="s"><v>)\d+/g, (place) => String(Number(place) + 100_001));
    const long = repacked(file, 'xl/sharedStrings.xml', (xml) => xml.replace('<si>', `<si/>${catalogue}$&`));
    expect(await outcomeOf(repacked(long, SHEET, shifted))).toBe(PARTS);
    expect(await outcomeOf(repacked(long, SHEET, (xml) => shifted(shifted(xml))))).toBe('list.damaged');
  });

  it('reads an XLS file that is large with pictures', async () => {
    const xls = CFB.read(workbook({ List: LIST }, { bookType: 'xls' }), { type: 'buffer' });
    const stream = CFB.find(xls, 'Workbook');
    const record = (type) => Object.assign(Buffer.alloc(4 + 0x2000), { 0: type, 3: 0x20 });
    stream.content = Buffer.concat([Buffer.from(stream.content), record(0xeb), ...Array(600).fill(record(0x3c))]);
    stream.size = stream.content.length;
    expect(await outcomeOf(CFB.write(xls, { type: 'buffer' }))).toBe(PARTS);
  });

  it('refuses too many rows', async () => {
    expect(await outcomeOf(withRows(times(40_000, (row) => `<row r="${row}"><c r="B${row}"><v>5</v></c></row>`)))).toBe(
      'list.tooMuch',
    );
  });

  it('refuses what unpacks to too much, whether or not it says so', async () => {
    const declaring = (size) => {
      const copy = Buffer.from(file);
      copy.writeUInt32LE(size, copy.lastIndexOf(SHEET) - 22);
      return copy;
    };
    expect(await outcomeOf(declaring(3_000_000_000))).toBe('limit.unpackedBytes');
    expect(await outcomeOf(declaring(100))).toBe('list.largerThanDeclared');
  });

  it('refuses a filled row that is repeated a million times', async () => {
    const repeat = (xml) => xml.replace('<table:table-row', '$& table:number-rows-repeated="1000000"');
    expect(await outcomeOf(repacked(workbook({ List: LIST }, { bookType: 'ods' }), 'content.xml', repeat))).toBe(
      'list.tooMuch',
    );
  });
});

it('says plainly what else a file is', async () => {
  const encrypted = CFB.utils.cfb_new();
  for (const name of ['EncryptionInfo', 'EncryptedPackage']) CFB.utils.cfb_add(encrypted, name, Buffer.alloc(64, 4));
  const files = [
    ['', 'list.empty'],
    ['\ufeff \r\n;;\r\n', 'list.empty'],
    [workbook({ List: [[]] }), 'list.empty'],
    ['%PDF-1.7\n1 0 obj', 'list.isPdf'],
    [Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), 'list.isPicture'],
    [Buffer.from('\xff\xd8\xff\xe0', 'latin1'), 'list.isPicture'],
    [zipSync({ 'word/document.xml': strToU8('<a/>') }), 'list.notAList'],
    [Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), 'list.notAList'],
    [CFB.write(encrypted, { type: 'buffer' }), 'list.password'],
    [
      repacked(
        workbook({ List: LIST }, { bookType: 'ods' }),
        'META-INF/manifest.xml',
        () => '<manifest:encryption-data/>',
      ),
      'list.password',
    ],
  ];
  for (const [file, code] of files) expect(await outcomeOf(file)).toBe(code);
});

describe('anything ends in rows or a message', () => {
  const ends = (files, numRuns) =>
    fc.assert(
      fc.asyncProperty(files, async (file) => {
        expect(await outcomeOf(file)).toMatch(/^(?:\d|list\.|limit\.)/);
      }),
      { seed: 5, numRuns },
    );

  it('arbitrary bytes', () => ends(fc.uint8Array({ maxLength: 300 }), 500));

  it('arbitrary text made of what lists are made of', () => {
    const words =
      'Length|Qty|Name|Width|Angle|Total|Unit|Material:|raw|sep=|4|720|1.250|1/2|¼|x|cm|pcs|Tube 40x40|{"parts":[|"|\'|-|(|,|;| |  |\t|\n|\n|\r'.split(
        '|',
      );
    return ends(
      fc.array(fc.constantFrom(...words), { maxLength: 40, size: 'max' }).map((text) => text.join('')),
      600,
    );
  });

  it('a workbook with damaged bytes', () => {
    const file = Buffer.from(zipSync(unzipSync(workbook({ List: LIST })), { level: 0 }));
    const damage = fc.array(fc.tuple(fc.nat(file.length - 1), fc.nat(255)), { minLength: 1, maxLength: 30 });
    return ends(
      damage.map((bytes) => Object.assign(Buffer.from(file), Object.fromEntries(bytes))),
      100,
    );
  });
});
