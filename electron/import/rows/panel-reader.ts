// Tells sheet goods from bars, and reads those that have a width as panels.
import { fail } from '../../../shared/failure.ts';
import { EXPORTED_GROUP_COLUMN } from '../../../shared/part-lists/exported-columns.ts';
import type { PanelCells, ReadColumn, ReadRow, RowEdit } from '../../../shared/part-lists/list-reading.ts';
import type { Length } from '../../../shared/values/length.ts';
import { materialKey } from '../../../shared/values/material-key.ts';
import type { TableColumn } from '../columns/column.ts';
import type { TableBlock } from '../columns/table-block.ts';
import { isLength, roughLength } from '../structure/rough-values.ts';
import { isSize, sidesAsWritten, type WrittenSide } from '../structure/sides.ts';
import { isBlank, MAX_SECTION_SIDE, mostly, type TableRow } from '../structure/table.ts';
import { isKindOfMaterial, isOnlyMaterial, NO, YES } from '../words/cell-words.ts';
import {
  ACROSS,
  GRAIN,
  isSheetHeading,
  isSheetMaterial,
  MAY_TURN,
  NONE,
  sheetMaterialIn,
} from '../words/panel-words.ts';
import { phrase } from '../words/phrase.ts';
import { mentionsStock } from '../words/stock-words.ts';
import { EdgingReader } from './edging.ts';
import { TYPED, type RowReader } from './row-reader.ts';

/** In millimetres. */
const MAX_THICKNESS = 60;
const MAX_STRIP_WIDTH = 200;

interface PanelSides {
  /** Only where the length stands in one cell with the other sides. */
  length?: WrittenSide;
  width?: WrittenSide;
  thickness?: WrittenSide;
}

export class PanelReader {
  readonly #block: TableBlock;
  readonly #reader: RowReader;
  readonly #edging: EdgingReader;
  /** In a list of mostly wide parts, the materials of those parts. Their narrow strips are panels too. */
  readonly #wideMaterials = new Set<string>();

