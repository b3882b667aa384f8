// KROJ_TRUST_JOBS=10000 runs the full check.
import { describe, expect, test } from 'vitest';
import { planFigures } from '../../../shared/bars/plan-figures.ts';
import { fakeClock, generatedJob, jobOf, seededNumbers, solveAll } from '../../support/jobs.ts';
import { compareScores, exhaustiveScore, integerProgramPrice, scoreOf } from './oracles.ts';
import { isCutInDoubt } from '../../../shared/bars/plan.ts';

const JOBS = Number(process.env.KROJ_TRUST_JOBS ?? 1200);
const seeds = (share) => Array.from({ length: Math.ceil(JOBS * share) }, (_, seed) => seed);
const PRICE_ONLY = { priceOnly: true };

function smallJob(seed) {
  const between = seededNumbers(seed);
  const chance = (percent) => between(1, 100) <= percent;
  const oneOf = (...values) => values[between(0, values.length - 1)];
  // Coarse lengths give exact fits, equal rows and ties.
  const step = oneOf(0.001, 1, 10, 50, 100);
  const length = (least, most) => step * between(Math.ceil(least / step), Math.floor(most / step));
  const [priced, scarce, angled] = [chance(75), chance(30), chance(25)];
  const angle = () => (angled ? oneOf(0, 0, 45, -45, 60, 22.5) : 0);
  const newBar = () => {
    const bar = length(600, 1400);
    const price = priced ? oneOf(between(1, 4), between(500, 3000) / 100, Math.round(bar) / 100) : null;
    return { length: bar, price, onHand: between(0, 3), canBuy: !scarce && chance(70) };
  };
  const offcut = () => ({
    length: length(100, 900),
    price: priced && chance(30) ? between(0, 5) : null,
    onHand: between(1, 2),
    offcut: true,
  });
  const rows = between(1, 5);
  return jobOf({
    kerf: oneOf(0, 0, 3, 3.2, 10, 50),
    trimStart: oneOf(0, 0, 10, 50),
    trimEnd: oneOf(0, 0, 5),
    minOffcut: oneOf(0, 200),
    maxLengthsPerBar: chance(20) ? between(1, 2) : null,
    rackFirst: chance(30),
    stock: [...Array.from({ length: between(1, 3) }, newBar), ...Array.from({ length: between(0, 2) }, offcut)],
    parts: Array.from({ length: rows }, () => [
      length(100, oneOf(400, 700, 1000)),
      between(1, [30, 12, 5, 3, 2][rows - 1]),
      angle(),
      angle(),
    ]),
  });
}

function mediumJob(seed) {
  const between = seededNumbers(seed);
  const price = (length) => Math.round((length * between(380, 460)) / 1000) / 100;
  return jobOf({
    kerf: between(0, 4),
    trimStart: between(0, 15),
    maxLengthsPerBar: seed % 4 === 3 ? 2 : null,
    stock: [
      { length: 4000, price: price(4000) },
      ...Array.from({ length: between(0, 2) }, () => between(25, 45) * 100).map((length) => ({
        length,
        price: price(length),
        onHand: between(2, 12),
      })),
      ...Array.from({ length: between(0, 3) }, () => ({
        length: between(1000, 2500),
        onHand: between(1, 3),
        offcut: true,
      })),
    ],
    parts: Array.from({ length: between(5, 9) }, () => [between(600, 2100), between(1, 25)]),
  });
}

/** What must hold however early the search ended. */
function expectHonest(job, answer, least, label) {
  const best = scoreOf(job, answer.best.layouts);
  for (const plan of [...answer.plans, ...answer.tradeOffs]) {
    const score = scoreOf(job, plan.layouts);
    expect(score[0], label).toBe(best[0]);
    expect(compareScores(best, score), label).toBeLessThanOrEqual(0);
    if (plan.optimal) expect(score, label).toEqual(least);
    if (score[0] === least[0]) expect(plan.lowerBound, label).toBeLessThanOrEqual(least[2]);
    const reasons = plan.uncut.map(({ reason }) => reason);
    if (least[0] === 0) expect(reasons, label).not.toContain('no-stock');
    if (score[0] > least[0]) expect(isCutInDoubt(plan), label).toBe(true);
    expect(plan.shortBy ?? 0, label).toBeLessThanOrEqual(least[0]);
  }
}

