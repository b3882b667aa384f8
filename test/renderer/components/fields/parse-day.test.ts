import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDay } from '../../../../renderer/components/fields/parse-day.ts';
import { DATE_ORDERS, formatDate } from '../../../../shared/values/format.ts';
import { LANGUAGES } from '../../../../shared/messages/language.ts';

const TODAY = new Date(2026, 11, 21);

test.each([
  ['de', '3.2.2027', '2027-02-03'],
  ['de', '030227', '2027-02-03'],
  ['de', '3. März 27', '2027-03-03'],
  ['de', '15.1.', '2027-01-15'],
  ['de', '30.11', '2026-11-30'],
  ['hr', '3. veljače 2027.', '2027-02-03'],
  ['en', 'Feb 3, 2027', '2027-02-03'],
  ['en', ' 3/2/27 ', '2027-02-03'],
  ['en', '2027-02-03', '2027-02-03'],
])('%s: %s is %s', (language, text, day) => expect(parseDay(text, { language }, TODAY)).toBe(day));

test.each([
  ['en', '3/2/27', '2027-03-02'],
  ['en', '030227', '2027-03-02'],
  ['en', '3 Feb', '2027-02-03'],
  ['en', '2027-02-03', '2027-02-03'],
  ['en', '15/1/27', null],
  ['de', '3.2.27', '2027-02-03'],
])('with the month first, %s: %s is %s', (language, text, day) =>
  expect(parseDay(text, { language, dateOrder: 'month-first' }, TODAY)).toBe(day),
);

test.each([
  '',
  '15',
  '29.2.2027',
  '0.1.2027',
  '1/15/2027',
  '1.1.0027',
  '1.1.202',
  '3 soon',
  'jan feb',
  '1.1.2027 or 2.1.2027',
])('"%s" is no day', (text) => expect(parseDay(text, { language: 'en' }, TODAY)).toBeNull());

test('a day reads back as it is shown, in every language', () => {
  const anyDay = fc.date({ min: new Date('1900-01-01'), max: new Date('2200-01-01'), noInvalidDate: true });
  fc.assert(
    fc.property(anyDay, fc.constantFrom(...LANGUAGES), fc.constantFrom(...DATE_ORDERS), (date, language, dateOrder) => {
      const day = date.toISOString().slice(0, 10);
      expect(parseDay(formatDate(day, { language, dateOrder }), { language, dateOrder }, TODAY)).toBe(day);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test.each([
  ['15.1.', 'past', '2026-01-15'],
  ['21.12.', 'past', '2026-12-21'],
  ['22.12.', 'past', '2025-12-22'],
  ['15.1.27', 'past', '2027-01-15'],
  ['31.12.', { from: '2026-12-01' }, '2026-12-31'],
  ['15.1.', { from: '2024-11-01' }, '2025-01-15'],
])('%s under the rule %j is %s', (text, rule, day) => {
  expect(parseDay(text, { language: 'de' }, TODAY, rule)).toBe(day);
});
