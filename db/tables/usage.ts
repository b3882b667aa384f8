import type { Database } from '../database.ts';
import { all, insert, run } from '../sql.ts';

/** Shares of bars, so none of these need be whole. The costs are null for an unpriced material. */
export interface UsageFigures {
  bars: number;
  stockLength: number;
  partsLength: number;
  surplusLength: number;
  offcutLength: number;
  barsCost: number | null;
  scrapCost: number | null;
  offcutsCost: number | null;
}

export interface UsageRecord extends UsageFigures {
  orderId: number;
  materialId: number;
  month: string;
}

export interface UsageSum extends UsageFigures {
  month: string;
  materialId: number;
  name: string;
  kgPerMetre: number | null;
  unpricedRows: number;
}

/** Of one cut, or without a `cutId`, of what the plan has yet to cut. */
export function replaceUsage(
  db: Database,
  planId: number,
  cutId: number | null,
  records: readonly UsageRecord[],
): void {
  run(db, 'DELETE FROM usage WHERE planId = ? AND cutId IS ?', planId, cutId);
  for (const record of records) insert(db, 'usage', { planId, cutId, ...record });
}

function sums(db: Database, condition: string, values: object): UsageSum[] {
  const sql = `
    SELECT month, materialId, name, kgPerMetre, total(bars) AS bars, total(stockLength) AS stockLength,
      total(partsLength) AS partsLength, total(surplusLength) AS surplusLength, total(offcutLength) AS offcutLength,
      sum(barsCost) AS barsCost, sum(scrapCost) AS scrapCost, sum(offcutsCost) AS offcutsCost,
      count(*) - count(barsCost) AS unpricedRows
    FROM usage JOIN materials ON id = materialId WHERE ${condition} GROUP BY month, materialId ORDER BY month`;
  return all(db, sql, values);
}

/** By month and material. */
export function usageOfOrders(db: Database, orderIds: readonly number[]): UsageSum[] {
  return sums(db, 'orderId IN (SELECT value FROM json_each(@ids))', { ids: JSON.stringify(orderIds) });
}

/** By month and material. */
export function usageInMonths(db: Database, from: string, to: string, withPlanned: boolean): UsageSum[] {
  return sums(db, `month BETWEEN @from AND @to ${withPlanned ? '' : 'AND cutId IS NOT NULL'}`, { from, to });
}
