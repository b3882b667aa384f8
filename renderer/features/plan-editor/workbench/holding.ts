// Picking pieces up and putting them down. A drag, two clicks and the keyboard all come here.
import { movePieces, quantityOf, type Move, type Place } from '../../../../shared/bars/editor/move-pieces.ts';
import { t } from '../../../composables/text.ts';
import type { Workbench } from './workbench.ts';

export function quantityHeld({ held }: Workbench, from: Place, part: number): number {
  return held.value?.from === from ? quantityOf(held.value.pieces, part) : 0;
}

/** On one bar of a layout, or in the tray. */
function quantityAt({ draft, tray }: Workbench, place: Place, part: number): number {
  return quantityOf(draft.value.layouts.find(({ id }) => id === place)?.cuts ?? tray.value, part);
}

/** Holds this many of a part, beside others from the same place. Whatever came from elsewhere is let go. */
export function hold(bench: Workbench, from: Place, part: number, wanted: number): void {
  const source = bench.draft.value.layouts.find(({ id }) => id === from);
  if (source?.locked) return bench.refuse(bench.words.objection({ kind: 'locked', layout: source.id }));

  const quantity = Math.min(wanted, quantityAt(bench, from, part));
  const before = bench.held.value?.from === from ? bench.held.value.pieces : [];
  const position = before.findIndex((pieces) => pieces.part === part);
  const pieces = before
    .toSpliced(position < 0 ? before.length : position, 1, { part, quantity })
    .filter((some) => some.quantity > 0);
  if (pieces.length === 0) return letGo(bench);
  bench.held.value = { from, pieces };
  bench.tell(t('hand.held.announce', { pieces: bench.words.pieces(pieces) }));
}

export function letGo(bench: Workbench): void {
  if (bench.held.value && !bench.report.value?.refused) bench.report.value = null;
  bench.held.value = null;
}

/** After a refusal the pieces stay held, so that another place can be tried. */
export function putDown(bench: Workbench, to: Move['to']): void {
  const { job, draft, held, scope, words } = bench;
  if (!held.value) return;
  const { from, pieces } = held.value;
  if (from === to) return letGo(bench);

  const sourcePosition = draft.value.layouts.findIndex(({ id }) => id === from);
  const attempt = movePieces(job, draft.value, { from, to, pieces, scope: scope.value });
  const moved = bench.apply(attempt, ({ bars, touched: [source, target] }) => {
    const values = { pieces: words.pieces(pieces), bars, number: bench.numberOf(target) };
    const move = t(to === 'tray' ? 'hand.did.moveToTray' : 'hand.did.moveToLayout', values);
    return from !== 'tray' && source === null ? `${move} ${t('hand.did.emptied', { bars })}` : move;
  });
  if (moved) focusNear(bench, attempt.touched[1] ?? attempt.touched[0], sourcePosition);
}

/** Sends the keyboard to a layout, or where there is none, to the one that now stands at `position`. */
export function focusNear({ draft, focus }: Workbench, id: number | null, position: number): void {
  const { layouts } = draft.value;
  const layout = id ?? layouts.at(Math.min(position, layouts.length - 1))?.id;
  if (layout !== undefined) focus.value = { layout };
}
