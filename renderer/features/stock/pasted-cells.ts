import type { StockFields } from '../../../shared/api/stock.ts';
import { fail, succeed, type Outcome } from '../../../shared/failure.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import { useSettings } from '../../stores/settings.ts';
import { useText } from '../../composables/use-text.ts';
import { countCodec, lengthCodec, moneyCodec } from '../../components/fields/value-codecs.ts';
import type { PlacedRow, RowEdit } from '../../stores/rack.ts';
import type { StockColumn } from './stock-columns.ts';
import { stockName } from '../../stores/stock-name.ts';

function as<Value>(field: keyof StockFields, read: Outcome<Value>): Outcome<Partial<StockFields>> {
  return read.ok ? succeed({ [field]: read.value }) : read;
}

/** A blank cell changes nothing, nor does one over a column that cannot be typed in. */
function readCell(text: string, column: StockColumn | undefined, row: PlacedRow): Outcome<Partial<StockFields>> {
  switch (text && column) {
    case 'length': {
      const codec = lengthCodec(useSettings().settings.unit, { side: 'down' });
      // What is shown may be only near the length.
      return text === codec.show(row.length) ? succeed({}) : as('length', codec.read(text));
    }
    case 'price':
    case 'barPrice':
      return as('price', moneyCodec.read(text));
    case 'onHand':
      return as('onHand', countCodec({ allowZero: true, most: LIMITS.stockCount }).read(text));
    case 'canBuy':
      return text === '1' || text === '0' ? succeed({ canBuy: text === '1' }) : fail('rack.notOneOrZero');
    case 'label':
      return succeed({ label: text.slice(0, TEXT_LIMITS.name) });
    case 'location':
      return succeed({ location: text.slice(0, TEXT_LIMITS.name) });
    default:
      return succeed({});
  }
}

/** A block that is laid over these rows and columns. One cell that cannot be read refuses all of it. */
export function pastedEdits(
  block: readonly string[][],
  rows: readonly PlacedRow[],
  columns: readonly StockColumn[],
): Outcome<RowEdit[]> {
  const { t, say } = useText();
  if (block.length > rows.length) return fail('rack.pasteTooTall', { pasted: block.length, count: rows.length });
  const edits = block.map((_, position) => ({ row: rows[position], changes: {} }));
  for (const [position, { row, changes }] of edits.entries()) {
    for (const [at, text] of block[position].entries()) {
      const read = readCell(text.trim(), columns.at(at), row);
      if (!read.ok) {
        const cell = t('rack.cell', { column: t(`rack.${columns[at]}`), row: stockName(row) });
        return fail('rack.pasteUnread', { cell, reason: say(read.failure) });
      }
      Object.assign(changes, read.value);
    }
  }
  return succeed(edits);
}
