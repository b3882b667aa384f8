import { Refusal } from '../../../shared/failure.ts';
import { checkedEdit } from '../../../shared/bars/editor/edited-plan.ts';
import type { Job } from '../../../shared/bars/job.ts';
import type { Layout, Plan } from '../../../shared/bars/plan.ts';

/** Layouts from the page as a plan that has passed the checker. */
export function requireSoundEdit(job: Job, original: Plan, layouts: readonly Layout[]): Plan {
  const outcome = checkedEdit(job, original, layouts);
  if (!outcome.ok) throw new Refusal(outcome.failure.code, outcome.failure.values);
  return outcome.value;
}
