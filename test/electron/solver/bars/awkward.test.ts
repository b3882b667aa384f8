import { expect, test } from 'vitest';
import { searchPools } from '../../../../electron/solver/bars/branching/pattern-pool.ts';
import { barPricer } from '../../../../electron/solver/bars/pricing/bar-pricer.ts';
import { reduce } from '../../../../electron/solver/bars/reduce.ts';
import { searchBesideForcedBars } from '../../../../electron/solver/bars/search/forced-bars.ts';
import { searchGoal } from '../../../../electron/solver/bars/search/search-goal.ts';
import { coldStart } from '../../../../electron/solver/column-generation/cold-start.ts';
import { ColumnGeneration } from '../../../../electron/solver/column-generation/column-generation.ts';
import { boundBySize, coverBySize } from '../../../../electron/solver/column-generation/cover-bound.ts';
import { GoalProgram } from '../../../../electron/solver/column-generation/goal-program.ts';
import { groupBound } from '../../../../electron/solver/column-generation/group-bound.ts';
import { GOALS, Incumbent } from '../../../../electron/solver/column-generation/incumbent.ts';
import { roomiestStock } from '../../../../electron/solver/column-generation/roomiest-stock.ts';
import { Effort } from '../../../../electron/solver/problem/effort.ts';
import { help, solve } from '../../../../electron/solver/solve.ts';
import { planFigures } from '../../../../shared/bars/plan-figures.ts';
import { ROUNDINGS } from '../../../../shared/bars/plan.ts';
import { awkwardJob } from '../../../support/awkward-jobs.ts';
import { fakeClock, jobOf, mm, seededNumbers, solveAll } from '../../../support/jobs.ts';
import { exhaustiveScore } from '../oracles.ts';

const JOBS = Number(process.env.KROJ_TRUST_JOBS ?? 1200) / 8;

/** The time limit is in readings of the clock, so the outcome does not depend on the machine. */
const bestOf = (job, timeLimit) =>
  solveAll(job, { roundings: ['best'], priceOnly: true, timeLimit }, fakeClock(1)).plans[0];

function smallJob(seed) {
  const between = seededNumbers(seed);
  const counted = () => ({ length: 50 * between(13, 22), price: between(0, 40), onHand: between(1, 3) });
  const toBuy = () => ({ length: 100 * between(7, 12), price: between(25, 45), onHand: between(0, 2), canBuy: true });
  return jobOf({
    kerf: between(0, 9),
    maxLengthsPerBar: [null, 1, 2][seed % 3],
    rackFirst: seed % 5 === 0,
    stock: [...Array.from({ length: seed % 4 }, toBuy), ...Array.from({ length: between(1, 3) }, counted)],
    parts: Array.from({ length: 4 }, (_, n) => [4 * between(30, 155) + n, between(1, 4)]),
  });
}

// Other searches settle small jobs first, so here the pools must do without them.
test(
  'pools of patterns alone reach the scores of an exhaustive search, and no bound passes them',
  { timeout: 60_000 + 500 * JOBS },
  () => {
    const met = { short: 0, pooled: 0, grouped: 0 };
    for (let seed = 0; seed < JOBS; seed++) {
      const job = smallJob(seed);
      const { problem, costStep, worthStep } = reduce(job);
      const [uncut, purchase, price] = exhaustiveScore(job);
      const least = [uncut / worthStep, purchase / costStep, price / costStep];
      const incumbent = new Incumbent(problem, fakeClock());
      const stock = problem.stocks.findIndex(({ canBuy }) => canBuy);
      const alone = ({ demand }, item) => ({ pattern: { stock, items: [item], quantities: [1] }, count: demand });
      incumbent.offer(stock < 0 ? [] : problem.items.map(alone));
      for (const goal of GOALS) {
        const program = new GoalProgram(incumbent, goal);
        if (program.finished) continue;
        const { model } = program;
        const effort = new Effort(fakeClock());
        const [bySize, byGroup] = [boundBySize(model), groupBound(model, coverBySize(model), effort)];
        expect(Math.max(bySize, byGroup), `seed ${seed}, goal ${goal}`).toBeLessThanOrEqual(least[goal]);
        const generation = new ColumnGeneration(model, barPricer, effort);
        const root = generation.optimum(coldStart(model, [], generation.master.costScale));
        for (const steps = searchPools(program, generation, root, effort); !steps.next().done;);
        expect([program.lower, program.upper], `seed ${seed}, goal ${goal}`).toEqual([least[goal], least[goal]]);
        met.pooled += Number(root.bound < least[goal]);
        met.grouped += Number(byGroup === least[goal]);
      }
      met.short += Number(uncut > 0);
    }
    for (const count of Object.values(met)) expect(count).toBeGreaterThan(JOBS / 30);
  },
);

test('a rack of 1,500 offcuts is proved, and is no dearer than a part of it', () => {
  const job = awkwardJob('large-rack', 3);
  const part = { ...job, stock: job.stock.filter((_, row) => row % 4 === 0) };
  const [whole, partial] = [bestOf(job, 20_000), bestOf(part, 20_000)];
  expect([whole.optimal, partial.optimal]).toEqual([true, true]);
  expect(planFigures(job, whole.layouts).cost).toBeLessThanOrEqual(planFigures(part, partial.layouts).cost);
});

