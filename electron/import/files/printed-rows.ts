// A table that was printed as text, with spaces between its columns.
import { findHeader, isFull } from '../structure/header.ts';
import { isNumeric } from '../structure/rough-values.ts';
import { cleanCell, isBlankRow, MAX_COLUMNS, type TableRow } from '../structure/table.ts';

interface Word {
  text: string;
  start: number;
  end: number;
}

const MAX_LINE_LENGTH = 1000;
const BETWEEN_WIDE_GAPS = /\S+(?: \S+)*/g;
/** A unit, a piece word or a fraction stays with what is before it. */
const BETWEEN_SPACES = /\S+(?: (?:[([]\S+[)\]]|\d+\/\d+"?|(?:[cm]?m|in|pcs|kom|stk|szt)\.?(?!\S)))*/gi;
/** A heading keeps the word that qualifies it, as in `Cut Length` and `Part Name`. */
const HEADINGS_BETWEEN_SPACES = new RegExp(
  `(?:(?:cut|raw|finished|total|bar|stock|part|piece|item) (?=length|size|name|no\\b|number))?${BETWEEN_SPACES.source}`,
  'gi',
);

export function printedRows(whole: readonly string[]): TableRow[] {
  const lines = whole.map((line) => line.slice(0, MAX_LINE_LENGTH).replaceAll('\t', '  '));
  const rowsOf = (cellsOf: (line: string) => Partial<TableRow>): TableRow[] =>
    lines
      .map((line, at) => ({ number: at + 1, cells: [], ...cellsOf(line) }))
      .filter(({ cells }) => !isBlankRow(cells));

  const splits = [BETWEEN_WIDE_GAPS, BETWEEN_SPACES].map((gaps) => {
    const rows = rowsOf((line) => ({ cells: texts(wordsOf(line, gaps)) }));
    const header = findHeader(rows);
    return { gaps, rows, header, score: header && isFull(header) ? header.score : 0 };
  });
  const { gaps, rows, header } = splits[splits[1].score > splits[0].score ? 1 : 0];
  if (!header) return rows;
  const headerLine = lines[rows[header.at].number - 1];
  const headings = wordsOf(headerLine, gaps === BETWEEN_SPACES ? HEADINGS_BETWEEN_SPACES : gaps);
  const isAligned = /\S {2}/.test(headerLine);
  return rowsOf((line) =>
    line === headerLine ? { cells: texts(headings) } : underHeadings(line, headings, isAligned),
  );
}

function underHeadings(line: string, headings: Word[], isAligned: boolean): Partial<TableRow> {
  const wide = wordsOf(line, BETWEEN_WIDE_GAPS);
  if (wide.length === headings.length) return { cells: texts(wide) };
  const words = wordsOf(line, BETWEEN_SPACES);
  if (!words.some(({ text }) => isNumeric(text)))
    return { cells: isAligned ? byPlace(wide, headings) : [cleanCell(line)] };
  const phrases = joinTexts(words);
  const spansHeadings = wide.some((word) => headings.filter((heading) => overlap(word, heading) > 0).length > 1);
  if (isAligned && !spansHeadings && wide.length < headings.length) return { cells: byPlace(wide, headings) };
  const fitting = [phrases, words].find(({ length }) => length === headings.length);
  if (fitting) return { cells: texts(fitting) };
  return isAligned
    ? { cells: byPlace(phrases, headings) }
    : { cells: texts(phrases), fault: { code: 'list.cellsShifted' } };
}

/** Puts each word under the heading that it shares most of its width with, or is nearest to. */
function byPlace(words: Word[], headings: Word[]): string[] {
  const cells = headings.map(() => '');
  for (const word of words) {
    const overlaps = headings.map((heading) => overlap(word, heading));
    const column = overlaps.indexOf(Math.max(...overlaps));
    // The bar keeps two numbers in one cell from reading as thousands.
    cells[column] += (cells[column] && (isNumeric(word.text) && isNumeric(cells[column]) ? ' | ' : ' ')) + word.text;
  }
  return cells.map(cleanCell);
}

function joinTexts(words: Word[]): Word[] {
  const joined: Word[] = [];
  for (const word of words) {
    const last = joined.at(-1);
    if (last && word.start === last.end + 1 && !isNumeric(last.text) && !isNumeric(word.text)) {
      joined[joined.length - 1] = { ...last, text: `${last.text} ${word.text}`, end: word.end };
    } else joined.push(word);
  }
  return joined;
}

function wordsOf(line: string, pattern: RegExp): Word[] {
  const found = [...line.matchAll(pattern)].slice(0, MAX_COLUMNS);
  return found.map(({ 0: text, index }) => ({ text, start: index, end: index + text.length }));
}

function texts(words: Word[]): string[] {
  return words.map(({ text }) => cleanCell(text));
}

function overlap(a: Word, b: Word): number {
  return Math.min(a.end, b.end) - Math.max(a.start, b.start);
}
