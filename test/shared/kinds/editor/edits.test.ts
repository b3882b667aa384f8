import { describe, expect, test } from 'vitest';
import { cutAlike, layoutNumbers, planLayouts, trayOf } from '../../../../shared/kinds/editor/draft.ts';
import { addBar, replaceRest, setCount, setLocked, setStock } from '../../../../shared/kinds/editor/edit-bars.ts';
import { movePieces } from '../../../../shared/kinds/editor/move-pieces.ts';
import { LIMITS } from '../../../../shared/values/limits.ts';
import { bars, draftWith, jobOf, piecesOf } from './workbench.ts';

const job = jobOf({
  stock: [{ length: 1000 }, { length: 700, onHand: 2, canBuy: false }],
  parts: [
    [600, 5000],
    [300, 3000],
    [100, 3000],
  ],
});
const draft = draftWith(bars(5000, { 0: 1 }), bars(1000, { 1: 3 }), bars(300, { 2: 10 }));
const move = (start, from, to, pieces, scope = 'one', ofJob = job) =>
  movePieces(ofJob, start, { from, to, pieces: piecesOf(pieces), scope });
const after = (attempt) => planLayouts(attempt.draft.layouts);

describe('moving pieces', () => {
  test('one bar is split off each layout, and stands right after it', () => {
    expect(after(move(draft, 1, 0, { 1: 1 }))).toEqual([
      bars(4999, { 0: 1 }),
      bars(1, { 0: 1, 1: 1 }),
      bars(999, { 1: 3 }),
      bars(1, { 1: 2 }),
      bars(300, { 2: 10 }),
    ]);
  });

  test('for all bars, as many change as the smaller layout has', () => {
    const moved = move(draft, 2, 1, { 2: 1 }, 'all');
    expect(moved.bars).toBe(300);
    expect(after(moved).slice(1)).toEqual([bars(700, { 1: 3 }), bars(300, { 1: 3, 2: 1 }), bars(300, { 2: 9 })]);
  });

  test('a piece that is put back mends both layouts', () => {
    const moved = move(draft, 1, 0, { 1: 1 });
    const [source, target] = moved.touched;
    expect(after(move(moved.draft, target, source, { 1: 1 }))).toEqual(planLayouts(draft.layouts));
  });

  test('pieces wait in the tray, and their emptied bar is dropped', () => {
    const moved = move(draft, 1, 'tray', { 1: 3 });
    expect(after(moved)[1]).toEqual(bars(999, { 1: 3 }));
    expect(moved.draft.layouts).toHaveLength(3);
    expect(trayOf(job, moved.draft.layouts)).toEqual(piecesOf({ 1: 3 }));
  });

  test('the tray fills as many bars as it has pieces for, the longest piece first', () => {
    const { draft: short } = setCount(job, draft, 2, 299);
    const moved = move(short, 'tray', 0, { 2: 4 }, 'all');
    expect(after(moved)[1]).toEqual(bars(2, { 0: 1, 2: 4 }));
    expect(trayOf(job, moved.draft.layouts)).toEqual(piecesOf({ 2: 2 }));
  });

  test('new bars stop at the stock count', () => {
    const moved = move(draft, 0, { stock: 1, leftover: false }, { 0: 1 }, 'all');
    expect(after(moved).at(-1)).toEqual(bars(2, { 0: 1 }, { stock: 1 }));
    const { objection } = move(moved.draft, 0, { stock: 1, leftover: false }, { 0: 1 }, 'all');
    expect(objection).toEqual({ kind: 'no-stock', stock: 1, missing: 1 });
  });
});

