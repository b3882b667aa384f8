import { describe, expect, test } from 'vitest';
import { planEditorCalls } from '../../../../shared/api/plan-editor.ts';
import { checkedEdit } from '../../../../shared/kinds/edited-plan.ts';
import { bareLayout, cutAlike, draftOf, planLayouts, trayOf } from '../../../../shared/kinds/editor/draft.ts';
import { addBar, setLocked, setStock } from '../../../../shared/kinds/editor/edit-bars.ts';
import { blankJobOf, movedTogether } from '../../../../shared/kinds/editor/layout-rules.ts';
import { movePieces, turnPieces } from '../../../../shared/kinds/editor/move-pieces.ts';
import { openSheet } from '../../../../shared/panels/editor/open-sheet.ts';
import { sheetPlaces } from '../../../../shared/panels/editor/sheet-places.ts';
import { sheetGeometry } from '../../../../shared/panels/geometry.ts';
import { comesApart } from '../../../electron/solver/panels/oracles.ts';
import { mm, seededNumbers } from '../../../support/jobs.ts';
import { panelJobOf, pollingClock, solveAllPanels } from '../../../support/panel-jobs.ts';

const NEW_SHEET = { stock: 0, leftover: false };
const one = (part) => [{ part, quantity: 1 }];
const placesOf = (job, layout) => sheetPlaces(blankJobOf(job), openSheet(blankJobOf(job), layout));
const drawn = (job, layout) =>
  sheetGeometry(job, layout).pieces.map(({ part, x, y, turned }) => [part, x / mm(1), y / mm(1), turned]);

/** Panel 0 at the corner of a sheet of 1000 × 600, and panel 1 beside it in its strip. */
function twoPanels(saw = {}) {
  const job = panelJobOf({
    kerf: 4,
    firstCut: 'rip',
    sheets: [
      { length: 1000, width: 600, price: 10 },
      { length: 800, width: 600, price: 8 },
    ],
    panels: [
      [500, 400, 1, true],
      [400, 150, 2],
      [200, 100, 2],
      [700, 250, 1, true],
    ],
    ...saw,
  });
  const move = (draft, part, to, more = {}) =>
    movePieces(job, draft, { from: 'tray', to, pieces: one(part), scope: 'one', ...more });
  const { draft } = move(move({ layouts: [], nextId: 0 }, 0, NEW_SHEET).draft, 1, 0);
  return { job, draft, move };
}

describe('a panel that is put on a sheet', () => {
  test('takes the remainder that is named, and else the place that opens no strip', () => {
    const { job, draft, move } = twoPanels();
    const placeOf = (more) => drawn(job, move(draft, 1, 0, more).draft.layouts[0]).at(-1);
    expect(placeOf({})).toEqual([1, 504, 154, false]);
    expect(placeOf({ remainder: [] })).toEqual([1, 0, 404, false]);
    expect(placeOf({ remainder: [0, 1], turned: true })).toEqual([1, 504, 154, true]);
  });

  test('is refused with what is missing', () => {
    const { draft, move } = twoPanels();
    expect(move(draft, 3, 0).objection).toEqual({ kind: 'no-room', missing: mm(54), side: 'width' });
    expect(move(draft, 2, 0, { remainder: [0] }).objection).toEqual({
      kind: 'no-room',
      missing: mm(8),
      side: 'length',
    });
  });

  test('is refused where it would need another stage', () => {
    const two = twoPanels({ stages: 2 });
    expect(two.move(two.draft, 2, 0, { remainder: [0, 1] }).objection).toEqual({ kind: 'too-many-stages', stages: 2 });
    const { job, draft, move } = twoPanels();
    const stacked = move(draft, 2, 0, { remainder: [0, 1] }).draft;
    const beside = placesOf(job, stacked.layouts[0]).remainders.find(({ path }) => path.length === 3);
    expect(beside.region).toEqual({ x: mm(708), y: mm(154), length: mm(196), width: mm(100) });
    expect(move(stacked, 2, 0, { remainder: beside.path }).objection).toEqual({ kind: 'too-many-stages', stages: 3 });
  });
});

test('the picked one of two equal panels moves within its sheet, and the other closes up', () => {
  const { job, draft, move } = twoPanels();
  const both = move(draft, 1, 0).draft;
  const moved = move(both, 1, 0, { from: 0, picked: [[0, 1, 0]], remainder: [] }).draft;
  expect(drawn(job, moved.layouts[0])).toEqual([
    [0, 0, 0, false],
    [1, 504, 0, false],
    [1, 0, 404, false],
  ]);
  expect(cutAlike(job, planLayouts(moved.layouts), planLayouts(both.layouts))).toBe(false);
});

