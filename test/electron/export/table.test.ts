import { read, utils } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { tableFile } from '../../../electron/export/table.ts';

const table = {
  name: 'Parts: a/b',
  header: ['label', 'length', 'angle'],
  rows: [
    ['=1+2', 442.5, -45],
    ['Noga; "čelik"', 0.000000025, null],
    ["'@home", 12000, 0],
  ],
};
const csvLines = (style) => Buffer.from(tableFile(table, style)).toString().split('\r\n');

test('CSV follows the style, and only text is guarded against being a formula', () => {
  expect(csvLines({ separator: 'semicolon', decimal: 'comma' })).toEqual([
    '\ufefflabel;length;angle',
    "'=1+2;442,5;-45",
    '"Noga; ""čelik""";0,000000025;',
    "''@home;12000;0",
    '',
  ]);
  expect(csvLines({ separator: 'comma', decimal: 'point' })[1]).toBe("'=1+2,442.5,-45");
  expect(csvLines({ separator: 'comma', decimal: 'comma' })[1]).toBe(`'=1+2,"442,5",-45`);
  expect(csvLines({ separator: 'tab', decimal: 'point' })[1]).toBe("'=1+2\t442.5\t-45");
});

test('XLSX keeps text as text and numbers as numbers', () => {
  const workbook = read(tableFile(table, 'xlsx'));
  const sheet = workbook.Sheets['Parts  a b'];
  expect(utils.sheet_to_json(sheet, { header: 1, defval: null })).toEqual([table.header, ...table.rows]);
  expect(sheet.A2.t).toBe('s');
  expect(sheet.A2.f).toBeUndefined();
});
