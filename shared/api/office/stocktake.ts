// All stock with its value, and counting it.
import { z } from 'zod';
import type { MaterialKind } from '../../kinds/material-settings.ts';
import type { Message } from '../../messages/translate.ts';
import { LIMITS } from '../../values/limits.ts';
import type { Money } from '../../values/money.ts';
import { TEXT_LIMITS } from '../../values/text-limits.ts';
import { call } from '../call.ts';
import { actionId, day, id, name, stockCount } from '../fields.ts';
import type { StockRow } from '../stock.ts';

export interface StockValueLine extends Pick<
  StockRow,
  'materialId' | 'kind' | 'length' | 'width' | 'offcutNumber' | 'label' | 'location' | 'article' | 'onHand'
> {
  stockId: number;
  material: string;
  materialKind: MaterialKind;
  /** A stock type's price on that day, or else the piece's book value. */
  valueEach: Money | null;
  value: Money | null;
}

export interface StockValue {
  currency: string | null;
  /** By material. Today's also has the stock types of which there are none. */
  lines: StockValueLine[];
  /** Of the lines that have a value. */
  total: Money;
}

export interface ReadCounts {
  /** `hasMoved`: the stock's count is no longer the one on the sheet. */
  counts: { stockId: number; count: number; hasMoved: boolean }[];
  faults: { row: number; message: Message }[];
}

const MAX_COUNTS = 10 * LIMITS.stockRows;

export const typedCountSchema = z.strictObject({
  stockId: id,
  /** As it was typed. Empty for a row that is not counted. */
  text: z.string().max(TEXT_LIMITS.name),
  /** The count on hand when it was typed; null if a file says that it was another. */
  before: stockCount.nullable(),
});
export type TypedCount = z.infer<typeof typedCountSchema>;

export const stocktakeCalls = {
  /** Now, or at the end of `day`. */
  'stock/value': call(z.strictObject({ day: day.optional() })).returns<StockValue>(),
  /** Books each difference as a correction, all or none. It is refused if a count is no longer `before`. */
  'stocktake/book': call(
    z.strictObject({
      actionId,
      note: name.default(''),
      counts: z.array(z.strictObject({ stockId: id, before: stockCount, count: stockCount })).max(MAX_COUNTS),
    }),
  ).returns<null>(),
  /** The counts that are typed and not yet booked. */
  'stocktake/draft': call(z.strictObject({})).returns<TypedCount[]>(),
  /** Changes only these rows of the draft, so that two windows can count different racks. */
  'stocktake/saveDraft': call(z.strictObject({ counts: z.array(typedCountSchema).max(MAX_COUNTS) })).returns<null>(),
  /** Reads a count sheet that was filled in, as base64. It books nothing. */
  'stocktake/read': call(z.strictObject({ content: z.string() })).returns<ReadCounts>(),
};
