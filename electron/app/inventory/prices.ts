// A stock type with a rate keeps the price of one piece too, so that nothing else needs to know of rates.
import { isDeepStrictEqual } from 'node:util';
import type { Database } from '../../../db/database.ts';
import { noteRepricings, repricingsOf, type Repricing } from '../../../db/tables/ledger.ts';
import type { MaterialRecord } from '../../../db/tables/materials.ts';
import { barsOfMaterial, updateStock, type StockRecord } from '../../../db/tables/stock.ts';
import type { NewStock, StockFields } from '../../../shared/api/stock.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { Size } from '../../../shared/kinds/shape.ts';
import { priceOfPiece, rowsThatFollow, supplierKey, type QuotedPrice, type Rate } from '../../../shared/prices/rate.ts';
import type { StockKind } from '../../../shared/values/stock-kind.ts';
import { anyMaterial, anyStock } from '../records/required.ts';

type Priced = Pick<StockFields, 'price' | 'rate'>;

/** Only a stock type keeps its rate. An offcut just gets the price. */
export function pricedAt(rate: Rate, row: Size & { kind: StockKind }, material: MaterialRecord): Priced {
  if (material.kind === 'item') throw new Refusal('items.byThePiece');
  const price = priceOfPiece(rate, row, material);
  if (!price.ok) throw new Refusal(price.failure.code, price.failure.values);
  return { price: price.value, rate: row.kind === 'bar' ? rate : null };
}

/** A new size takes the supplier of the material's others, where they agree, and then that supplier's rate. */
export function usualTerms(db: Database, materialId: number, given: NewStock): Pick<StockFields, 'supplier' | 'rate'> {
  const others = barsOfMaterial(db, materialId);
  const suppliers = new Set(others.map((row) => row.supplier));
  const supplier = given.supplier ?? (suppliers.size === 1 ? others[0].supplier : '');
  const sibling = others.find((row) => row.rate && supplierKey(row.supplier) === supplierKey(supplier));
  return { supplier, rate: given.rate ?? (typeof given.price === 'number' ? null : (sibling?.rate ?? null)) };
}

/** Gives a stock type a price. A rate goes to the sizes that follow it too. */
export function setPrice(db: Database, stock: StockRecord, { amount, per }: QuotedPrice): Repricing[] {
  const material = anyMaterial(db, stock.materialId);
  const others = per && stock.kind === 'bar' ? rowsThatFollow(barsOfMaterial(db, material.id), stock) : [];
  const repricings = [stock, ...others]
    .map((row) => ({
      id: row.id,
      from: { price: row.price, rate: row.rate },
      to: per ? pricedAt({ amount, per }, row, material) : { price: amount, rate: null },
    }))
    .filter(({ from, to }) => !isDeepStrictEqual(from, to));
  for (const { id, to } of repricings) updateStock(db, id, to);
  return repricings;
}

/** Takes back the prices that an entry brought, but none that has been changed again since. */
export function reverseRepricings(db: Database, entryId: number, reversalId: number): void {
  const reversed = repricingsOf(db, entryId).flatMap(({ id, from, to }) => {
    const stock = anyStock(db, id);
    if (!isDeepStrictEqual({ price: stock.price, rate: stock.rate }, to)) return [];
    // The material's weight or section may have changed meanwhile.
    const today = from.rate && priceOfPiece(from.rate, stock, anyMaterial(db, stock.materialId));
    return { id, from: to, to: today?.ok ? { ...from, price: today.value } : { ...from, rate: null } };
  });
  for (const { id, to } of reversed) updateStock(db, id, to);
  noteRepricings(db, reversalId, reversed);
}

/** After a material's section or weight has changed. It is refused where a rate could no longer be worked out. */
export function repriceMaterial(db: Database, materialId: number): void {
  const material = anyMaterial(db, materialId);
  for (const row of barsOfMaterial(db, materialId)) {
    const priced = row.rate && pricedAt(row.rate, row, material);
    if (priced && priced.price !== row.price) updateStock(db, row.id, priced);
  }
}
