/** A stock type of new bars, offcuts on the rack, or surplus parts on the shelf. */
export const STOCK_KINDS = ['bar', 'offcut', 'surplus'] as const;
export type StockKind = (typeof STOCK_KINDS)[number];
