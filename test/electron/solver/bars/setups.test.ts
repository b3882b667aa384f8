import { expect, test } from 'vitest';
import { Effort } from '../../../../electron/solver/problem/effort.ts';
import { sawingOrder } from '../../../../electron/solver/roundings/sawing-order.ts';
import { patternOf } from '../../../../electron/solver/problem/usages.ts';
import { barBalance } from '../../../../shared/bars/cutting-rules.ts';
import { planFigures } from '../../../../shared/bars/plan-figures.ts';
import { fakeClock, generatedJob, jobOf, mm, order1983, seededNumbers, solveAll } from '../../../support/jobs.ts';

const BEST = { roundings: ['best'] };
const bestOf = (job, request = {}) => solveAll(job, { ...BEST, ...request }).plans[0];
const figuresOf = (job, request) => planFigures(job, bestOf(job, request).layouts);

test('an order made from three full layouts is planned in three at most', () => {
  for (let seed = 0; seed < 6; seed++) {
    const between = seededNumbers(seed);
    const parts = [7, 12, 30].flatMap((count) => {
      const [a, b] = [between(50, 110) * 10, between(60, 150) * 10];
      return [
        [a, 2 * count],
        [b, count],
        [4000 - 2 * a - b, count],
      ];
    });
    const { bars, setups } = figuresOf(jobOf({ stock: [{ length: 4000 }], parts }));
    expect(bars).toBe(49);
    expect(setups).toBeLessThanOrEqual(3);
  }
});

test('set-ups fall at the same price', () => {
  let [before, after] = [0, 0];
  for (let seed = 0; seed < 6; seed++) {
    const job = generatedJob(seed, { lengths: 8, mostEach: seed % 2 ? 30 : 600 });
    const [plain, arranged] = [figuresOf(job, { priceOnly: true }), figuresOf(job)];
    expect(arranged.cost).toBe(plain.cost);
    expect(arranged.setups).toBeLessThanOrEqual(plain.setups);
    before += plain.setups;
    after += arranged.setups;
  }
  expect(after).toBeLessThan(0.9 * before);
});

test('with the rack first, a set-up is not saved by buying', () => {
  const stock = [
    { length: 1000, price: 10 },
    { length: 1100, price: 10, onHand: 1 },
  ];
  const parts = [[1000, 3]];
  expect(figuresOf(jobOf({ stock, parts })).barsUsed).toEqual([3, 0]);
  expect(figuresOf(jobOf({ stock, parts, rackFirst: true })).barsUsed).toEqual([2, 1]);
});

test('each trade-off costs more than the last and has fewer set-ups', () => {
  const job = order1983();
  const { plans, tradeOffs } = solveAll(job, { ...BEST, tradeOffs: true });
  const figures = [...plans, ...tradeOffs].map((plan) => planFigures(job, plan.layouts));
  expect(tradeOffs.length).toBeGreaterThan(1);
  tradeOffs.forEach((plan, n) => {
    expect(plan).toMatchObject({ optimal: false, lowerBound: plans[0].lowerBound });
    expect(figures[n + 1].surplus).toEqual([]);
    expect(figures[n + 1].cost).toBeGreaterThan(figures[n].cost);
    expect(figures[n + 1].setups).toBeLessThan(figures[n].setups);
  });
});

test('short offcuts are used before long ones', () => {
  const offcuts = Array.from({ length: 40 }, (_, n) => ({ length: 2000 - 40 * n, onHand: 1, offcut: true }));
  const job = jobOf({ stock: [{ length: 6000, price: 20 }, ...offcuts], parts: [[700, 1]] });
  expect(job.stock[bestOf(job).layouts[0].stock].length).toBe(mm(720));
});

test('the remainder is gathered on one bar', () => {
  const job = jobOf({
    minOffcut: 300,
    stock: [{ length: 1000 }],
    parts: [
      [510, 1],
      [400, 1],
      [350, 1],
      [240, 1],
    ],
  });
  const remainders = bestOf(job).layouts.map((layout) => barBalance(job, layout).remainder);
  expect(remainders.sort((a, b) => a - b)).toEqual([mm(10), mm(490)]);
});

test('pieces are cut longest first, equal lengths together', () => {
  const job = jobOf({
    kerf: 30,
    stock: [{ length: 6000 }],
    parts: [
      [500, 1, 60],
      [510, 1],
      [500, 1],
      [900, 1],
    ],
  });
  expect(bestOf(job).layouts[0].cuts.map(({ part }) => job.parts[part].length)).toEqual([900, 510, 500, 500].map(mm));
});

test('a shuffled chain of layouts is sawn with two stacks open', () => {
  const links = 300;
  const chain = Array.from({ length: links }, (_, n) => (n * 77) % links).map((item) => ({
    count: 1,
    pattern: patternOf(0, [
      [item, 1],
      [item + 1, 1],
    ]),
  }));
  const firsts = sawingOrder(chain, links + 1, new Effort(fakeClock())).map(({ pattern }) => pattern.items[0]);
  expect(firsts).toHaveLength(links);
  expect(firsts.slice(1).every((item, n) => Math.abs(item - firsts[n]) === 1)).toBe(true);
});

test('a stop during the search for set-ups keeps the proved price', () => {
  const job = order1983();
  let questions = 0;
  const { best, cutShort } = solveAll(job, { tradeOffs: true }, { ...fakeClock(), mustStop: () => ++questions > 300 });
  expect([cutShort, best.optimal, planFigures(job, best.layouts).bars]).toEqual([true, true, 4556]);
});
