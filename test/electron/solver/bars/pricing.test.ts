import { expect, test } from 'vitest';
import { coverBound } from '../../../../electron/solver/column-generation/cover-bound.ts';
import { Effort, Stopped } from '../../../../electron/solver/problem/effort.ts';
import { beginsWith, cutCoefficient } from '../../../../electron/solver/column-generation/model.ts';
import { knapsackPricer } from '../../../../electron/solver/bars/pricing/knapsack-pricer.ts';
import { listPatterns } from '../../../../electron/solver/bars/pricing/list-patterns.ts';
import { fakeClock, seededNumbers } from '../../../support/jobs.ts';

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));

function randomModel(between) {
  const scale = [1, 1, 1000, 10_000_000][between(0, 3)];
  const sizes = times(between(1, 7), () => between(8 * scale, 60 * scale)).sort((a, b) => b - a);
  const kinds = times(between(1, 3), (stock) => {
    return { capacity: between(60 * scale, 120 * scale), cost: 1, limit: Infinity, stock, uncutItem: -1 };
  });
  const maxItemTypes = [2, Infinity, Infinity][between(0, 2)];
  return { sizes, demands: sizes.map(() => between(1, 5)), kinds, maxItemTypes, budgets: [] };
}

function everyPattern({ sizes, demands, kinds, maxItemTypes }) {
  const from = (item, room, pattern) => {
    if (item === sizes.length) return pattern.items.length > 0 && pattern.items.length <= maxItemTypes ? [pattern] : [];
    return times(Math.min(demands[item], Math.floor(room / sizes[item])) + 1, (quantity) => {
      const longer = { ...pattern, items: [...pattern.items, item], quantities: [...pattern.quantities, quantity] };
      return from(item + 1, room - quantity * sizes[item], quantity > 0 ? longer : pattern);
    }).flat();
  };
  return kinds.flatMap(({ capacity }, stock) => from(0, capacity, { stock, items: [], quantities: [] }));
}

function valueOf(pattern, { values, bonuses = [], penalties = [] }) {
  let value = pattern.items.reduce((sum, item, n) => sum + values[item] * pattern.quantities[n], 0);
  for (const { prefix, weights, dual } of bonuses)
    if (beginsWith(pattern, prefix)) value += dual * weights[pattern.stock];
  for (const { cut, dual } of penalties) value -= dual * cutCoefficient(cut, pattern);
  return value;
}

test('pricing finds a wanted pattern exactly when there is one, and its maxValues hold for all patterns', () => {
  const outcomes = [0, 0];
  for (let seed = 0; seed < 1500; seed++) {
    const between = seededNumbers(seed);
    const model = randomModel(between);
    const all = everyPattern(model);
    const bonuses = times(between(0, 1) * 4, () => {
      const { items, quantities } = all[between(0, all.length - 1)];
      const depth = between(1, items.length);
      const prefix = { items: items.slice(0, depth), quantities: quantities.slice(0, depth) };
      return { prefix, weights: model.kinds.map(() => between(-1, 1)), dual: between(1, 30) / 100 };
    });
    const penalties = times(between(0, 1) * 3, () => {
      const divisor = between(2, 5);
      const multiplier = () => between(0, divisor - 1);
      const cut = { byItem: model.sizes.map(multiplier), byKind: model.kinds.map(multiplier), divisor };
      return { cut, dual: between(1, 10) / 100 };
    });
    const values = Float64Array.from(
      model.sizes,
      (size) => (between(0, 6) && between(95, 105) * size) / model.sizes[0] / 200,
    );
    const prices = { demands: model.demands, values, bonuses, penalties };
    const best = model.kinds.map((_, stock) =>
      Math.max(0, ...all.filter((p) => p.stock === stock).map((p) => valueOf(p, prices))),
    );
    const thresholds = Float64Array.from(best, (value) => Math.max(0, value + (between(0, 2) ? 1e-6 : -1e-6)));

    const priced = knapsackPricer(model, new Effort(fakeClock())).price({ ...prices, thresholds }, 1);
    const wanted = best.some((value, stock) => value > thresholds[stock]);
    expect([priced.patterns.length > 0, priced.complete], `seed ${seed}`).toEqual([wanted, true]);
    best.forEach((value, stock) =>
      expect(priced.maxValues[stock], `seed ${seed}`).toBeGreaterThanOrEqual(value - 1e-13),
    );
    for (const pattern of priced.patterns) {
      expect(all.map((other) => JSON.stringify(other))).toContain(JSON.stringify(pattern));
      expect(valueOf(pattern, prices)).toBeGreaterThan(thresholds[pattern.stock]);
    }
    outcomes[Number(wanted)]++;
  }
  expect(Math.min(...outcomes)).toBeGreaterThan(300);
});

