// Columns that are not read, though they may change what is to be cut.
import type { Message } from '../../../shared/messages/translate.ts';
import type { TableBlock } from './blocks.ts';
import { columnName, differ, type TableColumn } from './column.ts';
import { mostly } from '../structure/table.ts';
import { isQuantity, roughLength, roughQuantity } from '../structure/rough-values.ts';
import { BESIDE_LENGTH, FIRST_END, SECOND_END, SPARE, TOTAL } from '../words/heading-words.ts';
import { SETS } from '../words/note-words.ts';

export function warningsAboutColumns({ columns, roles }: TableBlock): Message[] {
  const quantity = columns[roles.indexOf('quantity')];
  const hasRawLength = roles.includes('finishedLength');
  return columns
    .filter(({ at, cells }) => roles[at] === 'ignore' && cells.some((cell) => roughLength(cell)))
    .flatMap((column): Message[] => {
      const values = { column: columnName(column) };
      if (quantity && mayChangeQuantity(column, quantity)) return [{ code: 'list.unreadQuantity', values }];
      return !hasRawLength && BESIDE_LENGTH.test(column.words) ? [{ code: 'list.unreadLength', values }] : [];
    });
}

function mayChangeQuantity(column: TableColumn, quantity: TableColumn): boolean {
  const { topic, words, cells } = column;
  if (!mostly(cells, isQuantity)) return false;
  if (topic === 'quantity') return differ(column, quantity) || FIRST_END.test(words) || SECOND_END.test(words);
  if (SPARE.test(words)) return true;
  if (topic !== null || cells.every((cell) => roughQuantity(cell) === 1)) return false;
  const isOfOneProduct = /\/|\b(?:per|pro|je|po|par|por|na)\b/i.test(quantity.text);
  const times = cells.map(
    (cell, row) => Number(roughQuantity(cell)) / Number(roughQuantity(quantity.cells[row] ?? '')),
  );
  const isMultiple = TOTAL.test(words) && times[0] > 1 && times[0] <= 100 && times.every((each) => each === times[0]);
  return isOfOneProduct || isMultiple || SETS.test(words);
}
