import type { Job } from '../bars/job.ts';
import { planFigures } from '../bars/plan-figures.ts';
import type { Plan, Relaxation } from '../bars/plan.ts';
import { setupsOf } from '../bars/setups.ts';
import type { FiguredPlan, MaterialJob, MaterialSnapshot, Shortage } from './plan-snapshot.ts';

/** A plan with its set-ups and figures, by today's rules. */
export function figuredPlan(job: Job, plan: Plan): FiguredPlan {
  return { plan, setups: setupsOf(job, plan.layouts), figures: planFigures(job, plan.layouts) };
}

/** One material of a snapshot. Its offcuts get their numbers when it is stored. */
export function recordMaterial(
  { kind, materialId, name, kgPerMetre, bundleSize, job, fromShelf, cutBefore }: MaterialJob,
  { plan, relaxation, shortage }: { plan: Plan; relaxation: Relaxation | null; shortage: Shortage | null },
): MaterialSnapshot {
  const material = { kind, materialId, name, kgPerMetre, bundleSize, job, fromShelf, cutBefore, relaxation, shortage };
  return { ...material, ...figuredPlan(job, plan), newOffcutNumbers: plan.layouts.map(() => null) };
}
