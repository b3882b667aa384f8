// What was read as the rules say, but deserves a look.
import { formatLengthWithUnit } from '../../shared/format-length.ts';
import type { Language } from '../../shared/language.ts';
import { UNIT_LENGTH } from '../../shared/length.ts';
import { rowList, type Reading, type ReadRow, type RowPlace } from '../../shared/list-reading.ts';
import type { Message } from '../../shared/messages/translate.ts';
import type { TableRow } from './table.ts';

const SHORTEST_USUAL = 10 * UNIT_LENGTH.mm;
const LONGEST_USUAL = 25 * UNIT_LENGTH.m;

type RowsCode =
  `list.rows.${'hidden' | 'fraction' | 'bare' | 'noMaterial' | 'noLength' | NonNullable<TableRow['doubt']>}`;

export function warningsAboutRows(reading: Reading, table: readonly TableRow[], language: Language): Message[] {
  const { rows, skipped, used, unit } = reading;
  const warnings: Message[] = [];
  const about = (code: RowsCode, found: readonly RowPlace[]): void => {
    if (found.length > 0) warnings.push({ code, values: rowList(found) });
  };
  const aboutLengths = (code: 'list.rows.short' | 'list.rows.long', found: ReadRow[]): void => {
    if (found.length === 0) return;
    warnings.push({
      code,
      values: { ...rowList(found), length: formatLengthWithUnit(found[0].length, unit, language) },
    });
  };

  aboutLengths(
    'list.rows.short',
    rows.filter(({ length }) => length > 0 && length < SHORTEST_USUAL),
  );
  aboutLengths(
    'list.rows.long',
    rows.filter(({ length }) => length > LONGEST_USUAL),
  );
  const lengthColumn = used.roles.indexOf('length');
  const lengthOf = ({ id }: ReadRow): string => table[id].cells[lengthColumn] || '';
  const hasBareFraction = (row: ReadRow): boolean => /(?:\/\d+|[¼-¾⅐-⅞])$/.test(lengthOf(row));
  if (!reading.unitIsKnown && unit !== 'in') about('list.rows.fraction', rows.filter(hasBareFraction));

  if (!reading.unitIsKnown && used.unit !== 'in' && rows.some((row) => /["'″′”]$|in\.?$|ft$/.test(lengthOf(row)))) {
    about(
      'list.rows.bare',
      rows.filter((row) => /^[\d.,]+$/.test(lengthOf(row))),
    );
  }
  about(
    'list.rows.hidden',
    rows.filter(({ hidden }) => hidden),
  );
  if (rows.some(({ material }) => material))
    about(
      'list.rows.noMaterial',
      rows.filter(({ material }) => !material),
    );
  about(
    'list.rows.noLength',
    skipped.filter(({ reason }) => reason.code === 'list.skip.noLength'),
  );
  for (const doubt of ['lengthFirst', 'quantityFirst', 'unread', 'assembly'] as const) {
    const concerned = doubt === 'unread' || doubt === 'assembly' ? skipped : rows;
    about(
      `list.rows.${doubt}`,
      concerned.filter(({ id }) => table[id].doubt === doubt),
    );
  }
  return warnings;
}
