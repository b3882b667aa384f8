// What the buttons do to whole bars, and to the draft as a whole.
import type { Layout } from '../../../../shared/bars/plan.ts';
import type { Outcome } from '../../../../shared/failure.ts';
import { planLayouts, type DraftLayout } from '../../../../shared/kinds/editor/draft.ts';
import { addBar, replaceRest, setCount, setLocked, setStock } from '../../../../shared/kinds/editor/edit-bars.ts';
import type { Scope } from '../../../../shared/kinds/editor/rework.ts';
import { say } from '../../../composables/text.ts';
import { focusNear, putDown } from './holding.ts';
import type { Workbench } from './workbench.ts';

export type PlanAround = (locked: Layout[]) => Promise<Outcome<Layout[]>>;

/** A new bar takes the pieces that are held. Which bar it is to be is asked only where there is a choice. */
export function askForNewBar(bench: Workbench): void {
  if (bench.job.stock.length === 1) takeNewBar(bench, 0);
  else bench.stockQuestion.value = { layout: null };
}

export function takeNewBar(bench: Workbench, stock: number): void {
  const bar = { stock, leftover: hasLeftoverPlan(bench) };
  if (bench.held.value) return putDown(bench, bar);
  const attempt = addBar(bench.job, bench.draft.value, bar);
  const added = bench.apply(attempt, ({ touched }) =>
    bench.t('hand.did.addBar', { number: bench.numberOf(touched[0]) }),
  );
  if (added) focusNear(bench, attempt.touched[0], 0);
}

export function changeCount(bench: Workbench, layout: DraftLayout, count: number): void {
  if (count === layout.count) return;
  const position = bench.draft.value.layouts.indexOf(layout);
  const changed = bench.apply(setCount(bench.job, bench.draft.value, layout.id, count), ({ touched }) =>
    count === 0
      ? bench.t('hand.did.drop', { bars: layout.count })
      : bench.t('hand.did.setCount', { number: bench.numberOf(touched[0]), bars: count }),
  );
  if (changed && count === 0) focusNear(bench, null, position);
}

export function changeStock(bench: Workbench, layout: DraftLayout, stock: number, scope: Scope): void {
  const attempt = setStock(bench.job, bench.draft.value, layout.id, stock, scope);
  const changed = bench.apply(attempt, ({ touched }) =>
    bench.t('hand.did.setStock', { number: bench.numberOf(touched[0]), stock: bench.words.stock(stock) }),
  );
  if (changed) focusNear(bench, attempt.touched[0], 0);
}

export function lock(bench: Workbench, layouts: readonly DraftLayout[], locked: boolean): void {
  const ids = layouts.map(({ id }) => id);
  bench.setDraft(setLocked(bench.draft.value, ids, locked));
  if (locked && ids.some((id) => id === bench.held.value?.from)) bench.held.value = null;
  bench.tell(bench.t(locked ? 'hand.did.lock' : 'hand.did.unlock'));
}

export function emptyUnlocked(bench: Workbench): void {
  const draft = bench.draft.value;
  const bars = draft.layouts.reduce((sum, { locked, count }) => sum + (locked ? 0 : count), 0);
  const kept = draft.layouts.filter(({ locked }) => locked);
  bench.apply(replaceRest(bench.job, draft, kept, [], false), () => bench.t('hand.did.drop', { bars }));
}

/** Plans afresh all but the locked layouts, or only what is in the tray. */
export async function planAgain(bench: Workbench, around: PlanAround, what: 'unlocked' | 'tray'): Promise<void> {
  const draft = bench.draft.value;
  const kept = draft.layouts.filter(({ locked, cuts }) => cuts.length > 0 && (locked || what === 'tray'));
  const keepsAll = kept.length === bench.layouts.value.length;
  if (keepsAll && bench.tray.value.length === 0) return bench.refuse(bench.t('hand.refused.allLocked'));

  const outcome = await around(planLayouts(kept));
  if (!outcome.ok) return bench.refuse(say(outcome.failure));
  if (bench.draft.value !== draft) return bench.refuse(bench.t('hand.refused.editedMeanwhile'));
  if (keepsAll && outcome.value.length === 0) return bench.refuse(bench.t('hand.refused.noPlace'));

  // The new layouts are a leftover plan only if the whole main plan was kept.
  const main = draft.layouts.filter(({ leftover }) => !leftover);
  const leftover = hasLeftoverPlan(bench) && main.length > 0 && main.every((layout) => kept.includes(layout));
  const bars = outcome.value.reduce((sum, { count }) => sum + count, 0);
  const attempt = replaceRest(bench.job, draft, kept, outcome.value, leftover);
  bench.apply(attempt, () => bench.t('hand.did.replan', { bars }));
}

function hasLeftoverPlan({ plan }: Workbench): boolean {
  return plan.layouts.some(({ leftover }) => leftover);
}
