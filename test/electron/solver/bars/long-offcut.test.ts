import { expect, test } from 'vitest';
import { longOffcutOffer } from '../../../../shared/bars/long-offcut.ts';
import { planFigures } from '../../../../shared/bars/plan-figures.ts';
import { generatedJob, jobOf, mm, order1983, solveAll } from '../../../support/jobs.ts';

const saw = { kerf: 3, minOffcut: 500, stock: [{ length: 6000, price: 20 }] };

function solved(job) {
  const { best, longOffcut } = solveAll(job, { tradeOffs: true });
  return { best, longOffcut, offer: longOffcut ? longOffcutOffer(job, best, longOffcut) : null };
}
const bars = ({ layouts }) => layouts.map(({ count, cuts }) => [count, ...cuts.map(({ quantity }) => quantity)]);

test('20 × 300 stays 10 + 10 as the cheapest, and is 19 + 1 at no cost beside it', () => {
  const { best, longOffcut, offer } = solved(jobOf({ ...saw, parts: [[300, 20]] }));
  expect(bars(best)).toEqual([[2, 10]]);
  expect(bars(longOffcut)).toEqual([
    [1, 19],
    [1, 1],
  ]);
  expect(longOffcut.optimal).toBe(true);
  expect(offer).toEqual({ offcut: mm(6000 - 303), moreSetups: 1, isFree: true });
});

test('a further layout with other stops is offered, but is not free', () => {
  const { best, longOffcut, offer } = solved(
    jobOf({
      ...saw,
      parts: [
        [2900, 2],
        [400, 2],
      ],
    }),
  );
  expect(bars(best)).toEqual([[2, 1, 1]]);
  expect(bars(longOffcut)).toEqual([
    [1, 2],
    [1, 2],
  ]);
  expect(offer).toEqual({ offcut: mm(6000 - 806), moreSetups: 1, isFree: false });
});

test('nothing is offered where no offcuts are kept, or none would be longer', () => {
  expect(solved(jobOf({ ...saw, minOffcut: 0, parts: [[300, 20]] })).longOffcut).toBeUndefined();
  expect(solved(jobOf({ ...saw, parts: [[300, 38]] })).offer).toBeNull();
  const example = order1983();
  expect(solved({ ...example, saw: { ...example.saw, minOffcut: mm(500) } }).offer?.isFree).not.toBe(true);
});

test('it costs what the cheapest plan costs, in one set-up more at most', () => {
  const offers = Array.from({ length: 25 }, (_, seed) => {
    const job = generatedJob(seed, { lengths: 1 + (seed % 4) });
    const { best, longOffcut = best, offer } = solved(job);
    const [before, after] = [best, longOffcut].map(({ layouts }) => planFigures(job, layouts));
    expect([after.cost, after.piecesCut]).toEqual([before.cost, before.piecesCut]);
    expect(after.setups).toBeLessThanOrEqual(before.setups + 1);
    return offer;
  });
  expect(offers.filter(Boolean).length).toBeGreaterThan(2);
});
