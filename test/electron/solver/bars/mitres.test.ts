// KROJ_TRUST_JOBS=10000 runs the full check.
import { describe, expect, test } from 'vitest';
import { barPricer } from '../../../../electron/solver/bars/pricing/bar-pricer.ts';
import { reduce } from '../../../../electron/solver/bars/reduce.ts';
import { modelOf } from '../../../../electron/solver/column-generation/goal-program.ts';
import { PRICE } from '../../../../electron/solver/column-generation/incumbent.ts';
import { Effort } from '../../../../electron/solver/problem/effort.ts';
import { measureBar } from '../../../../shared/bars/bar-geometry.ts';
import { roomLeft, roomOffered } from '../../../../shared/bars/cutting-rules.ts';
import { inCuttingOrder } from '../../../../shared/bars/mitres/cutting-order.ts';
import { EndGraph } from '../../../../shared/bars/mitres/end-graph.ts';
import { LineTour } from '../../../../shared/bars/mitres/line-tour.ts';
import { anglesOf } from '../../../../shared/bars/mitres/poses.ts';
import { planFigures } from '../../../../shared/bars/plan-figures.ts';
import { fakeClock, jobOf, mm, seededNumbers, solveAll } from '../../../support/jobs.ts';
import { mitredJob } from '../../../support/mitre-jobs.ts';
import { bladePaths, intersect, polygonOf, posesOf, shortestRow } from '../mitre-oracles.ts';
import { compareScores, exhaustiveScore, scoreOf } from '../oracles.ts';

const JOBS = Number(process.env.KROJ_TRUST_JOBS ?? 300);
const seeds = (share) => Array.from({ length: Math.ceil(JOBS * share) }, (_, seed) => seed);

/** Deep sections, wide kerfs and short bars, so that the order of the pieces decides often. */
function smallJob(seed) {
  const between = seededNumbers(seed);
  const oneOf = (...values) => values[between(0, values.length - 1)];
  const angles = [0, 45, -45, oneOf(30, 60, 22.5), oneOf(-30, -60, -10)];
  const [rows, step] = [between(1, 5), oneOf(1, 10, 50)];
  const bar = () => ({
    length: step * between(700 / step, 1500 / step),
    price: between(5, 9),
    onHand: between(0, 3),
    canBuy: between(0, 3) > 0,
  });
  return jobOf({
    kerf: oneOf(0, 3, 10, 40),
    trimStart: oneOf(0, 10),
    trimEnd: oneOf(0, 50),
    grip: oneOf(0, 0, 30, 100),
    depth: oneOf(0, 5, 40, 50, 55, 55),
    turning: oneOf('any', 'flat', 'none'),
    maxLengthsPerBar: oneOf(null, null, null, 2),
    rackFirst: between(0, 3) === 0,
    stock: [
      ...Array.from({ length: between(1, 2) }, bar),
      { length: between(300, 900), onHand: between(0, 2), offcut: true },
    ],
    parts: Array.from({ length: rows }, () => [
      step * between(200 / step, oneOf(300, 600) / step),
      between(1, [24, 10, 5, 3, 2][rows - 1]),
      oneOf(...angles),
      oneOf(...angles),
    ]),
  });
}

function piecesOn(job, layout) {
  return measureBar(job, layout).cuts.flatMap(({ part, quantity, pose, start, pitch }) =>
    Array.from({ length: quantity }, (_, n) => {
      return { part, at: start + n * pitch, length: job.parts[part].length, ...anglesOf(job.parts[part], pose) };
    }),
  );
}

/** What is wrong with the way that a layout's pieces lie. */
function faultsOf(job, layout) {
  const { saw } = job;
  const depth = saw.depth ?? mm(50);
  const bar = job.stock[layout.stock];
  const pieces = piecesOn(job, layout);
  const outlines = pieces.map((piece) => polygonOf(piece, depth));
  const [from, to] = [
    bar.offcut ? 0 : saw.trimStart,
    bar.length - Math.max(bar.offcut ? 0 : saw.trimEnd, saw.grip ?? 0),
  ];
  const isAllowed = ({ part, angleStart, angleEnd }) =>
    posesOf(job.parts[part], saw.turning).some(([s, e]) => s === angleStart && e === angleEnd);
  const paths = saw.kerf > 0 ? pieces.flatMap((piece) => bladePaths(piece, { depth, kerf: saw.kerf })) : [];
  const { offcut, remainder } = measureBar(job, layout).balance;
  const rest = {
    at: bar.length - (bar.offcut ? 0 : saw.trimEnd) - remainder,
    length: remainder,
    angleStart: 0,
    angleEnd: 0,
  };
  const kept = remainder > 0 || offcut > 0 ? [...outlines, polygonOf(rest, depth)] : outlines;
  return [
    !pieces.every(isAllowed) && 'a piece is turned',
    outlines.flat().some(([x]) => x < from || x > to) && 'a piece lies in a trim or in the clamp',
    kept.some((one, n) => kept.slice(0, n).some((other) => intersect(one, other))) && 'two pieces overlap',
    paths.some((path) => kept.some((outline) => intersect(path, outline))) && 'a cut touches a piece',
  ].filter(Boolean);
}

