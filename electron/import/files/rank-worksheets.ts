import type { ReadRequest } from '../../../shared/part-lists/list-reading.ts';
import { findHeader, isFull, ROWS_SEARCHED, signatureOf } from '../structure/header.ts';
import { isLength } from '../structure/rough-values.ts';
import type { Worksheet } from '../structure/table.ts';
import { containing, phrase } from '../words/phrase.ts';

const STOCK_WORKSHEET = containing(
  'stock|offcuts?|inventory|prices?|zalih[ae]|ostaci|cjenik|lager[a-z]*|reste|preis[a-z]*|magazyn',
);

/** The likeliest first. */
export function rankWorksheets(
  sheets: readonly Worksheet[],
  { kind, remembered }: ReadRequest,
): { sheet: Worksheet; holdsList: boolean }[] {
  const ranked = sheets.map((sheet) => {
    const header = findHeader(sheet.rows);
    const body = sheet.rows.slice(header?.end ?? 0, ROWS_SEARCHED);
    const hasNumbers = body.some(({ cells }) => cells.some(isLength));
    const hasLengths = hasNumbers && header !== null && isFull(header);
    const isOfKind = STOCK_WORKSHEET.test(phrase(sheet.name)) === (kind === 'stock');
    const counts = header?.headings.some(({ topic }) => topic === 'quantity') ?? false;
    const wasChosen = header !== null && remembered.get(signatureOf(header))?.sheet === sheet.name;
    const hasTypedLines = body.some(({ cells }) => /\d ?[x×]/.test(cells[0]));
    // Each merit outweighs all that follow it.
    const merits = [wasChosen, hasLengths, hasNumbers, !sheet.hidden, isOfKind, counts, hasTypedLines];
    const score = merits.reduce((sum, merit) => 2 * sum + Number(merit), 0);
    return { sheet, holdsList: hasLengths && !sheet.hidden, score };
  });
  return ranked.toSorted((a, b) => b.score - a.score);
}
