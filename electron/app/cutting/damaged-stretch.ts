// A bar with a damaged stretch becomes the two offcuts beside it, so that no plan has to know of the damage.
import { findAddition } from '../../../db/tables/imports.ts';
import { insertStock, lineOf, takeOffcutNumber, type StockRecord } from '../../../db/tables/stock.ts';
import type { StockRow } from '../../../shared/api/stock.ts';
import { trimsOf } from '../../../shared/bars/cutting-rules.ts';
import { Refusal } from '../../../shared/failure.ts';
import { sawOf } from '../../../shared/kinds/material-settings.ts';
import type { Length } from '../../../shared/values/length.ts';
import type { Context } from '../context.ts';
import { recordAddition } from '../imports/add-rows.ts';
import { book, correct } from '../inventory/ledger.ts';
import { readStockRow } from '../inventory/stock-rows.ts';
import { refuseIfStale } from '../records/edits.ts';
import { anyMaterial, requireActiveStock, required } from '../records/required.ts';

interface Damage {
  actionId: string;
  id: number;
  revision: number;
  from: Length;
  to: Length;
}

export function cutOutDamage(context: Context, damage: Damage): { id: number; offcuts: StockRow[] } {
  const { db } = context;
  const { id } = recordAddition(db, damage.actionId, (nothing) => {
    const bar = requireActiveStock(db, damage.id);
    refuseIfStale(bar, damage.revision);
    const lengths = soundLengths(context, bar, damage);
    // A workshop that does not count its bars has this one all the same.
    const entryId = bar.onHand > 0 ? correct(context, bar, bar.onHand - 1) : null;
    return {
      ...nothing,
      entryIds: entryId ? [entryId] : [],
      stockIds: lengths.map((length) => offcutOf(context, bar, length)),
    };
  });
  const { stockIds } = required(findAddition(db, id), 'missing.booking').added;
  return { id, offcuts: stockIds.map((stockId) => readStockRow(db, stockId)) };
}

/** Offcuts are not trimmed again, so a new bar's trims come off now. */
function soundLengths({ db }: Context, bar: StockRecord, { from, to }: Damage): Length[] {
  const material = anyMaterial(db, bar.materialId);
  const isThere = bar.kind === 'bar' || (bar.kind === 'offcut' && bar.onHand > 0);
  if (material.kind !== 'bars' || !isThere) throw new Refusal('damage.onlyBars');
  if (from >= to || to > bar.length) throw new Refusal('damage.notOnBar');
  const trims = trimsOf({ ...bar, offcut: bar.kind === 'offcut' }, sawOf(material));
  return [from - trims.start, bar.length - to - trims.end]
    .map((length) => length - material.kerf)
    .filter((length) => length > 0 && length >= material.minOffcut);
}

/** The pieces of an offcut stay in its line, so that its order is charged for the damaged stretch alone. */
function offcutOf(context: Context, bar: StockRecord, length: Length): number {
  const { materialId, location, orderId, cutId, price } = bar;
  const origin =
    bar.kind === 'offcut'
      ? { orderId, cutId, firstId: lineOf(bar), unitValue: bar.unitValue }
      : { unitValue: price === null ? null : price / bar.length };
  const offcutNumber = takeOffcutNumber(context.db);
  const stockId = insertStock(context.db, { materialId, kind: 'offcut', length, location, offcutNumber, ...origin });
  book(context, { kind: 'correction', stockId, change: 1 });
  return stockId;
}
