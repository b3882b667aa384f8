// Between a stock row and the text in its cells.
import type { StockFields, StockRow } from '../../../shared/api/stock.ts';
import { fail, succeed, type Outcome } from '../../../shared/failure.ts';
import type { MaterialKind } from '../../../shared/kinds/material-settings.ts';
import { priceFields, quotedPriceOf } from '../../../shared/prices/parse-price.ts';
import { priceOfPiece, type QuotedPrice } from '../../../shared/prices/rate.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import type { StockKind } from '../../../shared/values/stock-kind.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import { anglesText } from '../../components/diagram/part-text.ts';
import { countCodec, lengthCodec, priceCodec } from '../../components/fields/value-codecs.ts';
import type { GridCell, GridColumn } from '../../components/grid/grid.ts';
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
  width: { width: '5.75rem', numeric: true },
  barPrice: { width: '7rem', numeric: true },
  price: { width: '5.5rem', numeric: true },
  onHand: { width: '5rem', numeric: true },
  reserved: { width: '6.5rem', numeric: true, kind: 'readOnly' },
  free: { width: '6.25rem', numeric: true, kind: 'readOnly' },
  canBuy: { width: '6.5rem', kind: 'checkbox' },
  location: { width: 'minmax(4.5rem, 1fr)' },
  origin: { width: '6rem', kind: 'readOnly' },
} satisfies Record<string, Omit<GridColumn, 'label'>>;

export type StockColumn = keyof typeof COLUMNS;

const STOCK_COLUMNS: Record<StockKind, readonly StockColumn[]> = {
  bar: ['length', 'barPrice', 'onHand', 'reserved', 'free', 'canBuy', 'location'],
  offcut: ['number', 'length', 'price', 'onHand', 'reserved', 'free', 'location', 'origin'],
  surplus: ['label', 'length', 'onHand', 'reserved', 'free', 'location', 'origin'],
};

export function stockColumns(kind: StockKind, materialKind: MaterialKind): StockColumn[] {
  if (materialKind === 'edging' || materialKind === 'item')
    return ['barPrice', 'onHand', 'reserved', 'free', 'location'];
  return STOCK_COLUMNS[kind].flatMap((column): StockColumn[] =>
    column === 'length' && materialKind === 'panels' ? [column, 'width'] : [column],
  );
}

export function gridColumn(column: StockColumn, kind: StockKind, materialKind: MaterialKind): GridColumn {
  const { unit } = useSettings().settings;
  if (column !== 'length' && column !== 'width') {
    return { ...COLUMNS[column], label: t(`rack.${column}`, { kind: materialKind }) };
  }
  // A surplus part's angles, or its grain and edging, stand beside its size.
  const hasDetail = kind === 'surplus' && (column === 'width') === (materialKind === 'panels');
  const width = hasDetail ? '10rem' : materialKind === 'panels' ? COLUMNS.width.width : COLUMNS.length.width;
  return { numeric: true, label: t(`parts.${column}`, { unit }), width };
}

function panelDetail({ kind, grain, edging }: StockRow): string {
  const count = edging?.filter((materialId) => materialId !== null).length ?? 0;
  const words = [grain && t('sheetDiagram.grain'), count > 0 && t('sheetDiagram.banded', { count })];
  return kind === 'surplus' ? words.filter(Boolean).join(', ') : '';
}

export function stockCell(row: StockRow, column: StockColumn): GridCell {
  switch (column) {
    case 'material':
      return { text: useMaterials().byId.get(row.materialId)?.name ?? '' };
    case 'number':
      return { text: String(row.offcutNumber) };
    case 'length':
    case 'width': {
      const length = row[column];
      if (length === null) return { text: '' };
      const detail = column === 'length' ? anglesText(row) : panelDetail(row);
      return {
        text: format.length(length, useSettings().settings.unit),
        exact: `${format.length(length, 'mm')} mm`,
        detail,
      };
    }
    case 'price':
    case 'barPrice': {
      const price = quotedPriceOf(row);
      return { text: price ? priceCodec.show(price) : '', placeholder: '–' };
    }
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

/** A rate comes with the price that it gives, so that an undo knows the price to go back to. */
export function pricedFields(price: QuotedPrice, row: StockRow): Outcome<Partial<StockFields>> {
  const material = useMaterials().byId.get(row.materialId);
  if (price.per && material?.kind === 'item') return fail('items.byThePiece');
  const each = material ? priceOfPiece(price, row, material) : fail('missing.material');
  return each.ok ? succeed({ ...priceFields(price), price: each.value }) : each;
}

function readPrice(text: string, row?: StockRow): Outcome<Partial<StockFields>> {
  if (text === '') return succeed(priceFields(null));
  const price = priceCodec.read(text);
  if (!price.ok) return price;
  return row ? pricedFields(price.value, row) : succeed(priceFields(price.value));
}

/** What a cell's text changes: nothing where it is read-only. `row` is left out for a new one. */
export function readStockCell(text: string, column: StockColumn, row?: StockRow): Outcome<Partial<StockFields>> {
  // What is shown may be only near the length, and must not replace it.
  if (row && text === stockCell(row, column).text) return succeed({});
  switch (column) {
    case 'length':
    case 'width':
      return as(column, lengthCodec(useSettings().settings.unit, { side: 'down' }).read(text));
    case 'price':
    case 'barPrice':
      return readPrice(text, row);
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
