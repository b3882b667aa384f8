import { expect, test } from 'vitest';
import { needsReader } from '../../../../renderer/features/parts/needs-reader.ts';

test.each([
  ['a block at the end', 'Length\tQty\n720\t4\n', 0, true, true],
  ['a typed line', '4 x 720 leg', 0, true, true],
  ['typed lines with the label first', 'leg 4 x 720\nrail 2 x 400', 0, true, true],
  ['lines of CSV', 'Leg;720;4\nRail;400;2', 0, true, true],
  ['a block wider than the table', '720\t4\tLeg', 2, false, true],
  ['a block over filled rows', '720\t4\n400\t2', 2, false, false],
  ['a column of lengths', '720\n400,5\n', 2, true, false],
  ['a column of labels', 'Leg 1\nLeg 2\nTube 40x40', 0, true, false],
  ['one value', '720', 2, true, false],
])('%s', (_, text, column, atEnd, expected) => {
  expect(needsReader(text, { column, columnCount: 4, atEnd })).toBe(expected);
});
