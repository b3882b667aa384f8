import type { StockKind } from '../../../shared/values/stock-kind.ts';
import type { Role } from '../../../shared/part-lists/list-reading.ts';
import type { TableBlock } from '../columns/blocks.ts';
import { NO, SURPLUS, YES } from '../words/cell-words.ts';
import { OFFCUT } from '../words/heading-words.ts';
import { phrase } from '../words/phrase.ts';

/** What a row of a stock list is. `usual` holds where the list has no column for that. */
export function stockKindOf(
  cellOf: (role: Role) => string,
  { headings, roles }: TableBlock,
  isCounted: boolean,
  usual: StockKind,
): { kind: StockKind; canBuy: boolean } {
  const [type, offcut, canBuy] = (['type', 'offcut', 'canBuy'] as const).map((role) => phrase(cellOf(role)));
  const lengthHeading = headings[roles.indexOf('length')]?.words ?? '';
  const isOffcut = [type, offcut, lengthHeading].some((words) => OFFCUT.test(words)) || YES.test(offcut);
  const otherwise = roles.includes('type') || roles.includes('offcut') ? 'bar' : usual;
  const kind = SURPLUS.test(type) ? 'surplus' : isOffcut ? 'offcut' : otherwise;
  return { kind, canBuy: kind === 'bar' && (YES.test(canBuy) || (!isCounted && !NO.test(canBuy))) };
}
