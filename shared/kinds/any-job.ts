// What the app asks of a job without knowing whether it is of bars or of panels.
import { checkPlan } from '../bars/check-plan.ts';
import { barCosts } from '../bars/cutting-rules.ts';
import type { Job } from '../bars/job.ts';
import { planFigures, type PlanFigures } from '../bars/plan-figures.ts';
import type { Layout, Plan } from '../bars/plan.ts';
import type { Message } from '../messages/translate.ts';
import { checkPanelPlan } from '../panels/check-plan.ts';
import { sheetCosts } from '../panels/cutting-rules.ts';
import type { PanelJob } from '../panels/job.ts';
import { panelFigures, type PanelFigures } from '../panels/plan-figures.ts';
import type { PanelPlan, SheetLayout } from '../panels/plan.ts';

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
