// Between a stock row and the text in its cells.
import type { StockRow, StockFields } from '../../../shared/api/stock.ts';
import { type Outcome, succeed, fail } from '../../../shared/failure.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import type { StockKind } from '../../../shared/values/stock-kind.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import { anglesText } from '../../components/diagram/part-text.ts';
import { lengthCodec, countCodec, moneyCodec } from '../../components/fields/value-codecs.ts';
import type { GridColumn, GridCell } from '../../components/grid/grid.ts';
import { orderLink } from '../../components/orders/order-route.ts';
import { format, t } from '../../composables/text.ts';
import { useMaterials } from '../../stores/materials.ts';
import { useSettings } from '../../stores/settings.ts';

/** The heading of each is the text `rack.<column>`. */
const COLUMNS = {
  material: { width: 'minmax(8rem, 1fr)', kind: 'readOnly' },
  number: { width: '3.25rem', numeric: true, kind: 'readOnly' },
  label: { width: 'minmax(5.5rem, 1fr)' },
  length: { width: '6.5rem', numeric: true },
  barPrice: { width: '7rem', numeric: true },
  price: { width: '5.5rem', numeric: true },
  onHand: { width: '5rem', numeric: true },
  reserved: { width: '6.5rem', numeric: true, kind: 'readOnly' },
  free: { width: '6.25rem', numeric: true, kind: 'readOnly' },
  canBuy: { width: '6.5rem', kind: 'checkbox' },
  location: { width: 'minmax(5rem, 1fr)' },
  origin: { width: '6rem', kind: 'readOnly' },
} satisfies Record<string, Omit<GridColumn, 'label'>>;

export type StockColumn = keyof typeof COLUMNS;

export const STOCK_COLUMNS: Record<StockKind, readonly StockColumn[]> = {
  bar: ['length', 'barPrice', 'onHand', 'reserved', 'free', 'canBuy', 'location'],
  offcut: ['number', 'length', 'price', 'onHand', 'reserved', 'free', 'location', 'origin'],
  surplus: ['label', 'length', 'onHand', 'reserved', 'free', 'location', 'origin'],
};

export function gridColumn(column: StockColumn, kind: StockKind): GridColumn {
  const { unit } = useSettings().settings;
  if (column !== 'length') return { ...COLUMNS[column], label: t(`rack.${column}`) };
  // A surplus part's angles stand beside its length.
  return { ...COLUMNS.length, label: t('parts.length', { unit }), ...(kind === 'surplus' && { width: '10rem' }) };
}

export function stockCell(row: StockRow, column: StockColumn): GridCell {
  switch (column) {
    case 'material':
      return { text: useMaterials().byId.get(row.materialId)?.name ?? '' };
    case 'number':
      return { text: String(row.offcutNumber) };
    case 'length': {
      const text = format.length(row.length, useSettings().settings.unit);
      return { text, exact: `${format.length(row.length, 'mm')} mm`, detail: anglesText(row) };
    }
    case 'price':
    case 'barPrice':
      return { text: row.price === null ? '' : moneyCodec.show(row.price), placeholder: '–' };
    case 'onHand':
      return { text: String(row.onHand) };
    case 'reserved':
      return {
        text: format.number(row.reserved),
        links: row.reservations
          .flatMap(({ orders }) => orders)
          .slice(0, 3)
          .map(orderLink),
      };
    case 'free':
      return { text: row.canBuy && row.onHand === 0 ? t('rack.unlimited') : format.number(row.onHand - row.reserved) };
    case 'canBuy':
      return { text: row.canBuy ? '1' : '0' };
    case 'origin':
      return { text: '', links: row.origin ? [orderLink(row.origin)] : [] };
    default:
      return { text: row[column] };
  }
}

function as<Value>(field: keyof StockFields, read: Outcome<Value>): Outcome<Partial<StockFields>> {
  return read.ok ? succeed({ [field]: read.value }) : read;
}

/** What a cell's text changes: nothing where it is read-only. `row` is left out for a new one. */
export function readStockCell(text: string, column: StockColumn, row?: StockRow): Outcome<Partial<StockFields>> {
  // What is shown may be only near the length, and must not replace it.
  if (row && text === stockCell(row, column).text) return succeed({});
  switch (column) {
    case 'length':
      return as('length', lengthCodec(useSettings().settings.unit, { side: 'down' }).read(text));
    case 'price':
    case 'barPrice':
      return text ? as('price', moneyCodec.read(text)) : succeed({ price: null });
    case 'onHand':
      return as('onHand', countCodec({ allowZero: true, most: LIMITS.stockCount }).read(text || '0'));
    case 'canBuy':
      return /^[01]?$/.test(text) ? succeed({ canBuy: text === '1' }) : fail('rack.notOneOrZero');
    case 'label':
    case 'location':
      return succeed({ [column]: text.slice(0, TEXT_LIMITS.name) });
    default:
      return succeed({});
  }
}
