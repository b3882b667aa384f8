import { expect, test } from 'vitest';
import { checkPanelPlan } from '../../../../shared/panels/check-plan.ts';
import { sheetGeometry } from '../../../../shared/panels/geometry.ts';
import { grainGroups } from '../../../../shared/panels/grain-groups.ts';
import { panelFigures, sheetLayout } from '../../../../shared/panels/plan-figures.ts';
import { mm, seededNumbers } from '../../../support/jobs.ts';
import { generatedPanelJob, panelJobOf, pollingClock, solveAllPanels } from '../../../support/panel-jobs.ts';
import { comesApart, compareScores, cutOf, exhaustiveScore, scoreOf } from './oracles.ts';

const SEEDS = Number(process.env.KROJ_PANEL_SEEDS ?? 150);
const planned = (job, polls, request = {}) => solveAllPanels(job, request, pollingClock(polls));
const front = (length, width, quantity, group = 'A') => [length, width, quantity, false, undefined, group];
const jobOf = (...panels) => panelJobOf({ kerf: 4, sheets: [{ length: 1000, width: 800, price: 1 }], panels });

/** With the pieces as the oracle takes them. The second group's rows are parted by other rows. */
function smallJob(seed) {
  const between = seededNumbers(seed);
  const sheet = () => ({ length: between(70, 130), width: between(50, 100), price: between(5, 14) });
  const [sets, twice, axis, common] = [between(1, 3), between(1, 2), between(0, 1), between(15, 45)];
  const matched = (own) => (axis === 0 ? [own, common] : [common, own]);
  const job = panelJobOf({
    kerf: between(0, 2),
    stages: between(2, 3),
    firstCut: ['rip', 'cross', 'any'][between(0, 2)],
    sheets: [{ ...sheet(), onHand: between(1, 2), canBuy: seed % 3 > 0 }, ...(seed % 2 ? [] : [sheet()])],
    panels: [
      front(between(10, 20), between(10, 20), 1, 'B'),
      front(...matched(between(8, 15)), sets),
      front(...matched(between(16, 30)), sets * twice),
      [between(10, 60), between(10, 40), between(1, 2)],
      [between(10, 60), between(10, 40), 1, true],
      front(between(21, 50), between(21, 40), 1, 'B'),
    ],
  });
  const setsOfA = Array(sets).fill({ fronts: [1, ...Array(twice).fill(2)], axis });
  return { job, pieces: [{ fronts: [0, 5], axis: 0 }, ...setsOfA, ...Array(job.parts[3].quantity).fill(3), 4] };
}

/** From the coordinates alone: each front is in a whole set, unturned, and one kerf after the front before it. */
function expectTogether(job, layout, sets, note) {
  const { pieces } = sheetGeometry(job, layout);
  expect(comesApart(job, job.stock[layout.stock], pieces), note).toBe(true);
  const loose = new Set(pieces.filter(({ part }) => job.parts[part].group));
  for (const first of [...loose].sort((a, b) => a.x - b.x || a.y - b.y)) {
    if (!loose.has(first)) continue;
    const { fronts, axis } = sets.find((set) => set.fronts?.includes(first.part));
    const at = [first.x, first.y];
    for (const part of fronts) {
      const found = [...loose].find(({ x, y }) => x === at[0] && y === at[1]);
      expect([found?.part, found?.turned], note).toEqual([part, false]);
      loose.delete(found);
      at[axis] += cutOf(job.parts[part])[axis] + job.saw.kerf;
    }
  }
}

test('small jobs with groups get the plan of an exhaustive search, and no bound or proof is wrong', () => {
  const met = { proved: 0, short: 0, dearer: 0 };
  for (let seed = 0; seed < SEEDS; seed++) {
    const { job, pieces } = smallJob(seed);
    const least = exhaustiveScore(job, pieces);
    for (const polls of [1 + (seed % 9), 150]) {
      const { up, down, best } = planned(job, polls, { priceOnly: polls > 10 && seed % 8 > 0 });
      for (const plan of [up, down, best]) {
        const [score, note] = [scoreOf(job, plan), `seed ${seed}, ${polls} polls, ${plan.rounding}`];
        for (const layout of plan.layouts) expectTogether(job, layout, pieces, note);
        if (plan.optimal) expect(score, note).toEqual(least);
        if (score[0] === least[0]) expect(plan.lowerBound, note).toBeLessThanOrEqual(least[2]);
      }
      if (polls < 10) continue;
      expect(scoreOf(job, best), `seed ${seed}`).toEqual(least);
      const anyStage = pieces.map((piece) => (piece.fronts ? job.parts.length + pieces.indexOf(piece) : piece));
      met.proved += Number(best.optimal);
      met.short += Number(best.uncut.length > 0);
      met.dearer += Number(compareScores(exhaustiveScore(asPlainBlanks(job, pieces), anyStage), least) < 0);
    }
  }
  expect(met.proved).toBeGreaterThan(0.6 * SEEDS);
  expect(met.short).toBeGreaterThan(0.05 * SEEDS);
  // The seeds include jobs in which the stages of the cuts between the fronts decide the price.
  expect(met.dearer).toBeGreaterThan(0.02 * SEEDS);
});

