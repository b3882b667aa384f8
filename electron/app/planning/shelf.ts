import type { Database } from '../../../db/database.ts';
import { serve, type Lot, type Serving } from '../model/demand.ts';
import { availableTo } from '../model/availability.ts';
import { activeStock } from '../inventory/stock-rows.ts';

/** Which of these pieces the surplus shelf can give, the oldest surplus first. Nothing is booked. */
export function takeFromShelf<Wanted extends Lot>(
  db: Database,
  lots: readonly Wanted[],
  ownPlanIds: readonly number[],
): Serving<Wanted, Lot & { id: number }> {
  const shelf = [...new Set(lots.map((lot) => lot.materialId))]
    .flatMap((materialId) => activeStock(db, materialId))
    .filter((stock) => stock.kind === 'surplus')
    .map((stock) => ({ ...stock, quantity: availableTo(db, stock, ownPlanIds) }));
  return serve(lots, shelf);
}
