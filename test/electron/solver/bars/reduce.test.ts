import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { reduce } from '../../../../electron/solver/bars/reduce.ts';
import { planFigures } from '../../../../shared/bars/plan-figures.ts';
import { jobOf, solveAll } from '../../../support/jobs.ts';

test('equal rows merge, and all numbers lose their common factor', () => {
  const job = jobOf({
    kerf: 5,
    stock: [
      { length: 2010, price: 7.5, onHand: 2 },
      { length: 3000, price: 10 },
      { length: 2010, price: 7.5, onHand: 3 },
      { length: 90, price: 0.01 },
    ],
    parts: [
      [195, 4],
      [495, 1],
      [195, 2],
    ],
  });
  expect(reduce(job).problem).toEqual({
    items: [
      { size: 5, demand: 1, worth: 33 },
      { size: 2, demand: 6, worth: 13 },
    ],
    stocks: [
      { capacity: 30, cost: 4, onHand: 0, canBuy: true },
      { capacity: 20, cost: 3, onHand: 5, canBuy: false },
    ],
    maxItemTypes: Infinity,
    rackFirst: false,
  });
});

test('parts that take the same room are still different lengths to the saw', () => {
  const job = jobOf({
    kerf: 5,
    maxLengthsPerBar: 1,
    stock: [{ length: 1000 }],
    parts: [
      [200, 1, 60],
      [205, 1],
    ],
  });
  expect(reduce(job).problem.items.map(({ size }) => size)).toEqual([1, 1]);
  expect(solveAll(job).best.layouts).toHaveLength(2);
});

test('each uncut part has its reason, and the rest is planned', () => {
  const job = jobOf({
    stock: [
      { length: 1000, onHand: 1 },
      { length: 2000, onHand: 0 },
    ],
    parts: [
      [2001, 1],
      [1500, 2],
      [600, 3],
    ],
  });
  for (const plan of solveAll(job).plans) {
    expect(plan.uncut).toEqual([
      { part: 0, quantity: 1, reason: 'too-long' },
      { part: 1, quantity: 2, reason: 'no-stock' },
      { part: 2, quantity: 2, reason: 'no-stock' },
    ]);
    expect(plan).toMatchObject({ optimal: true, layouts: [{ stock: 0, count: 1 }] });
  }
});

test('a job of which nothing can be cut has an empty plan', () => {
  expect(solveAll(jobOf({ stock: [], parts: [[1, 1]] })).best).toMatchObject({
    layouts: [],
    uncut: [{ reason: 'no-stock' }],
  });
});

test('bars on hand go before equal ones that must be bought', () => {
  const job = jobOf({ stock: [{ length: 1000 }, { length: 1000, onHand: 2 }], parts: [[1000, 5]] });
  expect(planFigures(job, solveAll(job).best.layouts).barsUsed).toEqual([3, 2]);
});

test('labels that can share every bar alike make one layout', () => {
  const { best } = solveAll(
    jobOf({
      stock: [{ length: 900 }],
      parts: [
        [300, 2_000_000],
        [300, 1_000_000],
      ],
    }),
  );
  expect(best.layouts).toMatchObject([
    {
      count: 1_000_000,
      cuts: [
        { part: 0, quantity: 2 },
        { part: 1, quantity: 1 },
      ],
    },
  ]);
});

test('any labels on one length come out exact, in one set-up or two, and in few layouts', () => {
  const quantities = fc.array(fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 100_000 })), {
    minLength: 1,
    maxLength: 60,
  });
  fc.assert(
    fc.property(quantities, fc.integer({ min: 1, max: 40 }), (ordered, perBar) => {
      const job = jobOf({ stock: [{ length: 100 * perBar }], parts: ordered.map((quantity) => [100, quantity]) });
      const { up, best } = solveAll(job, { priceOnly: true });
      expect(planFigures(job, best.layouts).piecesCut).toEqual(ordered);
      expect(planFigures(job, up.layouts).setups).toBe(1);
      expect(best.layouts.length).toBeLessThanOrEqual(3 * ordered.length + 3);
    }),
    { seed: 1, numRuns: 150 },
  );
});

test('bars past the limit of 100,000 km are refused', () => {
  const job = jobOf({ kerf: 10_000_000, stock: [{ length: 10_000_000 }], parts: [[1, 20_000]] });
  expect(() => solveAll(job)).toThrow('limit.totalLength');
});