  constructor(block: TableBlock, reader: RowReader) {
    [this.#block, this.#reader] = [block, reader];
    this.#edging = edgingReader(block);
    if (!block.roles.includes('section') && !block.roles.includes('size')) return;
    const parts = block.rows.filter((row) => reader.lengthColumn(row) !== undefined);
    if (!mostly(parts, (row) => this.#isWide(row))) return;
    // A wide board of solid wood is still cut from a length of its own width.
    for (const row of parts)
      if (this.#isWide(row) && !isOnlyMaterial(reader.materialName(row)))
        this.#wideMaterials.add(this.material(row, ''));
  }

  /** For a row whose kind the file does not state. `heading` is that of its group. */
  isSheetGoods(row: TableRow, heading: string): boolean {
    if (this.#block.isOwnExport) return this.hasWidth(row);
    if (isKindOfMaterial(this.#reader.text(row, 'type'))) return false;
    const name = this.#reader.materialName(row);
    if (row.isPanel || (name ? isSheetMaterial(name) : isSheetHeading(heading))) return true;
    // A name such as `Plywood cleat` is not enough, and nor is a heading such as `Panels`.
    const label = this.#reader.text(row, 'label');
    const inLabel = !name && sheetMaterialIn(label) !== undefined;
    if (inLabel && !heading && /\d ?(?:mm|"|in\b)|(?<!platte|blech) (?:[3-9]|\d\d)$/i.test(label)) return true;
    const isAmongWide =
      this.#wideMaterials.size > 0 &&
      (this.#wideMaterials.has(this.material(row, '')) || (this.#isWide(row, MAX_STRIP_WIDTH) && !mentionsStock(name)));
    const hasSizeForLength = this.#block.roles.includes('length') && this.#sides(row).length && this.#isWide(row);
    const isLikely =
      isAmongWide ||
      hasSizeForLength ||
      inLabel ||
      (!name && isSheetMaterial(heading) && this.#isWide(row)) ||
      (this.#edging.read(row)?.some(Boolean) &&
        (this.#wideMaterials.size > 0 || this.#isWide(row, MAX_STRIP_WIDTH / 2)));
    return Boolean(isLikely && this.#sides(row).width);
  }

  hasWidth(row: TableRow): boolean {
    return this.#sides(row).width !== undefined && this.#reader.lengthColumn(row) !== undefined;
  }

  /** A row as a panel. `edgingIsUnclear` is set where its edging could not be read. */
  read(
    row: TableRow,
    read: ReadRow,
    heading: string,
    typed: RowEdit['cells'] = {},
  ): { panelRow: ReadRow & { panel: PanelCells }; edgingIsUnclear: boolean } {
    const written = this.#sides(row);
    const grain = this.#grain(row);
    const tapes = this.#edging.read(row);
    const [a, b, c, d] = tapes ?? [null, null, null, null];
    const faults = read.faults.filter(({ field }) => field === 'quantity' || field === 'price');
    const measure = (field: 'length' | 'width', inFile: WrittenSide | undefined): Length => {
      const side = typed[field] === undefined ? inFile : { column: TYPED, text: typed[field] };
      const length = side ? this.#reader.side(row, side) : fail('partFault.noWidth');
      if (!length.ok) faults.push({ field, text: side?.text ?? '', message: length.failure });
      return length.ok ? length.value : 0;
    };
    const listedLength = (field: 'length' | 'width'): Length => {
      if (written.length || typed[field] !== undefined) return measure(field, written.length);
      const asListed = typed.length === undefined ? read : this.#reader.read(row, read.id);
      faults.push(...asListed.faults.flatMap((fault) => (fault.field === 'length' ? { ...fault, field } : [])));
      return asListed.length;
    };
    // A panel's length always runs along the grain. What is typed is the side that the preview shows.
    const isAcross = grain === 'across';
    const [length, width] = isAcross
      ? [measure('length', written.width), listedLength('width')]
      : [listedLength('length'), measure('width', written.width)];
    const panel: PanelCells = {
      width,
      grain: grain === undefined ? null : grain !== null,
      edging: isAcross ? [c, d, a, b] : [a, b, c, d],
      ...this.#group(row),
    };
    const material = typed.material?.trim() ?? this.material(row, heading);
    const shape = { material, length, angleStart: 0, angleEnd: 0, panel };
    return { panelRow: { ...read, ...shape, faults }, edgingIsUnclear: tapes === null };
  }

  #group({ cells }: TableRow): Pick<PanelCells, 'group' | 'sideBySide'> {
    const [group, sideBySide] = [cells[EXPORTED_GROUP_COLUMN], cells[EXPORTED_GROUP_COLUMN + 1] ?? ''];
    return this.#block.isOwnExport && group ? { group, sideBySide: YES.test(phrase(sideBySide)) } : {};
  }

  #sides(row: TableRow): PanelSides {
    const { roles, headings } = this.#block;
    const withRole = (role: string): number[] => roles.flatMap((each, at) => (each === role ? [at] : []));
    // In a list of bars, a panel's size can stand in the column of lengths.
    const inSize = sidesAsWritten(row, [
      ...withRole('size'),
      ...withRole('length').filter((at) => /[x×*]/i.test(row.cells[at] ?? '') && isSize(row.cells[at])),
    ]);
    // A finished side stands in for a raw one that is missing.
    const filled = (at: number): number =>
      isBlank(row.cells[at])
        ? headings.findIndex(
            ({ topic }, other) =>
              topic === headings[at].topic && roles[other] === 'ignore' && isLength(row.cells[other] ?? ''),
          )
        : at;
    const inColumns = withRole('section')
      .map(filled)
      .map((column) => ({ column, text: row.cells[column] ?? '' }));
    const all = [...inSize, ...inColumns].filter(({ text }) => !isBlank(text) && roughLength(text) !== 0);
    if (all.some(({ column }) => headings[column].topic === 'diameter')) return {};
    const thinnest = all.toSorted((one, other) => this.#roughSize(one) - this.#roughSize(other))[0];
    const hasThreeSides = all.length > (inSize.length > 0 ? 2 : 1);
    const thickness =
      all.find(({ column }) => headings[column].topic === 'thickness') ?? (hasThreeSides ? thinnest : undefined);
    const [first, second] = all.filter((side) => side !== thickness);
    return inSize.length > 0 ? { length: first, width: second, thickness } : { width: first, thickness };
  }

  /** In millimetres. A side that cannot be read counts as the largest, so that it is reported. */
  #roughSize({ column, text }: WrittenSide): number {
    const unit = this.#block.headings[column].unit ?? (this.#block.unit === 'in' ? 'in' : 'mm');
    return roughLength(unit === 'in' ? text : text.replace(/(?<=\d)\.(?=\d{3}\b)/, ','), unit) ?? Number.MAX_VALUE;
  }

  #isWide(row: TableRow, minWidth = MAX_SECTION_SIDE): boolean {
    const { length, width, thickness } = this.#sides(row);
    const isWide = (side: WrittenSide): boolean => roughLength(side.text) !== null && this.#roughSize(side) > minWidth;
    const isThin = !thickness || this.#roughSize(thickness) <= MAX_THICKNESS;
    return width !== undefined && isWide(width) && isWide(length ?? width) && isThin;
  }

  /** One decor in one thickness. */
  material(row: TableRow, heading: string): string {
    const name = this.#reader.materialName(row) || heading || (sheetMaterialIn(this.#reader.text(row, 'label')) ?? '');
    const { thickness } = this.#sides(row);
    const text = thickness ? this.#reader.names.side(row, thickness) : '';
    const numbers: string[] =
      materialKey(name)
        .replaceAll(',', '.')
        .match(/[\d./]+/g) ?? [];
    return numbers.includes(text) ? name : `${name} ${text}`.trim();
  }

  /** Undefined where the list has no column for it. */
  #grain({ cells }: TableRow): 'along' | 'across' | null | undefined {
    const column = grainColumn(this.#block);
    const words = phrase(cells[column?.at ?? -1] ?? '');
    if (!column) return undefined;
    if (words === '') return null;
    if (!GRAIN.test(column.words)) return YES.test(words) ? null : 'along';
    if (NO.test(words) || NONE.test(words)) return null;
    return ACROSS.test(words) ? 'across' : 'along';
  }
}

function grainColumn({ columns }: TableBlock): TableColumn | undefined {
  return columns.find(({ words }) => GRAIN.test(words) || MAY_TURN.test(words));
}

function edgingReader({ columns, roles }: TableBlock): EdgingReader {
  return new EdgingReader(columns.filter(({ at }) => roles[at] === 'ignore'));
}

/** By the position of each column that panels are read from. */
export function columnsOfPanels(block: TableBlock): Map<number, ReadColumn['readAs']> {
  const widths = block.columns.filter(({ at, topic }) => block.roles[at] === 'section' && topic !== 'thickness');
  const grain = grainColumn(block);
  return new Map<number, ReadColumn['readAs']>([
    ...widths.map(({ at }) => [at, 'width'] as const),
    ...(grain ? [[grain.at, 'grain'] as const] : []),
    ...edgingReader(block).columns.map(({ at }) => [at, 'edging'] as const),
  ]);
}
