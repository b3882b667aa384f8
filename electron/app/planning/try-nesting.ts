import type { NestingTrial, PlannedMaterial } from '../../../shared/api/planning.ts';
import type { Job, Saw } from '../../../shared/bars/job.ts';
import { mitreCutsOf } from '../../../shared/bars/mitres/saw-cuts.ts';
import type { Plan } from '../../../shared/bars/plan.ts';
import { Refusal } from '../../../shared/failure.ts';
import { stockTaken } from '../../../shared/kinds/stock-taken.ts';
import type { SolveBest } from './side-jobs.ts';

export async function tryNesting(
  solve: SolveBest,
  material: PlannedMaterial,
  settings: Pick<Saw, 'depth' | 'turning'>,
): Promise<NestingTrial> {
  if (material.kind !== 'bars') throw new Refusal('missing.inPlan');
  const figuresOf = (job: Job, { layouts, uncut }: Plan): NestingTrial['apart'] => ({
    ...stockTaken(job, layouts, uncut),
    mitreCuts: mitreCutsOf(job, layouts),
  });
  const nested = { ...material.job, saw: { ...material.job.saw, ...settings } };
  return {
    apart: figuresOf(material.job, material.solution.plans.best),
    nested: figuresOf(nested, await solve(nested)),
  };
}
