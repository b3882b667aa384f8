// What can be done to the selected cells.
import { cellsOfText, textOfCells } from './clipboard-text.ts';
import { mapRange, type GridContent } from './grid.ts';
import type { GridSelection } from './use-selection.ts';

/** Carries exact values beside the plain text, so that 120 cm never arrives in another order as 120 mm. */
const OWN_CELLS = 'application/x-kroj-cells';

const lastFilledRow = ({ rowCount, endsInNewRow }: GridContent): number => rowCount - (endsInNewRow ? 2 : 1);

function fill(content: GridContent, { range }: GridSelection, texts: string[], foreign = false): void {
  const { top, bottom, left } = range.value;
  // The empty last row becomes a row only when it is chosen by itself.
  const height = Math.max(1, Math.min(bottom, lastFilledRow(content)) - top + 1);
  content.write({ row: top, column: left, texts: Array.from({ length: height }, () => texts), foreign });
}

function acrossRange({ range }: GridSelection, text: string): string[] {
  return Array.from({ length: range.value.right - range.value.left + 1 }, () => text);
}

function exactTexts(content: GridContent, row: number): string[] {
  return content.cellsOf(row).map((cell) => cell.exact ?? cell.text);
}

export function removeRows(content: GridContent, selection: GridSelection): void {
  const { top, bottom } = selection.range.value;
  content.removeRows?.(top, bottom);
  selection.select({ row: top, column: selection.active.value.column });
}

/** Empties cells, and removes whole rows. */
export function clear(content: GridContent, selection: GridSelection): void {
  const blanks = acrossRange(selection, '');
  if (content.removeRows && blanks.length === content.columns.length) removeRows(content, selection);
  else fill(content, selection, blanks);
}

/** Repeats the first selected row, or in a single row the one above. */
export function fillDown(content: GridContent, selection: GridSelection): void {
  const { top, bottom, left, right } = selection.range.value;
  const source = top === bottom ? top - 1 : top;
  if (source >= 0) fill(content, selection, exactTexts(content, source).slice(left, right + 1));
}

export function copy(content: GridContent, { range }: GridSelection, clipboard: DataTransfer): void {
  const filled = {
    ...range.value,
    bottom: Math.max(range.value.top, Math.min(range.value.bottom, lastFilledRow(content))),
  };
  const shown = mapRange(filled, (row) => content.cellsOf(row).map((cell) => cell.text));
  clipboard.setData('text/plain', textOfCells(shown));
  clipboard.setData(OWN_CELLS, textOfCells(mapRange(filled, (row) => exactTexts(content, row))));
}

export function paste(content: GridContent, selection: GridSelection, clipboard: DataTransfer): void {
  const { top: row, left: column } = selection.range.value;
  const foreign = !clipboard.types.includes(OWN_CELLS);
  const text = clipboard.getData(foreign ? 'text/plain' : OWN_CELLS);
  if (text === '' || (foreign && content.takePaste?.(text, { row, column }))) return;
  const texts = cellsOfText(text);
  if (texts.length === 1 && texts[0].length === 1)
    return fill(content, selection, acrossRange(selection, texts[0][0]), foreign);
  content.write({ row, column, texts, foreign });
  selection.select({ row, column }, { row: row + texts.length - 1, column: column + texts[0].length - 1 });
}
