// All stock with its value: today's from the rack, and a past day's from the ledger.
import { inOneView, oncePerView, type Database } from '../../../db/database.ts';
import { byName } from '../../../db/search/text-keys.ts';
import { countsBefore } from '../../../db/tables/ledger.ts';
import { allMaterials } from '../../../db/tables/materials.ts';
import { priceBefore } from '../../../db/tables/prices.ts';
import { barsOfMaterial, type StockRecord } from '../../../db/tables/stock.ts';
import type { StockValue, StockValueLine } from '../../../shared/api/office/stocktake.ts';
import { measureOf } from '../../../shared/kinds/shape.ts';
import type { Money } from '../../../shared/values/money.ts';
import { activeStock } from '../model/availability.ts';
import { usualUnitValue } from '../model/tally.ts';
import { anyMaterial, anyStock } from '../records/required.ts';
import { readSettings } from '../settings/settings.ts';

export function stockValue(db: Database, day?: string): StockValue {
  return inOneView(db, () => {
    const lines = byName(day ? linesAtEndOf(db, day) : linesToday(db), ({ material }) => material);
    const total = lines.reduce((sum, { value }) => sum + (value ?? 0), 0);
    return { currency: readSettings(db).currency, lines, total };
  });
}

function linesToday(db: Database): StockValueLine[] {
  return allMaterials(db).flatMap((material) =>
    activeStock(db, material.id)
      .filter(({ onHand }) => onHand > 0 || material.status === 'active')
      .map((stock) => valueLine(db, stock, stock.price)),
  );
}

function linesAtEndOf(db: Database, day: string): StockValueLine[] {
  const midnight = new Date(`${day}T00:00:00`);
  midnight.setDate(midnight.getDate() + 1);
  const moment = midnight.toISOString();
  return countsBefore(db, moment)
    .map(({ stockId, ...then }) => ({ ...anyStock(db, stockId), ...then }))
    .sort(
      (a, b) => a.kind.localeCompare(b.kind) || b.length - a.length || (b.width ?? 0) - (a.width ?? 0) || a.id - b.id,
    )
    .map((stock) => valueLine(db, stock, stock.kind === 'bar' ? priceBefore(db, stock.id, moment) : null));
}

function valueLine(db: Database, stock: StockRecord, price: Money | null): StockValueLine {
  const { id: stockId, materialId, kind, length, width, offcutNumber, label, location, article, onHand } = stock;
  const material = oncePerView(db, `material ${materialId}`, () => anyMaterial(db, materialId));
  const valueEach = kind === 'bar' ? price : bookValueOf(db, stock);
  return {
    ...{ stockId, materialId, kind, length, width, offcutNumber, label, location, article, onHand },
    material: material.name,
    materialKind: material.kind,
    valueEach,
    value: valueEach === null ? null : valueEach * onHand,
  };
}

/** A piece from before its material had a price is valued as the books would value it when it is cut. */
function bookValueOf(db: Database, stock: StockRecord): Money | null {
  const usual = (): number | null =>
    usualUnitValue(barsOfMaterial(db, stock.materialId).map((bar) => ({ ...bar, offcut: false })));
  const unitValue = stock.unitValue ?? oncePerView(db, `usual value ${stock.materialId}`, usual);
  return unitValue === null ? null : Math.round(unitValue * measureOf(stock));
}