describe('refusals', () => {
  test('the missing length counts kerfs, trims and slanted ends', () => {
    const parts = [
      [600, 1],
      [390, 1, 60],
    ];
    const sawn = jobOf({ saw: { kerf: 4, trimStart: 10 }, parts });
    const two = draftWith(bars(1, { 0: 1 }), bars(1, { 1: 1 }));
    expect(move(two, 1, 0, { 1: 1 }, 'one', sawn).objection).toEqual({ kind: 'does-not-fit', missing: 8 });
    const longer = { ...sawn, stock: [{ ...sawn.stock[0], length: 1008 }] };
    expect(after(move(two, 1, 0, { 1: 1 }, 'one', longer))).toEqual([bars(1, { 0: 1, 1: 1 })]);
  });

  test('the saw’s limit on lengths', () => {
    const fewStops = { ...job, saw: { ...job.saw, maxLengthsPerBar: 1 } };
    expect(move(draft, 1, 0, { 1: 1 }, 'one', fewStops).objection).toEqual({ kind: 'too-many-lengths', most: 1 });
  });

  test('surplus cannot be gathered on one bar past the order', () => {
    const single = jobOf({ parts: [[100, 1]] });
    const twice = draftWith(bars(1, { 0: 1 }), bars(1, { 0: 1 }));
    expect(move(twice, 0, 1, { 0: 1 }, 'one', single).objection).toEqual({ kind: 'beyond-order', part: 0 });
  });

  test('a locked layout neither gives, takes nor changes', () => {
    const locked = setLocked(draft, [0], true);
    for (const attempt of [
      move(locked, 0, 'tray', { 0: 1 }),
      move(locked, 1, 0, { 1: 1 }),
      setCount(job, locked, 0, 1),
      setStock(job, locked, 0, 1, 'one'),
    ]) {
      expect(attempt.objection).toEqual({ kind: 'locked', layout: 0 });
    }
  });

  test('pieces that are not there', () => {
    expect(move(draft, 1, 'tray', { 1: 4 }).objection).toEqual({ kind: 'not-there' });
    expect(move(draft, 'tray', 0, { 1: 1 }).objection).toEqual({ kind: 'not-there' });
  });

  test('a shorter bar, too few of them, and a count past the limits', () => {
    expect(setStock(job, draft, 1, 1, 'one').objection).toEqual({ kind: 'does-not-fit', missing: 200 });
    expect(setStock(job, draft, 0, 1, 'all').objection).toEqual({ kind: 'no-stock', stock: 1, missing: 4998 });
    expect(setCount(job, draft, 0, LIMITS.pieces + 1).objection).toEqual({ kind: 'too-many-bars' });
  });
});

describe('whole bars', () => {
  test('a plan with a leftover plan opens with the rest locked', () => {
    const { layouts } = draftWith(bars(9, { 0: 1 }), bars(1, { 1: 1 }, { leftover: true }));
    expect(layouts.map(({ locked }) => locked)).toEqual([true, false]);
  });

  test('an added bar is no part of the plan while it is empty', () => {
    const added = addBar(job, draft, { stock: 1, leftover: false });
    expect(added.draft.layouts).toHaveLength(4);
    expect(cutAlike(job, after(added), draft.layouts)).toBe(true);
    const filled = move(added.draft, 1, added.touched[0], { 1: 2 });
    expect(after(filled).at(-1)).toEqual(bars(1, { 1: 2 }, { stock: 1 }));
    expect(cutAlike(job, after(filled), draft.layouts)).toBe(false);
  });

  test('what is planned again goes before a leftover plan that is kept', () => {
    const start = setLocked(draftWith(bars(9, { 0: 1 }), bars(1, { 1: 1 }, { leftover: true })), [0], false);
    const replaced = replaceRest(job, start, [start.layouts[1]], [bars(2, { 2: 1 })], false);
    expect(after(replaced)).toEqual([bars(2, { 2: 1 }), bars(1, { 1: 1 }, { leftover: true })]);
  });

  test('an empty bar that is locked does not stop planning again', () => {
    const added = addBar(job, draft, { stock: 1, leftover: false });
    const locked = setLocked(added.draft, added.touched, true);
    expect(after(replaceRest(job, locked, [], [bars(2, { 2: 1 })], false))).toEqual([bars(2, { 2: 1 })]);
  });

  test('bars that differ only in their labels share a number', () => {
    const parts = [600, 300, 600].map((length) => [length, 1]);
    const numbers = layoutNumbers(jobOf({ parts }), draftWith(bars(1, { 0: 1 }), bars(1, { 2: 1 }), bars(1, { 1: 1 })));
    expect([...numbers.values()]).toEqual(['1a', '1b', '2']);
  });
});
