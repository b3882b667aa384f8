import { once } from '../../../db/tables/actions.ts';
import type { StockRecord } from '../../../db/tables/stock.ts';
import type { Handlers } from '../../../shared/api/call.ts';
import type { ledgerCalls } from '../../../shared/api/ledger.ts';
import type { Context } from '../context.ts';
import { refuseIfStale } from '../records/edits.ts';
import { requireActiveStock } from '../records/required.ts';
import { readStockRow } from './stock-rows.ts';
import { correct, deliver, listLedger, reverseEntry } from './ledger.ts';
import { purchaseList } from './purchase-list.ts';

export function ledgerHandlers(context: Context): Handlers<typeof ledgerCalls> {
  // Two windows that book the same delivery saw the same revision, so the second is told of the first.
  const stockAsSeen = (id: number, revision: number): StockRecord => {
    const stock = requireActiveStock(context.db, id);
    refuseIfStale(stock, revision);
    return stock;
  };
  return {
    'stock/deliver': ({ actionId, id, revision, count, note }) => {
      const entryId = once(context.db, 'stock/deliver', actionId, () =>
        deliver(context, stockAsSeen(id, revision).id, count, note),
      );
      return { entryId, stock: readStockRow(context.db, id) };
    },
    'stock/correct': ({ actionId, id, revision, onHand, note }) => ({
      entryId: once(context.db, 'stock/correct', actionId, () =>
        correct(context, stockAsSeen(id, revision), onHand, note),
      ),
      stock: readStockRow(context.db, id),
    }),
    'ledger/list': (query) => listLedger(context.db, query),
    'ledger/reverse': (reversed) => {
      const { entryId, stockId } = reverseEntry(context, reversed.entryId);
      return { entryId, stock: readStockRow(context.db, stockId) };
    },
    'purchase/list': ({ orderId }) => purchaseList(context.db, orderId),
  };
}
