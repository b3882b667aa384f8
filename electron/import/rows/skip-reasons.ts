// Why a row is no part that is cut from a bar.
import type { Message } from '../../../shared/messages/translate.ts';
import type { ReadRow } from '../../../shared/part-lists/list-reading.ts';
import { UNIT_LENGTH } from '../../../shared/values/length.ts';
import type { TableBlock } from '../columns/table-block.ts';
import { isLength, isNumeric } from '../structure/rough-values.ts';
import { filledCells, isBlank, type TableRow } from '../structure/table.ts';
import { kindThatIsNoBar, NO, YES } from '../words/cell-words.ts';
import { DISABLED } from '../words/heading-words.ts';
import { phrase } from '../words/phrase.ts';
import { hasStockForm, mentionsStock, namesFastener, namesHardware } from '../words/stock-words.ts';
import type { RowReader } from './row-reader.ts';

const MAX_FASTENER_LENGTH = 200 * UNIT_LENGTH.mm;
const THREAD_OR_PLURAL = /\bM\d|#\d|screws|bolts|nails|schrauben|vijci|tornillos/i;

/** Null for a row that is a part, or should be one. */
export function reasonToSkip(row: TableRow, block: TableBlock, reader: RowReader): Message | null {
  if (row.skip) return row.skip;
  if (block.isOwnExport) return reader.lengthColumn(row) === undefined ? { code: 'list.skip.noLength' } : null;
  if (block.isStock) return { code: 'list.skip.stock' };
  const enabled = phrase(reader.text(row, 'enabled'));
  const switchesOff = DISABLED.test(block.headings[block.roles.indexOf('enabled')]?.words ?? '') ? YES : NO;
  if (switchesOff.test(enabled) || DISABLED.test(enabled)) return { code: 'list.skip.disabled' };
  const kind = kindThatIsNoBar(reader.text(row, 'type'));
  if (kind) return { code: `list.skip.${kind}` };
  if (row.fault) return null;

  const column = reader.lengthColumn(row);
  const cells = filledCells(row);
  if (column === undefined) return { code: cells.length > 1 ? 'list.skip.noLength' : 'list.skip.text' };
  const length = row.cells[column];
  const quantityAt = block.roles.indexOf('quantity');
  if (row.struck?.[column] || row.struck?.[quantityAt]) return { code: 'list.skip.struck' };
  // Under one merged length, rows with their own quantities or names are parts of their own.
  const ownAt = quantityAt < 0 ? block.roles.indexOf('label') : quantityAt;
  if (row.merged?.[column] && (row.merged[ownAt] || isBlank(row.cells[ownAt]))) return { code: 'list.skip.merged' };
  if (block.roles[column] === 'lengthInText') return null;
  // Inventor counts what is not cut to length in "Each", or as 1.
  if (block.headings[column].topic === 'unitQuantity' && /^(?:\D*|1)$/.test(length) && !length.startsWith('#'))
    return { code: 'list.skip.noLength' };
  if (isLength(length) || row.kinds?.[column]) return null;
  const hasOtherColumns = block.roles.includes('quantity');
  const isFooter =
    cells.length === 1
      ? /^\P{N}/u.test(length) && (hasOtherColumns || !/\d/.test(length))
      : cells[0].endsWith(':') && !cells.some(isNumeric);
  return isFooter ? { code: 'list.skip.text' } : null;
}

/** A part can be called `Bracket` or `Bolt` too, so the name alone does not decide. */
export function isHardware(description: string, { length, faults }: ReadRow, isInHardwareGroup: boolean): boolean {
  const isShort = length <= MAX_FASTENER_LENGTH;
  const hasNoLength = faults.some(
    ({ field, text }) =>
      field === 'length' && /^\D*$|\d ?[x×] ?\d|^M\d|\d \p{Ll}{2,}$/u.test(text) && !text.startsWith('#'),
  );
  if (hasNoLength && namesHardware(description)) return true;
  if (namesFastener(description) && isShort && THREAD_OR_PLURAL.test(description)) return true;
  if (!isInHardwareGroup || hasStockForm(description)) return false;
  return namesHardware(description) || (isShort && !mentionsStock(description));
}
