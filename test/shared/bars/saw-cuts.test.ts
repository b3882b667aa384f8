import { expect, test } from 'vitest';
import { barSegments, measureBar, pieceOutline } from '../../../shared/bars/bar-geometry.ts';
import { checkPlan } from '../../../shared/bars/check-plan.ts';
import { turnedPiece } from '../../../shared/bars/editor/edit-bar.ts';
import { anglesOf } from '../../../shared/bars/mitres/poses.ts';
import { sawCuts } from '../../../shared/bars/mitres/saw-cuts.ts';
import { intersect, posesOf } from '../../electron/solver/mitre-oracles.ts';
import { jobOf, mm, solveAll } from '../../support/jobs.ts';
import { mitredJob } from '../../support/mitre-jobs.ts';

const bars = Array.from({ length: 9 }, (_, seed) => mitredJob(seed, { lengths: 7 })).flatMap((job) =>
  solveAll(job, { roundings: ['best'], priceOnly: true }).plans[0].layouts.map((layout) => ({
    job,
    bar: measureBar(job, layout),
  })),
);

test('an operator who follows the list gets the parts, and turns the bar only where the section allows it', () => {
  let turns = 0;
  for (const { job, bar } of bars) {
    const fallen = [];
    // The angle of the bar's near end, as it lies on the table.
    let nearEnd = 0;
    for (const { purpose, slope, run, turnsBar } of sawCuts(job, bar)) {
      if (turnsBar) [nearEnd, turns] = [-nearEnd, turns + 1];
      if (purpose === 'piece') {
        const { part } = bar.cuts[run];
        expect(posesOf(job.parts[part], job.saw.turning).some(([s, e]) => s === nearEnd && e === slope)).toBe(true);
        fallen.push(part);
      }
      expect(turnsBar && job.saw.turning !== 'any').toBe(false);
      nearEnd = -slope;
    }
    expect(fallen).toEqual(bar.cuts.flatMap(({ part, quantity }) => Array(quantity).fill(part)));
    if (bar.balance.offcut > 0) expect(Math.abs(nearEnd)).toBe(0);
  }
  expect(turns).toBeGreaterThan(10);
});

test('the drawing covers a nested bar from end to end, and no piece is drawn over another', () => {
  for (const { job, bar } of bars) {
    const segments = barSegments(job, bar);
    expect(segments.map(({ start, length }) => start + length)).toEqual([
      ...segments.slice(1).map(({ start }) => start),
      job.stock[bar.stock].length,
    ]);
    const outlines = segments
      .filter(({ kind }) => kind === 'pieces')
      .map((piece) => pieceOutline(piece, { x: piece.start / mm(10), y: 0, width: piece.length / mm(10), height: 26 }));
    expect(outlines.slice(1).filter((outline, n) => intersect(outline, outlines[n]))).toEqual([]);
    const { parts, overlap = 0, sawdust, trims, remainder } = bar.balance;
    expect(parts - overlap + sawdust + trims + remainder).toBe(job.stock[bar.stock].length);
    expect(sawdust).toBeGreaterThan(0);
  }
});

test('the checker knows the order and the poses', () => {
  const frames = (turning) =>
    jobOf({ kerf: 3, depth: 40, turning, stock: [{ length: 1965 }], parts: [[1000, 2, 45, 45]] });
  const faults = (turning, ...poses) => {
    const layouts = [
      { stock: 0, count: 1, leftover: false, cuts: poses.map((pose) => ({ part: 0, quantity: 1, pose })) },
    ];
    return checkPlan(frames(turning), { rounding: 'best', layouts, uncut: [], lowerBound: 0 }).map(({ code }) => code);
  };
  expect(faults('flat', undefined, 'turned')).toEqual([]);
  expect(faults('flat', undefined, undefined)).toEqual(['planCheck.overfull']);
  expect(faults('flat', undefined, 'rolled')).toEqual(['planCheck.wronglyTurned']);
  expect(faults('none', undefined, 'turned')).toEqual(['planCheck.wronglyTurned']);
});

test('turning a piece by hand goes through each pose that looks different', () => {
  const round = (turning, ...angles) => {
    const job = jobOf({ depth: 40, turning, stock: [], parts: [[500, 1, ...angles]] });
    const seen = [];
    for (let piece = turnedPiece(job, { part: 0, quantity: 1 }); piece; piece = piece.pose && turnedPiece(job, piece)) {
      seen.push(Object.values(anglesOf(job.parts[0], piece.pose)).join());
    }
    return seen;
  };
  expect(round('any', 45, 0)).toEqual(['0,-45', '-45,0', '0,45', '45,0']);
  expect(round('any', 45, 45)).toEqual(['-45,-45', '45,45']);
  expect(round('flat', 30, -30)).toEqual([]);
  expect(round('none', 45, 45)).toEqual([]);
});
