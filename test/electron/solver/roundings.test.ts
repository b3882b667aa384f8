import { describe, expect, test } from 'vitest';
import { expand } from '../../../electron/solver/bars/expand.ts';
import { reduce } from '../../../electron/solver/bars/reduce.ts';
import { findCheapest } from '../../../electron/solver/bars/search/cheapest.ts';
import { patternOf } from '../../../electron/solver/problem/usages.ts';
import { dropSurplus } from '../../../electron/solver/roundings/drop-surplus.ts';
import { round } from '../../../electron/solver/roundings/round.ts';
import { solve } from '../../../electron/solver/solve.ts';
import { checkPlan } from '../../../shared/bars/check-plan.ts';
import { planFigures } from '../../../shared/bars/plan-figures.ts';
import { fakeClock, jobOf, order1983, solveAll } from '../../support/jobs.ts';

/** `table` has a row for each layout on the first bar: its usage, then its pieces by part. */
function rounded(direction, job, table) {
  const reduction = reduce(job);
  const { problem, partsOfItem } = reduction;
  const fractional = table.map(([count, ...pieces]) => ({
    count,
    pattern: patternOf(
      0,
      partsOfItem.map(([part], item) => [item, pieces[part]]),
    ),
  }));
  const { best } = findCheapest(problem, fakeClock());
  const { layouts, uncut } = expand(
    reduction,
    round(direction, problem, fractional, best.usages, fakeClock(), findCheapest),
  );
  return { layouts, uncut, ...planFigures(job, layouts) };
}

describe('the fractional table of 1983', () => {
  const TABLE = [
    [153.33, 1, 0, 0, 1, 1, 0, 0, 1],
    [272.59, 2, 0, 1, 3, 0, 0, 0, 0],
    [401.48, 1, 0, 5, 0, 0, 0, 0, 0],
    [797.78, 0, 0, 0, 5, 0, 0, 0, 0],
    [486.67, 0, 3, 0, 1, 1, 0, 0, 0],
    [640, 0, 0, 1, 1, 0, 2, 0, 0],
    [730, 2, 0, 0, 0, 0, 0, 2, 0],
    [1073.33, 0, 0, 0, 1, 0, 0, 0, 2],
  ];
  const byPart = (pieces) => order1983().parts.map((_, i) => pieces.find(({ part }) => part === i)?.quantity ?? 0);

  test('rounds up to the paper’s surplus', () => {
    const up = rounded('up', order1983(), TABLE);
    expect(byPart(up.surplus)).toEqual([2, 1, 3, 4, 1, 0, 0, 2]);
    expect(up).toMatchObject({ bars: 4558, leftoverBars: 0, setups: 8 });
    expect(up.layouts[0]).toMatchObject({ usage: 153.33, count: 154 });
  });

  test('rounds down to the paper’s missing pieces, and 4552 + 4 bars', () => {
    const down = rounded('down', order1983(), TABLE);
    expect(byPart(down.missing)).toEqual([2, 2, 3, 7, 1, 0, 0, 1]);
    expect(down).toMatchObject({ bars: 4556, leftoverBars: 4, surplus: [], uncut: [] });
  });
});

test('the 1983 order is planned at least as well as in the paper', () => {
  const job = order1983();
  const { up, down, best, relaxation } = solveAll(job);
  expect(relaxation.bars).toBeCloseTo(4555.185, 3);
  expect(planFigures(job, up.layouts)).toMatchObject({ bars: 4558, setups: 8 });
  expect(planFigures(job, down.layouts)).toMatchObject({ bars: 4556, surplus: [] });
  expect(planFigures(job, best.layouts)).toMatchObject({ bars: 4556, setups: 9, surplus: [] });
  expect([up.optimal, down.optimal, best.optimal]).toEqual([false, true, true]);
  expect(up.lowerBound).toBe(best.lowerBound);
});

test('rounding up hands back what would overdraw the stock', () => {
  const job = jobOf({
    stock: [{ length: 1000, onHand: 3 }],
    parts: [
      [500, 3],
      [450, 3],
    ],
  });
  const up = rounded('up', job, [
    [1.5, 2, 0],
    [1.5, 0, 2],
  ]);
  expect(up).toMatchObject({ bars: 3, uncut: [] });
  expect(up.leftoverBars).toBeGreaterThan(0);
});

test('rounding down hands back bars until the leftover plan can cut the rest', () => {
  const job = jobOf({
    stock: [{ length: 1000, onHand: 2 }],
    parts: [
      [600, 2],
      [400, 2],
    ],
  });
  expect(
    rounded('down', job, [
      [1, 0, 2],
      [0.9, 1, 0],
    ]),
  ).toMatchObject({ bars: 2, leftoverBars: 2, uncut: [] });
});

test('no layout holds more of a part than was ordered', () => {
  const job = jobOf({ stock: [{ length: 1000 }], parts: [[100, 3]] });
  expect(rounded('up', job, [[0.3, 10]]).layouts).toMatchObject([{ count: 1, cuts: [{ part: 0, quantity: 3 }] }]);
});

test('noise in a usage adds no bar', () => {
  const job = jobOf({ stock: [{ length: 1000 }], parts: [[500, 6]] });
  expect(rounded('up', job, [[3.000000001, 2]]).bars).toBe(3);
  expect(rounded('down', job, [[2.999999999, 2]]).leftoverBars).toBe(0);
});

test('surplus is dropped from whole runs where it can be, and else splits one', () => {
  const usage = (count, ...pieces) => ({ count, pattern: patternOf(0, pieces.entries()) });
  expect(dropSurplus([usage(10, 2, 1), usage(3, 1, 2)], [20, 16])).toEqual([usage(10, 2, 1), usage(3, 0, 2)]);
  expect(dropSurplus([usage(10, 2, 1)], [16, 10])).toEqual([usage(6, 2, 1), usage(4, 1, 1)]);
  expect(dropSurplus([usage(5, 1, 0)], [2, 0])).toEqual([usage(2, 1, 0)]);
});

test('the roundings are worked out even when time is up, but not past the hard limit', () => {
  const job = order1983();
  const late = { seconds: () => 1, mustStop: () => false };
  const [inOvertime, overdue] = [2, 1].map((hardLimit) =>
    solve(job, late, { roundings: ['up', 'down', 'best'], timeLimit: 0, hardLimit }),
  );
  expect(inOvertime.relaxation.bars).toBeCloseTo(4555.185, 3);
  expect(overdue.relaxation).toBeNull();
  expect(overdue.plans.map((plan) => [checkPlan(job, plan), plan.uncut])).toEqual(Array(3).fill([[], []]));
});
