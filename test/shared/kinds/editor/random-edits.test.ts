import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkPlan } from '../../../../shared/bars/check-plan.ts';
import { inCuttingOrder } from '../../../../shared/bars/mitres/cutting-order.ts';
import { piecesCutBy, totalsByPart } from '../../../../shared/bars/plan-figures.ts';
import { editedPlan } from '../../../../shared/kinds/edited-plan.ts';
import { layoutKey, planLayouts, trayOf } from '../../../../shared/kinds/editor/draft.ts';
import { addBar, setCount, setLocked, setStock } from '../../../../shared/kinds/editor/edit-bars.ts';
import { movePieces, objectionToPlacing, quantityOf } from '../../../../shared/kinds/editor/move-pieces.ts';
import { draftWith, jobOf, planOf } from './workbench.ts';

const between = (min, max) => fc.integer({ min, max });
const jobs = fc
  .record({
    saw: fc.record({
      kerf: between(0, 5),
      trimStart: between(0, 20),
      grip: fc.constantFrom(0, 0, 30),
      depth: fc.constantFrom(0, 0, 25),
      turning: fc.constantFrom('any', 'flat', 'none'),
      maxLengthsPerBar: fc.option(between(1, 3), { freq: 2 }),
    }),
    stock: fc.array(
      fc.record({ length: between(400, 1000), onHand: between(0, 5), canBuy: fc.boolean(), offcut: fc.boolean() }),
      { minLength: 1, maxLength: 3 },
    ),
    parts: fc.array(
      fc.tuple(fc.constantFrom(60, 110, 110, 245, 380), fc.constantFrom(1, 3, 8, 4000), fc.constantFrom(0, 0, 45)),
      { minLength: 2, maxLength: 5 },
    ),
  })
  .map(jobOf);
const steps = fc.array(
  fc.record({
    kind: fc.constantFrom('move', 'move', 'move', 'move', 'newBar', 'newBar', 'add', 'count', 'stock', 'lock'),
    scope: fc.constantFrom('one', 'all'),
    picks: fc.array(fc.nat(999), { minLength: 4, maxLength: 4 }),
  }),
  { minLength: 30, maxLength: 60 },
);
const pick = (list, n) => list[n % list.length];

function attemptOf(job, draft, { kind, scope, picks: [a, b, c, d] }) {
  const places = ['tray', ...draft.layouts.map(({ id }) => id)];
  const layout = pick(draft.layouts, a);
  const bar = { stock: b % job.stock.length, leftover: d % 4 === 0 };
  if (kind === 'add') return addBar(job, draft, bar);
  if (layout && kind === 'count') return setCount(job, draft, layout.id, pick([0, 1, 2, 5, 3000], b));
  if (layout && kind === 'stock') return setStock(job, draft, layout.id, bar.stock, scope);
  if (layout && kind === 'lock') return { ok: true, draft: setLocked(draft, [layout.id], !layout.locked) };
  const from = pick(places, a);
  const held = totalsByPart(draft.layouts.find(({ id }) => id === from)?.cuts ?? trayOf(job, draft.layouts));
  const first = c % Math.max(1, held.length);
  const pieces = held.slice(first, first + 1 + (d % 2)).map(({ part }) => ({ part, quantity: d % 5 ? 1 : 2 }));
  const move = { from, to: kind === 'move' ? pick(places, b) : bar, pieces, scope };
  return { ...movePieces(job, draft, move), move };
}

/** Makes random edits, starting with everything in the tray, and shows each attempt to `check`. */
function forRandomEdits(check) {
  fc.assert(
    fc.property(jobs, steps, (job, edits) => {
      let draft = draftWith();
      for (const step of edits) {
        const untouched = JSON.stringify(draft);
        const attempt = attemptOf(job, draft, step);
        expect(JSON.stringify(draft)).toBe(untouched);
        check(job, draft, attempt, step);
        if (attempt.ok) draft = attempt.draft;
      }
    }),
    { seed: 1983, numRuns: 100 },
  );
}

const faultsOf = (job, layouts) => checkPlan(job, editedPlan(job, planOf([]), planLayouts(layouts)));

test('whatever is allowed passes the checker, and leaves locked layouts alone', () => {
  let allowed = 0;
  forRandomEdits((job, before, attempt, { kind }) => {
    if (!attempt.ok) return;
    allowed++;
    const { layouts } = attempt.draft;
    expect(faultsOf(job, layouts)).toEqual([]);
    expect(new Set(layouts.map(({ id }) => id)).size).toBe(layouts.length);
    if (kind === 'lock') return;
    expect(layouts.filter(({ locked }) => locked)).toEqual(before.layouts.filter(({ locked }) => locked));
    const keys = layouts.filter(({ locked }) => !locked).map((layout) => layoutKey(job, layout));
    expect(new Set(keys).size).toBe(keys.length);
  });
  expect(allowed).toBeGreaterThan(1000);
});

test('a move neither makes nor loses a piece', () => {
  let betweenBars = 0;
  forRandomEdits((job, before, { ok, move, draft, bars }) => {
    if (!ok || !move) return;
    const gain = Number(move.from === 'tray') - Number(move.to === 'tray');
    if (gain === 0) betweenBars++;
    const expected = piecesCutBy(job, before.layouts).map(
      (cut, part) => cut + gain * bars * quantityOf(move.pieces, part),
    );
    expect(piecesCutBy(job, draft.layouts)).toEqual(expected);
    if (move.scope === 'one') expect(bars).toBe(1);
    if (gain === 1)
      for (const { part } of move.pieces) expect(expected[part]).toBeLessThanOrEqual(job.parts[part].quantity);
  });
  expect(betweenBars).toBeGreaterThan(100);
});

test('the missing length is just what the checker wants added to the bar', () => {
  let refused = 0;
  forRandomEdits((job, before, { objection, move }) => {
    const target = before.layouts.find(({ id }) => id === move?.to);
    if (objection?.kind !== 'does-not-fit' || !target) return;
    refused++;
    expect(objectionToPlacing(job, target, move)).toEqual(objection);
    const isOverfull = (extra) => {
      const stock = job.stock.map((row) => ({ ...row, length: row.length + extra }));
      const forced = { ...target, cuts: inCuttingOrder(job, stock[target.stock], [...target.cuts, ...move.pieces]) };
      return faultsOf({ ...job, stock }, [forced]).some(({ code }) => code === 'planCheck.overfull');
    };
    expect([isOverfull(objection.missing - 1), isOverfull(objection.missing)]).toEqual([true, false]);
  });
  expect(refused).toBeGreaterThan(50);
});
