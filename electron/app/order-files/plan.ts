// The file's plan on the receiver's stock. Nothing in it is trusted: it passes the checker like a plan edited by hand.
import type { Database } from '../../../db/database.ts';
import type { FilePlan } from '../../../shared/api/office/order-file.ts';
import { stockLimit } from '../../../shared/bars/cutting-rules.ts';
import type { Layout } from '../../../shared/bars/plan.ts';
import { Refusal } from '../../../shared/failure.ts';
import { faultsOfPlan, layoutFits, relabelled } from '../../../shared/kinds/any-job.ts';
import { trayOf } from '../../../shared/kinds/editor/draft.ts';
import { sizeKey, sizeOf, type Size } from '../../../shared/kinds/shape.ts';
import type { MaterialJob } from '../../../shared/snapshot/plan-snapshot.ts';
import { recordMaterial } from '../../../shared/snapshot/record-material.ts';
import type { Context } from '../context.ts';
import { addStock } from '../inventory/edit-stock.ts';
import { activeStock, availableTo } from '../model/availability.ts';
import { demandOf, orderRows } from '../model/demand.ts';
import { requireSoundEdit } from '../planning/choose.ts';
import { materialJob } from '../planning/material-job.ts';
import { SIDE_JOB_SECONDS } from '../planning/material-search.ts';
import { requestForOrders, type PlanRequest } from '../planning/request.ts';
import { planPieces, shortageOf, type SolveBest } from '../planning/side-jobs.ts';
import { storePlan } from '../planning/store-plan.ts';
import { requireOrder } from '../records/required.ts';

/** Gives whether every layout could be kept, with nothing planned anew. `materialIds` are as the file's materials. */
export async function takePlan(
  context: Context,
  orderId: number,
  plans: readonly FilePlan[],
  materialIds: readonly number[],
): Promise<boolean> {
  const { db, solver } = context;
  const { request, faults } = requestForOrders(db, [orderId]);
  if (!request) throw new Refusal(faults[0].message.code, faults[0].message.values);
  const solve: SolveBest = async (job) =>
    (await solver.solveFor('best', job, { timeLimit: SIDE_JOB_SECONDS }).solution).plan;

  const taken = await Promise.all(
    jobsWithoutShelf(db, orderId, request).map(async (material) => {
      const { job, materialId } = material;
      const own = plans.filter((plan) => materialIds[plan.materialId - 1] === materialId);
      const kept = keptLayouts(job, own);
      const added = await planPieces(solve, job, trayOf(job, kept), kept);
      const isWhole = added.length === 0 && barsIn(kept) === barsIn(own.flatMap(({ layouts }) => layouts));
      // The bound comes from a search of our own, so that no file can claim a plan to be the cheapest.
      const best = { ...(await solve(job)), rounding: own.at(0)?.rounding ?? 'best' };
      const edited = requireSoundEdit(job, best, [...kept, ...added]);
      const unedited = { ...edited, edited: false };
      const isUnedited = isWhole && own.every((plan) => !plan.edited) && faultsOfPlan(job, unedited).length === 0;
      const plan = isUnedited ? unedited : edited;
      const shortage = await shortageOf(solve, job, plan.uncut);
      return { isWhole, snapshot: recordMaterial(material, { plan, relaxation: null, shortage }) };
    }),
  );
  storePlan(context, { ...request, materials: taken.map(({ snapshot }) => snapshot), isRevision: false });
  return taken.every(({ isWhole }) => isWhole);
}

/** The file's layouts cut the pieces that the receiver's shelf could give, too. */
function jobsWithoutShelf(db: Database, orderId: number, { unit, replaces }: PlanRequest): MaterialJob[] {
  const order = requireOrder(db, orderId);
  const wanted = demandOf(orderRows(db, order)).map((part) => ({ ...part, order: 0 }));
  return [...Map.groupBy(wanted, (part) => part.materialId).values()].map((parts) =>
    materialJob(db, parts, [{ ...order, useShelf: false }], { replaces, unit, cutBefore: [] }),
  );
}

function barsIn(layouts: readonly Layout[]): number {
  return layouts.reduce((sum, { count }) => sum + count, 0);
}

/** The layouts that fit a bar or offcut of the same size which the receiver has free, or can buy. */
function keptLayouts(job: MaterialJob['job'], plans: readonly FilePlan[]): Layout[] {
  const partOfMark = new Map(job.parts.map(({ mark }, part) => [mark, part]));
  const keyOf = (row: Size & { offcut: boolean }): string => `${sizeKey(row)} ${row.offcut}`;
  const rows = job.stock.map((row, stock) => ({ ...row, key: keyOf(row), stock, free: stockLimit(row) }));
  const rowsByKey = Map.groupBy(
    rows.sort((a, b) => b.onHand - a.onHand || (a.price ?? 0) - (b.price ?? 0)),
    ({ key }) => key,
  );
  return plans.flatMap(({ stock, marks, layouts }) =>
    layouts.flatMap((given) => {
      const layout = relabelled(given, (part) => partOfMark.get(marks[part]) ?? -1);
      if (layout.cuts.some(({ part }) => part < 0)) return [];
      let left = layout.count;
      return (rowsByKey.get(keyOf(stock[given.stock])) ?? []).flatMap((row) => {
        const onRow = { ...layout, stock: row.stock, count: Math.min(left, row.free) };
        if (onRow.count === 0 || !layoutFits(job, onRow)) return [];
        row.free -= onRow.count;
        left -= onRow.count;
        return onRow;
      });
    }),
  );
}

/** Puts the offcuts that a plan cuts from on the rack, as far as none of their size is free there. */
export function addOffcutsOf(context: Context, { stock, layouts }: FilePlan, materialId: number): void {
  const { db } = context;
  const fromOffcuts = layouts.filter((layout) => stock[layout.stock].offcut);
  for (const [key, same] of Map.groupBy(fromOffcuts, (layout) => sizeKey(stock[layout.stock]))) {
    const free = activeStock(db, materialId)
      .filter((row) => row.kind === 'offcut' && sizeKey(row) === key)
      .reduce((sum, row) => sum + availableTo(db, row, []), 0);
    const onHand = barsIn(same) - free;
    if (onHand > 0) addStock(context, materialId, 'offcut', { ...sizeOf(stock[same[0].stock]), onHand });
  }
}
