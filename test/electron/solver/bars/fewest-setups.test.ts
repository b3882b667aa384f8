import { expect, test } from 'vitest';
import { reduce } from '../../../../electron/solver/bars/reduce.ts';
import { findCheapest } from '../../../../electron/solver/bars/search/cheapest.ts';
import { pricesFor } from '../../../../electron/solver/bars/setups/piece-prices.ts';
import { fewestSetups } from '../../../../electron/solver/bars/setups/proof/fewest-setups.ts';
import { barSets } from '../../../../electron/solver/bars/setups/proof/profiles.ts';
import { searchSupports } from '../../../../electron/solver/bars/setups/proof/support-search.ts';
import { Effort } from '../../../../electron/solver/problem/effort.ts';
import { costOf, mergeUsages, missingOf, purchaseOf } from '../../../../electron/solver/problem/usages.ts';
import { planFigures } from '../../../../shared/bars/plan-figures.ts';
import { awkwardJob } from '../../../support/awkward-jobs.ts';
import { fakeClock, jobOf, order1983, seededNumbers, solveAll } from '../../../support/jobs.ts';
import { exhaustiveSetups } from '../oracles.ts';

const JOBS = Number(process.env.KROJ_TRUST_JOBS ?? 1200) / 20;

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
    const { usages, proved } = fewestSetups(problem, start, pricesFor(problem, start, fakeClock()), 1e9, fakeClock());
    expect([usages.length, proved, Math.max(...missingOf(problem, usages))], `seed ${seed}`).toEqual([fewest, true, 0]);
    improved += Number(usages.length < start.length);
  }
  expect(improved).toBeGreaterThan(JOBS / 10);
});

test('no bound is above the fewest set-ups, wherever the time limit falls', () => {
  for (let seed = 0; seed < 15; seed++) {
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

test(
  'the search by patterns finds a plan in the fewest set-ups of an exhaustive search, and none in fewer',
  { timeout: 60_000 + 500 * JOBS },
  () => {
    for (let seed = 0; seed < JOBS; seed++) {
      const job = smallJob(seed);
      const fewest = exhaustiveSetups(job);
      const { problem } = reduce(job);
      const start = findCheapest(problem, fakeClock()).best.usages;
      const [prices, effort] = [pricesFor(problem, start, fakeClock()), new Effort(fakeClock())];
      const budget = { cost: costOf(problem, start), purchase: purchaseOf(problem, start) };
      // Open counts are for long runs, which no exhaustive search reaches, so here short runs get them too.
      const plansIn = (patterns) =>
        barSets(problem, prices, budget, patterns, 1e6, effort)
          .map((bars) => searchSupports(problem, prices, bars, patterns, effort, seed % 3))
          .filter((found) => found !== 'none');
      expect(plansIn(fewest - 1), `seed ${seed}`).toEqual([]);
      const [found] = plansIn(fewest);
      expect([costOf(problem, found), Math.max(...missingOf(problem, found))], `seed ${seed}`).toEqual([
        budget.cost,
        0,
      ]);
    }
  },
);

test('the nine set-ups of the 1983 order are proved to be the fewest', () => {
  const job = order1983();
  const [plan] = solveAll(job, { roundings: ['best'] }).plans;
  expect([planFigures(job, plan.layouts).setups, plan.setupsBound]).toEqual([9, 9]);
});

test('a longer search goes on with the set-ups, and keeps the proof of the price even if it is stopped at once', () => {
  const job = awkwardJob('workshop', 18);
  const request = { roundings: ['best'] };
  const [start] = solveAll(job, { ...request, priceOnly: true }).plans;
  const [longer] = solveAll(job, { ...request, start, timeLimit: 30 }).plans;
  const [before, after] = [start, longer].map(({ layouts }) => planFigures(job, layouts));
  expect([after.cost, after.setups < before.setups, longer.setupsBound]).toEqual([before.cost, true, after.setups]);

  const stopped = { ...fakeClock(), mustStop: () => true };
  const hard = awkwardJob('timber', 2);
  const [proved] = solveAll(hard, { ...request, priceOnly: true }).plans;
  expect(solveAll(hard, request, stopped).plans[0].optimal).toBe(false);
  expect(solveAll(hard, { ...request, start: proved }, stopped).plans[0].optimal).toBe(true);
});
