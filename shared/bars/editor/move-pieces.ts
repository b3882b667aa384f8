import type { Job } from '../job.ts';
import { shapeKey } from '../plan-figures.ts';
import type { Pieces } from '../plan.ts';
import { trayOf, type PlanDraft, type DraftLayout } from './draft.ts';
import { barsFree, objectionToBar, type Objection } from './objections.ts';
import { refuse, rework, type EditAttempt, type Change, type Scope } from './rework.ts';

/** A layout's id, or the tray. */
export type Place = number | 'tray';

export interface NewBar {
  stock: number;
  leftover: boolean;
}

export interface Move {
  from: Place;
  to: Place | NewBar;
  /** What leaves, and arrives on, each bar. Each part stands once. */
  pieces: readonly Pieces[];
  scope: Scope;
}

/**
 * With the scope `all`, the move is made as many times as both ends allow: from 153 bars to a layout of 272,
 * it changes 153 bars of each. A bar that is left empty is dropped. The edit has touched the source, then the target.
 */
export function movePieces(job: Job, draft: PlanDraft, { from, to, pieces, scope }: Move): EditAttempt {
  const source = draft.layouts.find(({ id }) => id === from);
  const target = draft.layouts.find(({ id }) => id === to);
  const isNewBar = typeof to === 'object';
  const supply = from === 'tray' ? timesHeld(trayOf(job, draft.layouts), pieces) : barsHolding(source, pieces);
  const hasTarget = to === 'tray' || isNewBar || target;
  if (pieces.length === 0 || supply === 0 || !hasTarget || from === to) return refuse({ kind: 'not-there' });

  // With no bar left, one is still tried, so that the refusal names the stock.
  const room = isNewBar ? Math.max(1, barsFree(job, draft.layouts)[to.stock]) : (target?.count ?? Infinity);
  const bars = scope === 'one' ? 1 : Math.min(supply, room);
  const changed = (layout: DraftLayout | undefined, sign: 1 | -1): Change => {
    if (!layout) return { taken: 0, to: null };
    const cuts = withPieces(job, layout.cuts, pieces, sign);
    return { from: layout, taken: bars, to: cuts.length > 0 ? { ...layout, count: bars, cuts } : null };
  };
  const arrival = isNewBar
    ? { taken: 0, to: { ...to, count: bars, cuts: withPieces(job, [], pieces, 1) } }
    : changed(target, 1);
  return rework(job, draft, [changed(source, -1), arrival]);
}

/** Why a bar of this layout cannot take the pieces. Quick enough to ask of every layout. */
export function objectionToPlacing(job: Job, layout: DraftLayout, pieces: readonly Pieces[]): Objection | null {
  if (layout.locked) return { kind: 'locked', layout: layout.id };
  return objectionToBar(job, { stock: layout.stock, cuts: withPieces(job, layout.cuts, pieces, 1) });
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

/** In cutting order: the longest first, and together what the saw cannot tell apart. */
function withPieces(job: Job, cuts: readonly Pieces[], pieces: readonly Pieces[], sign: 1 | -1): Pieces[] {
  const quantities = new Map<number, number>();
  for (const { part, quantity } of cuts) quantities.set(part, (quantities.get(part) ?? 0) + quantity);
  for (const { part, quantity } of pieces) quantities.set(part, (quantities.get(part) ?? 0) + sign * quantity);
  return [...quantities]
    .filter(([, quantity]) => quantity > 0)
    .map(([part, quantity]) => ({ part, quantity }))
    .sort((a, b) => {
      const [first, second] = [job.parts[a.part], job.parts[b.part]];
      return second.length - first.length || shapeKey(first).localeCompare(shapeKey(second), 'en') || a.part - b.part;
    });
}
