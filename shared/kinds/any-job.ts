// What the app asks of a job without knowing whether it is of bars or of panels.
import { barLayoutFaults, checkPlan } from '../bars/check-plan.ts';
import { barCosts } from '../bars/cutting-rules.ts';
import type { Job } from '../bars/job.ts';
import { planFigures, type PlanFigures } from '../bars/plan-figures.ts';
import type { Layout, Plan } from '../bars/plan.ts';
import type { Message } from '../messages/translate.ts';
import { checkPanelPlan, layoutFaults } from '../panels/check-plan.ts';
import { sheetCosts } from '../panels/cutting-rules.ts';
import type { PanelJob } from '../panels/job.ts';
import { panelFigures, sheetLayout, type PanelFigures } from '../panels/plan-figures.ts';
import type { PanelPlan, SheetLayout, Slice } from '../panels/plan.ts';
import { sizeOf, type Size } from './shape.ts';

export type AnyJob = Job | PanelJob;

export type PlanOf<Given extends AnyJob> = Given extends PanelJob ? PanelPlan : Plan;

export function isPanelJob(job: AnyJob): job is PanelJob {
  return 'banding' in job;
}

export function isSheetLayout(layout: Layout): layout is SheetLayout {
  return 'strips' in layout;
}

/** A plan of a job of panels, under its own type. A layout without a cut tree drops out, which the checker then finds. */
export function asPanelPlan(plan: Plan): PanelPlan {
  return { ...plan, layouts: plan.layouts.filter(isSheetLayout) };
}

export function figuresOf(job: AnyJob, layouts: readonly Layout[]): PlanFigures | PanelFigures {
  return isPanelJob(job) ? panelFigures(job, layouts.filter(isSheetLayout)) : planFigures(job, layouts);
}

export function faultsOfPlan(job: AnyJob, plan: Plan): Message[] {
  return isPanelJob(job) ? checkPanelPlan(job, asPanelPlan(plan)) : checkPlan(job, plan);
}

/** What a plan minimises, for each stock row. */
export function stockCosts(job: AnyJob): number[] {
  return isPanelJob(job) ? sheetCosts(job) : barCosts(job);
}

/** A layout that was planned for some of a job's parts, with `partOf` giving their positions in the whole job. */
export function relabelled(layout: Layout, partOf: (part: number) => number): Layout {
  const cuts = layout.cuts.map((pieces) => ({ ...pieces, part: partOf(pieces.part) }));
  if (!isSheetLayout(layout)) return { ...layout, cuts };
  const relabel = ({ content, ...slice }: Slice): Slice => ({
    ...slice,
    content: Array.isArray(content) ? content.map(relabel) : { ...content, part: partOf(content.part) },
  });
  return sheetLayout({ ...layout, strips: layout.strips.map(relabel) });
}

/** Whether a layout can be sawn from its stock row. */
export function layoutFits(job: AnyJob, layout: Layout): boolean {
  if (!isPanelJob(job)) return barLayoutFaults(job, layout, 1).length === 0;
  return isSheetLayout(layout) && layoutFaults(job, layout, 1).length === 0;
}

/** The job as it would be with another size in one stock row. */
export function withStockSize<Given extends AnyJob>(job: Given, row: number, size: Size): Given {
  return { ...job, stock: job.stock.map((stock, at) => (at === row ? { ...stock, ...sizeOf(size) } : stock)) };
}

/** The cost of a bar or sheet where all new ones cost the same and offcuts nothing, so that cost counts them. */
export function oneStockCost(job: AnyJob): number | null {
  const costs = stockCosts(job);
  const first = costs.find((_, row) => !job.stock[row].offcut);
  return first && costs.every((cost, row) => cost === (job.stock[row].offcut ? 0 : first)) ? first : null;
}
