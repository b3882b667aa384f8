// The user's decisions on plans: choosing one from a run, editing a stored one, withdrawing one.
import { once } from '../../../db/tables/actions.ts';
import { cutsOfPlan } from '../../../db/tables/cuts.ts';
import { inTransaction, type Database } from '../../../db/database.ts';
import { latestPlanOf, ordersOfPlan, readSnapshot, updatePlan } from '../../../db/tables/plans.ts';
import type { Choice } from '../../../shared/api/planning.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { Layout, Plan } from '../../../shared/bars/plan.ts';
import type { Context } from '../context.ts';
import { plansChanged } from '../model/refresh-order.ts';
import { required, requirePlan } from '../records/required.ts';
import { requireSoundEdit } from './edited-plan.ts';
import { SIDE_JOB_SECONDS } from './material-search.ts';
import { outOfDateOf } from '../model/plan-summary.ts';
import type { PlanningRun } from './planning-run.ts';
import { shortageOf, type SolveBest } from './side-jobs.ts';
import { storePlan, type DecidedMaterial } from './store-plan.ts';

/** Gives the stored plan's id. */
export async function choosePlan(context: Context, run: PlanningRun, choices: readonly Choice[]): Promise<number> {
  const findings = await run.findings();
  if (choices.length !== findings.length) throw new Refusal('missing.inPlan');
  const materials = await Promise.all(
    run.request.materials.map((material, position) => {
      const { solution, shortage } = findings[position];
      const choice = choices[position];
      const plan =
        'rounding' in choice
          ? solution.plans[choice.rounding]
          : required(solution.tradeOffs[choice.tradeOff], 'missing.inPlan');
      const chosen = choice.layouts ? requireSoundEdit(material.job, plan, choice.layouts) : plan;
      return withPlan(
        context,
        { ...material, plan: solution.plans.best, relaxation: solution.relaxation, shortage },
        chosen,
      );
    }),
  );

  const { db } = context;
  const { request, chosen } = run;
  const key = JSON.stringify(choices);
  if (chosen?.choices === key && outOfDateOf(db, requirePlan(db, chosen.planId)).length === 0) return chosen.planId;
  const planId = storePlan(context, { ...request, materials, keepsPrices: false });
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

export interface Revision {
  actionId: string;
  id: number;
  edits: readonly { material: number; layouts: Layout[] }[];
}

/** Gives the id of the plan that follows it. */
export async function revisePlan(context: Context, { actionId, id, edits }: Revision): Promise<number> {
  const { sheet, links } = readSnapshot(context.db, requirePlan(context.db, id).id);
  const materials = sheet.materials.map((material, position): DecidedMaterial => ({ ...material, ...links[position] }));
  for (const { material: position, layouts } of edits) {
    const material = required(materials[position], 'missing.inPlan');
    const edited = await withPlan(context, material, requireSoundEdit(material.job, material.plan, layouts));
    materials[position] = { ...edited, newOffcutNumbers: undefined };
  }

  const { db } = context;
  return once(db, 'plan/revise', actionId, () => {
    if (cutsOfPlan(db, id).length > 0) throw new Refusal('booking.alreadyCut');
    if (requirePlan(db, id).replaced) throw new Refusal('outOfDate.replaced');
    const orders = ordersOfPlan(db, id).map(({ orderId, partsDigest }) => {
      return { id: orderId, partsDigest, latestPlanId: latestPlanOf(db, orderId) };
    });
    return storePlan(context, { orders, recut: sheet.recut, replaces: [id], materials, keepsPrices: true });
  });
}

export function withdrawPlan(db: Database, id: number, withdrawn: boolean): void {
  inTransaction(db, () => {
    if (requirePlan(db, id).withdrawn === withdrawn) return;
    if (cutsOfPlan(db, id).length > 0) throw new Refusal('booking.alreadyCut');
    updatePlan(db, id, { withdrawn });
    plansChanged(db, [id]);
  });
}

/** A plan that leaves other pieces uncut has another shortage. */
async function withPlan(context: Context, material: DecidedMaterial, plan: Plan): Promise<DecidedMaterial> {
  if (JSON.stringify(plan.uncut) === JSON.stringify(material.plan.uncut)) return { ...material, plan };
  const solve: SolveBest = async (job) =>
    (await context.solver.solveFor('best', job, { timeLimit: SIDE_JOB_SECONDS, priceOnly: true }).solution).plan;
  return { ...material, plan, shortage: await shortageOf(solve, material.job, plan.uncut) };
}
