import { Refusal } from '../../../shared/failure.ts';
import { checkedEdit } from '../../../shared/hand/edited-plan.ts';
import type { Job } from '../../../shared/job.ts';
import type { Layout, Plan } from '../../../shared/plan.ts';

/** Layouts from the page as a plan that has passed the checker. */
export function requireSoundEdit(job: Job, original: Plan, layouts: readonly Layout[]): Plan {
  const outcome = checkedEdit(job, original, layouts);
  if (!outcome.ok) throw new Refusal(outcome.failure.code, outcome.failure.values);
  return outcome.value;
}
