import { expect, it } from 'vitest';
import { formatLength } from '../../../shared/values/format-length.ts';
import { lengthOfNumber } from '../../../shared/values/length.ts';
import { moneyOfNumber } from '../../../shared/values/money.ts';
import { partLetter } from '../../../shared/values/part-letter.ts';

it('drops floating-point noise, and rounds what is finer than the unit to the safe side', () => {
  expect(lengthOfNumber(300.0000000000001, 'mm', 'up')).toBe(12_000_000);
  expect([lengthOfNumber(1.00001, 'mm', 'up'), lengthOfNumber(1.00001, 'mm', 'down')]).toEqual([40_001, 40_000]);
  expect(moneyOfNumber(0.1 + 0.2)).toBe(3000);
});

it.each([
  [99, 'mm', 'mm', 'en', '99'],
  [1200.5, 'mm', 'm', 'de', '1,2005'],
  [47.25, 'in', 'in', 'en', '47 1/4'],
  [0.015625, 'in', 'in', 'en', '1/64'],
  [47.301, 'in', 'in', 'hr', '47,301'],
  [1200, 'mm', 'in', 'en', '≈47 1/4'],
])('prints %s %s in %s (%s) as %s', (value, typedIn, shownIn, language, text) => {
  expect(formatLength(lengthOfNumber(value, typedIn), shownIn, language)).toBe(text);
});

it('gives each of 5000 parts its own letters, with no I or O', () => {
  const letters = Array.from({ length: 5000 }, (_, mark) => partLetter(mark));
  expect(letters.slice(22, 26)).toEqual(['Y', 'Z', 'AA', 'AB']);
  expect(new Set(letters).size).toBe(5000);
  expect(letters.join('')).not.toMatch(/[IO]/);
});
