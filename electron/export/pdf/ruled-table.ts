import { beside, remade, space, stack, type PdfBlock } from './block.ts';
import type { Passage } from './pagination.ts';
import type { Pen } from './pen.ts';
import { paragraph, widthOfPhrase, type Phrase } from './text.ts';

export interface RuledColumn<Row> {
  title: string;
  cell(row: Row): Phrase;
  align?: 'right';
  /** Shares the width that the other columns leave, and wraps. */
  fills?: boolean;
}

const COLUMN_GAP = 14;
/** Where less is left for the columns that fill, all move closer together. */
const LEAST_FILLING = 90;
const TITLE_SIZE = 9;
const PADDING = 1.5;
/** Of the table's width; a longer cell wraps. */
const WIDEST_FIXED_COLUMN = 0.22;

/** A table whose titles repeat on each page. Columns that are empty in every row are left out. */
export function ruledTable<Row>(
  pen: Pen,
  width: number,
  heading: PdfBlock,
  allColumns: readonly RuledColumn<Row>[],
  rows: readonly Row[],
): Passage {
  const columns = allColumns
    .map((column) => ({ ...column, cells: rows.map(column.cell) }))
    .filter(({ cells, fills }) => fills || cells.some((cell) => cell.length > 0));
  const titles = columns.map(({ title }): Phrase => [{ text: title, size: TITLE_SIZE }]);
  const fixedWidths = columns.map(({ cells, fills }, i) => {
    if (fills) return 0;
    const widest = [titles[i], ...cells].reduce((most, cell) => Math.max(most, widthOfPhrase(pen, cell)), 0);
    return Math.min(widest, WIDEST_FIXED_COLUMN * width);
  });
  const unfixed = fixedWidths.reduce((left, fixed) => left - fixed, width);
  const gap = unfixed - COLUMN_GAP * (columns.length - 1) < LEAST_FILLING ? COLUMN_GAP / 2 : COLUMN_GAP;
  const spare = unfixed - gap * (columns.length - 1);
  const filling = columns.filter(({ fills }) => fills).length;
  const widths = columns.map(({ fills }, i) => (fills ? spare / filling : fixedWidths[i]));
  const lefts = widths.map((_, i) => widths.slice(0, i).reduce((left, each) => left + each + gap, 0));

  const line = (cells: Phrase[], ruleWeight: number): PdfBlock =>
    stack([
      space(PADDING),
      beside(cells.map((cell, i) => [lefts[i], paragraph(pen, [cell], widths[i], { align: columns[i].align })])),
      { height: PADDING, draw: (x, y) => pen.rule(x, y + PADDING, width, ruleWeight) },
    ]);
  const head = stack([heading, line(titles, 0.7)]);
  const body = rows.map((_, row) => {
    const cells = columns.map((column) => column.cells[row]);
    return remade(line(cells, 0.25).height, () => line(cells, 0.25));
  });
  return { gapBefore: 16, blocks: [head, ...body], continuation: head, keptWholeUpTo: 0.3 };
}
