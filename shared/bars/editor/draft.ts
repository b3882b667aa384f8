// A plan while it is changed by hand. Drafts are never mutated, so undo keeps the earlier ones as they are.
import { partLetter } from '../../values/part-letter.ts';
import type { Job } from '../job.ts';
import { piecesCutBy } from '../plan-figures.ts';
import type { Layout, Pieces, Plan } from '../plan.ts';
import { setupsOf } from '../setups.ts';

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
  const layouts = plan.layouts.map(({ stock, count, cuts, leftover }, id) => {
    return { id, stock, count, cuts, leftover, locked: hasLeftover && !leftover };
  });
  return { layouts, nextId: layouts.length };
}

/** As a plan holds them: an empty bar is not cut, and costs nothing. */
export function planLayouts(layouts: readonly Layout[]): Layout[] {
  return layouts
    .filter(({ cuts }) => cuts.length > 0)
    .map(({ stock, count, cuts, leftover }) => ({
      stock,
      count,
      cuts: cuts.map(({ part, quantity }) => ({ part, quantity })),
      leftover,
    }));
}

/** The ordered pieces that are on no bar. It follows from the layouts, so no piece can get lost. */
export function trayOf(job: { parts: readonly { quantity: number }[] }, layouts: readonly Layout[]): Pieces[] {
  const cut = piecesCutBy(job, layouts);
  return job.parts.flatMap(({ quantity }, part) =>
    quantity > cut[part] ? [{ part, quantity: quantity - cut[part] }] : [],
  );
}

/** Equal for bars that come from one stock row and give the same parts. */
export function barKey({ stock, cuts, leftover }: Layout): string {
  return `${leftover} ${stock} ${cuts.map(({ part, quantity }) => `${part}×${quantity}`).sort()}`;
}

/** Whether both cut the same bars in the same way, in whatever order. */
export function cutAlike(first: readonly Layout[], second: readonly Layout[]): boolean {
  const balance = new Map<string, number>();
  const add = (layout: Layout, bars: number): unknown =>
    balance.set(barKey(layout), (balance.get(barKey(layout)) ?? 0) + bars);
  for (const layout of first) add(layout, layout.count);
  for (const layout of second) add(layout, -layout.count);
  return [...balance.values()].every((bars) => bars === 0);
}

/**
 * By id, the number that the cut sheet will give each layout, with a small letter where several share a set-up.
 * Empty bars will not be on the sheet, and so are numbered last.
 */
export function layoutNumbers(job: Job, { layouts }: PlanDraft): Map<number, string> {
  const ordered = layouts.toSorted((a, b) => Number(a.cuts.length === 0) - Number(b.cuts.length === 0));
  return new Map(
    setupsOf(job, ordered).flatMap((setup, n) =>
      setup.layouts.map((position, variant): [number, string] => [
        ordered[position].id,
        `${n + 1}${setup.layouts.length > 1 ? partLetter(variant).toLowerCase() : ''}`,
      ]),
    ),
  );
}
