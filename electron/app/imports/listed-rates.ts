// Prices by measure or weight in a stock list. Only the workshop's material knows what one bar or sheet comes to.
import type { Material } from '../../../shared/api/stock.ts';
import { sizeOf } from '../../../shared/kinds/shape.ts';
import { rowList, type Reading, type ReadRow } from '../../../shared/part-lists/list-reading.ts';
import { priceOfPiece, UNKNOWN_SUBSTANCE } from '../../../shared/prices/rate.ts';

/** A rate that cannot be worked out is dropped, and a row that then has no price gets a warning. */
export function withRatesPriced(reading: Reading, materialOf: (row: ReadRow) => Material | undefined): Reading {
  const unpriced: ReadRow[] = [];
  const rows = reading.rows.map((row) => {
    if (!row.stock?.rate) return row;
    const { rate, ...stock } = row.stock;
    const material = materialOf(row);
    const priced = priceOfPiece(rate, sizeOf({ ...row, ...row.panel }), material ?? UNKNOWN_SUBSTANCE);
    if (priced.ok && material?.kind !== 'item') return { ...row, stock: { ...stock, price: priced.value, rate } };
    // The reader's own price takes the row for a bar.
    const price = row.panel ? null : stock.price;
    if (price === null && row.faults.length === 0) unpriced.push(row);
    return { ...row, stock: { ...stock, price } };
  });
  const warnings = unpriced.length > 0 ? [{ code: 'list.rows.rate' as const, values: rowList(unpriced) }] : [];
  return { ...reading, rows, warnings: [...reading.warnings, ...warnings] };
}
