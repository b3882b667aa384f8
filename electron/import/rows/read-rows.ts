// Sorts the rows of a table into parts, panels and skipped rows.
import type { Message } from '../../../shared/messages/translate.ts';
import type { ReadRow, RowEdit } from '../../../shared/part-lists/list-reading.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { materialKey } from '../../../shared/values/material-key.ts';
import { hasLength, type TableStructure } from '../columns/blocks.ts';
import type { TableBlock } from '../columns/table-block.ts';
import { materialInNote, noteOf } from '../structure/notes.ts';
import { isLength } from '../structure/rough-values.ts';
import { filledCells, type RowDoubt, type TableRow } from '../structure/table.ts';
import { LEVEL } from '../words/heading-words.ts';
import { OFFCUTS_ALONE } from '../words/note-words.ts';
import { phrase } from '../words/phrase.ts';
import { DoubtFinder } from './doubt-finder.ts';
import { PanelReader } from './panel-reader.ts';
import { RowCollector } from './row-collector.ts';
import { RowReader, type RowSettings } from './row-reader.ts';
import { isHardware, reasonToSkip } from './skip-reasons.ts';

const DOUBT_OF_REASON: Record<string, RowDoubt | undefined> = {
  'list.skip.struck': 'struck',
  'list.skip.otherTable': 'otherTable',
};

export function readRows(
  table: readonly TableRow[],
  { titles, otherHeaders, blocks, main }: TableStructure,
  given: RowSettings,
  edits: readonly RowEdit[],
): RowCollector {
  const collector = new RowCollector(table, given.kind === 'parts' ? LIMITS.partRows : Infinity);
  for (const row of titles) {
    const isMaterial = collector.groups.open(row, false);
    const isLikePart = isLength(row.cells[main.roles.indexOf('length')] ?? '') && row.cells.filter(isLength).length > 1;
    collector.doubt(row, isLikePart ? 'unread' : new DoubtFinder(main, given.kind === 'parts').ofNote(row));
    collector.skip(row, { code: isMaterial ? 'list.skip.material' : 'list.skip.title' });
  }
  for (const row of otherHeaders) collector.skip(row, { code: 'list.skip.header' });

  const isOfOffcuts = titles.some((row) => OFFCUTS_ALONE.test(phrase(noteOf(row))));
  const settings: RowSettings = isOfOffcuts ? { ...given, stockKind: 'offcut' } : given;
  const editOf = new Map(edits.map((edit) => [edit.id, edit]));
  for (const block of blocks.some(hasLength) ? blocks : []) {
    const sorter = new RowSorter(block, settings, collector);
    for (const [at, row] of block.rows.entries()) {
      if (collector.rows.length <= collector.maxRows)
        sorter.sort(row, block.rows[at + 1], editOf.get(collector.idOf(row)));
    }
  }
  collector.settleMaterials(main.isOwnExport);
  return collector;
}

class RowSorter {
  readonly #block: TableBlock;
  readonly #settings: RowSettings;
  readonly #collector: RowCollector;
  readonly #reader: RowReader;
  readonly #panels: PanelReader;
  readonly #doubts: DoubtFinder;
  readonly #namesMaterials: boolean;

