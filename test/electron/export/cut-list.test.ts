import { expect, test } from 'vitest';
import { cutList } from '../../../electron/export/cut-list.ts';
import { tableFile } from '../../../electron/export/table.ts';
import { usualCsvStyle } from '../../../shared/printing/csv-style.ts';
import { HARD_SHEETS, workshopSheet } from '../../support/sheets.ts';

const linesOf = (sheet, language) =>
  new TextDecoder().decode(tableFile(cutList(sheet, language), usualCsvStyle(language))).split('\r\n');

test('the cut list has its documented columns, and a row for every label', () => {
  expect(linesOf(workshopSheet(), 'en').slice(0, 10)).toEqual([
    'Order,Material,Source,Layout,First bar,Bars,Bar length,From offcut no.,Letter,Label,Length,Unit,Start angle,End angle,Pieces per bar,Pieces,Scrap per bar,Offcut per bar,New offcut no.,Remark',
    '2026-014,Tube 20×20,bar,1,1,2,6000,,A,Leg,442.5,mm,0,0,13,26,198.5,0,,',
    '2026-014,Tube 20×20,bar,1,3,1,6000,,A,Leg,442.5,mm,0,0,9,9,198.5,0,,',
    '2026-015,Tube 20×20,bar,1,3,1,6000,,B,Armrest,442.5,mm,0,0,4,4,198.5,0,,',
    '2026-014,Tube 20×20,bar,2,4,22,6000,,C,Frame side,1200,mm,45,45,3,66,0,1086.5553,31,',
    "2026-015,Tube 20×20,bar,2,4,22,6000,,D,'=1+2,640,mm,22.5,-22.5,2,44,0,1086.5553,31,",
    '2026-014,Tube 20×20,offcut,3,26,1,1450,17,A,Leg,442.5,mm,0,0,3,3,113.5,0,,Leftover plan',
    '2026-014,Tube 20×20,offcut,3,27,1,1450,23,A,Leg,442.5,mm,0,0,3,3,113.5,0,,Leftover plan',
    '2026-014,Tube 20×20,shelf,,,,,,A,Leg,442.5,mm,0,0,,5,,,,',
    '2026-014,Tube 20×20,uncut,,,,,,E,<b>Beam</b>,7000,mm,0,0,,2,,,,longer than every bar',
  ]);
});

test('inches are exact decimals, which Excel cannot take for dates', () => {
  expect(linesOf(HARD_SHEETS['inch fractions'](), 'de')[2]).toContain(';11,984375;in;');
});
