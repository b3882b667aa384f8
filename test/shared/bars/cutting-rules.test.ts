import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { angleAllowance, barBalance, barCosts, pricingOf, roomLeft } from '../../../shared/bars/cutting-rules.ts';
import { lengthOfNumber } from '../../../shared/values/length.ts';

const mm = (value) => lengthOfNumber(value, 'mm');
const bar = (length, more = {}) => ({
  length: mm(length),
  price: null,
  onHand: 0,
  canBuy: true,
  offcut: false,
  ...more,
});
const part = (length, angleStart = 0) => ({ length: mm(length), quantity: 1, angleStart, angleEnd: 0 });
const jobOf = (stock, parts, saw = {}) => ({
  unit: 'mm',
  rackFirst: false,
  stock,
  parts,
  saw: { kerf: mm(3), trimStart: 0, trimEnd: 0, minOffcut: 0, maxLengthsPerBar: null, ...saw },
});

describe('what fits', () => {
  it('needs no kerf after a piece that ends at the end of the bar', () => {
    const job = jobOf([bar(1500)], [part(1500), part(1500.001)]);
    expect(roomLeft(job, job.stock[0], [{ part: 0, quantity: 1 }])).toBe(0);
    expect(roomLeft(job, job.stock[0], [{ part: 1, quantity: 1 }])).toBe(-mm(0.001));
  });

  it('trims new bars but not offcuts', () => {
    const job = jobOf([bar(6000), bar(1450, { offcut: true })], [part(442.5)], {
      trimStart: mm(10),
      minOffcut: mm(150),
    });
    expect(barBalance(job, { stock: 0, cuts: [{ part: 0, quantity: 13 }] })).toMatchObject({
      offcut: mm(198.5),
      scrap: 0,
    });
    expect(barBalance(job, { stock: 1, cuts: [{ part: 0, quantity: 3 }] })).toMatchObject({
      offcut: 0,
      scrap: mm(113.5),
    });
  });

  it('widens an angled cut, to either side', () => {
    expect([0, 60, -60, 45].map((angle) => angleAllowance(angle, mm(3)))).toEqual([0, mm(3), mm(3), 49706]);
  });

  it('accounts for the whole bar', () => {
    const whole = (min, max) => fc.integer({ min, max });
    fc.assert(
      fc.property(whole(1, 400), whole(1, 9), whole(-75, 75), whole(0, 20), (length, quantity, angle, trim) => {
        const job = jobOf([bar(1000)], [part(length, angle)], { trimEnd: mm(trim), minOffcut: mm(200) });
        const cuts = [{ part: 0, quantity }];
        fc.pre(roomLeft(job, job.stock[0], cuts) >= 0);
        const { parts, sawdust, trims, offcut, scrap } = barBalance(job, { stock: 0, cuts });
        expect(parts + sawdust + trims + offcut + scrap).toBe(mm(1000));
        expect(sawdust).toBeGreaterThanOrEqual((quantity - 1) * mm(3));
      }),
      { seed: 1983 },
    );
  });
});

describe('what a bar costs', () => {
  it('is its length without a price, and nothing for an offcut', () => {
    expect(barCosts(jobOf([bar(6000), bar(900, { offcut: true })], []))).toEqual([mm(6000), 0]);
  });

  it('cannot be told where only some new bars have a price', () => {
    expect(pricingOf([bar(6000, { price: 10 }), bar(900, { offcut: true })])).toBe('priced');
    expect(pricingOf([bar(6000, { price: 10 }), bar(4000)])).toBe('mixed');
  });
});
