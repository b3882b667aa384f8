import { expect, test } from 'vitest';
import { reduce } from '../../../../electron/solver/bars/reduce.ts';
import { findCheapest } from '../../../../electron/solver/bars/search/cheapest.ts';
import { pricesFor } from '../../../../electron/solver/bars/setups/piece-prices.ts';
import { searchProfiles } from '../../../../electron/solver/bars/setups/proof/fewest-setups.ts';
import { mergeUsages, missingOf } from '../../../../electron/solver/problem/usages.ts';
import { planFigures } from '../../../../shared/bars/plan-figures.ts';
import { fakeClock, jobOf, seededNumbers, solveAll } from '../../../support/jobs.ts';
import { exhaustiveSetups } from '../oracles.ts';

const JOBS = Number(process.env.KROJ_TRUST_JOBS ?? 1200) / 12;

function smallJob(seed) {
  const between = seededNumbers(seed);
  const rows = between(2, 4);
  const other = () => ({
    length: 10 * between(60, 99),
    price: between(6, 10),
    onHand: between(1, 4),
    canBuy: seed % 2 > 0,
  });
  const offcut = () => ({ length: between(200, 700), onHand: between(1, 2), offcut: true });
  return jobOf({
    kerf: between(0, 3),
    maxLengthsPerBar: seed % 5 === 0 ? 2 : null,
    rackFirst: seed % 7 === 0,
    stock: [
      { length: 1000, price: 10 },
      ...Array.from({ length: between(0, 1) }, other),
      ...Array.from({ length: between(0, 1) }, offcut),
    ],
    parts: Array.from({ length: rows }, (_, n) => [10 * between(9, 48) + n, between(1, [0, 0, 24, 9, 5][rows])]),
  });
}

test('the set-ups and their bound are those of an exhaustive search', { timeout: 60_000 + 500 * JOBS }, () => {
  let improved = 0;
  for (let seed = 0; seed < JOBS; seed++) {
    const job = smallJob(seed);
    const fewest = exhaustiveSetups(job);
    const [plan] = solveAll(job, { roundings: ['best'] }).plans;
    expect([planFigures(job, plan.layouts).setups, plan.setupsBound], `seed ${seed}`).toEqual([fewest, fewest]);

    // The local search settles most small jobs, so the exact search must also do without it.
    const { problem } = reduce(job);
    const start = mergeUsages(findCheapest(problem, fakeClock()).best.usages);
    const { usages, proved } = searchProfiles(problem, start, pricesFor(problem, start, fakeClock()), 1e9, fakeClock());
    expect([usages.length, proved, Math.max(...missingOf(problem, usages))], `seed ${seed}`).toEqual([fewest, true, 0]);
    improved += Number(usages.length < start.length);
  }
  expect(improved).toBeGreaterThan(JOBS / 10);
});

test('no bound is above the fewest set-ups, wherever the time limit falls', () => {
  for (let seed = 0; seed < 30; seed++) {
    const job = smallJob(seed);
    const fewest = exhaustiveSetups(job);
    for (const timeLimit of [5, 15, 40]) {
      const [plan] = solveAll(job, { roundings: ['best'], timeLimit }, fakeClock(1)).plans;
      expect(plan.setupsBound ?? 0, `seed ${seed}`).toBeLessThanOrEqual(fewest);
    }
  }
});

test('nothing is claimed where one length has two prices, since its bars share their set-ups', () => {
  const stock = [
    { length: 1000, price: 5, onHand: 1 },
    { length: 1000, price: 9 },
  ];
  const job = jobOf({ stock, parts: [[500, 6]] });
  const { best } = solveAll(job);
  expect([planFigures(job, best.layouts).setups, best.setupsBound]).toEqual([1, undefined]);
});
