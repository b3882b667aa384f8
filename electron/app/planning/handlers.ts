import { readSnapshot } from '../../../db/tables/plans.ts';
import type { Handlers } from '../../../shared/api/call.ts';
import type { planningCalls, PlanningResult, PlanningStart } from '../../../shared/api/planning.ts';
import type { plansCalls } from '../../../shared/api/plans.ts';
import type { Context } from '../context.ts';
import { asSnapshotOrder } from '../model/digests.ts';
import { storedPlan } from '../model/stored-plan.ts';
import { required, requireOrder, requirePlan } from '../records/required.ts';
import { readSettings } from '../settings/settings.ts';
import { Runs } from '../workers/runs.ts';
import { choosePlan, requireSoundEdit, revisePlan, withdrawPlan } from './choose.ts';
import { emptyPlan } from './material-search.ts';
import { PlanningRun } from './planning-run.ts';
import { requestForOrders, requestForRecut, requestForRestOfRecut, type Requested } from './request.ts';
import { planPieces, type SolveBest } from './side-jobs.ts';
import { tryNesting } from './try-nesting.ts';

export function planningHandlers(context: Context): Handlers<typeof planningCalls & typeof plansCalls> {
  const runs = new Runs<PlanningRun>();
  const start = ({ request, faults }: Requested, timeLimit: number): PlanningStart =>
    request
      ? { runId: runs.add(new PlanningRun(context.solver, request, timeLimit)), faults: [] }
      : { runId: null, faults };
  const resultOf = async (run: PlanningRun): Promise<PlanningResult> => {
    const materials = await run.results();
    const orders = run.request.orders.map(({ id }) => requireOrder(context.db, id));
    return {
      orders: orders.map((order) => ({ ...asSnapshotOrder(order), id: order.id })),
      recut: run.request.recut,
      unit: orders.length > 1 ? run.request.unit : orders[0].unit,
      units: [...new Set(orders.map(({ unit }) => unit))],
      currency: readSettings(context.db).currency,
      materials,
    };
  };

  return {
    'planning/start': ({ orderIds, unit, timeLimit }) => start(requestForOrders(context.db, orderIds, unit), timeLimit),
    'planning/startRecut': ({ planId, pieces, timeLimit }) =>
      start(requestForRecut(context.db, planId, pieces), timeLimit),
    'planning/restartRecut': ({ planId, timeLimit }) => start(requestForRestOfRecut(context.db, planId), timeLimit),
    'planning/progress': ({ runId, wait }) => runs.get(runId).progress(wait),
    'planning/result': ({ runId }) => resultOf(runs.get(runId)),
    'planning/stop': ({ runId }) => {
      runs.get(runId).stop();
      return resultOf(runs.get(runId));
    },
    'planning/cancel': ({ runId }) => runs.cancel(runId),
    'planning/moreTime': async ({ runId, timeLimit }) => {
      await runs.get(runId).searchLonger(timeLimit);
      return null;
    },
    'planning/choose': async ({ runId, choices }) => {
      const planId = await choosePlan(context, runs.get(runId), choices);
      return storedPlan(context.db, planId);
    },
    'planning/tryNesting': async ({ runId, material, depth, turning, timeLimit }) => {
      const planned = required((await runs.get(runId).results())[material], 'missing.inPlan');
      const solve: SolveBest = async (job) => (await context.solver.solveFor('best', job, { timeLimit }).solution).plan;
      return tryNesting(solve, planned, { depth, turning });
    },
    'planning/around': ({ of, material, locked, timeLimit }) => {
      const { db, solver } = context;
      const { materials } =
        'runId' in of ? runs.get(of.runId).request : readSnapshot(db, requirePlan(db, of.planId).id);
      const { job } = required(materials[material], 'missing.inPlan');
      const { layouts, uncut } = requireSoundEdit(job, emptyPlan('best'), locked);
      const solve: SolveBest = async (rest) => (await solver.solveFor('best', rest, { timeLimit }).solution).plan;
      return planPieces(solve, job, uncut, layouts);
    },

    'plan/get': ({ id }) => storedPlan(context.db, id),
    'plan/revise': async (revision) => {
      const planId = await revisePlan(context, revision);
      return storedPlan(context.db, planId);
    },
    'plan/withdraw': ({ id, withdrawn }) => {
      withdrawPlan(context.db, id, withdrawn);
      return storedPlan(context.db, id);
    },
  };
}
