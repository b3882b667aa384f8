// From an order to the choice of a plan. A run lives in memory; nothing is stored or reserved before `planning/choose`.
import { z } from 'zod';
import { TURNINGS } from '../bars/job.ts';
import { ROUNDINGS, type Layout, type Progress, type Solution } from '../bars/plan.ts';
import type { StockTaken } from '../kinds/stock-taken.ts';
import type { Message } from '../messages/translate.ts';
import type { SheetLayout } from '../panels/plan.ts';
import type { MaterialJob, PanelMaterial, Shortage, SnapshotOrder } from '../snapshot/plan-snapshot.ts';
import { UNITS, type Unit } from '../values/length.ts';
import { LIMITS } from '../values/limits.ts';
import { call } from './call.ts';
import { id, length, position, quantity } from './fields.ts';
import type { PartCell } from './parts.ts';
import { layouts, type StoredPlan } from './plans.ts';

/** Why an order does not plan. */
export interface OrderFault {
  orderId: number;
  /** Null for a fault of the whole order. `row` counts from 1; `product` is the name of the product that holds the row. */
  place: { rowId: string; row: number; cell: PartCell; product: string | null } | null;
  message: Message;
}

/** A run, or the faults that prevent one. */
export type PlanningStart = { runId: string; faults: [] } | { runId: null; faults: OrderFault[] };

export interface PlanningProgress {
  /** `planning/result` is ready, or has a failure to tell. */
  done: boolean;
  materials: MaterialStanding[];
}

interface MaterialStanding {
  name: string;
  kind: MaterialJob['kind'];
  /** `cost` and `lowerBound` in the progress are Money only where this is true. */
  priced: boolean;
  /** See `oneStockCost`. */
  barCost: number | null;
  done: boolean;
  progress: Progress | null;
  /** For panels: the first layouts of the best plan so far. */
  preview?: Pick<PanelMaterial, 'job' | 'grain'> & { layouts: SheetLayout[] };
}

export type PlannedMaterial = MaterialJob & {
  solution: Solution;
  shortage: Shortage | null;
  /** Where orders are planned together: what cutting them one after the other would take. */
  apart: StockTaken | null;
};

export interface PlanningResult {
  orders: (SnapshotOrder & { id: number })[];
  recut: boolean;
  unit: Unit;
  /** Those of the orders, each once. */
  units: Unit[];
  currency: string | null;
  materials: PlannedMaterial[];
}

/** What a material's cheapest plan takes with each mitre cut on its own, and with mitres nested. */
export type NestingTrial = Record<'apart' | 'nested', StockTaken & { mitreCuts: number }>;

const runId = z.string().max(64);
/** In seconds, for each material. */
const timeLimit = z.number().positive().max(3600);

const choice = z.union([
  /** With `layouts`, that rounding's plan as edited by hand. */
  z.strictObject({ rounding: z.enum(ROUNDINGS), layouts: layouts.optional() }),
  /** A position in the solution's `tradeOffs`. */
  z.strictObject({ tradeOff: position, layouts: layouts.optional() }),
  /** The solution's `longOffcut`. */
  z.strictObject({ longOffcut: z.literal(true), layouts: layouts.optional() }),
]);
export type Choice = z.infer<typeof choice>;

export const planningCalls = {
  /** Plans what is not yet cut of one order, or of several together. */
  'planning/start': call(
    z.strictObject({
      orderIds: z.array(id).min(1).max(100),
      /** Of the plan and its paper. By default the orders' own, and a metric one where they differ. */
      unit: z.enum(UNITS).optional(),
      timeLimit: timeLimit.default(10),
    }),
  ).returns<PlanningStart>(),
  /** Plans spoiled pieces of a stored plan again; they are named by their `mark` on its sheet. */
  'planning/startRecut': call(
    z.strictObject({
      planId: id,
      pieces: z
        .array(z.strictObject({ mark: position, quantity }))
        .min(1)
        .max(LIMITS.partRows, 'limit.partRows'),
      timeLimit: timeLimit.default(10),
    }),
  ).returns<PlanningStart>(),
  /** Plans what is not yet cut of a recut again, with the pieces that it left uncut. The choice replaces that recut. */
  'planning/restartRecut': call(
    z.strictObject({ planId: id, timeLimit: timeLimit.default(10) }),
  ).returns<PlanningStart>(),
  /** Answers as soon as the run is done, or else after `wait` milliseconds: call it in a loop. */
  'planning/progress': call(
    z.strictObject({ runId, wait: z.int().min(0).max(2000).default(0) }),
  ).returns<PlanningProgress>(),
  /** Waits for the run's end. Refused if the solver crashed. */
  'planning/result': call(z.strictObject({ runId })).returns<PlanningResult>(),
  /** Ends the search, and gives the best plans so far. */
  'planning/stop': call(z.strictObject({ runId })).returns<PlanningResult>(),
  /** Ends the search, and forgets the run. */
  'planning/cancel': call(z.strictObject({ runId })).returns<null>(),
  /** Goes on with the materials whose best plan is not proved. Poll as after the start. */
  'planning/moreTime': call(z.strictObject({ runId, timeLimit: timeLimit.default(30) })).returns<null>(),
  /**
   * Stores the plan and reserves its stock; `choices` are by material. Refused with `choice.…` where the order or the
   * stock has changed since the start: start again. The same choice made twice stores one plan.
   */
  'planning/choose': call(
    z.strictObject({ runId, choices: z.array(choice).max(LIMITS.partRows, 'limit.partRows') }),
  ).returns<StoredPlan>(),
  /** Plans a material of a run again as if it had this depth. Neither the run nor the material changes. */
  'planning/tryNesting': call(
    z.strictObject({
      runId,
      material: position,
      depth: length,
      turning: z.enum(TURNINGS),
      timeLimit: timeLimit.default(5),
    }),
  ).returns<NestingTrial>(),
  /** Plans what the locked layouts leave, for a material of a run or of a stored plan. Gives the new layouts alone. */
  'planning/around': call(
    z.strictObject({
      of: z.union([z.strictObject({ runId }), z.strictObject({ planId: id })]),
      material: position,
      locked: layouts,
      timeLimit: timeLimit.default(3),
    }),
  ).returns<Layout[]>(),
};