const cutsOf = (job, layouts) =>
  layouts.reduce((sum, layout) => {
    const pieces = piecesOn(job, layout);
    const shared = pieces.filter((piece, n) => n > 0 && piece.angleStart === -pieces[n - 1].angleEnd).length;
    return sum + layout.count * (2 * pieces.length - shared);
  }, 0);

describe('against every order and pose', () => {
  test('small jobs get the least price with a proof, and under no rounding does a cut touch a piece', () => {
    let saved = 0;
    for (const seed of seeds(1)) {
      const job = smallJob(seed);
      const { plans, best } = solveAll(job, { priceOnly: seed % 6 > 0 });
      const least = exhaustiveScore(job);
      expect(scoreOf(job, best.layouts), `seed ${seed}`).toEqual(least);
      expect(best.optimal, `seed ${seed}`).toBe(true);
      expect(
        plans.flatMap(({ layouts }) => layouts.flatMap((layout) => faultsOf(job, layout))),
        `seed ${seed}`,
      ).toEqual([]);
      if (seed < 100)
        saved += Number(compareScores(least, exhaustiveScore({ ...job, saw: { ...job.saw, depth: 0 } })) < 0);
    }
    expect(saved).toBeGreaterThan(10);
  }, 600_000);

  test('the polygons notice a piece that lies a tenth of a millimetre too close', () => {
    const [first, second] = [
      { at: 0, length: mm(500), angleStart: 45, angleEnd: 45 },
      { at: mm(500 - 40 + 3 * Math.SQRT2 + 0.001), length: mm(500), angleStart: -45, angleEnd: -45 },
    ];
    const [, path] = bladePaths(first, { depth: mm(40), kerf: mm(3) });
    expect(intersect(path, polygonOf(second, mm(40)))).toBe(false);
    expect(intersect(path, polygonOf({ ...second, at: second.at - mm(0.1) }, mm(40)))).toBe(true);
  });

  test('the pieces of one bar are put in an order that fits whenever there is one', () => {
    for (const seed of seeds(1)) {
      const job = smallJob(seed);
      if (!job.saw.depth) continue;
      const pieces = job.parts.map(({ quantity }, part) => ({ part, quantity }));
      const least = shortestRow(
        job,
        pieces.map(({ quantity }) => quantity),
      );
      const bar = { ...job.stock[0], length: 0 };
      bar.length = least + job.saw.kerf - roomOffered(bar, job.saw);
      expect(roomLeft(job, bar, inCuttingOrder(job, bar, pieces)), `seed ${seed}`).toBe(0);

      // The order along the sorted slopes stands in where there are too many pieces for the exact one.
      const graph = new EndGraph(job.parts, job.saw);
      const counts = graph.edges.map(({ edge }) => ({
        edge,
        count: pieces.reduce((sum, { part, quantity }) => sum + (graph.edgeOf[part] === edge ? quantity : 0), 0),
      }));
      const tour = new LineTour(graph, counts);
      const order = tour.order();
      const gaps = order.slice(1).reduce((sum, { from }, n) => sum + graph.gap(order[n].to, from), 0);
      const leastGaps = job.parts.reduce((rest, { length, quantity }) => rest - length * quantity, least);
      expect(counts.map(({ edge }) => order.filter((way) => way.edge === edge).length)).toEqual(
        counts.map(({ count }) => count),
      );
      expect(
        [tour.lowerBound, leastGaps, gaps, tour.gaps].toSorted((a, b) => a - b),
        `seed ${seed}`,
      ).toEqual([tour.lowerBound, leastGaps, gaps, tour.gaps]);
      if (job.saw.turning === 'any') expect(tour.lowerBound, `seed ${seed}`).toBe(tour.gaps);
    }
  });

  test('with many lengths, pricing gives only patterns that fit, and none is worth more than it says', () => {
    for (const seed of seeds(0.03)) {
      const job = mitredJob(seed, { lengths: 14, mostEach: 2, shortest: 1150, longest: 2400 });
      const { problem, partsOfItem } = reduce(job);
      const between = seededNumbers(seed);
      const model = modelOf(problem, PRICE, [0, 0]);
      const values = Float64Array.from(model.sizes, (size) => (size / mm(6000)) * (between(990, 1010) / 1000));
      const thresholds = Float64Array.from(model.kinds, () => 0.8);
      const prices = { demands: model.demands, values, thresholds, bonuses: [], penalties: [] };
      const { patterns, maxValues } = barPricer(model, new Effort(fakeClock())).price(prices, 1);

      const items = { saw: job.saw, parts: partsOfItem.map(([part]) => job.parts[part]) };
      const usable = roomOffered(job.stock[0], job.saw) - job.saw.kerf;
      const most = (quantities, from) => {
        if (shortestRow(items, quantities) > usable) return 0;
        const more = model.demands.map((demand, i) =>
          i >= from && quantities[i] < demand ? most(quantities.with(i, quantities[i] + 1), i) : 0,
        );
        return Math.max(
          quantities.reduce((sum, quantity, i) => sum + quantity * values[i], 0),
          ...more,
        );
      };
      const none = model.demands.map(() => 0);
      const best = most(none, 0);
      expect(maxValues[0]).toBeGreaterThan(best - 1e-12);
      expect(maxValues[0]).toBeLessThan(1.02 * best);
      const onLongest = patterns.filter(({ stock }) => stock === 0);
      expect(onLongest).not.toEqual([]);
      for (const pattern of onLongest) {
        const quantities = none.map((_, item) => pattern.quantities[pattern.items.indexOf(item)] ?? 0);
        expect(shortestRow(items, quantities)).toBeLessThanOrEqual(usable);
      }
    }
  }, 600_000);
});

