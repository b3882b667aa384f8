import type { Rounding, Uncut } from '../../../shared/bars/plan.ts';
import { joinFronts } from '../../../shared/panels/blanks.ts';
import { checkPanelPlan } from '../../../shared/panels/check-plan.ts';
import type { PanelJob } from '../../../shared/panels/job.ts';
import { panelsOf, sheetLayout } from '../../../shared/panels/plan-figures.ts';
import type { PanelPlan, SheetLayout } from '../../../shared/panels/plan.ts';
import type { BestPlan } from '../column-generation/incumbent.ts';
import { groupOfRow } from '../problem/groups.ts';
import type { PatternUsage } from '../problem/problem.ts';
import { mergeUsages, patternOf } from '../problem/usages.ts';
import type { ReducedJob } from '../roundings/cutting-method.ts';
import { Labeller } from '../roundings/labeller.ts';
import { proofFor } from '../roundings/proof.ts';
import type { Rounded, RoundedUsage } from '../roundings/round.ts';
import { cutTreeOf, placementOf } from './cut-tree.ts';
import { placementIn, Shapes } from './layout/shapes.ts';
import { reduce, type PanelReduction } from './reduce.ts';
import { arrangePanels } from './search/arrange.ts';
import { findCheapestPanels } from './search/cheapest.ts';

/** To lay the plan out, check it and hand it over, with room for a machine that is busy. */
const SECONDS_PER_ITEM = 1.5e-3;

export function reducePanels(job: PanelJob): ReducedJob<PanelPlan> {
  const reduction = reduce(job);
  return {
    problem: reduction.problem,
    costStep: reduction.costStep,
    method: {
      findCheapest: (problem, ...rest) => findCheapestPanels(new Shapes(problem, job.saw), ...rest),
      arrange: (problem, usages, { thoroughness }, control) => ({
        usages: arrangePanels(new Shapes(problem, job.saw), usages, thoroughness, control),
      }),
    },
    reserve: { share: 0.1, maxSeconds: 1 },
    secondsToFinish: SECONDS_PER_ITEM * reduction.problem.items.length,
    usagesOf: (plan) => (checkPanelPlan(job, plan).length > 0 ? null : usagesOf(reduction, plan.layouts)),
    finish: (rounding, usages, best) => finishPlan(reduction, rounding, usages, best),
  };
}

/** Every plan of panels leaves the solver here. */
function finishPlan(
  reduction: PanelReduction,
  rounding: Rounding,
  { main, leftover }: Rounded,
  best: BestPlan,
): PanelPlan {
  const { job, problem, costStep, setAside } = reduction;
  const labeller = new Labeller(job.parts, reduction.panelsOfItem, job.stock, reduction.sheetsOfStock);
  const label = ({ usage, ...rounded }: RoundedUsage, isLeftover: boolean): SheetLayout[] =>
    labeller.label(rounded).map(({ stock, count, cuts }) =>
      sheetLayout({
        ...cutTreeOf(reduction, stock, placementIn(rounded.pattern), cuts),
        count,
        leftover: isLeftover,
        ...(usage === undefined ? {} : { usage }),
      }),
    );
  const layouts = [...main.flatMap((usage) => label(usage, false)), ...leftover.flatMap((usage) => label(usage, true))];
  const reason = best.leastUncut > 0 ? 'no-stock' : 'undecided';
  const unplaced = labeller.rest().flatMap(({ part, quantity }): Uncut[] =>
    (job.groups.get(part)?.fronts ?? [{ part, quantity: 1 }]).map((front) => ({
      part: front.part,
      quantity: quantity * front.quantity,
      reason,
    })),
  );
  const uncut = [...setAside, ...unplaced].sort((a, b) => a.part - b.part);
  const { lowerBound, optimal } = proofFor(problem, [...main, ...leftover], best);
  const plan = {
    rounding,
    layouts,
    uncut,
    lowerBound: lowerBound * costStep,
    optimal,
    rackFirst: problem.rackFirst,
    edited: false,
    ...(!best.cutsMost && best.leastUncut > 0 && { mayCutMore: true }),
  };
  const faults = checkPanelPlan(job.ordered, plan);
  if (faults.length > 0) throw new Error(`The ${rounding} plan failed its check: ${JSON.stringify(faults[0])}`);
  return plan;
}

function usagesOf(reduction: PanelReduction, layouts: readonly SheetLayout[]): PatternUsage[] {
  const itemOfPanel = groupOfRow(reduction.panelsOfItem);
  const stockOfSheet = groupOfRow(reduction.sheetsOfStock);
  const usages = layouts.map((layout) => {
    const quantities = new Map<number, number>();
    for (const { part: panel, quantity } of panelsOf(joinFronts(reduction.job, layout.strips))) {
      quantities.set(itemOfPanel[panel], (quantities.get(itemOfPanel[panel]) ?? 0) + quantity);
    }
    const pattern = patternOf(stockOfSheet[layout.stock], quantities);
    return { pattern: { ...pattern, placement: placementOf(reduction, layout) }, count: layout.count };
  });
  return mergeUsages(usages);
}
