// Sorts the rows of a block into parts and skipped rows.
import type { ReadRow, RowEdit, SkippedRow } from '../../shared/list-reading.ts';
import { materialKey } from '../../shared/material-key.ts';
import type { Message } from '../../shared/messages/translate.ts';
import { quoted } from '../../shared/parse-number.ts';
import type { Block } from './blocks.ts';
import type { RowReader } from './row-reader.ts';
import { filledCells, type TableRow } from './table.ts';
import { Totals } from './totals.ts';
import { isLength, isNumeric } from './values.ts';
import { hasCrossSection, hasMaterialWord, kindThatIsNoBar, namesProfile, NO, YES } from './words/cell-words.ts';
import { phrase } from './words/phrase.ts';
import { DISABLED, MATERIAL, PROFILE } from './words/heading-words.ts';

/** What has been read so far. */
export class Findings {
  readonly rows: ReadRow[] = [];
  readonly skipped: SkippedRow[] = [];
  readonly totals = new Totals();
  /** From a heading such as `Tube 40x40`, for the rows below it that name no material. */
  headingMaterial = '';
  readonly mostRows: number;
  readonly #ids: Map<TableRow, number>;
  readonly #spellings = new Map<string, string>();

  /** One row past `mostRows` is enough to refuse a list. */
  constructor(table: readonly TableRow[], mostRows: number) {
    this.mostRows = mostRows;
    this.#ids = new Map(table.map((row, id) => [row, id]));
  }

  idOf(row: TableRow): number {
    return this.#ids.get(row) ?? 0;
  }

  skip(row: TableRow, reason: Message): void {
    this.skipped.push({ id: this.idOf(row), row: row.number, text: quoted(filledCells(row).join(' · ')), reason });
  }

  /** Every spelling of a material becomes the first one. A 20×60 bar is also a 60×20 one. */
  take(row: ReadRow): void {
    const key = materialKey(
      row.material.replace(/([\d.]+)×([\d.]+)$/, (_, a: string, b: string) => [a, b].sort().join('×')),
    );
    const keys = [materialKey(row.material), key];
    row.material = keys.map((known) => this.#spellings.get(known)).find(Boolean) ?? row.material;
    for (const known of keys) this.#spellings.set(known, row.material);
    this.rows.push(row);
  }
}

export function readBlock(block: Block, reader: RowReader, edits: Map<number, RowEdit>, findings: Findings): void {
  const namesMaterials = block.rows.some((row) => filledCells(row).length > 1 && reader.text(row, 'material') !== '');
  for (const [at, row] of block.rows.entries()) {
    if (findings.rows.length > findings.mostRows) return;
    const id = findings.idOf(row);
    const { taken, cells } = edits.get(id) ?? {};
    const heading =
      taken || (namesMaterials && !row.skip && !reader.text(row, 'material')) ? null : materialInHeading(row, true);
    if (heading) {
      findings.headingMaterial = heading;
      findings.skip(row, { code: 'list.skip.material' });
      continue;
    }
    const ruledOut = taken
      ? null
      : taken === false
        ? { code: 'list.skip.byUser' as const }
        : reasonToSkip(row, block, reader);
    if (ruledOut) {
      if (taken === false) findings.totals.add(reader.read(row, id));
      const hasParts = /^[\d.]+$/.test(row.cells[0]) && block.rows[at + 1]?.cells[0].startsWith(`${row.cells[0]}.`);
      if (hasParts && Number(reader.text(row, 'quantity')) > 1) row.doubt = 'assembly';
      findings.totals.noteSkipped(row, reader.text(row, 'quantity'));
      findings.skip(row, findings.totals.saysTotal(row) && !row.skip ? { code: 'list.skip.total' } : ruledOut);
      continue;
    }
    const read = reader.read(row, id, cells);
    if (!taken && findings.totals.isTotal(row, read)) {
      findings.skip(row, { code: 'list.skip.total' });
      continue;
    }
    findings.totals.add(read);
    const lacksName = reader.text(row, 'material') === '' || (row.cells.length === 4 && !namesMaterials);
    if (findings.headingMaterial && lacksName && cells?.material === undefined) {
      read.material = `${findings.headingMaterial} ${read.material}`.trim();
    }
    findings.take(read);
  }
}

/** The material that a row such as `Material: oak` or `Tube 40x40` gives for the rows below it. */
export function materialInHeading(row: TableRow, isAmongParts: boolean): string | null {
  const cells = filledCells(row);
  if (cells.length > 2 || row.fault || cells.some(isNumeric)) return null;
  const text = cells.join(' ');
  const [, name = '', value] = /^([^:]{3,20}): ?(.+?):?$/.exec(text) ?? [];
  if ([MATERIAL, PROFILE].some((words) => words.exec(phrase(name))?.[0] === phrase(name))) return value;
  if (cells.length > 1 || text.split(' ').length > 6) return null;
  const isBareName = text.split(' ').length <= 2 && hasMaterialWord(text) && text.endsWith(':');
  const names = namesProfile(text) || (isAmongParts && (isBareName || (text.endsWith(':') && hasCrossSection(text))));
  return names ? text.replace(/^#+ |:$/g, '') : null;
}

function reasonToSkip(row: TableRow, block: Block, reader: RowReader): Message | null {
  if (row.skip) return row.skip;
  if (block.isStock) return { code: 'list.skip.stock' };
  const kind = kindThatIsNoBar(reader.text(row, 'type'));
  if (kind) return { code: `list.skip.${kind}` };
  const enabled = phrase(reader.text(row, 'enabled'));
  const switchesOff = DISABLED.test(block.headings[block.roles.indexOf('enabled')]?.words ?? '') ? YES : NO;
  if (switchesOff.test(enabled) || DISABLED.test(enabled)) return { code: 'list.skip.disabled' };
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
