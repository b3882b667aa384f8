import { expect, test } from 'vitest';
import { Shapes } from '../../../../electron/solver/panels/layout/shapes.ts';
import { StagedKnapsack } from '../../../../electron/solver/panels/pricing/staged-knapsack.ts';
import { reduce } from '../../../../electron/solver/panels/reduce.ts';
import { Effort } from '../../../../electron/solver/problem/effort.ts';
import { fakeClock, mm, seededNumbers } from '../../../support/jobs.ts';
import { panelJobOf } from '../../../support/panel-jobs.ts';
import { everyPiece, sawable } from './oracles.ts';

function randomJob(between, { sizes, quantity, fine = 0 }) {
  const side = (least, most) => between(least, most) + between(0, fine) / 1000;
  return panelJobOf({
    kerf: between(0, 1),
    stages: between(2, 3),
    firstCut: ['rip', 'cross', 'any'][between(0, 2)],
    sheets: [{ length: side(14, 26), width: side(12, 20), price: 1 }],
    panels: Array.from({ length: sizes }, (_, n) => [
      side(2, 12),
      2 + 2 * n + side(0, 1),
      quantity(),
      between(0, 1) === 0,
    ]),
  });
}

/** `valueOf` is by the job's panels. Returns the bound and the value of the best layout that was listed. */
function price(job, valueOf, side = 'down') {
  const { problem, panelsOfItem } = reduce(job);
  const values = panelsOfItem.map((rows) => Math.max(...rows.map((panel) => valueOf[panel])));
  const shapes = new Shapes(problem, job.saw);
  const knapsack = new StagedKnapsack(shapes, side, new Effort(fakeClock()));
  const found = shapes.frames.map((frame) => {
    const bound = knapsack.solve(
      frame,
      0,
      values,
      problem.items.map(({ demand }) => demand),
    );
    const { items, quantities } = shapes.patternOf(0, knapsack.layouts(0, 1)[0] ?? { strips: [] });
    return [bound, items.reduce((sum, item, n) => sum + values[item] * quantities[n], 0)];
  });
  return [0, 1].map((n) => Math.max(...found.map((pair) => pair[n])));
}

/** Tries every position of every cut, in whole millimetres. */
function everyCut({ saw, stock: [sheet], parts: panels }, values) {
  const kerf = saw.kerf / mm(1);
  const known = new Map();
  const best = (size, axis, stages) => {
    const key = ((size[0] * 100 + size[1]) * 2 + axis) * 4 + stages;
    if (known.has(key)) return known.get(key);
    const fits = (length, width) => length <= mm(size[0]) && width <= mm(size[1]);
    let most = Math.max(
      0,
      ...values.filter(
        (_, n) =>
          fits(panels[n].length, panels[n].width) || (!panels[n].grain && fits(panels[n].width, panels[n].length)),
      ),
    );
    for (let fence = 1; stages > 0 && fence <= size[axis]; fence++) {
      const rest = size[axis] - fence - kerf;
      most = Math.max(
        most,
        best(size.with(axis, fence), 1 - axis, stages - 1) + (rest > 0 ? best(size.with(axis, rest), axis, stages) : 0),
      );
    }
    known.set(key, most);
    return most;
  };
  const axes = { rip: [1], cross: [0], any: [0, 1] }[saw.firstCut];
  return Math.max(...axes.map((axis) => best([sheet.length / mm(1), sheet.width / mm(1)], axis, saw.stages)));
}

const randomValues = (job, between) =>
  job.parts.map(({ length, width }) => (between(0, 7) && between(80, 120) * length * width) / mm(200) ** 2);

test('where demands do not bind, pricing finds the value of a search over every cut', () => {
  for (let seed = 0; seed < 150; seed++) {
    const between = seededNumbers(seed);
    const job = randomJob(between, { sizes: between(1, 5), quantity: () => 1000 });
    const values = randomValues(job, between);
    const expected = everyCut(job, values);
    const [bound, found] = price(job, values);
    expect(found, `seed ${seed}`).toBeCloseTo(expected, 8);
    expect(bound, `seed ${seed}`).toBeCloseTo(expected, 8);
    expect(bound, `seed ${seed}`).toBeGreaterThanOrEqual(expected);
  }
});

test('no layout within the demands is worth more than the bound, also on a coarse grid', () => {
  for (let seed = 0; seed < 200; seed++) {
    const between = seededNumbers(seed);
    const job = randomJob(between, { sizes: 4, quantity: () => between(1, 2), fine: (seed % 2) * 999 });
    if (seed % 2)
      for (const row of [...job.stock, ...job.parts]) [row.length, row.width] = [3 * row.length - 1, 3 * row.width - 1];
    const values = randomValues(job, between);
    const pieces = everyPiece(job);
    const fits = sawable(job, pieces);
    let best = 0;
    for (let mask = 1; mask < 2 ** pieces.length; mask++) {
      const value = pieces.reduce((sum, panel, n) => sum + ((mask >> n) & 1) * values[panel], 0);
      if (value > best && fits(mask, job.stock[0])) best = value;
    }
    expect(price(job, values)[0], `seed ${seed}`).toBeGreaterThanOrEqual(best);
  }
});
