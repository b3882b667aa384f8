// The user's decisions on plans: choosing one from a run, editing a stored one, withdrawing one.
import { inTransaction, type Database } from '../../../db/database.ts';
import { once } from '../../../db/tables/actions.ts';
import { cutsOfPlan } from '../../../db/tables/cuts.ts';
import { latestPlanOf, ordersOfPlan, readSnapshot, updatePlan } from '../../../db/tables/plans.ts';
import type { Choice } from '../../../shared/api/planning.ts';
import { leaveSameUncut, type Layout, type Plan, type Solution } from '../../../shared/bars/plan.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { AnyJob } from '../../../shared/kinds/any-job.ts';
import { checkedEdit } from '../../../shared/kinds/edited-plan.ts';
import type { MaterialJob, MaterialSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import { recordMaterial } from '../../../shared/snapshot/record-material.ts';
import type { Context } from '../context.ts';
import { outOfDateOf } from '../model/plan-summary.ts';
import { holds } from '../model/progress.ts';
import { required, requirePlan } from '../records/required.ts';
import { SIDE_JOB_SECONDS } from './material-search.ts';
import type { PlanningRun } from './planning-run.ts';
import { shortageOf, type SolveBest } from './side-jobs.ts';
import { storePlan } from './store-plan.ts';

/** Gives the stored plan's id. */
export async function choosePlan(context: Context, run: PlanningRun, choices: readonly Choice[]): Promise<number> {
  const planned = await run.results();
  if (choices.length !== planned.length) throw new Refusal('missing.inPlan');
  const materials = await Promise.all(
    planned.map((material, position) => {
      const { plans, relaxation } = material.solution;
      const choice = choices[position];
      const plan = required(planOfChoice(material.solution, choice), 'missing.inPlan');
      const chosen = choice.layouts ? requireSoundEdit(material.job, plan, choice.layouts) : plan;
      return withPlan(context, { ...material, plan: plans.best, relaxation }, chosen);
    }),
  );

  const { db } = context;
  const { request, chosen } = run;
  const key = JSON.stringify(choices);
  if (chosen?.choices === key && outOfDateOf(db, requirePlan(db, chosen.planId)).length === 0) return chosen.planId;
  const planId = storePlan(context, { ...request, materials, isRevision: false });
  // The user may come back and choose another rounding, which then replaces this one.
  run.request = {
    ...request,
    replaces: [planId],
    cutIds: [],
    orders: request.orders.map((order) => ({ ...order, latestPlanId: planId })),
  };
  run.chosen = { choices: key, planId };
  return planId;
}

function planOfChoice({ plans, tradeOffs, longOffcut }: Solution, choice: Choice): Plan | undefined {
  if ('rounding' in choice) return plans[choice.rounding];
  return 'tradeOff' in choice ? tradeOffs[choice.tradeOff] : longOffcut;
}

export interface Revision {
  actionId: string;
  id: number;
  edits: readonly { material: number; layouts: Layout[] }[];
}

/** Gives the id of the plan that follows it. */
export async function revisePlan(context: Context, { actionId, id, edits }: Revision): Promise<number> {
  const { recut, unit, materials } = readSnapshot(context.db, requirePlan(context.db, id).id);
  for (const { material: position, layouts } of edits) {
    const material = required(materials[position], 'missing.inPlan');
    materials[position] = await withPlan(context, material, requireSoundEdit(material.job, material.plan, layouts));
  }

  const { db } = context;
  return once(db, 'plan/revise', actionId, () => {
    if (cutsOfPlan(db, id).length > 0) throw new Refusal('booking.alreadyCut');
    if (!holds(requirePlan(db, id))) throw new Refusal('outOfDate.replaced');
    const orders = ordersOfPlan(db, id).map(({ orderId, partsDigest }) => {
      return { id: orderId, partsDigest, latestPlanId: latestPlanOf(db, orderId) };
    });
    return storePlan(context, { orders, recut, unit, replaces: [id], materials, isRevision: true });
  });
}

export function withdrawPlan(db: Database, id: number, withdrawn: boolean): void {
  inTransaction(db, () => {
    if ((requirePlan(db, id).state === 'withdrawn') === withdrawn) return;
    if (cutsOfPlan(db, id).length > 0) throw new Refusal('booking.alreadyCut');
    updatePlan(db, id, { state: withdrawn ? 'withdrawn' : 'open' });
  });
}

/** Layouts from the page as a plan that has passed the checker. */
export function requireSoundEdit(job: AnyJob, original: Plan, layouts: readonly Layout[]): Plan {
  const outcome = checkedEdit(job, original, layouts);
  if (!outcome.ok) throw new Refusal(outcome.failure.code, outcome.failure.values);
  return outcome.value;
}

/** Records the material with another plan. If that leaves other pieces uncut, its shortage is worked out again. */
async function withPlan(
  context: Context,
  material: MaterialJob & Parameters<typeof recordMaterial>[1],
  plan: Plan,
): Promise<MaterialSnapshot> {
  const solve: SolveBest = async (job) =>
    (await context.solver.solveFor('best', job, { timeLimit: SIDE_JOB_SECONDS, priceOnly: true }).solution).plan;
  const isAsShort = leaveSameUncut(plan, material.plan);
  const shortage = isAsShort ? material.shortage : await shortageOf(solve, material.job, plan.uncut);
  return recordMaterial(material, { ...material, plan, shortage });
}
