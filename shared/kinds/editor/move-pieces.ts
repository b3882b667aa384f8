import type { Layout, Pieces } from '../../bars/plan.ts';
import type { PanelJob } from '../../panels/job.ts';
import type { AnyJob } from '../any-job.ts';
import { trayOf, type DraftLayout, type PlanDraft } from './draft.ts';
import { emptyLayout, layoutWith, layoutWithout, layoutWithTurned, type Handful } from './layout-rules.ts';
import { barsFree, type Objection } from './objections.ts';
import { refuse, rework, type Change, type EditAttempt, type Scope } from './rework.ts';

/** A layout's id, or the tray. */
export type Place = number | 'tray';

export interface NewBar {
  stock: number;
  leftover: boolean;
}

export interface Move extends Handful {
  from: Place;
  /** With a `remainder`, it may be the sheet that the panels are on. */
  to: Place | NewBar;
  scope: Scope;
}

/**
 * With the scope `all`, the move is made as many times as both ends allow: from 153 bars to a layout of 272,
 * it changes 153 bars of each. A bar that is left empty is dropped. The edit has touched the source, then the target.
 */
export function movePieces(job: AnyJob, draft: PlanDraft, move: Move): EditAttempt {
  const { from, to, pieces, scope } = move;
  const source = draft.layouts.find(({ id }) => id === from);
  const target = draft.layouts.find(({ id }) => id === to);
  const isNewBar = typeof to === 'object';
  const supply = from === 'tray' ? timesHeld(trayOf(job, draft.layouts), pieces) : barsHolding(source, pieces);
  const hasTarget = to === 'tray' || isNewBar || target;
  const staysPut = from === to && !move.remainder;
  if (pieces.length === 0 || supply === 0 || !hasTarget || staysPut) return refuse({ kind: 'not-there' });
  const locked = [source, target].find((layout) => layout?.locked);
  if (locked) return refuse({ kind: 'locked', layout: locked.id });

  // With no bar left, one is still tried, so that the refusal names the stock.
  const room = isNewBar ? Math.max(1, barsFree(job, draft.layouts)[to.stock]) : (target?.count ?? Infinity);
  const bars = scope === 'one' ? 1 : Math.min(supply, room);
  const change = (layout: DraftLayout | undefined, result: Layout | undefined): Change => ({
    from: layout,
    taken: layout ? bars : 0,
    to: result && result.cuts.length > 0 ? { ...result, count: bars } : null,
  });
  const onto = isNewBar ? emptyLayout(job, to) : target;
  const filled = onto && layoutWith(job, onto, move, source);
  if (filled && 'kind' in filled) return refuse(filled);
  const left = source === target ? undefined : source;
  return rework(job, draft, [change(left, left && layoutWithout(job, left, move)), change(target, filled)]);
}

/** Turns panels by 90° on their own sheet. */
export function turnPieces(job: PanelJob, draft: PlanDraft, turn: Omit<Move, 'to'>): EditAttempt {
  const from = draft.layouts.find(({ id }) => id === turn.from);
  if (!from || turn.pieces.length === 0 || barsHolding(from, turn.pieces) === 0) return refuse({ kind: 'not-there' });
  const turned = layoutWithTurned(job, from, turn);
  const count = turn.scope === 'one' ? 1 : from.count;
  return 'kind' in turned ? refuse(turned) : rework(job, draft, [{ from, taken: count, to: { ...turned, count } }]);
}

/** Why a bar or sheet of this layout cannot take the pieces. Quick enough to ask of every layout. */
export function objectionToPlacing(
  job: AnyJob,
  layout: DraftLayout,
  handful: Handful,
  source?: Layout,
): Objection | null {
  if (layout.locked) return { kind: 'locked', layout: layout.id };
  const filled = layoutWith(job, layout, handful, source);
  return 'kind' in filled ? filled : null;
}

export function quantityOf(pieces: readonly Pieces[], part: number): number {
  return pieces.reduce((sum, held) => sum + (held.part === part ? held.quantity : 0), 0);
}

function timesHeld(held: readonly Pieces[], pieces: readonly Pieces[]): number {
  return Math.min(...pieces.map(({ part, quantity }) => Math.floor(quantityOf(held, part) / quantity)));
}

function barsHolding(layout: DraftLayout | undefined, pieces: readonly Pieces[]): number {
  return layout && timesHeld(layout.cuts, pieces) > 0 ? layout.count : 0;
}
