import type { MaterialKind } from '../../shared/kinds/material-settings.ts';
import { massPerMetre } from '../../shared/prices/rate.ts';
import type { Database } from '../database.ts';
import { all, column, insert, parseStored, run } from '../sql.ts';

/**
 * An order's share of new bars, and what became of them. `offcutLength` and `surplusLength` are what the rack and the
 * shelf grew by, and are negative where they gave more than they got. The rest is scrap. None of these need be whole,
 * and the costs are null for stock without a price. For a sheet material, the bars are sheets and the lengths are areas.
 */
export interface UsageFigures {
  bars: number;
  stockLength: number;
  partsLength: number;
  surplusLength: number;
  offcutLength: number;
  barsCost: number | null;
  scrapCost: number | null;
  offcutsCost: number | null;
  surplusCost: number | null;
}

export interface UsageRecord extends UsageFigures {
  /** Null for what an open plan has yet to cut. */
  cutId: number | null;
  orderId: number;
  materialId: number;
  month: string;
}

export interface UsageSum extends UsageFigures {
  month: string;
  materialId: number;
  name: string;
  kind: MaterialKind;
  kgPerMetre: number | null;
  unpricedRows: number;
  /** That of the plans, if the workshop had one when they were made. */
  currency: string | null;
}

export function replaceUsage(db: Database, planId: number, records: readonly UsageRecord[]): void {
  run(db, 'DELETE FROM usage WHERE planId = ?', planId);
  for (const record of records) insert(db, 'usage', { planId, ...record });
}

function sums(db: Database, condition: string, values: object): UsageSum[] {
  const sql = `
    SELECT month, materialId, name, kind, kgPerMetre, section, density, currency,
      total(usage.bars) AS bars, total(stockLength) AS stockLength,
      total(partsLength) AS partsLength, total(surplusLength) AS surplusLength, total(offcutLength) AS offcutLength,
      sum(barsCost) AS barsCost, sum(scrapCost) AS scrapCost, sum(offcutsCost) AS offcutsCost,
      sum(surplusCost) AS surplusCost, count(*) - count(barsCost) AS unpricedRows
    FROM usage JOIN materials ON materials.id = materialId JOIN plans ON plans.id = planId
    WHERE ${condition} GROUP BY month, materialId, currency ORDER BY month`;
  return all<UsageSum & { section: string | null; density: number | null }>(db, sql, values).map(
    ({ section, density, ...sum }) => ({
      ...sum,
      kgPerMetre: massPerMetre({ ...sum, density, section: parseStored(section ?? 'null') }),
    }),
  );
}

/** By month and material. */
export function usageOfOrders(db: Database, orderIds: readonly number[], { withRecuts = true } = {}): UsageSum[] {
  const ofRecuts = withRecuts ? '' : 'AND NOT recut';
  return sums(db, `orderId IN (SELECT value FROM json_each(@ids)) ${ofRecuts}`, { ids: JSON.stringify(orderIds) });
}

/** By month and material. */
export function usageInMonths(db: Database, from: string, to: string, withPlanned: boolean): UsageSum[] {
  return sums(db, `month BETWEEN @from AND @to ${withPlanned ? '' : 'AND cutId IS NOT NULL'}`, { from, to });
}

/** The other orders that have a share in the same plan's bars of the same material. */
export function ordersSharingUsage(db: Database, orderId: number): number[] {
  const sql = `SELECT DISTINCT other.orderId FROM (SELECT DISTINCT planId, materialId FROM usage WHERE orderId = @orderId)
    JOIN usage AS other USING (planId, materialId) WHERE other.orderId <> @orderId ORDER BY 1`;
  return column(db, sql, { orderId });
}
