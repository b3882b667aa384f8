import type { Job } from '../bars/job.ts';
import { planFigures } from '../bars/plan-figures.ts';
import type { Plan } from '../bars/plan.ts';
import { setupsOf } from '../bars/setups.ts';
import { asPanelPlan } from '../kinds/any-job.ts';
import { edgingFor } from '../panels/edging.ts';
import { panelFigures } from '../panels/plan-figures.ts';
import type { PanelPlan } from '../panels/plan.ts';
import { sheetSetupsOf } from '../panels/setups.ts';
import type {
  BarMaterial,
  BarSnapshot,
  FiguredPanelPlan,
  FiguredPlan,
  Findings,
  MaterialJob,
  MaterialSnapshot,
  PanelMaterial,
  PanelSnapshot,
} from './plan-snapshot.ts';

/** A plan with its set-ups and figures, by today's rules. */
export function figuredPlan(job: Job, plan: Plan): FiguredPlan {
  return { plan, setups: setupsOf(job, plan.layouts), figures: planFigures(job, plan.layouts) };
}

/** One material of a snapshot. Its offcuts get their numbers when it is stored. */
export function recordMaterial(material: MaterialJob, found: Findings & { plan: Plan }): MaterialSnapshot {
  return material.kind === 'panels'
    ? recordPanels(material, { ...found, plan: asPanelPlan(found.plan) })
    : recordBars(material, found);
}

export function recordBars(
  { kind, materialId, name, kgPerMetre, bundleSize, job, fromShelf, cutBefore }: BarMaterial,
  { plan, relaxation, shortage }: Findings & { plan: Plan },
): BarSnapshot {
  const material = { kind, materialId, name, kgPerMetre, bundleSize, job, fromShelf, cutBefore, relaxation, shortage };
  return { ...material, ...figuredPlan(job, plan), newOffcutNumbers: plan.layouts.map(() => null) };
}

export function figuredPanelPlan({ job, edgings }: PanelMaterial, plan: PanelPlan): FiguredPanelPlan {
  const { layouts } = plan;
  const edgingLengths = edgings.map((edging) => edgingFor(job.parts, layouts, edging));
  return { plan, setups: sheetSetupsOf(job, layouts), figures: panelFigures(job, layouts), edgingLengths };
}

export function recordPanels(
  given: PanelMaterial,
  { plan, relaxation, shortage }: Findings & { plan: PanelPlan },
): PanelSnapshot {
  const { kind, materialId, name, kgPerMetre, bundleSize, job, fromShelf, cutBefore, thickness, grain, edgings } =
    given;
  const material = { kind, materialId, name, kgPerMetre, bundleSize, job, fromShelf, cutBefore };
  return { ...material, thickness, grain, edgings, relaxation, shortage, ...figuredPanelPlan(given, plan) };
}