test('a panel turns in its place, but not against its grain or on a locked sheet', () => {
  const { job, draft } = twoPanels();
  const turn = (from, part) => turnPieces(job, from, { from: 0, pieces: one(part), scope: 'one' });
  expect(drawn(job, turn(draft, 1).draft.layouts[0])[1]).toEqual([1, 504, 0, true]);
  expect(turn(draft, 0).objection).toEqual({ kind: 'against-grain', part: 0 });
  expect(turn(setLocked(draft, [0], true), 1).objection).toEqual({ kind: 'locked', layout: 0 });
});

test('a layout goes to a smaller sheet only if its cuts fit there', () => {
  const { job, draft } = twoPanels();
  expect(setStock(job, draft, 0, 1, 'all').objection).toEqual({ kind: 'no-room', missing: mm(104), side: 'length' });
  const turned = turnPieces(job, draft, { from: 0, pieces: one(1), scope: 'one' }).draft;
  expect(setStock(job, turned, 0, 1, 'all').draft.layouts[0].stock).toBe(1);
});

test('a draft with an empty sheet can be set aside', () => {
  const { job, draft } = twoPanels();
  const layouts = addBar(job, draft, NEW_SHEET).draft.layouts.map((layout) => ({
    ...bareLayout(layout),
    locked: false,
  }));
  expect(planEditorCalls['hand/saveDraft'].input.parse({ key: 'k', layouts }).layouts).toEqual(layouts);
});

test('after any edits every sheet can be sawn, the handles lie on the panels, and no piece is lost', () => {
  const met = {};
  for (let seed = 0; seed < 40; seed++) {
    const between = seededNumbers(seed);
    const pick = (choices) => choices[between(0, choices.length - 1)];
    const front = (length, width, quantity, group) => [length, width, quantity, false, undefined, group];
    const job = panelJobOf({
      kerf: between(0, 4),
      trim: between(0, 10),
      stages: between(2, 3),
      firstCut: pick(['rip', 'cross', 'any']),
      sheets: [{ length: 1200, width: 900, price: 10 }],
      panels: [
        ...[1, 2, 5, 9].map((quantity) => [between(100, 600), between(80, 400), quantity, between(0, 2) === 0]),
        ...[front(100, 300, 2, 'A'), front(150, 300, 4, 'A'), front(400, 90, 2, 'B'), front(400, 120, 2, 'B')],
      ],
    });
    const { best } = solveAllPanels(job, { priceOnly: true }, pollingClock(5));
    let draft = draftOf(best);
    for (let step = 0; step < 40; step++) {
      const source = between(0, 3) > 0 ? pick(draft.layouts) : undefined;
      const panel = source ? pick(placesOf(job, source).panels) : pick(trayOf(job, draft.layouts));
      if (!panel) continue;
      const target = pick(draft.layouts);
      const to = pick([target?.id, target?.id, target?.id, 'tray', NEW_SHEET]) ?? NEW_SHEET;
      const remainder =
        to === target?.id && between(0, 2) > 0 ? pick(placesOf(job, target).remainders)?.path : undefined;
      const held = {
        from: source?.id ?? 'tray',
        pieces: movedTogether(job, panel.part),
        picked: source && [panel.path],
        scope: pick(['one', 'all']),
      };
      const attempt =
        between(0, 4) === 0 ? turnPieces(job, draft, held) : movePieces(job, draft, { ...held, to, remainder });
      const outcome = attempt.ok ? 'done' : attempt.objection.kind;
      met[outcome] = (met[outcome] ?? 0) + 1;
      if (!attempt.ok) continue;

      const note = `seed ${seed}, step ${step}`;
      if (held.from !== 'tray' && to !== 'tray')
        expect(trayOf(job, attempt.draft.layouts), note).toEqual(trayOf(job, draft.layouts));
      draft = attempt.draft;
      const checked = checkedEdit(job, best, planLayouts(draft.layouts));
      expect(checked, note).toMatchObject({ ok: true });
      if (checked.value.uncut.length > 0) expect(checked.value.optimal, note).toBe(false);
      for (const layout of draft.layouts) {
        const { pieces } = sheetGeometry(job, layout);
        expect(comesApart(job, job.stock[0], pieces), note).toBe(true);
        for (const { region, part } of placesOf(job, layout).panels)
          expect(pieces.find(({ x, y }) => x === region.x && y === region.y)?.part, note).toBe(part);
      }
    }
  }
  for (const outcome of ['done', 'no-room', 'too-many-stages', 'against-grain'])
    expect(met[outcome], outcome).toBeGreaterThan(30);
});
