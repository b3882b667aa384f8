// A plan while it is changed by hand. Its bars may be sheets.
// Drafts are never mutated, so undo keeps the earlier ones as they are.
import { piecesCutBy } from '../../bars/plan-figures.ts';
import type { Layout, Pieces, Plan } from '../../bars/plan.ts';
import { setupsOf } from '../../bars/setups.ts';
import type { Slice } from '../../panels/plan.ts';
import { sheetSetupsOf } from '../../panels/setups.ts';
import { partLetter } from '../../values/part-letter.ts';
import { isPanelJob, isSheetLayout, type AnyJob } from '../any-job.ts';

/** It has no cuts while it is a bar that was added and is still empty. */
export interface DraftLayout extends Omit<Layout, 'usage'> {
  /** Stays the same through edits, while positions and numbers shift. */
  id: number;
  /** Neither an edit nor planning again changes it. */
  locked: boolean;
}

export interface PlanDraft {
  /** The leftover plan comes last. */
  layouts: DraftLayout[];
  nextId: number;
}

/** Where there is a leftover plan, that is what the method leaves to the hand, so the rest starts locked. */
export function draftOf(plan: Plan): PlanDraft {
  const hasLeftover = plan.layouts.some(({ leftover }) => leftover);
  const layouts = plan.layouts.map((layout, id) => ({
    ...bareLayout(layout),
    id,
    locked: hasLeftover && !layout.leftover,
  }));
  return { layouts, nextId: layouts.length };
}

/** As a plan holds them: an empty bar is not cut, and costs nothing. */
export function planLayouts(layouts: readonly Layout[]): Layout[] {
  return layouts.filter(({ cuts }) => cuts.length > 0).map(bareLayout);
}

/** Without `usage`: the counts are no longer what rounding made of it. */
export function bareLayout(layout: Layout): Layout {
  const { stock, count, cuts, leftover } = layout;
  const tree = isSheetLayout(layout) && { firstCut: layout.firstCut, strips: layout.strips };
  return { stock, count, cuts, leftover, ...tree };
}

/** The ordered pieces that are on no bar. It follows from the layouts, so no piece can get lost. */
export function trayOf(job: { parts: readonly { quantity: number }[] }, layouts: readonly Layout[]): Pieces[] {
  const cut = piecesCutBy(job, layouts);
  return job.parts.flatMap(({ quantity }, part) =>
    quantity > cut[part] ? [{ part, quantity: quantity - cut[part] }] : [],
  );
}

/** Equal for bars of one stock row that give the same parts. On sheets, and with nested mitres, they must lie alike too. */
export function layoutKey(job: AnyJob, layout: Layout): string {
  const keyOf = (content: Slice['content']): string =>
    Array.isArray(content)
      ? content.map((slice) => `${slice.repeat}×${slice.size}(${keyOf(slice.content)})`).join()
      : `${content.part} ${content.turned}`;
  const cuts = layout.cuts.map(({ part, quantity, pose = '' }) => `${part}${pose}×${quantity}`);
  if (isPanelJob(job) || !job.saw.depth) cuts.sort();
  const pieces = isSheetLayout(layout) ? layout.firstCut + keyOf(layout.strips) : cuts;
  return `${layout.leftover} ${layout.stock} ${pieces}`;
}

/** Whether both cut the same bars in the same way, in whatever order. */
export function cutAlike(job: AnyJob, first: readonly Layout[], second: readonly Layout[]): boolean {
  const balance = new Map<string, number>();
  const add = (layout: Layout, bars: number): unknown =>
    balance.set(layoutKey(job, layout), (balance.get(layoutKey(job, layout)) ?? 0) + bars);
  for (const layout of first) add(layout, layout.count);
  for (const layout of second) add(layout, -layout.count);
  return [...balance.values()].every((bars) => bars === 0);
}

/**
 * By id, the number that the cut sheet will give each layout, with a small letter where several share a set-up.
 * Empty bars will not be on the sheet, and so are numbered last.
 */
export function layoutNumbers(job: AnyJob, { layouts }: PlanDraft): Map<number, string> {
  const ordered = layouts.toSorted((a, b) => Number(a.cuts.length === 0) - Number(b.cuts.length === 0));
  return new Map(
    setupsOfAny(job, ordered).flatMap((setup, n) =>
      setup.layouts.map((position, variant): [number, string] => [
        ordered[position].id,
        `${n + 1}${setup.layouts.length > 1 ? partLetter(variant).toLowerCase() : ''}`,
      ]),
    ),
  );
}

export function setupsOfAny(job: AnyJob, layouts: readonly Layout[]): { layouts: number[]; leftover: boolean }[] {
  return isPanelJob(job) ? sheetSetupsOf(job, layouts.filter(isSheetLayout)) : setupsOf(job, layouts);
}
