// The edits that concern whole bars or sheets.
import type { Layout } from '../../bars/plan.ts';
import type { AnyJob } from '../any-job.ts';
import { bareLayout, type DraftLayout, type PlanDraft } from './draft.ts';
import { emptyLayout } from './layout-rules.ts';
import type { NewBar } from './move-pieces.ts';
import { refuse, rework, type Change, type EditAttempt, type Scope } from './rework.ts';

export function addBar(job: AnyJob, draft: PlanDraft, bar: NewBar): EditAttempt {
  return rework(job, draft, [{ taken: 0, to: emptyLayout(job, bar) }]);
}

/** Fewer bars leave their pieces in the tray. More take them from it, and past that make surplus. 0 drops the layout. */
export function setCount(job: AnyJob, draft: PlanDraft, id: number, count: number): EditAttempt {
  return changeLayout(job, draft, id, (from) => ({
    from,
    taken: from.count,
    to: count > 0 ? { ...from, count } : null,
  }));
}

/** Cuts the same pieces from another stock row. */
export function setStock(job: AnyJob, draft: PlanDraft, id: number, stock: number, scope: Scope): EditAttempt {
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
  job: AnyJob,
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
    ...layouts.map((layout) => ({ taken: 0, to: { ...bareLayout(layout), leftover } })),
  ]);
}

function changeLayout(job: AnyJob, draft: PlanDraft, id: number, change: (layout: DraftLayout) => Change): EditAttempt {
  const layout = draft.layouts.find((candidate) => candidate.id === id);
  return layout ? rework(job, draft, [change(layout)]) : refuse({ kind: 'not-there' });
}
