import { isListPaste } from '../import/list-paste.ts';

interface PasteTarget {
  column: number;
  columnCount: number;
  /** No filled row stands there or below. */
  atEnd: boolean;
}

/** Whether text from another program goes to the import's preview, and not straight into cells. */
export function needsReader(text: string, { column, columnCount, atEnd }: PasteTarget): boolean {
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  // Cells past the last column would be lost unseen.
  if (lines.some((line) => line.trimEnd().split('\t').length > columnCount - column)) return true;
  if (!atEnd || !isListPaste(text)) return false;
  if (text.includes('\t')) return true;
  // One column is a column of values, unless it lands on the labels and reads like typed lines or CSV.
  return column === 0 && lines.some((line) => /^\s*\d|\d\s*[x×*]\s*\d{3}|[;,|]\s*\d/i.test(line));
}
