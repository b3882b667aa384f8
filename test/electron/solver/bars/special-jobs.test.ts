import { expect, test } from 'vitest';
import { assembleKernels } from '../../../../build/assemble-kernels.ts';
import { KERNELS_BASE64 } from '../../../../electron/solver/kernels/binary.ts';
import { checkPlan } from '../../../../shared/bars/check-plan.ts';
import { planFigures } from '../../../../shared/bars/plan-figures.ts';
import { fakeClock, generatedJob, jobOf, seededNumbers, solveAll } from '../../../support/jobs.ts';

/** The time limit is in readings of the clock, so the outcome does not depend on the machine. */
function bestOf(job, readings) {
  const [plan] = solveAll(job, { roundings: ['best'], priceOnly: true, timeLimit: readings }, fakeClock(1)).plans;
  expect(checkPlan(job, plan)).toEqual([]);
  return { ...plan, ...planFigures(job, plan.layouts) };
}

test.each([
  [1000, {}],
  [6000, {}],
  [12_000, {}],
  [6000, { onHand: 60 }],
  [6000, { onHand: 20, canBuy: true }],
])('puts 60 bars of %i that were cut in three together again, with stock %j', (length, counts) => {
  const between = seededNumbers(length);
  const parts = Array.from({ length: 60 }, () => {
    const [first, second] = [between(length / 4, length * 0.4), between(length / 4, length * 0.35)];
    return [first, second, length - first - second].map((piece) => [piece, 1]);
  }).flat();
  const job = jobOf({ stock: [{ length, price: 1, ...counts }], parts, rackFirst: true });
  expect(bestOf(job, 3000)).toMatchObject({ bars: 60, uncut: [], optimal: true });
});

test('plans 3000 lengths and 400 offcuts to within 1 % of a bound that the total length cannot give', () => {
  const between = seededNumbers(3);
  const parts = Array.from({ length: 3000 }, () => [between(150_000, 420_000) / 100, between(1, 40)]);
  const offcuts = Array.from({ length: 400 }, () => ({ length: between(1600, 3000), onHand: 1, offcut: true }));
  const job = jobOf({ kerf: 3, stock: [{ length: 6000, price: 20 }, ...offcuts], parts });
  const { cost, lowerBound, uncut, ...figures } = bestOf(job, 3000);
  expect([uncut, figures.surplus]).toEqual([[], []]);
  expect(figures.yield).toBeLessThan(0.99);
  expect(cost / lowerBound).toBeLessThan(1.01);
});

test('a million tiny pieces on one bar are no harder than a few', () => {
  const job = jobOf({
    stock: [{ length: 10_000_000, price: 5 }],
    parts: [
      [9.001, 2_000_000],
      [3.003, 665_000],
    ],
  });
  expect(bestOf(job, 2000)).toMatchObject({ bars: 2, optimal: true });
});

test('many short lengths on a saw with three stops are proved to need a third as many bars', () => {
  const between = seededNumbers(7);
  const parts = Array.from({ length: 61 }, (_, n) => [100 + 3 * n, between(1, 6)]);
  const job = jobOf({ maxLengthsPerBar: 3, stock: [{ length: 6000, price: 1 }], parts });
  expect(bestOf(job, 20)).toMatchObject({ bars: 21, optimal: true });
});

test('millions of bars are proved cheapest to the cent', () => {
  for (let seed = 130; seed < 150; seed++) {
    const job = generatedJob(seed, { lengths: 6, stocks: 3, times: 80_001 });
    expect(bestOf(job, 3000).optimal, `seed ${seed}`).toBe(true);
  }
});

test('the committed kernels are those of kernels.wat', async () => {
  expect(KERNELS_BASE64).toBe(await assembleKernels());
});
