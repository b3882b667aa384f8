import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellsOfText, textOfCells } from '../../../../renderer/components/grid/clipboard-text.ts';

test('reads a block as Excel copies it', () => {
  expect(cellsOfText('Leg\t\t720\r\n"Rail\nlong ""A"""\tTube\t\r\n')).toEqual([
    ['Leg', '', '720'],
    ['Rail\nlong "A"', 'Tube', ''],
  ]);
});

test('takes an inch mark for no quote', () => {
  expect(cellsOfText('47 1/4"\t2\n12"\t3')).toEqual([
    ['47 1/4"', '2'],
    ['12"', '3'],
  ]);
});

test('any cells read back as they were written', () => {
  const cell = fc.string({ unit: fc.constantFrom('a', '1', ' ', '"', '\t', '\n') });
  const block = fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1 });
  fc.assert(
    fc.property(block, (cells) => void expect(cellsOfText(textOfCells(cells))).toEqual(cells)),
    { seed: 1 },
  );
});
