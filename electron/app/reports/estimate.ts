// What an order or a product would cost, from a real plan on the stock that is free. Nothing is stored or reserved.
import { inOneView, type Database } from '../../../db/database.ts';
import { hasCuts } from '../../../db/tables/cuts.ts';
import { barsOfMaterial } from '../../../db/tables/stock.ts';
import type { Estimate, EstimateLine } from '../../../shared/api/office/estimate.ts';
import type { OrderFields } from '../../../shared/api/orders.ts';
import type { Sizes } from '../../../shared/api/parts.ts';
import { piecesIn } from '../../../shared/bars/plan-figures.ts';
import { isUnfit, type Plan } from '../../../shared/bars/plan.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { AnyJob } from '../../../shared/kinds/any-job.ts';
import { ITEM_LENGTH, type MaterialKind } from '../../../shared/kinds/material-settings.ts';
import { measureOf, sizeOf, type Size } from '../../../shared/kinds/shape.ts';
import { partFaults } from '../../../shared/orders/part-faults.ts';
import { sizedList } from '../../../shared/orders/sizing.ts';
import { orderLimitPassed } from '../../../shared/part-lists/list-reading.ts';
import { edgingUse } from '../../../shared/snapshot/edging-use.ts';
import type { MaterialJob, MaterialSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import { recordMaterial } from '../../../shared/snapshot/record-material.ts';
import { UNIT_LENGTH } from '../../../shared/values/length.ts';
import type { Money } from '../../../shared/values/money.ts';
import type { StockKind } from '../../../shared/values/stock-kind.ts';
import type { Context } from '../context.ts';
import { listMaterials } from '../inventory/materials.ts';
import { contentsOf, demandOf, itemsOf, readContents, rowsOf, type Contents } from '../model/demand.ts';
import { offcutsLeftBy } from '../model/planned-bars.ts';
import { usualUnitValue } from '../model/tally.ts';
import { checkedSizes } from '../orders/product-lines.ts';
import { readProduct } from '../orders/products.ts';
import { jobFaults } from '../planning/faults.ts';
import { materialJob } from '../planning/material-job.ts';
import { emptyPlan } from '../planning/material-search.ts';
import { anyMaterial, anyStock, requireOrder } from '../records/required.ts';
import { readSettings } from '../settings/settings.ts';
import type { SolverPool } from '../workers/solver-pool.ts';

const SECONDS_PER_PLAN = 3;

export type EstimateFigures = Omit<Estimate, 'runId'>;

interface Asked extends Pick<Estimate, 'name' | 'count' | 'sizing' | 'unit'> {
  contents: Contents;
  options: Pick<OrderFields, 'rackFirst' | 'useShelf'>;
  /** The order's own plan, whose stock it may use. */
  replaces: number[];
}

export function estimateOrder(context: Context, id: number): Promise<EstimateFigures> {
  const { db } = context;
  const order = requireOrder(db, id);
  if (hasCuts(db, id)) throw new Refusal('estimate.alreadyCut');
  const name = [order.number, order.name].filter(Boolean).join(' · ');
  const replaces = order.planId === null ? [] : [order.planId];
  const contents = readContents(db, order);
  return estimate(context, { name, count: null, sizing: null, unit: order.unit, contents, options: order, replaces });
}

export function estimateProduct(context: Context, id: number, count: number, sizes: Sizes): Promise<EstimateFigures> {
  const { db } = context;
  const { name, parts: typed } = readProduct(db, id);
  const parts = sizedList(typed, checkedSizes(typed, sizes));
  const contents = contentsOf(db, {
    parts: { ...parts, rows: [] },
    products: [{ id, productId: id, name, count, parts }],
  });
  const [sizing, unit] = [parts.sizing ?? null, parts.sizing?.unit ?? readSettings(db).unit];
  const options = { rackFirst: true, useShelf: true };
  return estimate(context, { name, count, sizing, unit, contents, options, replaces: [] });
}

async function estimate({ db, solver }: Context, asked: Asked): Promise<EstimateFigures> {
  const { name, count, sizing, unit, contents } = asked;
  const materials = inOneView(db, () => jobsOf(db, asked));
  const planned = await Promise.all(materials.map((material) => planInFull(solver, material)));
  const lines = inOneView(db, () => [
    ...planned.flatMap(({ snapshot }) => linesOf(db, snapshot)),
    ...[...itemsOf(contents)].map(([materialId, pieces]) => {
      const price = barsOfMaterial(db, materialId).at(0)?.price ?? null;
      return lineOfStock(anyMaterial(db, materialId).name, 'item', 'bar', { length: ITEM_LENGTH }, pieces, price);
    }),
  ]);
  const sumOf = (some: readonly EstimateLine[]): Money => some.reduce((sum, { total }) => sum + (total ?? 0), 0);
  const [taken, cost] = [sumOf(lines.filter(({ kind }) => kind !== 'left')), sumOf(lines)];
  return {
    ...{ name, count, sizing, unit, lines, taken, cost },
    left: taken - cost,
    currency: readSettings(db).currency,
    uncut: planned
      .map(({ snapshot }) => ({ material: snapshot.name, pieces: piecesIn(snapshot.plan.uncut) }))
      .filter(({ pieces }) => pieces > 0),
    short: planned.filter(({ isShort }) => isShort).map(({ snapshot }) => snapshot.name),
  };
}

function jobsOf(db: Database, { contents, options, replaces, unit }: Asked): MaterialJob[] {
  const known = listMaterials(db);
  for (const { name, parts } of [{ name: '', parts: contents.parts }, ...contents.products]) {
    const [fault] = partFaults(parts.rows, known, parts.sizing);
    if (fault) throw new Refusal(name ? 'estimate.faultyProduct' : 'estimate.faultyRow', { name, row: fault.row });
  }
  const wanted = demandOf(rowsOf(contents)).map((part) => ({ ...part, order: 0 }));
  if (wanted.length + itemsOf(contents).size === 0) throw new Refusal('estimate.nothing');
  const materials = [...Map.groupBy(wanted, (part) => part.materialId).values()].map((parts) =>
    materialJob(db, parts, [options], { replaces, unit, cutBefore: [] }),
  );
  const fault = orderLimitPassed(wanted) ?? materials.flatMap(jobFaults).at(0);
  if (fault) throw new Refusal(fault.code, fault.values);
  return materials;
}

/** Stock that runs out is planned again as if more could be bought, since a cost without those pieces would be too low. */
async function planInFull(
  solver: SolverPool,
  material: MaterialJob,
): Promise<{ snapshot: MaterialSnapshot; isShort: boolean }> {
  const solve = async (job: AnyJob): Promise<Plan> =>
    job.parts.length === 0
      ? emptyPlan('best')
      : (await solver.solveFor('best', job, { timeLimit: SECONDS_PER_PLAN }).solution).plan;
  const recorded = (plan: Plan, of: MaterialJob): MaterialSnapshot =>
    recordMaterial(of, { plan, relaxation: null, shortage: null });
  const { job } = material;
  const plan = await solve(job);
  const isShort =
    plan.uncut.some(({ reason }) => !isUnfit(reason)) && job.stock.some((row) => !row.offcut && !row.canBuy);
  if (!isShort) return { snapshot: recorded(plan, material), isShort };
  const stock = job.stock.map((row) => ({ ...row, canBuy: !row.offcut }));
  const buyable = { ...material, job: { ...job, stock } } as MaterialJob;
  return { snapshot: recorded(await solve(buyable.job), buyable), isShort };
}

/** By the rule of the books: what is taken from the rack at its value, less the offcuts that are put back. */
function linesOf(db: Database, material: MaterialSnapshot): EstimateLine[] {
  const { name, kind, job, plan, fromShelf, figures } = material;
  const bookValue = (stockId: number): Money | null => {
    const stock = anyStock(db, stockId);
    const unitValue = stock.unitValue ?? usualUnitValue(job.stock);
    return unitValue === null ? null : unitValue * measureOf(stock);
  };
  const values = job.stock.map((row) => (row.offcut ? bookValue(row.stockId) : row.price));
  const left = plan.layouts.flatMap((layout) =>
    offcutsLeftBy(job, layout).map((offcut) => {
      const count = layout.count * offcut.quantity;
      return {
        count,
        value: (count * (values[layout.stock] ?? 0) * measureOf(offcut)) / measureOf(job.stock[layout.stock]),
      };
    }),
  );
  const [leftCount, leftValue] = (['count', 'value'] as const).map((key) =>
    left.reduce((sum, each) => sum + each[key], 0),
  );
  const total = values.some((value) => value !== null) ? -Math.round(leftValue) || 0 : null;
  const lines: EstimateLine[] = [
    ...job.stock.map((row, at) =>
      lineOfStock(name, kind, row.offcut ? 'offcut' : 'bar', row, figures.barsUsed[at], values[at]),
    ),
    ...fromShelf.map((pieces) =>
      lineOfStock(name, kind, 'surplus', pieces, pieces.quantity, bookValue(pieces.stockId)),
    ),
    { material: name, materialKind: kind, kind: 'left', size: null, count: leftCount, valueEach: null, total },
    ...edgingUse(material).map((edging) =>
      lineOfStock(edging.name, 'edging', 'bar', { length: UNIT_LENGTH.m }, edging.metres, edging.price),
    ),
  ];
  return lines.filter(({ count }) => count > 0);
}

function lineOfStock(
  material: string,
  materialKind: MaterialKind,
  kind: StockKind,
  size: Size,
  count: number,
  value: number | null,
): EstimateLine {
  const [valueEach, total] = value === null ? [null, null] : [Math.round(value), Math.round(value * count)];
  return { material, materialKind, kind, size: sizeOf(size), count, valueEach, total };
}
