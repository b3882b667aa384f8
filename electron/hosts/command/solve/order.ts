// What the command plans: parts and stock of any number of materials, in the order that they were given.
import { pricingOf } from '../../../../shared/bars/cutting-rules.ts';
import type { Unit } from '../../../../shared/values/length.ts';
import { LIMITS } from '../../../../shared/values/limits.ts';
import { orderLimitPassed } from '../../../../shared/part-lists/list-reading.ts';
import type { Message } from '../../../../shared/messages/translate.ts';
import type { Job, Part, Saw, Stock } from '../../../../shared/bars/job.ts';
import type { SinglePlan } from '../../../app/workers/solver-pool.ts';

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
}

export function materialsOf({ unit, saw, stock, parts }: CommandOrder): CommandMaterial[] {
  const stockOf = Map.groupBy(stock.keys(), (row) => stock[row].material);
  const common = stockOf.get(null) ?? [];
  const commonStock = common.map((row) => stock[row]);
  return [...Map.groupBy(parts.keys(), (row) => parts[row].material)].map(([name, partRows]) => {
    const own = stockOf.get(name);
    const stockRows = own ? [...own, ...common].sort((a, b) => a - b) : common;
    const job = {
      unit,
      saw,
      stock: own ? stockRows.map((row) => stock[row]) : commonStock,
      parts: partRows.map((row) => parts[row]),
      rackFirst: false,
    };
    return { name, job, partRows, stockRows };
  });
}

/** What is wrong with an order whose single values are all sound. */
export function orderFaults(order: CommandOrder): Message[] {
  const { parts } = order;
  if (parts.length === 0) return [{ code: 'solve.noParts' }];
  const limit = orderLimitPassed(parts);
  if (limit) return [limit];
  if (order.stock.length === 0) return [{ code: 'solve.noStock' }];
  const faults: Message[] = [];
  for (const { name, job, partRows } of materialsOf(order)) {
    const values = { material: name, named: String(name !== ''), row: partRows[0] + 1 };
    if (job.stock.length > LIMITS.stockRows) return [...faults, { code: 'limit.stockRows' }];
    if (job.stock.length === 0) faults.push({ code: 'solve.noStockOfMaterial', values });
    else if (pricingOf(job.stock) === 'mixed') faults.push({ code: 'solve.mixedPrices', values });
  }
  return faults;
}