  constructor(block: TableBlock, settings: RowSettings, collector: RowCollector) {
    [this.#block, this.#settings, this.#collector] = [block, settings, collector];
    this.#reader = new RowReader(block, settings);
    this.#panels = new PanelReader(block, this.#reader);
    this.#doubts = new DoubtFinder(block, settings.kind === 'parts');
    this.#namesMaterials = block.rows.some(
      (row) => filledCells(row).length > 1 && this.#reader.text(row, 'material') !== '',
    );
    if (!block.isStock) collector.notices.push(...block.notices, ...this.#reader.assumptions());
  }

  sort(row: TableRow, next: TableRow | undefined, { taken, cells }: Partial<RowEdit> = {}): void {
    const [collector, reader] = [this.#collector, this.#reader];
    const id = collector.idOf(row);
    if (taken === false) {
      collector.totals.add(reader.read(row, id));
      collector.groups.add();
      return collector.skip(row, { code: 'list.skip.byUser' });
    }
    if (this.#takesItem(row, taken, cells)) return;
    if (this.#isPanelRow(row, taken, cells)) return this.#addPanelRow(row, taken, cells);
    if (!taken && this.#skipsByItsCells(row, next)) return;
    const read = reader.read(row, id, cells);
    const mayBeNoBar = !this.#block.isOwnExport || this.#panels.hasWidth(row);
    if (!taken && mayBeNoBar && this.#skipsByItsMeaning(row, read)) return;
    // The second of two merged rows can hold the angle of the other end.
    if (next && this.#block.roles.includes('angles') && cells?.angleEnd === undefined && this.#continues(next))
      read.angleEnd = reader.read(next, id).angleEnd;
    collector.totals.add(read);
    const isUnnamed = reader.text(row, 'material') === '' && reader.materialName(row) === '';
    collector.groups.add(cells?.material === undefined ? read : undefined, isUnnamed);
    collector.rows.push(read);
    const doubt = this.#doubts.ofPart(row, read);
    if (!taken) collector.doubt(row, doubt);
  }

  /** A row with a quantity and no length that names one of the workshop's bought-in items, as its material or else as its label. */
  #takesItem(row: TableRow, taken: boolean | undefined, cells: RowEdit['cells']): boolean {
    const [{ itemMaterials }, collector, reader] = [this.#settings, this.#collector, this.#reader];
    if (!itemMaterials?.size || reader.text(row, 'quantity') === '') return false;
    if (cells?.length || reader.lengthColumn(row) !== undefined) return false;
    if (!taken && row.skip && row.skip.code !== 'list.skip.hardware') return false;
    const material = cells?.material ?? (reader.text(row, 'material') || reader.text(row, 'label'));
    if (!itemMaterials.has(materialKey(material))) return false;
    const read = reader.read(row, collector.idOf(row), cells);
    const faults = read.faults.filter(({ field }) => field === 'quantity');
    const item: ReadRow = { ...read, material, length: 0, angleStart: 0, angleEnd: 0, item: true, faults };
    collector.totals.add(item);
    collector.groups.add();
    collector.rows.push(item);
    return true;
  }

  /** Notes, headings, and rows that the file itself marks as no bars. */
  #skipsByItsCells(row: TableRow, next: TableRow | undefined): boolean {
    const [collector, reader, block] = [this.#collector, this.#reader, this.#block];
    const { totals, groups } = collector;
    const isOther = !hasLength(block) && !row.skip && filledCells(row).length > 1;
    const reason: Message | null = isOther ? { code: 'list.skip.otherTable' } : reasonToSkip(row, block, reader);
    // Where rows name their materials, a lone cell in another column is a part without a length.
    const mayBeHeading =
      !block.isOwnExport && (!this.#namesMaterials || row.skip !== undefined || reader.text(row, 'material') !== '');
    const isNote = reason?.code === 'list.skip.text';
    const isMaterial = mayBeHeading && (isNote || materialInNote(row, true) !== null) && groups.open(row, true);
    if (!isMaterial && !reason) return false;

    const quantity = reader.text(row, 'quantity');
    if (isMaterial || isNote) collector.doubt(row, this.#doubts.ofNote(row));
    else {
      groups.add();
      if (Number(quantity) > 1 && isAssemblyOf(row, next, block)) collector.doubt(row, 'assembly');
      collector.doubt(
        row,
        DOUBT_OF_REASON[reason?.code ?? ''] ?? (row.skip?.code === 'list.skip.hardware' ? 'hardware' : undefined),
      );
    }
    if (reason?.code === 'list.skip.sheet' && !totals.saysTotal(row))
      this.#takePanel(row, reader.read(row, collector.idOf(row)));
    if (reason?.code !== 'list.skip.merged' && !isOther) totals.noteSkipped(row, quantity);
    const isTotal = !row.skip && !isOther && totals.saysTotal(row);
    collector.skip(
      row,
      isMaterial || !reason ? { code: 'list.skip.material' } : isTotal ? { code: 'list.skip.total' } : reason,
    );
    return true;
  }

  /** Totals, sheet goods and hardware. The last two are guesses, so the user is told of them. */
  #skipsByItsMeaning(row: TableRow, read: ReadRow): boolean {
    const { totals, groups } = this.#collector;
    if (totals.isTotal(row, read)) {
      this.#collector.skip(row, { code: 'list.skip.total' });
      return true;
    }
    if (this.#isKnownBar(row, read.material)) return false;
    const isSheet = this.#panels.isSheetGoods(row, groups.heading);
    if (!isSheet && !isHardware(this.#reader.description(row), read, groups.isOfHardware)) return false;
    if (isSheet) this.#takePanel(row, read);
    totals.add(read);
    groups.add();
    this.#collector.skip(row, { code: isSheet ? 'list.skip.sheet' : 'list.skip.hardware' });
    this.#collector.doubt(row, isSheet ? 'sheet' : 'hardware');
    return true;
  }

  #isKnownBar(row: TableRow, material: string): boolean {
    const key = materialKey(material || this.#collector.groups.heading);
    return Boolean(this.#settings.barMaterials?.has(key)) && !row.isPanel;
  }

  /** For a caller that plans bars: the panel is listed apart, and its row is skipped. */
  #takePanel(row: TableRow, read: ReadRow): void {
    if (!this.#panels.hasWidth(row)) return;
    const { panelRow, edgingIsUnclear } = this.#panels.read(row, read, this.#collector.groups.material);
    const { id, label, material, length, quantity, faults, panel } = panelRow;
    const { width, edging, grain } = panel;
    const listed = {
      id,
      row: row.number,
      label,
      material,
      length,
      width,
      quantity,
      grain: grain ?? false,
      edging,
      faults,
    };
    this.#collector.panels.push(listed);
    if (edgingIsUnclear) this.#collector.doubt(row, 'edging');
    if (faults.length > 0) this.#collector.doubt(row, 'badPanel');
  }

  /** For a caller that takes panels as rows. The user settles it by typing a width, or by emptying it. */
  #isPanelRow(row: TableRow, taken: boolean | undefined, cells: RowEdit['cells']): boolean {
    const { sheetMaterials } = this.#settings;
    const { groups, totals } = this.#collector;
    if (!sheetMaterials) return false;
    const material = cells?.material ?? this.#panels.material(row, groups.material);
    const isKnown = sheetMaterials.has(materialKey(material));
    if (cells?.width !== undefined) return isKnown || cells.width.trim() !== '';
    const reason = hasLength(this.#block) ? reasonToSkip(row, this.#block, this.#reader)?.code : 'list.skip.otherTable';
    if (!taken && ((reason && reason !== 'list.skip.sheet') || totals.saysTotal(row))) return false;
    if (isKnown) return true;
    if (!this.#panels.hasWidth(row)) return false;
    if (reason === 'list.skip.sheet') return true;
    return (
      this.#panels.isSheetGoods(row, groups.heading) &&
      !this.#isKnownBar(row, this.#reader.read(row, 0, cells).material)
    );
  }

  #addPanelRow(row: TableRow, taken: boolean | undefined, cells: RowEdit['cells']): void {
    const collector = this.#collector;
    const read = this.#reader.read(row, collector.idOf(row), cells);
    if (!taken && !this.#block.isOwnExport && collector.totals.isTotal(row, read)) {
      return collector.skip(row, { code: 'list.skip.total' });
    }
    const { panelRow, edgingIsUnclear } = this.#panels.read(row, read, collector.groups.material, cells);
    collector.totals.add(read);
    collector.groups.add();
    collector.rows.push(panelRow);
    if (edgingIsUnclear) collector.doubt(row, 'edging');
  }

  #continues(row: TableRow): boolean {
    return (
      row.merged !== undefined &&
      this.#reader.text(row, 'angles') !== '' &&
      reasonToSkip(row, this.#block, this.#reader)?.code === 'list.skip.merged'
    );
  }
}

/** Whether the next row is a part of this one: 2.1 after 2, a deeper level, or an empty first column. */
function isAssemblyOf({ cells: [item] }: TableRow, next: TableRow | undefined, { headings }: TableBlock): boolean {
  const nextItem = next?.cells[0];
  if (!item || nextItem === undefined) return false;
  return nextItem === '' || nextItem.startsWith(`${item}.`) || (LEVEL.test(headings[0].words) && nextItem > item);
}
