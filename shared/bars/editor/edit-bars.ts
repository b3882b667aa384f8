// The edits that concern whole bars.
import type { Job } from '../job.ts';
import type { Layout } from '../plan.ts';
import type { PlanDraft, DraftLayout } from './draft.ts';
import type { NewBar } from './move-pieces.ts';
import { refuse, rework, type EditAttempt, type Change, type Scope } from './rework.ts';

export function addBar(job: Job, draft: PlanDraft, bar: NewBar): EditAttempt {
  return rework(job, draft, [{ taken: 0, to: { ...bar, count: 1, cuts: [] } }]);
}

/** Fewer bars leave their pieces in the tray. More take them from it, and past that make surplus. 0 drops the layout. */
export function setCount(job: Job, draft: PlanDraft, id: number, count: number): EditAttempt {
  return changeLayout(job, draft, id, (from) => ({
    from,
    taken: from.count,
    to: count > 0 ? { ...from, count } : null,
  }));
}

/** Cuts the same pieces from another stock row. */
export function setStock(job: Job, draft: PlanDraft, id: number, stock: number, scope: Scope): EditAttempt {
  return changeLayout(job, draft, id, (from) => {
    const count = scope === 'one' ? 1 : from.count;
    return { from, taken: count, to: { ...from, stock, count } };
  });
}

export function setLocked(draft: PlanDraft, ids: readonly number[], locked: boolean): PlanDraft {
  const named = new Set(ids);
  return { ...draft, layouts: draft.layouts.map((layout) => (named.has(layout.id) ? { ...layout, locked } : layout)) };
}

/** Puts new layouts in the place of all that are not `kept`; with none, it empties those into the tray. */
export function replaceRest(
  job: Job,
  draft: PlanDraft,
  kept: readonly DraftLayout[],
  layouts: readonly Layout[],
  leftover: boolean,
): EditAttempt {
  const keptIds = new Set(kept.map(({ id }) => id));
  // An empty bar has nothing that its lock could keep.
  const filled = draft.layouts.filter(({ id, cuts }) => cuts.length > 0 || keptIds.has(id));
  return rework(job, { ...draft, layouts: filled }, [
    ...filled.filter(({ id }) => !keptIds.has(id)).map((from) => ({ from, taken: from.count, to: null })),
    ...layouts.map(({ stock, count, cuts }) => ({ taken: 0, to: { stock, count, cuts, leftover } })),
  ]);
}

function changeLayout(job: Job, draft: PlanDraft, id: number, change: (layout: DraftLayout) => Change): EditAttempt {
  const layout = draft.layouts.find((candidate) => candidate.id === id);
  return layout ? rework(job, draft, [change(layout)]) : refuse({ kind: 'not-there' });
}
