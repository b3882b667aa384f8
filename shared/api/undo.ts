// What the page needs to take a step whole or not at all, and to undo and redo it so. Each call is one transaction.
import { z } from 'zod';
import { LIMITS } from '../values/limits.ts';
import { call } from './call.ts';
import { id, revision } from './fields.ts';
import { stockCalls, type Removal, type StockRow } from './stock.ts';

const MAX_ROWS = 10 * LIMITS.stockRows;

const stockEdit = stockCalls['stock/save'].input.extend({
  /** Left out, as by an undo, the edit applies to the row however it stands. */
  revision: revision.optional(),
  /** Moves the count by this much, so that what was booked in between stays booked. */
  countBy: z.int().min(-LIMITS.stockCount).max(LIMITS.stockCount).default(0),
});

export const undoCalls = {
  /** As `stock/save` for each edit, but a rate goes to no other row. */
  'stock/saveMany': call(z.strictObject({ edits: z.array(stockEdit).max(MAX_ROWS) })).returns<StockRow[]>(),
  'stock/removeMany': call(z.strictObject({ ids: z.array(id).max(MAX_ROWS) })).returns<Removal[]>(),
  'stock/restoreMany': call(z.strictObject({ ids: z.array(id).max(MAX_ROWS) })).returns<null>(),
  /** Brings back what `list/undo` took out. */
  'list/redo': call(z.strictObject({ id })).returns<null>(),
};