/** Adds, for each piece, a panel as large as its set. */
function asPlainBlanks(job, pieces) {
  const blanks = pieces.map(({ fronts = [0], axis }) => {
    const [length, width] = ['length', 'width'].map((side, n) =>
      fronts
        .map((part) => job.parts[part][side])
        .reduce((a, b) => (n === axis ? a + job.saw.kerf + b : Math.max(a, b))),
    );
    return { length, width, grain: true, edges: [0, 0, 0, 0] };
  });
  return { ...job, parts: [...job.parts, ...blanks] };
}

test.each([2, 3])('many sets in a series stay together in %i stages, also when a search goes on', (stages) => {
  const job = generatedPanelJob('series', 2);
  const at = job.parts.length;
  job.saw.stages = stages;
  job.parts.push(
    ...jobOf(front(140, 596, 40), front(284, 596, 80), front(796, 140, 30, 'B'), front(796, 284, 30, 'B')).parts,
  );
  const sets = [
    { fronts: [at, at + 1, at + 1], axis: 0 },
    { fronts: [at + 2, at + 3], axis: 1 },
  ];
  const { up, down, best } = planned(job, 600);
  const again = planned(job, 1, { start: best }).best;
  for (const plan of [up, down, best, again]) {
    expect(plan.uncut).toEqual([]);
    for (const layout of plan.layouts) expectTogether(job, layout, sets, plan.rounding);
  }
  expect(panelFigures(job, again.layouts).cost).toBe(panelFigures(job, best.layouts).cost);
});

test('quantities make equal sets, and sizes decide how the fronts meet', () => {
  const read = (job) =>
    grainGroups(job).map(({ sets, fronts, cut, blank }) => [
      sets,
      fronts.map(({ quantity }) => quantity),
      cut,
      blank.length / mm(1),
      blank.width / mm(1),
    ]);
  expect(read(jobOf(front(140, 596, 4), front(284, 596, 8)))).toEqual([[4, [1, 2], 'cross', 716, 596]]);
  expect(read(jobOf(front(596, 140, 3), front(596, 200, 2)))).toEqual([[1, [3, 2], 'rip', 596, 836]]);
  expect(read(jobOf(front(300, 200, 1), front(400, 250, 1)))).toEqual([[1, [1, 1], 'cross', 704, 250]]);
  expect(read(jobOf(front(300, 200, 1)))).toEqual([]);
  const alike = jobOf(front(300, 200, 3));
  expect(read(alike)).toEqual([[1, [3], 'cross', 908, 200]]);
  alike.parts[0].sideBySide = true;
  expect(read(alike)).toEqual([[1, [3], 'rip', 300, 608]]);
});

test('a set that fits no sheet is listed as such, and the rest is planned', () => {
  const job = jobOf(
    front(500, 300, 1),
    front(500, 300, 1),
    front(90, 900, 2, 'B'),
    front(90, 90, 2, 'B'),
    [500, 300, 2],
  );
  const { best } = planned(job, 50);
  expect(best.uncut.map(({ reason }) => reason)).toEqual(['group', 'group', 'grain', 'group']);
  expect([best.layouts.length, best.optimal]).toEqual([1, true]);
});

test('the checker refuses fronts that are parted, out of order, turned, or side by side in place of end to end', () => {
  const job = jobOf(front(200, 200, 1), front(200, 200, 1), [200, 200, 1]);
  const piece = (part, turned = false) => ({ size: mm(200), repeat: 1, content: { part, turned } });
  const faultsOf = (firstCut, ...strips) => {
    const layout = sheetLayout({ stock: 0, count: 1, leftover: false, firstCut, strips });
    return checkPanelPlan(job, { rounding: 'best', layouts: [layout], uncut: [], lowerBound: 0 }).map(
      ({ code }) => code,
    );
  };
  const strip = (...content) => ({ size: mm(200), repeat: 1, content });
  expect(faultsOf('rip', strip(piece(2), piece(0), piece(1)))).toEqual([]);
  expect(faultsOf('cross', piece(0), piece(1), piece(2))).toEqual([]);
  expect(faultsOf('rip', strip(piece(0), piece(2), piece(1)))).toEqual(['panelCheck.groupParted']);
  expect(faultsOf('rip', strip(piece(1), piece(0), piece(2)))).toEqual(['panelCheck.groupParted']);
  expect(faultsOf('cross', strip(piece(0), piece(1), piece(2)))).toEqual(['panelCheck.groupParted']);
  expect(faultsOf('rip', strip(piece(2), piece(0)), strip(piece(1)))).toContain('panelCheck.groupParted');
  expect(faultsOf('rip', strip(piece(0), piece(1, true), piece(2)))).toEqual(['panelCheck.againstGrain']);
});
