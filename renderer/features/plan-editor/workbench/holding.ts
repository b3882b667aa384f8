// Picking pieces up and putting them down. A drag, two clicks and the keyboard all come here.
import { piecesIn } from '../../../../shared/bars/plan-figures.ts';
import { isPanelJob } from '../../../../shared/kinds/any-job.ts';
import { movedTogether, panelsHeld } from '../../../../shared/kinds/editor/layout-rules.ts';
import {
  movePieces,
  quantityOf,
  turnPieces,
  type Move,
  type Place,
} from '../../../../shared/kinds/editor/move-pieces.ts';
import type { SheetPath } from '../../../../shared/panels/editor/open-sheet.ts';
import type { Workbench } from './workbench.ts';

/** Of one part. Each panel is given its own place, on every sheet that is asked whether it has room. */
const MAX_PANELS_HELD = 50;

export function quantityHeld({ held }: Workbench, from: Place, part: number): number {
  return held.value?.from === from ? quantityOf(held.value.pieces, part) : 0;
}

/** On one bar of a layout, or in the tray. */
function quantityAt({ draft, tray }: Workbench, place: Place, part: number): number {
  return quantityOf(draft.value.layouts.find(({ id }) => id === place)?.cuts ?? tray.value, part);
}

/**
 * Holds this many of a part, beside others from the same place. Whatever came from elsewhere is let go.
 * A front takes its whole set along.
 */
export function hold(bench: Workbench, from: Place, part: number, wanted: number, picked?: SheetPath[]): void {
  const source = bench.draft.value.layouts.find(({ id }) => id === from);
  if (source?.locked) return bench.refuse(bench.words.objection({ kind: 'locked', layout: source.id }));

  const together = movedTogether(bench.job, part);
  const round = wanted < quantityHeld(bench, from, part) ? Math.floor : Math.ceil;
  const most = isPanelJob(bench.job) ? MAX_PANELS_HELD : Infinity;
  const times = Math.min(most, round(Math.min(wanted, quantityAt(bench, from, part)) / quantityOf(together, part)));
  const before = bench.held.value?.from === from ? bench.held.value : null;
  const quantities = new Map(before?.pieces.map((some) => [some.part, some.quantity]));
  for (const some of together) quantities.set(some.part, times * some.quantity);
  const pieces = [...quantities].flatMap(([each, quantity]) => (quantity > 0 ? [{ part: each, quantity }] : []));
  if (pieces.length === 0) return letGo(bench);
  bench.held.value = { from, pieces, picked: picked ?? before?.picked };
  bench.tell(bench.t('hand.held.announce', { pieces: bench.words.pieces(pieces) }));
}

export function letGo(bench: Workbench): void {
  if (bench.held.value && !bench.report.value?.refused) bench.report.value = null;
  bench.held.value = null;
}

/** After a refusal the pieces stay held, so that another place can be tried. */
export function putDown(bench: Workbench, to: Move['to'], remainder?: SheetPath): void {
  const { job, draft, held, scope, words } = bench;
  if (!held.value) return;
  const { from, pieces } = held.value;
  if (from === to && !remainder) return letGo(bench);

  const sourcePosition = draft.value.layouts.findIndex(({ id }) => id === from);
  const attempt = movePieces(job, draft.value, { ...held.value, to, remainder, scope: scope.value });
  const moved = bench.apply(attempt, ({ bars, touched: [source, target] }) => {
    const values = { pieces: words.pieces(pieces), bars, number: bench.numberOf(target) };
    const move = bench.t(to === 'tray' ? 'hand.did.moveToTray' : 'hand.did.moveToLayout', values);
    return from !== 'tray' && from !== to && source === null
      ? `${move} ${bench.t('hand.did.emptied', { bars })}`
      : move;
  });
  if (moved) focusNear(bench, attempt.touched[1] ?? attempt.touched[0], sourcePosition);
}

/** Turns the held panels on their sheet. Where that has no room, or from the tray, they are held turned instead. */
export function turnHeld(bench: Workbench): void {
  const { job, draft, held, source, words, t } = bench;
  if (!held.value || !isPanelJob(job)) return;
  const { pieces, turned } = held.value;
  const fixed = pieces.find(({ part }) => job.parts[part].grain || piecesIn(movedTogether(job, part)) > 1);
  if (fixed) return bench.refuse(words.objection({ kind: 'against-grain', part: fixed.part }));

  const values = { pieces: words.pieces(pieces) };
  const opposite = { ...held.value, turned: !(turned ?? panelsHeld(job, source.value, held.value)[0].turned) };
  if (!source.value || turned !== undefined) {
    held.value = opposite;
    return bench.tell(t('hand.held.turned', { ...values, turned: String(opposite.turned) }));
  }
  const attempt = turnPieces(job, draft.value, { ...held.value, scope: bench.scope.value });
  if (bench.apply(attempt, () => t('hand.did.turn', values))) return focusNear(bench, attempt.touched[0], 0);
  held.value = opposite;
  bench.refuse(`${words.objection(attempt.objection)} ${t('hand.held.turnedElsewhere')}`);
}

/** Sends the keyboard to a layout, or where there is none, to the one that now stands at `position`. */
export function focusNear({ draft, focus }: Workbench, id: number | null, position: number): void {
  const { layouts } = draft.value;
  const layout = id ?? layouts.at(Math.min(position, layouts.length - 1))?.id;
  if (layout !== undefined) focus.value = { layout };
}
