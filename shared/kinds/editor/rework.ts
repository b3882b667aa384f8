// What all edits have in common: some bars or sheets are taken out of their layouts and come back changed.
import type { Layout } from '../../bars/plan.ts';
import type { AnyJob } from '../any-job.ts';
import { layoutKey, type DraftLayout, type PlanDraft } from './draft.ts';
import { objectionToLayout } from './layout-rules.ts';
import { objectionToCounts, type Objection } from './objections.ts';

/** Whether an edit concerns one bar of a layout, or as many of them as it can. */
export type Scope = 'one' | 'all';

export interface Change {
  /** The layout whose bars change; none for new bars. */
  from?: DraftLayout;
  /** How many of its bars are taken. */
  taken: number;
  /** What comes back; null for nothing. */
  to: Omit<Layout, 'usage'> | null;
}

export interface Edit {
  ok: true;
  draft: PlanDraft;
  /** By change: the id of the layout that holds what came back. */
  touched: (number | null)[];
  /** The most bars that one change concerned. */
  bars: number;
}

export type EditAttempt = Edit | { ok: false; objection: Objection };

export function refuse(objection: Objection): EditAttempt {
  return { ok: false, objection };
}

/** Makes all the changes or none. Each layout may be named once. */
export function rework(job: AnyJob, draft: PlanDraft, changes: readonly Change[]): EditAttempt {
  for (const { from, to } of changes) {
    if (from?.locked) return refuse({ kind: 'locked', layout: from.id });
    const objection = to && objectionToLayout(job, to);
    if (objection) return refuse(objection);
  }

  let { nextId } = draft;
  const replacements = new Map<DraftLayout, DraftLayout[]>();
  const added: DraftLayout[] = [];
  const results = changes.map(({ from, taken, to }) => {
    const isWhole = from?.count === taken;
    const result = to ? [{ ...to, id: isWhole ? from.id : nextId++, locked: false }] : [];
    if (from) replacements.set(from, isWhole ? result : [{ ...from, count: from.count - taken }, ...result]);
    else added.push(...result);
    return result.at(0);
  });
  const changed = [...draft.layouts.flatMap((layout) => replacements.get(layout) ?? [layout]), ...added];
  const { layouts, idOfKey } = mergeEqual(job, changed);

  const objection = objectionToCounts(job, layouts);
  if (objection) return refuse(objection);
  return {
    ok: true,
    draft: { layouts: layouts.sort((a, b) => Number(a.leftover) - Number(b.leftover)), nextId },
    touched: results.map((result) => (result && idOfKey.get(layoutKey(job, result))) ?? null),
    bars: changes.reduce((most, { taken, to }) => Math.max(most, to?.count ?? taken), 0),
  };
}

/** Equal bars are one layout, so a piece that is put back mends the layout it was split from. */
function mergeEqual(
  job: AnyJob,
  layouts: readonly DraftLayout[],
): { layouts: DraftLayout[]; idOfKey: Map<string, number> } {
  const merged = new Map<string, DraftLayout>();
  for (const layout of layouts) {
    const key = layout.locked ? `locked ${layout.id}` : layoutKey(job, layout);
    const earlier = merged.get(key);
    merged.set(key, earlier ? { ...earlier, count: earlier.count + layout.count } : layout);
  }
  return { layouts: [...merged.values()], idOfKey: new Map([...merged].map(([key, { id }]) => [key, id])) };
}
