import { once } from '../../../db/tables/actions.ts';
import type { Handlers } from '../../../shared/api/call.ts';
import { stocktakeCalls } from '../../../shared/api/office/stocktake.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { Context } from '../context.ts';
import { correct } from '../inventory/ledger.ts';
import { anyMaterial, requireActiveStock } from '../records/required.ts';
import { changeDraft, readDraft } from './draft.ts';
import { readCounts } from './read-counts.ts';
import { stockValue } from './stock-value.ts';

export const stocktakeHandlers = (context: Context): Handlers<typeof stocktakeCalls> => ({
  'stock/value': ({ day }) => stockValue(context.db, day),
  'stocktake/draft': () => readDraft(context.db),
  'stocktake/saveDraft': ({ counts }) => changeDraft(context.db, counts),
  'stocktake/read': ({ content }) => readCounts(context, Buffer.from(content, 'base64')),
  'stocktake/book': ({ actionId, note, counts }) =>
    once(context.db, 'stocktake/book', actionId, () => {
      for (const { stockId, before, count } of counts) {
        const stock = requireActiveStock(context.db, stockId);
        if (stock.onHand !== before) {
          const material = anyMaterial(context.db, stock.materialId).name;
          throw new Refusal('count.changed', { material, onHand: stock.onHand });
        }
        correct(context, stock, count, note);
      }
      return null;
    }),
});