describe('the least price', { timeout: 60_000 + 200 * JOBS }, () => {
  test('is that of an exhaustive search, and is proved', () => {
    const met = { uncut: 0, purchase: 0, handedBack: 0 };
    for (const seed of seeds(1)) {
      const job = smallJob(seed);
      const least = exhaustiveScore(job);
      const answer = solveAll(job, seed % 10 === 0 ? { tradeOffs: true } : PRICE_ONLY);
      expect(scoreOf(job, answer.best.layouts), `seed ${seed}`).toEqual(least);
      expect(answer.best.optimal, `seed ${seed}`).toBe(true);
      expectHonest(job, answer, least, `seed ${seed}`);
      met.uncut += Number(least[0] > 0);
      met.purchase += Number(least[1] > 0);
      met.handedBack += Number(answer.up.layouts.some((layout) => layout.leftover));
    }
    for (const count of Object.values(met)) expect(count).toBeGreaterThan(JOBS / 200);
  });

  test('is that of an integer program on larger jobs', async () => {
    for (const seed of seeds(0.02)) {
      const job = mediumJob(seed);
      const least = [0, 0, await integerProgramPrice(job)];
      const answer = solveAll(job, PRICE_ONLY);
      expect([scoreOf(job, answer.best.layouts), answer.best.optimal], `seed ${seed}`).toEqual([least, true]);
      expectHonest(job, answer, least, `seed ${seed}`);
    }
  });

  test('is never undercut by a bound, wherever the time limit falls', () => {
    let cutShort = 0;
    const jobs = [
      ...seeds(0.15).map(smallJob),
      ...seeds(0.02).map((seed) => generatedJob(seed, { lengths: 12 + (seed % 10) })),
    ];
    for (const [n, job] of jobs.entries()) {
      const least = scoreOf(job, solveAll(job, PRICE_ONLY).best.layouts);
      for (const readings of [0, 3, 8, 20, 60]) {
        const answer = solveAll(job, { timeLimit: readings }, fakeClock(1));
        expectHonest(job, answer, least, `job ${n} after ${readings}`);
        cutShort += Number(!answer.best.optimal);
      }
    }
    expect(cutShort).toBeGreaterThan(0);
  });

  test('stays when rows are shuffled or split, or the unit changes', () => {
    for (const seed of seeds(0.1)) {
      const job = seed % 3 === 0 ? mediumJob(seed) : smallJob(seed);
      if (job.stock[0].price === null) continue;
      const between = seededNumbers(seed);
      const shuffled = (rows) =>
        rows
          .map((row) => [between(0, 1000), row])
          .sort(([a], [b]) => a - b)
          .map(([, row]) => row);
      const halves = (row, key) =>
        row[key] > 1
          ? [
              { ...row, [key]: 1 },
              { ...row, [key]: row[key] - 1 },
            ]
          : [row];
      const inInches = (row, keys) => ({
        ...row,
        ...Object.fromEntries(keys.map((key) => [key, Math.round(row[key] * 25.4)])),
      });
      const square = { ...job, parts: job.parts.map((part) => ({ ...part, angleStart: 0, angleEnd: 0 })) };
      const outcome = (variant) => {
        const { best } = solveAll(variant, PRICE_ONLY);
        return [planFigures(variant, best.layouts).cost, best.optimal];
      };

      const original = outcome(job);
      expect(outcome({ ...job, parts: shuffled(job.parts), stock: shuffled(job.stock) }), `seed ${seed}`).toEqual(
        original,
      );
      const split = {
        parts: job.parts.flatMap((part) => halves(part, 'quantity')),
        stock: job.stock.flatMap((row) => halves(row, 'onHand')),
      };
      expect(outcome({ ...job, ...split }), `seed ${seed}`).toEqual(original);
      const converted = {
        unit: 'in',
        saw: inInches(job.saw, ['kerf', 'trimStart', 'trimEnd']),
        stock: job.stock.map((row) => inInches(row, ['length'])),
        parts: square.parts.map((part) => inInches(part, ['length'])),
      };
      expect(outcome({ ...job, ...converted }), `seed ${seed}`).toEqual(outcome(square));
    }
  });
});

test('the same job gives the same plans, whatever the clock says and whatever ran before', () => {
  const jobs = [mediumJob(1), generatedJob(2, { lengths: 7, mostEach: 300 })];
  const plansOf = (job, tick) => {
    const { plans, tradeOffs } = solveAll(job, { timeLimit: 1e9, tradeOffs: true }, fakeClock(tick));
    return { plans, tradeOffs };
  };
  expect(jobs.map((job) => plansOf(job, 1e-9))).toEqual(
    jobs
      .toReversed()
      .map((job) => plansOf(job, 1))
      .toReversed(),
  );
});
