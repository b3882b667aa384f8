import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDay } from '../../../renderer/ui/parse-day.ts';
import { formatDate } from '../../../shared/format.ts';
import { LANGUAGES } from '../../../shared/language.ts';

const TODAY = new Date(2026, 11, 21);

test.each([
  ['de', '3.2.2027', '2027-02-03'],
  ['de', '030227', '2027-02-03'],
  ['de', '3. März 27', '2027-03-03'],
  ['de', '15.1.', '2027-01-15'],
  ['de', '30.11', '2026-11-30'],
  ['hr', '3. veljače 2027.', '2027-02-03'],
  ['en', ' 3/2/27 ', '2027-02-03'],
  ['en', '2027-02-03', '2027-02-03'],
])('%s: %s is %s', (language, text, day) => expect(parseDay(text, language, TODAY)).toBe(day));

test.each(['', '15', '29.2.2027', '0.1.2027', '1/15/2027', '1.1.0027', '1.1.202', '3 soon', '1.1.2027 or 2.1.2027'])(
  '"%s" is no day',
  (text) => expect(parseDay(text, 'en', TODAY)).toBeNull(),
);

test('a day reads back as it is shown, in every language', () => {
  const anyDay = fc.date({ min: new Date('1900-01-01'), max: new Date('2200-01-01'), noInvalidDate: true });
  fc.assert(
    fc.property(anyDay, fc.constantFrom(...LANGUAGES), (date, language) => {
      const day = date.toISOString().slice(0, 10);
      expect(parseDay(formatDate(day, language), language, TODAY)).toBe(day);
    }),
    { seed: 1, numRuns: 200 },
  );
});
