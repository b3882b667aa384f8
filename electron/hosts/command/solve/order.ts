// What the command plans: parts and stock of any number of materials, in the order that they were given.
import { pricingOf } from '../../../../shared/bars/cutting-rules.ts';
import type { Job, Part, Saw, Stock } from '../../../../shared/bars/job.ts';
import type { Message } from '../../../../shared/messages/translate.ts';
import { orderLimitPassed } from '../../../../shared/part-lists/list-reading.ts';
import type { Unit } from '../../../../shared/values/length.ts';
import { LIMITS } from '../../../../shared/values/limits.ts';
import type { SinglePlan } from '../../../app/workers/solver-pool.ts';
import { rowsByMaterial } from './materials.ts';
import { sheetGoodsFaults, type SheetGoods, type SolvedSheetMaterial } from './panel-order.ts';
import { crossedMitres } from '../../../../shared/bars/mitres/crossed-mitres.ts';

export interface OrderPart extends Part {
  label: string;
  /** Empty where none is named. */
  material: string;
}

export interface OrderStock extends Stock {
  /** Null stands once for every material. */
  material: string | null;
}

export interface CommandOrder {
  name: string;
  unit: Unit;
  saw: Saw;
  stock: OrderStock[];
  parts: OrderPart[];
  sheetGoods: SheetGoods;
}

export interface CommandMaterial {
  name: string;
  job: Job;
  /** The positions in the order of the job's parts and stock. */
  partRows: number[];
  stockRows: number[];
}

export interface SolvedMaterial extends CommandMaterial, SinglePlan {}

export interface PlannedOrder {
  order: CommandOrder;
  materials: SolvedMaterial[];
  sheetMaterials: SolvedSheetMaterial[];
}

export function materialsOf({ unit, saw, stock, parts }: CommandOrder): CommandMaterial[] {
  return rowsByMaterial(parts, stock).map(({ stock, parts, ...material }) => ({
    ...material,
    job: { unit, saw, stock, parts, rackFirst: false },
  }));
}

/** What is wrong with an order whose single values are all sound. */
export function orderFaults(order: CommandOrder): Message[] {
  const { parts, sheetGoods, unit } = order;
  if (parts.length + sheetGoods.panels.length === 0) return [{ code: 'solve.noParts' }];
  return [...(parts.length > 0 ? barFaults(order) : []), ...sheetGoodsFaults(sheetGoods, unit)];
}

function barFaults(order: CommandOrder): Message[] {
  const { parts } = order;
  const limit = orderLimitPassed(parts);
  if (limit) return [limit];
  if (order.stock.length === 0) return [{ code: 'solve.noStock' }];
  const crossed = crossedMitres(order);
  if (crossed) return [crossed];
  const faults: Message[] = [];
  for (const { name, job, partRows } of materialsOf(order)) {
    const values = { material: name, named: String(name !== ''), row: partRows[0] + 1 };
    if (job.stock.length > LIMITS.stockRows) return [...faults, { code: 'limit.stockRows' }];
    if (job.stock.length === 0) faults.push({ code: 'solve.noStockOfMaterial', values });
    else if (pricingOf(job.stock) === 'mixed') faults.push({ code: 'solve.mixedPrices', values });
  }
  return faults;
}
