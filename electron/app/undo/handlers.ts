import { inTransaction } from '../../../db/database.ts';
import type { Handlers } from '../../../shared/api/call.ts';
import type { undoCalls } from '../../../shared/api/undo.ts';
import type { Context } from '../context.ts';
import { redoAddition } from '../imports/add-rows.ts';
import { removeStock, restoreStock, saveStock } from '../inventory/edit-stock.ts';
import { readStockRow } from '../inventory/stock-rows.ts';
import { anyStock } from '../records/required.ts';

export const undoHandlers = (context: Context): Handlers<typeof undoCalls> => ({
  'stock/saveMany': ({ edits }) =>
    inTransaction(context.db, () =>
      edits.map(({ id, revision, changes, countBy }) => {
        const stock = anyStock(context.db, id);
        const edit = countBy === 0 ? changes : { ...changes, onHand: stock.onHand + countBy };
        return readStockRow(context.db, saveStock(context, id, revision ?? stock.revision, edit));
      }),
    ),
  'stock/removeMany': ({ ids }) => inTransaction(context.db, () => ids.map((id) => removeStock(context, id))),
  'stock/restoreMany': ({ ids }) => {
    inTransaction(context.db, () => ids.forEach((id) => restoreStock(context, id)));
    return null;
  },
  'list/redo': ({ id }) => {
    redoAddition(context, id);
    return null;
  },
});
