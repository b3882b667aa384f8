// Sorts the rows of a block into parts and skipped rows.
import type { ReadRow, RowEdit } from '../../../shared/part-lists/list-reading.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import type { TableBlock } from '../columns/blocks.ts';
import type { DoubtFinder } from './doubt-finder.ts';
import type { RowCollector } from './row-collector.ts';
import { materialInNote } from '../structure/notes.ts';
import { PanelReader } from './panel-reader.ts';
import type { RowReader } from './row-reader.ts';
import { filledCells, type TableRow } from '../structure/table.ts';
import { isLength, isNumeric } from '../structure/rough-values.ts';
import { kindThatIsNoBar, NO, YES } from '../words/cell-words.ts';
import { DISABLED, LEVEL } from '../words/heading-words.ts';
import { phrase } from '../words/phrase.ts';

export function readBlock(
  block: TableBlock,
  reader: RowReader,
  doubts: DoubtFinder,
  edits: Map<number, RowEdit>,
  collector: RowCollector,
): void {
  const { totals } = collector;
  const panels = new PanelReader(block, reader);
  const takePanel = (row: TableRow, read: ReadRow): void => {
    const found = panels.read(row, read, collector.headingMaterial);
    if (found) collector.take(found.panel);
    if (found?.edgingIsUnclear) collector.doubt(row, 'edging');
    if (found?.panel.faults.length) collector.doubt(row, 'badPanel');
  };
  const namesMaterials = block.rows.some((row) => filledCells(row).length > 1 && reader.text(row, 'material') !== '');
  for (const [at, row] of block.rows.entries()) {
    if (collector.rows.length > collector.maxRows) return;
    const id = collector.idOf(row);
    const { taken, cells } = edits.get(id) ?? {};
    if (taken === false) {
      totals.add(reader.read(row, id));
      collector.skip(row, { code: 'list.skip.byUser' });
      continue;
    }
    const isUnnamed = reader.text(row, 'material') === '';
    const heading = taken || (namesMaterials && !row.skip && isUnnamed) ? null : materialInNote(row, true);
    const ruledOut = heading ? { code: 'list.skip.material' as const } : !taken && reasonToSkip(row, block, reader);
    if (ruledOut) {
      collector.headingMaterial = heading ?? collector.headingMaterial;
      const quantity = reader.text(row, 'quantity');
      if (heading || ruledOut.code === 'list.skip.text') collector.doubt(row, doubts.ofNote(row));
      else if (Number(quantity) > 1 && isAssemblyOf(row, block.rows[at + 1], block)) collector.doubt(row, 'assembly');
      if (ruledOut.code === 'list.skip.sheet' && !totals.saysTotal(row)) takePanel(row, reader.read(row, id));
      totals.noteSkipped(row, quantity);
      collector.skip(row, !heading && !row.skip && totals.saysTotal(row) ? { code: 'list.skip.total' } : ruledOut);
      continue;
    }
    const read = reader.read(row, id, cells);
    if (!taken && totals.isTotal(row, read)) {
      collector.skip(row, { code: 'list.skip.total' });
      continue;
    }
    totals.add(read);
    if (!taken && panels.isSheetGoods(row, collector.headingMaterial)) {
      takePanel(row, read);
      collector.skip(row, { code: 'list.skip.sheet' });
      collector.doubt(row, 'sheet');
      continue;
    }
    if (collector.headingMaterial && isUnnamed && cells?.material === undefined) {
      read.material = `${collector.headingMaterial} ${read.material}`.trim();
    }
    collector.take(read);
    const doubt = doubts.ofPart(row, read);
    if (!taken) collector.doubt(row, doubt);
  }
}

/** Whether the next row is a part of this one: 2.1 after 2, a deeper level, or an empty first column. */
function isAssemblyOf({ cells: [item] }: TableRow, next: TableRow | undefined, { headings }: TableBlock): boolean {
  const nextItem = next?.cells[0];
  if (!item || nextItem === undefined) return false;
  return nextItem === '' || nextItem.startsWith(`${item}.`) || (LEVEL.test(headings[0].words) && nextItem > item);
}

function reasonToSkip(row: TableRow, block: TableBlock, reader: RowReader): Message | null {
  if (row.skip) return row.skip;
  if (block.isStock) return { code: 'list.skip.stock' };
  const enabled = phrase(reader.text(row, 'enabled'));
  const switchesOff = DISABLED.test(block.headings[block.roles.indexOf('enabled')]?.words ?? '') ? YES : NO;
  if (switchesOff.test(enabled) || DISABLED.test(enabled)) return { code: 'list.skip.disabled' };
  const kind = kindThatIsNoBar(reader.text(row, 'type'));
  if (kind) return { code: `list.skip.${kind}` };
  if (row.fault) return null;

  const column = reader.lengthColumn(row);
  const cells = filledCells(row);
  if (column === undefined) return { code: cells.length > 1 ? 'list.skip.noLength' : 'list.skip.text' };
  const length = row.cells[column];
  // Inventor counts what is not cut to length in "Each", or as 1.
  if (block.headings[column].topic === 'unitQuantity' && /^(?:\D*|1)$/.test(length) && !length.startsWith('#'))
    return { code: 'list.skip.noLength' };
  if (isLength(length) || row.kinds?.[column]) return null;
  const hasOtherColumns = block.roles.includes('quantity');
  const isFooter =
    cells.length === 1
      ? /^\P{N}/u.test(length) && (hasOtherColumns || !/\d/.test(length))
      : cells[0].endsWith(':') && !cells.some(isNumeric);
  return isFooter ? { code: 'list.skip.text' } : null;
}