test('short stock is named with its amount at once, though the choice of pieces is open', () => {
  const job = awkwardJob('short-of-bars', 0);
  const plan = bestOf(job, 5);
  const lacking =
    job.parts.reduce((sum, part) => sum + part.length * part.quantity, 0) - job.stock[0].onHand * mm(6500);
  expect(new Set(plan.uncut.map(({ reason }) => reason))).toEqual(new Set(['no-stock']));
  expect(plan).toMatchObject({ mayCutMore: true, optimal: false });
  expect(plan.shortBy).toBeGreaterThanOrEqual(lacking);
  expect(plan.shortBy).toBeLessThanOrEqual(
    plan.uncut.reduce((sum, { part, quantity }) => sum + quantity * job.parts[part].length, 0),
  );
});

/** Tries every order of the pieces. By set of pieces: the length up to the end of the last, with all bars end to end. */
function fewestBars(lengths, bar) {
  const ends = new Array(2 ** lengths.length).fill(Infinity).with(0, 0);
  ends.forEach((end, set) =>
    lengths.forEach((length, n) => {
      const start = (end % bar) + length > bar ? bar * Math.ceil(end / bar) : end;
      if (!(set & (1 << n))) ends[set | (1 << n)] = Math.min(ends[set | (1 << n)], start + length);
    }),
  );
  return Math.ceil(ends.at(-1) / bar);
}

test('forced bars give the plan and the bound of an exhaustive search, where no waste is allowed', () => {
  const met = { filled: 0, ruledOut: 0 };
  for (let seed = 0; seed < 4 * JOBS; seed++) {
    const between = seededNumbers(seed);
    // Two bars cut in three, and two more whose pieces may or may not fit so.
    const lengths = [0, 1].flatMap(() => {
      const [long, middle] = [between(50, 70), between(5, 25)];
      return [long, middle, 100 - long - middle];
    });
    const rest = [between(40, 60), between(35, 55), between(35, 55)];
    lengths.push(...rest, 200 - rest.reduce((sum, length) => sum + length));
    const parts = [...Map.groupBy(lengths, (length) => length)].map(([length, { length: quantity }]) => [
      length,
      quantity,
    ]);
    const job = jobOf({ stock: [{ length: 100, price: 1 }], parts });
    const { problem } = reduce(job);
    const incumbent = new Incumbent(problem, fakeClock());
    incumbent.offer(
      problem.items.map(({ demand }, item) => ({
        pattern: { stock: 0, items: [item], quantities: [1] },
        count: demand,
      })),
    );
    const effort = new Effort(fakeClock());
    searchBesideForcedBars(incumbent, effort, (program) => searchGoal(program, effort));
    if (incumbent.bounds[2] === 0) continue;
    const least = fewestBars(lengths, 100);
    expect([incumbent.bounds[2], incumbent.scores[2]], `seed ${seed}`).toEqual([least, least]);
    met[least === 4 ? 'filled' : 'ruledOut']++;
  }
  expect(Math.min(met.filled, met.ruledOut)).toBeGreaterThan(5);
});

test('a partner that knows the answer ends the search sooner with the same plans, and gives its own if time runs out', () => {
  const job = awkwardJob('timber', 2);
  const told = [];
  const run = (timeLimit, hear) => {
    const partner = { tell: (standing) => told.push(structuredClone(standing)), hear };
    return solve(job, fakeClock(1), { roundings: ROUNDINGS, priceOnly: true, timeLimit }, undefined, partner);
  };
  const alone = run(1e9, () => undefined);
  const proof = told.at(-1);
  const helped = run(1e9, () => proof);
  expect(helped.plans).toEqual(alone.plans);
  expect(helped.secondsToProof).toBeLessThan(alone.secondsToProof);
  expect(run(3, () => undefined).plans[2].optimal).toBe(false);
  expect(run(3, () => proof).plans[2]).toMatchObject({ optimal: true, lowerBound: alone.plans[2].lowerBound });

  help(job, fakeClock(), { tell: (standing) => told.push(standing), hear: () => told[0] });
  expect(told.at(-1)).not.toBe(proof);
  expect(told.at(-1)).toMatchObject({ scores: proof.scores, bounds: proof.bounds });
});

test('the roomiest stock is worth as much as any that the price buys', () => {
  for (let seed = 0; seed < 100; seed++) {
    const between = seededNumbers(seed);
    const kinds = Array.from({ length: 4 }, () => ({ cost: between(20, 30), limit: between(1, 2), uncutItem: -1 }));
    const maxValues = kinds.map(({ cost }) => cost + between(0, 40) / 10);
    const total = (counts, of) => counts.reduce((sum, count, kind) => sum + count * of[kind], 0);
    const costs = kinds.map(({ cost }) => cost);
    const price = between(30, 75);
    const choices = kinds.reduce(
      (list, { limit }) => list.flatMap((head) => [0, 1, 2].slice(0, limit + 1).map((n) => [...head, n])),
      [[]],
    );
    const most = Math.max(
      ...choices.filter((counts) => total(counts, costs) <= price).map((counts) => total(counts, maxValues)),
    );
    const counts = roomiestStock(
      { kinds, demands: [100], budgets: [] },
      { maxValues, required: 1 },
      price,
      new Effort(fakeClock()),
    );
    expect(total(counts, costs), `seed ${seed}`).toBeLessThanOrEqual(price);
    expect(total(counts, maxValues), `seed ${seed}`).toBeCloseTo(most);
  }
});
