import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LANGUAGES } from '../../../shared/messages/language.ts';
import { translate } from '../../../shared/messages/translate.ts';
import { parsePrice } from '../../../shared/prices/parse-price.ts';
import { parseSection } from '../../../shared/prices/section.ts';
import { isVariableName, type Variable } from '../../../shared/values/formula.ts';
import { UNITS } from '../../../shared/values/length.ts';
import { parseLength } from '../../../shared/values/parse-length.ts';
import { parseQuantity } from '../../../shared/values/parse-quantity.ts';
import { parsePlainLength } from '../../../shared/values/plain-length.ts';

const read = (outcome) => (outcome.ok ? outcome.value : outcome.failure.code);
const STEPS = { mm: 40_000, cm: 400_000, m: 40_000_000, in: 1_016_000 };
const { mm, in: inch } = STEPS;
const variables: Variable[] = [
  { name: 'W', kind: 'length', value: 1600 * mm },
  { name: 'Höhe_2', kind: 'length', value: 725 * mm },
  { name: 'n', kind: 'count', value: 3 },
];

describe('a length', () => {
  it.each([
    ['860+30', 890 * mm],
    ['=860 − 30', 830 * mm],
    ['1.2m - 2*18', 1164 * mm],
    ['(1 200,5+0,5)/2', 600.5 * mm],
    ['1200-40/2', 1180 * mm],
    ['1201/2', 600.5 * mm],
    ['-5+10', 5 * mm],
    ['0.1+0.2', 12_000],
    ['1000/3', 13_333_334],
    ['1000/3*3', 1000 * mm],
    ['1m + 1/2"', 1012.7 * mm],
    ['w - 40', 1560 * mm],
    ['W', 1600 * mm],
    ['(HÖHE_2 - (n-1)*18) / n + 1/3', 230 * mm],
    ['max(W/4; 500)', 500 * mm],
    ['min(W, 500, 450)', 450 * mm],
    ['round(W/3)', 533 * mm],
    ['2*18-1/2', 'formula.dashOrMinus'],
    ['860+', 'formula.unfinished'],
    ['(860', 'formula.unfinished'],
    ['2W+1', 'formula.stuck'],
    ['600x400+1', 'formula.stuck'],
    ['1200×600', 'value.notALength'],
    ['D-40', 'formula.unknownName'],
    ['constructor(1)', 'formula.unknownName'],
    ['max(1,2)', 'formula.twoValues'],
    ['5/(2-2)', 'formula.byZero'],
    ['2m*3m', 'formula.units'],
    ['1200/2mm', 'formula.units'],
    ['30-40', 'formula.belowZero'],
    ['30-30', 'value.zero'],
    ['1.250+1', 'value.readsBothWays'],
    ['1e999*1e999', 'value.tooLong'],
    ['1+'.repeat(100) + '1', 'formula.tooLong'],
    ['('.repeat(200), 'formula.unfinished'],
  ])('%s', (text, expected) => expect(read(parseLength(text, { unit: 'mm', variables }))).toBe(expected));

  it.each([
    ['47 1/4', 47.25 * inch],
    ['47-1/4', 47.25 * inch],
    [`3' 11-1/4"`, 47.25 * inch],
    [`3' 11-1/4" + 3/4`, 48 * inch],
    [`2 * 3'-11¼"`, 94.5 * inch],
    ['47 1/4 - 1 1/8', 46.125 * inch],
    ['48 - (1/8)', 47.875 * inch],
    ['48 1/2 - 1/8', 48.375 * inch],
    [`8' - 254mm`, 86 * inch],
    ['96/4', 24 * inch],
    ['471 / 4', 117.75 * inch],
    ['471/4', 'formula.lacksSpace'],
    ['48 - 1/8', 'formula.dashOrMinus'],
    ['48 - 1/8 + 2', 'formula.dashOrMinus'],
    [`8' - 2"`, 'formula.dashOrMinus'],
  ])('%s, typed in inches', (text, expected) => {
    expect(read(parseLength(text, { unit: 'in', interactive: true }))).toBe(expected);
  });

  it('in a file keeps the meaning that it had in the first release', () => {
    expect(read(parseLength('48 - 1/8', { unit: 'in' }))).toBe(48.125 * inch);
  });
});

it.each([
  ['4*12', 48],
  ['4 × 12 + 2', 50],
  ['2*(n+1)', 8],
  ['ceil(W/300)', 6],
  ['floor(W / 30cm)', 5],
  ['6m/500mm', 12],
  ['W/300', 'formula.notWhole'],
  ['1m+2', 'value.notAQuantity'],
  ['n-4', 'formula.belowZero'],
  ['10000*10000', 'value.tooMany'],
])('the quantity %s', (text, expected) => expect(read(parseQuantity(text, { variables }))).toBe(expected));

it('takes as a name what a formula can tell from a unit, a function or a number', () => {
  const names = ['W', 'Širina', 'h_2', 'm', 'IN', 'max', '2a', 'a b', 'a-b', '', ' a'];
  expect(names.filter(isVariableName)).toEqual(['W', 'Širina', 'h_2']);
});

