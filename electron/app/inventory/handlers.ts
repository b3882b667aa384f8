import { isDeepStrictEqual } from 'node:util';
import { inTransaction } from '../../../db/database.ts';
import { once } from '../../../db/tables/actions.ts';
import type { Handlers } from '../../../shared/api/call.ts';
import type { stockCalls } from '../../../shared/api/stock.ts';
import type { Context } from '../context.ts';
import { refuseIfStale } from '../records/edits.ts';
import { anyStock } from '../records/required.ts';
import { addFirstBar, addStock, convertStock, removeStock, restoreStock, saveStock } from './edit-stock.ts';
import {
  createMaterial,
  listMaterials,
  readMaterial,
  refuseTrimsBeyondBars,
  removeMaterialAndStock,
  restoreMaterial,
  restoreStockOfMaterial,
  saveMaterial,
} from './materials.ts';
import { setPrice } from './prices.ts';
import { listStock, readStockRow } from './stock-rows.ts';

export const stockHandlers = (context: Context): Handlers<typeof stockCalls> => ({
  'material/list': () => listMaterials(context.db),
  'material/create': ({ actionId, bar, ...fields }) => {
    const id = once(context.db, 'material/create', actionId, () => {
      const materialId = createMaterial(context.db, fields);
      restoreStockOfMaterial(context, materialId);
      addFirstBar(context, materialId, bar);
      refuseTrimsBeyondBars(context.db, materialId);
      return materialId;
    });
    return readMaterial(context.db, id);
  },
  'material/save': ({ id, revision, changes }) => {
    saveMaterial(context.db, id, revision, changes);
    return readMaterial(context.db, id);
  },
  'material/remove': ({ id }) => removeMaterialAndStock(context, id),
  'material/restore': ({ id }) => {
    inTransaction(context.db, () => {
      restoreMaterial(context.db, id);
      restoreStockOfMaterial(context, id);
    });
    return readMaterial(context.db, id);
  },

  'stock/list': (query) => listStock(context.db, query),
  'stock/add': ({ actionId, materialId, kind, ...stock }) => {
    const id = once(context.db, 'stock/add', actionId, () => addStock(context, materialId, kind, stock));
    return readStockRow(context.db, id);
  },
  'stock/save': ({ id, revision, changes }) => {
    const { db } = context;
    return inTransaction(db, () => {
      const before = anyStock(db, id);
      const saved = anyStock(
        db,
        saveStock(context, id, revision, { ...changes, ...(changes.rate && { rate: undefined }) }),
      );
      if (changes.rate && !isDeepStrictEqual(changes.rate, saved.rate)) {
        refuseIfStale(before, revision);
        setPrice(db, saved, changes.rate);
      }
      return readStockRow(db, saved.id);
    });
  },
  'stock/convert': ({ ids, to }) => convertStock(context, ids, to).map((id) => readStockRow(context.db, id)),
  'stock/remove': ({ id }) => removeStock(context, id),
  'stock/restore': ({ id }) => {
    restoreStock(context, id);
    return readStockRow(context.db, id);
  },
});
