// In a file with commas between its cells, a decimal comma without quotes splits a number in two.
import type { Field, Role } from '../../../shared/part-lists/list-reading.ts';
import type { TableBlock } from '../columns/table-block.ts';
import { isNumeric } from '../structure/rough-values.ts';
import type { TableRow } from '../structure/table.ts';

const NUMBER_ROLES = /^(?:length|finishedLength|section|inches|angle|price)/;

const lastColumn = ({ headings }: TableBlock): number => headings.findLastIndex(({ text }) => text !== '');

export function isShifted({ cells }: TableRow, block: TableBlock): boolean {
  const [{ roles, headerCells }, last] = [block, lastColumn(block)];
  // `Rail,1420,5,8` under three headings: the quantity has moved out of its column.
  const lastNumber = Math.max(roles.indexOf('length'), roles.indexOf('quantity'));
  if (cells.length > headerCells && isNumeric(cells[lastNumber + 1] ?? '')) return true;
  // `Oak,720,4,Leg,22,5`: the decimals of the last column stand where no heading is.
  const endsInDecimals = /^-?\d+,\d{1,3}\W?$/.test(`${cells[last]},${cells[last + 1]}`);
  return endsInDecimals && NUMBER_ROLES.test(roles[last] ?? '') && roles[last + 1] !== 'quantity';
}

/** Those that the user must confirm before a row whose cells cannot be trusted is taken. */
export function fieldsToConfirm(row: TableRow, block: TableBlock): Extract<Field, Role>[] {
  const last = row.fault ? '' : (block.roles[lastColumn(block)] ?? '');
  if (last.startsWith('price')) return ['length', 'quantity', 'price'];
  if (last.startsWith('angle')) return ['length', 'quantity', 'angleStart', 'angleEnd'];
  return last === 'section' ? ['length', 'quantity', 'material'] : ['length', 'quantity'];
}