describe('at the saw', () => {
  const frames = { kerf: 2.5, trimStart: 10, stock: [{ length: 6000, price: 20 }] };

  test('frames of a symmetric section share every cut between two pieces, and need fewer bars', () => {
    const parts = [
      [1520, 120, 45, 45],
      [760, 120, 45, 45],
    ];
    const [apart, nested] = [0, 40].map((depth) => jobOf({ ...frames, depth, parts }));
    const { layouts, optimal } = solveAll(nested).best;
    const { bars, yield: share } = planFigures(nested, layouts);
    // Along its middle a piece is 40 shorter, and a cut takes 3.5: 240 pieces come to 44.5 times the 5953.5 of a bar.
    expect({ bars, optimal }).toEqual({ bars: 45, optimal: true });
    expect(planFigures(apart, solveAll(apart).best.layouts).bars).toBeGreaterThan(bars);
    expect(cutsOf(nested, layouts)).toBe(240 + bars);
    // The pieces add up to 273.6 m, on 270 m of bars.
    expect(share).toBe(1);
  });

  test('without a depth, square and mitred pieces do not alternate', () => {
    const parts = [
      [1500, 1, 45, 45],
      [1400, 1],
      [1300, 1, 45, 45],
      [900, 1],
      [500, 1, 30, 30],
    ];
    const [{ cuts }] = solveAll(jobOf({ ...frames, parts })).best.layouts;
    expect(cuts.map(({ part }) => part)).toEqual([1, 3, 4, 0, 2]);
  });

  test.each([0, 40])('at equal price and set-ups, pieces of one angle come from one bar (depth %i)', (depth) => {
    const parts = [
      [2900, 1, 45, 45],
      [2950, 1],
      [2000, 1, 45, 45],
      [2850, 1],
    ];
    const { layouts } = solveAll(jobOf({ ...frames, depth, parts })).best;
    expect(layouts.map(({ cuts }) => cuts.map(({ part }) => part).sort()).sort()).toEqual([
      [0, 2],
      [1, 3],
    ]);
  });

  test('no piece lies in the clamp, on an offcut either, and the grip stays on the remainder', () => {
    const stock = [
      { length: 6000, price: 20 },
      { length: 1050, onHand: 1, offcut: true },
    ];
    const job = jobOf({ kerf: 3, grip: 100, minOffcut: 900, stock, parts: [[997, 6]] });
    const layouts = solveAll(job).best.layouts.map((layout) => [layout.stock, measureBar(job, layout).balance.offcut]);
    expect(layouts.map(([row]) => row)).not.toContain(1);
    expect(planFigures(job, solveAll(job).best.layouts)).toMatchObject({ bars: 2, offcutLength: mm(6000) });
  });

  test('a part whose cuts would cross is refused', () => {
    const job = jobOf({ ...frames, depth: 40, parts: [[79, 1, 45, 45]] });
    expect(() => solveAll(job)).toThrow(
      expect.objectContaining({ failure: expect.objectContaining({ code: 'mitres.cross' }) }),
    );
    expect(solveAll(jobOf({ ...frames, depth: 40, parts: [[80, 500, 45, 45]] })).best.optimal).toBe(true);
  });

  test('millions of pieces, and hundreds of lengths, are planned like a few', () => {
    const many = mitredJob(1, { lengths: 6, mostEach: 1_000_000 });
    const long = mitredJob(2, { lengths: 700 });
    for (const job of [many, long]) {
      const { best } = solveAll(job, { roundings: ['up', 'down', 'best'], priceOnly: true }, fakeClock(2e-4));
      expect(best.lowerBound / planFigures(job, best.layouts).cost).toBeGreaterThan(0.97);
      expect(best.layouts.flatMap((layout) => faultsOf(job, layout))).toEqual([]);
    }
  }, 60_000);
});
