import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DECIMAL_SIGN, LANGUAGES } from '../../../shared/messages/language.ts';
import { translate } from '../../../shared/messages/translate.ts';
import { formatLength, formatLengthWithUnit } from '../../../shared/values/format-length.ts';
import { formatMoney } from '../../../shared/values/format.ts';
import { UNIT_LENGTH, UNITS } from '../../../shared/values/length.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { parseAngle } from '../../../shared/values/parse-angle.ts';
import { parseLength } from '../../../shared/values/parse-length.ts';
import { parseMoney } from '../../../shared/values/parse-money.ts';
import { parseQuantity } from '../../../shared/values/parse-quantity.ts';
import { parsePlainLength, unitIn } from '../../../shared/values/plain-length.ts';

const read = (outcome) => (outcome.ok ? outcome.value : outcome.failure.code);
const { mm, in: inch } = UNIT_LENGTH;
const seeded = { seed: 5, numRuns: 2000 };

describe('parseLength', () => {
  it.each([
    ['1200', 1200 * mm],
    ['1 200,5', 1200.5 * mm],
    ['1\u202f200.5', 1200.5 * mm],
    ["1'200", 1200 * mm],
    ['1.200,5', 1200.5 * mm],
    ['1,200.5', 1200.5 * mm],
    ['120 cm', 1200 * mm],
    ['1.2m', 1200 * mm],
    ['0,125 M', 125 * mm],
    ['~ 632,5 mm', 632.5 * mm],
    ['1.2E+03', 1200 * mm],
    ['300.0000000000001', 300 * mm],
    ['299.99999999999994', 300 * mm],
    ['47 1/4"', 47.25 * inch],
    ['47¼ in.', 47.25 * inch],
    ['47¼', 47.25 * mm],
    [`3' 11-1/4"`, 47.25 * inch],
    ['3′-11 ¼″', 47.25 * inch],
    ["3' 1/4''", 36.25 * inch],
    ['3 ft 11 in', 47 * inch],
    ["3.5'", 42 * inch],
    ['', 'value.lengthMissing'],
    ['1.250', 'value.readsBothWays'],
    ['0', 'value.zero'],
    ['−5', 'value.negative'],
    ['10001 m', 'value.tooLong'],
    ['1e999', 'value.tooLong'],
    ...['12O0', '4 1200', '1.2.3', '471/4', '1/0', '3/2026', '600x40', '2 m²', '5 kg', "3' 4 cm", '.', 'mm'].map(
      (text) => [text, 'value.notALength'],
    ),
  ])('%s', (text, expected) => {
    expect(read(parsePlainLength(text, { unit: 'mm' }))).toBe(expected);
    // With arithmetic, these two are divisions.
    if (!['471/4', '1/0'].includes(text)) expect(read(parseLength(text, { unit: 'mm' }))).toBe(expected);
  });

  it('lets the decimal sign settle only what reads both ways', () => {
    expect(read(parseLength('1.250', { unit: 'mm', decimal: 'point' }))).toBe(1.25 * mm);
    expect(read(parseLength('1.250', { unit: 'mm', decimal: 'comma' }))).toBe(1250 * mm);
    expect(read(parseLength('1200,5', { unit: 'mm', decimal: 'point' }))).toBe(1200.5 * mm);
  });

  it('rounds what is too fine to the safe side', () => {
    expect(read(parseLength('1.00001', { unit: 'mm' }))).toBe(mm + 1);
    expect(read(parseLength('1.00001', { unit: 'mm', side: 'down' }))).toBe(mm);
    expect(read(parseLength('0', { unit: 'mm', allowZero: true }))).toBe(0);
  });

  it('tells the unit that a length names', () => {
    expect(['12 cm', "3'", '12'].map(unitIn)).toEqual(['cm', 'in', null]);
  });

  it('reads back what is printed, in every unit and language', () => {
    const steps = fc.oneof(fc.integer({ min: 1, max: 100_000 }), fc.integer({ min: 1, max: LIMITS.length }));
    const grain = fc.constantFrom(1, 40, 127, 1016, 15_875, 40_000);
    const [units, languages] = [fc.constantFrom(...UNITS), fc.constantFrom(...LANGUAGES)];
    const readsBack = fc.property(steps, grain, units, languages, (count, step, unit, language) => {
      const length = count * step <= LIMITS.length ? count * step : count;
      const printed = formatLength(length, unit, language);
      fc.pre(!printed.startsWith('≈'));
      const decimal = DECIMAL_SIGN[language];
      expect(read(parseLength(printed, { unit, decimal }))).toBe(length);
      expect(read(parseLength(formatLengthWithUnit(length, unit, language), { unit: 'cm', decimal }))).toBe(length);
    });
    fc.assert(readsBack, seeded);
  });
});

describe('parseQuantity', () => {
  it.each([
    ...['4', '4 pcs', '4 kom.', '4 Stück', '4szt.', '4x', '×4', '4,00', '4.0000000000000001'].map((text) => [text, 4]),
    ['2 560', 2560],
    ['1.000', 'value.readsBothWays'],
    ['2.5', 'value.notWhole'],
    ['4 m', 'value.notAQuantity'],
    ['2x4', 'value.notAQuantity'],
    ['-1', 'value.negative'],
    ['0', 'value.zero'],
    ['10000001', 'value.tooMany'],
  ])('%s', (text, expected) => {
    expect(read(parseQuantity(text))).toBe(expected);
  });
});

describe('parseMoney', () => {
  it.each([
    ...['21,50 €', '$21.5', 'CHF 21.50', '21,5 zł'].map((text) => [text, 215_000]),
    ['21,-', 210_000],
    ['0', 0],
    ['-€3', 'value.negative'],
    ['3 €/m', 'value.notAPrice'],
    ['10000000.01', 'value.tooDear'],
  ])('%s', (text, expected) => {
    expect(read(parseMoney(text))).toBe(expected);
  });

  it('reads back what is printed', () => {
    const prices = fc.integer({ min: 0, max: LIMITS.price });
    const currencies = fc.constantFrom(null, 'EUR', 'USD', 'CHF');
    const readsBack = fc.property(prices, currencies, fc.constantFrom(...LANGUAGES), (price, currency, language) => {
      expect(read(parseMoney(formatMoney(price, currency, language), { decimal: DECIMAL_SIGN[language] }))).toBe(price);
    });
    fc.assert(readsBack, seeded);
  });

  it('shows dollars with a bare sign', () => expect(formatMoney(125_000, 'USD', 'en')).toBe('$12.50'));
});

describe('parseAngle', () => {
  it.each([
    ['', 0],
    ['-0.00', 0],
    ['45°', 45],
    ['−22,500 deg', -22.5],
    ['90', 'value.tooSteep'],
    ['mitre', 'value.notAnAngle'],
  ])('%s', (text, expected) => {
    expect(read(parseAngle(text))).toBe(expected);
  });
});

it('names each limit in its message', () => {
  const shownIn = { length: 1000 * UNIT_LENGTH.m, totalLength: 1000 * UNIT_LENGTH.m, price: 10_000 };
  for (const [name, limit] of Object.entries(LIMITS)) {
    const shown = limit / (name.endsWith('Bytes') ? 2 ** 20 : (shownIn[name] ?? 1));
    for (const language of LANGUAGES) {
      expect(
        translate(language, `limit.${name}`)
          .replace(/\D/g, ' ')
          .replace(/ (?=000)/g, ''),
      ).toContain(` ${shown} `);
    }
  }
});
