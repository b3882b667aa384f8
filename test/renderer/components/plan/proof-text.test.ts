import { expect, test } from 'vitest';
import { proofTextOf, excessText } from '../../../../renderer/components/plan/proof-text.ts';
import { figuredPlan } from '../../../../shared/snapshot/record-material.ts';
import { lengthOfNumber } from '../../../../shared/values/length.ts';
import { moneyOfNumber as money } from '../../../../shared/values/money.ts';

const mm = (value) => lengthOfNumber(value, 'mm');
const bar = (length, price = null, more = {}) => ({
  length: mm(length),
  price,
  onHand: 0,
  canBuy: true,
  offcut: false,
  ...more,
});

/** `bars` bars of the first stock row. */
function planned(stock, bars, claims = {}) {
  const saw = { kerf: 0, trimStart: 0, trimEnd: 0, minOffcut: 0, maxLengthsPerBar: null };
  const parts = [{ length: mm(900), quantity: 10, angleStart: 0, angleEnd: 0 }];
  const layouts = [{ stock: 0, count: bars, cuts: [{ part: 0, quantity: 1 }], leftover: false }];
  const plan = {
    rounding: 'best',
    layouts,
    uncut: [],
    lowerBound: 0,
    optimal: false,
    rackFirst: false,
    edited: false,
    ...claims,
  };
  const job = { unit: 'mm', saw, stock, parts, rackFirst: true };
  return { job, ...figuredPlan(job, plan) };
}

const twoPriced = [bar(1000, money(10)), bar(2000, money(19))];
const words = (...plans) => proofTextOf(plans, 'EUR')?.text;

test('"fewest bars" is claimed only where the cost counts bars', () => {
  const proved = { optimal: true };
  expect(words(planned([bar(1000)], 10, proved))).toBe('Fewest bars possible');
  expect(words(planned([bar(1000), bar(950, null, { offcut: true })], 10, proved))).toBe('Fewest new bars possible');
  expect(words(planned([bar(1000), bar(2000)], 10, proved))).toBe('Least new material possible');
  expect(words(planned(twoPriced, 10, proved))).toBe('Lowest price possible');
});

test.each([19, 10])('a price that was found with the rack first says so, where the longer bar costs %i', (price) => {
  const stock = [bar(1000, money(10), { onHand: 4 }), bar(2000, money(price))];
  expect(words(planned(stock, 10, { optimal: true, rackFirst: true }))).toBe(
    'Lowest price possible with the rack used first',
  );
});

test('a gap is given in bars, in money or as a share, and a length never as money', () => {
  expect(words(planned([bar(1000)], 11, { lowerBound: mm(10_000) }))).toBe(
    'At most 1 bar more than the least possible',
  );
  expect(words(planned(twoPriced, 10, { lowerBound: money(95) }))).toBe('At most €5.00 more than the least possible');
  expect(words(planned([bar(1000), bar(2000)], 10, { lowerBound: mm(9000) }))).toBe(
    'At most 11.12\u00a0% more than the least possible',
  );
});

test('one material without a proof leaves the whole without one', () => {
  const proved = planned([bar(1000)], 10, { optimal: true });
  expect(proofTextOf([proved, planned([bar(1000)], 10)], null)).toEqual({
    proved: false,
    text: 'Not proved the cheapest',
  });
  expect(proofTextOf([proved, planned([bar(1000)], 10, { edited: true })], null)).toBeNull();
});

test('a dearer plan says by how much', () => {
  expect(excessText([planned([bar(1000)], 12)], [planned([bar(1000)], 10)], null)).toBe('2 more bars');
  expect(excessText([planned(twoPriced, 12)], [planned(twoPriced, 10)], 'EUR')).toBe('Costs €20.00 more');
  expect(excessText([planned(twoPriced, 10)], [planned(twoPriced, 10)], 'EUR')).toBeNull();
});
