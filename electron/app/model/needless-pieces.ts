// Cut pieces that an edit has made needless go on the shelf. If the order wants them again, as after an undo, it takes
// back those that are still free there.
import type { Database } from '../../../db/database.ts';
import { piecesCutFor, setShelved, type CutPieces, type CutPiecesRecord } from '../../../db/tables/cuts.ts';
import { appendEntry } from '../../../db/tables/ledger.ts';
import type { OrderRecord } from '../../../db/tables/orders.ts';
import { orderIdsOfPlan, plansOfOrder } from '../../../db/tables/plans.ts';
import { activeRowsInLine, insertStock, lineOf, type StockRecord } from '../../../db/tables/stock.ts';
import { piecesIn } from '../../../shared/bars/plan-figures.ts';
import { shapeOf } from '../../../shared/kinds/shape.ts';
import { anyStock } from '../records/required.ts';
import { availableTo } from './availability.ts';
import { demandOf, lotKey, orderRows, serve, unfinishedRows, type Lot } from './demand.ts';
import { owedParts, progressOf } from './progress.ts';

export function shelveNeedlessPieces(db: Database, order: OrderRecord, now: () => Date): void {
  const cut = piecesCutFor(db, order.id);
  if (cut.length === 0) return;
  const rows = orderRows(db, order);
  const { served, unserved } = serve(demandOf(rows), cut);

  /** A negative count comes back from the shelf. */
  const shelve = (pieces: CutPiecesRecord, count: number): void => {
    const { cutId, materialId, label } = pieces;
    const known = pieces.shelfId === null ? null : anyStock(db, pieces.shelfId);
    const row = { kind: 'surplus', materialId, ...shapeOf(pieces), label, orderId: order.id, cutId } as const;
    const line = known && { firstId: lineOf(known), unitValue: known.unitValue };
    const stockId = shelfRowOf(db, pieces)?.id ?? insertStock(db, { ...row, ...line });
    appendEntry(db, { at: now().toISOString(), kind: count > 0 ? 'cut' : 'reversal', stockId, cutId, change: count });
    pieces.shelfId ??= stockId;
    pieces.shelved += count;
    setShelved(db, pieces);
  };

  const onShelf = cut.flatMap((pieces) => {
    const row = pieces.shelved > 0 && shelfRowOf(db, pieces);
    return row ? { ...pieces, quantity: Math.min(pieces.shelved, availableTo(db, row, [])), pieces } : [];
  });
  for (const { supply, quantity } of serve(unserved, onShelf).served) shelve(supply.pieces, -quantity);

  // A row that cannot be read yet may be the one that wants them.
  if (unfinishedRows(rows) > 0) return;
  const given = Map.groupBy(served, ({ supply }) => supply);
  const needless = cut
    .map((pieces) => ({ pieces, count: pieces.quantity - piecesIn(given.get(pieces) ?? []) }))
    .filter(({ count }) => count > 0);
  if (needless.length === 0) return;
  const sound = soundPieces(db, order.id, cut);
  for (const { pieces, count } of needless) {
    const free = Math.min(count, sound.get(lotKey(pieces)) ?? 0);
    sound.set(lotKey(pieces), (sound.get(lotKey(pieces)) ?? 0) - free);
    if (free > 0) shelve(pieces, free);
  }
}

/** The row that holds the shelved pieces, unless the user has since removed it or changed its shape. */
function shelfRowOf(db: Database, pieces: CutPiecesRecord): StockRecord | undefined {
  const rows = pieces.shelfId === null ? [] : activeRowsInLine(db, anyStock(db, pieces.shelfId));
  return rows.find((row) => row.kind === 'surplus' && lotKey(row) === lotKey(pieces));
}

/** By material and shape: the order's cut pieces, less those that are spoiled and wait for a recut. */
function soundPieces(db: Database, orderId: number, cut: readonly CutPieces[]): Map<string, number> {
  const sound = new Map<string, number>();
  const add = (lot: Lot, count: number): void => void sound.set(lotKey(lot), (sound.get(lotKey(lot)) ?? 0) + count);
  for (const pieces of cut) add(pieces, pieces.quantity);
  for (const { id } of plansOfOrder(db, orderId).filter((plan) => plan.recut && plan.state !== 'withdrawn')) {
    const position = orderIdsOfPlan(db, id).indexOf(orderId);
    for (const material of progressOf(db, id)) {
      const spoiled = [...owedParts(material), ...material.openShelf].filter(({ order }) => order === position);
      for (const part of spoiled) add({ ...part, materialId: material.materialId }, -part.quantity);
    }
  }
  return sound;
}

/** The rows of the shelf that hold this order's needless pieces. */
export function needlessRows(db: Database, orderId: number): StockRecord[] {
  const shelved = piecesCutFor(db, orderId).filter((pieces) => pieces.shelved > 0);
  return shelved.flatMap((pieces) => shelfRowOf(db, pieces) ?? []).filter(({ onHand }) => onHand > 0);
}
