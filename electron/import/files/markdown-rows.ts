// A Markdown document: its tables become rows of cells, and the text around them becomes notes.
import { isNumeric } from '../structure/rough-values.ts';
import { cleanCell, isBlankRow, MAX_COLUMNS, type TableRow } from '../structure/table.ts';
import { withHtmlTablesAsMarkdown } from './html-tables.ts';
import { plainText } from './plain-text.ts';
import { isTypedLine } from './typed-rows.ts';

const MAX_LINE_LENGTH = 5000;

const isRule = (line = ''): boolean => /^[\s|:-]+$/.test(line) && line.includes('|') && line.includes('-');

export function hasMarkdownTable(lines: readonly string[]): boolean {
  const hasHtmlTable =
    lines.some((line) => /^\s*<table[\s>]/i.test(line)) && lines.some((line) => /<t[dh][\s>]/i.test(line));
  return hasHtmlTable || lines.some((line, at) => isRule(line) && lines[at - 1]?.includes('|'));
}

export function markdownRows(source: readonly string[]): TableRow[] {
  const lines = withHtmlTablesAsMarkdown(source);
  const rows = lines.map(({ number, text: whole, startsTable }, at): TableRow => {
    const line = whole.slice(0, MAX_LINE_LENGTH);
    if (!line.includes('|')) {
      const text = cleanCell(plainText(line.replace(/^\s*(\*\*|__)([^*_]+?):?\1:?\s*$/, '$2:')));
      const doubt = isTypedLine(text) ? 'unread' : undefined;
      return { number, cells: [text], skip: { code: 'list.skip.text' }, isProse: true, doubt };
    }
    const written = line.split(/(?<!\\)\|/, MAX_COLUMNS).map((cell) => cell.trim());
    const struck = written.map((cell) => /^~~[^~]+~~$/.test(cell));
    // In `~~720~~ 730`, the struck text has been replaced.
    const cells = written.map((cell, column) =>
      cleanCell(plainText(cell.replace(/~~([^~]+)~~/g, struck[column] ? '$1' : ''))),
    );
    const isFirst = startsTable || (isRule(lines[at + 1]?.text) && !lines[at - 1]?.text.includes('|'));
    return { number, cells, struck, isHeader: isFirst && !cells.some(isNumeric) };
  });
  return rows.filter(({ cells }) => !isBlankRow(cells));
}