test('listing gives every pattern with few pieces that is worth its threshold', () => {
  for (let seed = 0; seed < 200; seed++) {
    const model = randomModel(seededNumbers(seed));
    const thresholds = model.kinds.map(({ capacity }) => Math.floor(0.9 * capacity));
    const limits = { pieces: 4, patterns: Infinity, steps: Infinity };
    const { patterns } = listPatterns(model, model.sizes, thresholds, limits, new Effort(fakeClock()));
    const expected = everyPattern(model).filter(
      (pattern) =>
        valueOf(pattern, { values: model.sizes }) >= thresholds[pattern.stock] &&
        pattern.quantities.reduce((sum, quantity) => sum + quantity) <= 4,
    );
    const texts = (list) => list.map((pattern) => JSON.stringify(pattern)).sort();
    expect(texts(patterns), `seed ${seed}`).toEqual(texts(expected));
  }
});

test('the bound is the cost of the cheapest whole bars that cover what is required', () => {
  for (let seed = 0; seed < 500; seed++) {
    const between = seededNumbers(seed);
    const kinds = times(3, () => ({ cost: between(0, 40), uncutItem: -1 }));
    const worths = kinds.map(() => between(0, 30));
    const least = kinds.map(() => between(0, 1));
    const most = least.map((count) => count + between(0, 6));
    const required = between(1, 200);
    const cheapest = (k, open) =>
      k === kinds.length
        ? open > 0
          ? Infinity
          : 0
        : Math.min(
            ...times(
              most[k] - least[k] + 1,
              (n) => (least[k] + n) * kinds[k].cost + cheapest(k + 1, open - (least[k] + n) * worths[k]),
            ),
          );
    expect(
      coverBound(kinds, { demands: [100], minUsed: least, maxUsed: most }, { maxValues: worths, required }),
      `seed ${seed}`,
    ).toBe(cheapest(0, required));
  }
});

test('a stop is heard in the middle of one long search', () => {
  // Even lengths never fill an odd stock, which no bound sees, so nothing prunes the search for a full one.
  const between = seededNumbers(1);
  const sizes = times(14, () => 2 * between(1e8, 2e8)).sort((a, b) => b - a);
  const kinds = [{ capacity: 8e9 + 1, cost: 1, limit: Infinity, stock: 0, uncutItem: -1 }];
  const model = { sizes, demands: sizes.map(() => 30), kinds, maxItemTypes: Infinity, budgets: [] };
  const prices = { ...model, values: Float64Array.from(sizes), bonuses: [], penalties: [] };
  let [workAtLastQuestion, longestSilence] = [0, 0];
  const mustStop = () => {
    longestSilence = Math.max(longestSilence, effort.work - workAtLastQuestion);
    workAtLastQuestion = effort.work;
    return effort.work > 1e8;
  };
  const effort = new Effort({ seconds: () => 0, mustStop });
  const pricer = knapsackPricer(model, effort);
  expect(() => pricer.price({ ...prices, thresholds: Float64Array.of(8e9 + 0.5) }, 64)).toThrow(Stopped);
  expect(longestSilence).toBeLessThan(1e7);
});