it('agrees with exact rational arithmetic, in every unit', () => {
  // A tree is built together with its text, and with its value as a fraction of the unit. Null is a division by zero.
  const leaf = (text, top, bottom = 1) => ({ text, level: 2, value: [BigInt(top), BigInt(bottom)] });
  const whole = fc.integer({ min: 0, max: 999 });
  const numbers = fc.oneof(
    whole.map((n) => leaf(String(n), n)),
    fc
      .tuple(whole, fc.integer({ min: 10, max: 99 }), fc.constantFrom('.', ','))
      .map(([n, cents, sign]) => leaf(`${n}${sign}${cents}`, 100 * n + cents, 100)),
    fc.constant(leaf('n', 3)),
  );
  const lengths = (unit) =>
    fc.oneof(
      numbers,
      fc.constant(leaf('W', 1600 * mm, STEPS[unit])),
      fc.tuple(whole, fc.constantFrom(...UNITS)).map(([n, of]) => leaf(`${n} ${of}`, n * STEPS[of], STEPS[unit])),
      fc
        .tuple(fc.nat(9), fc.nat(11), fc.integer({ min: 1, max: 15 }))
        .map(([ft, n, top]) => leaf(`${ft}' ${n}-${top}/16"`, (((12 * ft + n) * 16 + top) * inch) / 16, STEPS[unit])),
    );
  function joined([left, sign, right]) {
    const level = '+-'.includes(sign) ? 0 : 1;
    // Without brackets, 5 - 1 / 2 and 3' - 2" could be one length, which the examples above cover.
    const wrapsRight = right.level <= level || (sign === '-' && right.level < 2);
    const text = `${left.level < level ? `(${left.text})` : left.text} ${sign} ${wrapsRight ? `(${right.text})` : right.text}`;
    if (!left.value || !right.value || (sign === '/' && right.value[0] === 0n)) return { text, level, value: null };
    const [[a, b], [c, d]] = [left.value, right.value];
    const values = {
      '+': [a * d + c * b, b * d],
      '-': [a * d - c * b, b * d],
      '*': [a * c, b * d],
      '/': [a * d, b * c],
    };
    return { text, level, value: values[sign] };
  }
  const join = (left, signs, right) => fc.tuple(left, fc.constantFrom(...signs), right).map(joined);
  const factors = fc.oneof(numbers, join(numbers, '+-*/', numbers));
  const trees = (unit, depth) => {
    if (depth === 0) return lengths(unit);
    const below = trees(unit, depth - 1);
    return fc.oneof(below, join(below, '+-', below), join(below, '*/', factors));
  };

  let values = 0;
  for (const unit of UNITS) {
    const agrees = fc.property(trees(unit, 3), fc.constantFrom('up', 'down'), ({ text, value }, side) => {
      fc.pre(text.length <= 200);
      const found = read(parseLength(`=${text}`, { unit, variables, side, allowZero: true }));
      if (!value) return void expect(found).toBe('formula.byZero');
      const [top, bottom] = value[1] < 0n ? [-value[0], -value[1]] : value;
      if (top < 0n) return void expect(found).toBe('formula.belowZero');
      const steps = top * BigInt(STEPS[unit]);
      const expected = Number(steps / bottom) + Number(side === 'up' && steps % bottom !== 0n);
      expect(found).toBe(expected > 10_000 * STEPS.m ? 'value.tooLong' : expected);
      if (typeof found === 'number') values++;
    });
    fc.assert(agrees, { seed: 16, numRuns: 1000 });
  }
  expect(values).toBeGreaterThan(2000);
});

it('ends in a value or a message for any text, and leaves every plain length as it was', () => {
  const pieces = [
    ...`0123456789+-*/()=.,;'" ×¼eØx\n`,
    'mm',
    'ft',
    'W',
    'n',
    'max(',
    'ceil(',
    '1e999',
    '/kg',
    '{',
    '\ud800',
  ];
  const texts = fc.oneof(
    fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((some) => some.join('')),
    fc.array(fc.constantFrom(...pieces), { maxLength: 300, size: 'max' }).map((some) => some.join('')),
    fc.string({ unit: 'binary' }),
  );
  const ends = fc.property(texts, fc.constantFrom(...UNITS), fc.constantFrom(...LANGUAGES), (text, unit, language) => {
    const [length, quantity] = [parseLength, parseQuantity].map((parse) => parse(text, { unit, variables }));
    for (const outcome of [length, quantity])
      if (outcome.ok) expect(Number.isSafeInteger(outcome.value) && outcome.value > 0).toBe(true);
    for (const outcome of [length, quantity, parsePrice(text), parseSection(text, { unit })])
      if (!outcome.ok) expect(translate(language, outcome.failure.code, outcome.failure.values)).not.toBe('');
    const plain = parsePlainLength(text, { unit });
    if (plain.ok) expect(length).toEqual(plain);
  });
  fc.assert(ends, { seed: 16, numRuns: 5000 });
});
