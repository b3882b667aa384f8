import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellText, emptyRow, whyUnread, withText } from '../../../../renderer/features/parts/part-cells.ts';
import { LANGUAGES } from '../../../../shared/messages/language.ts';
import { UNIT_LENGTH, UNITS } from '../../../../shared/values/length.ts';

const TUBE = { id: 1, kind: 'bars', grain: false };
const notation = (unit = 'mm', language = 'en') => ({
  unit,
  language,
  materialName: () => 'Tube',
  materialNamed: (name) => (name === 'Tube' ? TUBE : undefined),
});

test('a copied length is the same length in a table of any other unit', () => {
  const anyNotation = fc.tuple(fc.constantFrom(...UNITS), fc.constantFrom(...UNITS), fc.constantFrom(...LANGUAGES));
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 100 * UNIT_LENGTH.m }), anyNotation, (length, [from, to, language]) => {
      const { exact } = cellText({ ...emptyRow(TUBE), length }, 'length', notation(from, language));
      expect(withText(emptyRow(TUBE), 'length', exact, notation(to, language)).length).toBe(length);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('1.250 is read by the language when typed, and questioned when pasted from another program', () => {
  expect(withText(emptyRow(TUBE), 'length', '1.250', notation('mm', 'de')).length).toBe(1250 * UNIT_LENGTH.mm);
  const pasted = withText(emptyRow(TUBE), 'length', '1.250', notation('mm', 'de'), true);
  expect(pasted).toMatchObject({ length: null, unread: { length: '1.250' } });
  expect(whyUnread(pasted, 'length', notation('mm', 'de')).code).toBe('value.readsBothWays');
});

test('what cannot be read stays until the cell is mended', () => {
  const unknown = withText(emptyRow(TUBE), 'material', 'Oak', notation());
  expect(unknown.materialId).toBeNull();
  expect(cellText(unknown, 'material', notation()).text).toBe('Oak');
  expect(withText(unknown, 'material', 'Tube', notation())).toEqual({ ...unknown, materialId: 1, unread: {} });
});
