import { expect, it } from 'vitest';
import { outcomeOf, read, warningsOf } from './reading.ts';

it.each([
  ...[
    '4 x 720 leg',
    '4x720 leg',
    '4 × 72 cm leg',
    '4X720mm leg',
    '4*720 leg',
    '4x 720 - leg',
    '4 @ 720 leg',
    '720 x 4 leg',
    '0,72 m x 4 leg',
    '720mm x4 leg',
    'leg 4 x 720',
    'leg: 720 x 4',
    'leg, 720 mm, 4 pcs',
    '4 pcs 720 leg',
    '4 kom. po 720 leg',
    '4 Stück à 720 mm leg',
    '4x leg 720',
    '4 x leg 720 mm',
    'leg 720 (4x)',
    'leg L=720 qty 4',
    '4 leg 720',
    'leg 720 4',
    '- 4 x 720 leg',
    '> 1. 4 x 720 leg',
    '4 x 720 (leg)',
    '4 x 720, leg',
    '4 szt. x 720 leg',
    '4 x ~720 leg',
    '4\tx\t720\tleg',
  ].map((line) => [line, '4×720 leg']),
  ['2 x 47 1/4" slat', '2×1200.15 slat'],
  [`2 x 3' 11-1/4" slat`, '2×1200.15 slat'],
  ['47¼ in x 2', '2×1200.15'],
  ['2 x 1 200,5 mm', '2×1200.5'],
  ['2 x 1\u00a0200', '2×1200'],
  ['2 x 1 200', '2×1200'],
  ['4 720\n2 1300', '4×720; 2×1300'],
  ['720 4\n12 2000', '1: list.whichIsLength; 2: list.whichIsLength'],
  ['Length x Qty\n55 x 2560', '2560×55'],
  ['1 200 mm', '1: list.typedLine'],
  ['2 x 42,5, leg', '2×42.5 leg'],
  ['2 x 48 in Cedar 2x4', '2×1219.2 [Cedar 2x4]'],
  ['2 x 420,5\n3 x 380,5', '2×420.5; 3×380.5'],
  ['4 x 720 leg 2', '4×720 leg 2'],
  ['4 x 80 foot', '4×80 foot'],
  ['2 x 8 feet', '2×2438.4'],
  ['4 x 720 in oak', '4×720 in oak'],
  ['4 x 720 middle rail', '4×720 middle rail'],
  ['4 x 720 leg A3, M8 hole', '4×720 leg A3, M8 hole'],
  ['4 x 720 leg, tube 40x40x2', '4×720 leg [tube 40x40x2]'],
  ['Tube 40x40 4 x 720', '4×720 [Tube 40x40]'],
  ['Tube 40x40 720 mm 4 pcs', '4×720 [Tube 40x40]'],
  ['4 x 720, 2 x 1300 rail', '4×720; 2×1300 rail'],
  ['Oak 40x40:\n4 x 720\nFlat 30x4\n2 x 500', '4×720 [Oak 40x40]; 2×500 [Flat 30x4]'],
  ['Oak 40x40:\n4 x 720\n2 x 500 ash 20x20', '4×720 [Oak 40x40]; 2×500 [ash 20x20]'],
  ['Lengths in cm\n4 x 72', '4×720'],
  ['720\n500 rail', '1×720; 1×500 rail'],
  ['4 x 720\n120 x 45', '4×720; 120×45'],
  ['720 x 4\n45 x 120', '4×720; 2: list.whichIsLength'],
  ['120 x 45', '1: list.whichIsLength'],
  ['4 x 1.250', '1: value.readsBothWays'],
  ['2.5 x 720', '1: value.notWhole'],
  ['1.2 m x 2.5', '1: value.notWhole'],
  ['4 x 720 x 40', '1: list.typedLine'],
  ['4 x 720 2 x 1300', '1: list.typedLine'],
  ['4 x 720 300', '1: list.typedLine'],
  ['4 x 720-730', '1: list.typedLine'],
  ['4 x 72O leg\n2 x 500', '1: list.typedLine; 2×500'],
  ['4 x -720', '1: list.typedLine'],
  ['2 x 1 m 20', '1: list.typedLine'],
  ['4 x 720 dm', '1: list.typedLine'],
  ['4 x 720\nand the same 3 again\n2 x 500', '4×720; 2: list.typedLine; 2×500'],
  ['4 x 720\n3 pcs\n2 x 500', '4×720; 2: list.typedLine; 2×500'],
])('%s', async (text, expected) => {
  expect(await outcomeOf(text)).toBe(expected);
});

it('finds the parts in an e-mail, and lists every other line', async () => {
  const mail = [
    'From: office@example.com',
    'Subject: Order 41/26',
    'Hello, please cut these by 3.11.2026, thank you:',
    '',
    '4 x 720 leg',
    '2 x 1300 apron',
    'Total 6 pieces',
    'Regards, the office',
    'Mill Lane 12',
    'Tel. 01 234 5678',
  ].join('\r\n');
  expect(await outcomeOf(mail)).toBe('4×720 leg; 2×1300 apron');
  expect((await read(mail)).skipped.map(({ row }) => row)).toEqual([1, 2, 3, 7, 8, 9, 10]);
  expect((await read(mail)).warnings).toEqual([{ code: 'list.rows.unread', values: { count: 1, rows: '9' } }]);
});

it('says where it took the first number for the length', async () => {
  expect(await warningsOf('4 x 720\n1300 x 2')).toEqual(['list.rows.lengthFirst']);
});
