// Rewrites the HTML tables inside a Markdown document as Markdown rows. A whole HTML file is read as a workbook.
import { Refusal } from '../../../shared/failure.ts';
import { MAX_COLUMNS, MAX_ROWS } from '../structure/table.ts';

interface SourceLine {
  number: number;
  text: string;
  startsTable?: boolean;
}

interface HtmlCell {
  text: string;
  /** How many further rows it spans. */
  rowsLeft: number;
}

const TABLE_TAG = /(<\/?(?:table|t[rdh])(?: [^<>]*)?>)/i;

export function withHtmlTablesAsMarkdown(source: readonly string[]): SourceLine[] {
  const lines: (SourceLine & { cells?: HtmlCell[] })[] = [];
  let [isInTable, startsTable] = [false, false];
  let [above, cells]: HtmlCell[][] = [[], []];
  let open: HtmlCell | null = null;
  const repeatSpanningCells = (): void => {
    for (let cell = above[cells.length]; cell?.rowsLeft > 0; cell = above[cells.length])
      cells.push({ text: cell.text, rowsLeft: cell.rowsLeft - 1 });
  };
  for (const [at, line] of source.entries()) {
    if (!isInTable && !/<table[\s>]/i.test(line)) {
      lines.push({ number: at + 1, text: line });
      continue;
    }
    for (const piece of line.split(TABLE_TAG)) {
      const tag = TABLE_TAG.test(piece) ? /^<(\/?\w+)/.exec(piece)?.[1].toLowerCase() : undefined;
      if (!tag) {
        if (open) open.text += ` ${piece.replaceAll('|', '\\|').replace(/<\/?(?:s|del|strike)>/gi, '~~')}`;
        continue;
      }
      open = null;
      repeatSpanningCells();
      if (tag.endsWith('table')) [isInTable, startsTable, above, cells] = [tag === 'table', true, [], []];
      if (tag === 'tr') {
        [above, cells] = [cells, []];
        if (lines.push({ number: at + 1, text: '', startsTable, cells }) > MAX_ROWS) throw new Refusal('list.tooMuch');
        startsTable = false;
      }
      if ((tag === 'td' || tag === 'th') && cells.length < MAX_COLUMNS) {
        open = { text: '', rowsLeft: span('rowspan', piece) - 1 };
        cells.push(open, ...Array.from({ length: span('colspan', piece) - 1 }, () => ({ text: '', rowsLeft: 0 })));
      }
    }
  }
  return lines.map(({ cells: own, ...line }) =>
    own ? { ...line, text: `|${own.map(({ text }) => text).join('|')}|` } : line,
  );
}

function span(name: string, tag: string): number {
  return Number(new RegExp(`${name}=["']?([1-9]\\d?)`, 'i').exec(tag)?.[1] ?? 1);
}
