// Tells sheet goods from bars, and reads those that have a width as panels.
import type { ReadPanel, ReadRow } from '../../../shared/part-lists/list-reading.ts';
import { materialKey } from '../../../shared/values/material-key.ts';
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
import type { RowReader } from './row-reader.ts';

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
    this.#edging = new EdgingReader(block.columns.filter(({ at }) => block.roles[at] === 'ignore'));
    if (!block.roles.includes('section') && !block.roles.includes('size')) return;
    const parts = block.rows.filter((row) => reader.lengthColumn(row) !== undefined);
    if (!mostly(parts, (row) => this.#isWide(row))) return;
    // A wide board of solid wood is still cut from a length of its own width.
    for (const row of parts)
      if (this.#isWide(row) && !isOnlyMaterial(reader.materialName(row)))
        this.#wideMaterials.add(this.#material(row, ''));
  }

  /** For a row whose kind the file does not state. `heading` is that of its group. */
  isSheetGoods(row: TableRow, heading: string): boolean {
    if (this.#block.isOwnExport || isKindOfMaterial(this.#reader.text(row, 'type'))) return false;
    const name = this.#reader.materialName(row);
    if (row.isPanel || (name ? isSheetMaterial(name) : isSheetHeading(heading))) return true;
    // A name such as `Plywood cleat` is not enough, and nor is a heading such as `Panels`.
    const label = this.#reader.text(row, 'label');
    const inLabel = !name && sheetMaterialIn(label) !== undefined;
    if (inLabel && !heading && /\d ?(?:mm|"|in\b)|(?<!platte|blech) (?:[3-9]|\d\d)$/i.test(label)) return true;
    const isAmongWide =
      this.#wideMaterials.size > 0 &&
      (this.#wideMaterials.has(this.#material(row, '')) ||
        (this.#isWide(row, MAX_STRIP_WIDTH) && !mentionsStock(name)));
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

  /** Null without a width. `edgingIsUnclear` is set where the row's edging could not be read. */
  read(row: TableRow, read: ReadRow, heading: string): { panel: ReadPanel; edgingIsUnclear: boolean } | null {
    const sides = this.#sides(row);
    if (!sides.width || this.#reader.lengthColumn(row) === undefined) return null;
    const faults: ReadPanel['faults'] = read.faults.filter(
      ({ field }) => field === 'quantity' || (field === 'length' && !sides.length),
    );
    const measure = (side: WrittenSide): number => {
      const length = this.#reader.side(row, side);
      if (!length.ok)
        faults.push({ field: side === sides.width ? 'width' : 'length', text: side.text, message: length.failure });
      return length.ok ? length.value : 0;
    };
    const [length, width] = [sides.length ? measure(sides.length) : read.length, measure(sides.width)];
    const edging = this.#edging.read(row);
    const [a, b, c, d] = edging ?? [null, null, null, null];
    const grain = this.#grain(row);
    const { id, label, quantity } = read;
    const common = { id, row: row.number, label, material: this.#material(row, heading), quantity, faults };
    // A panel's length always runs along the grain.
    const panel: ReadPanel =
      grain === 'across'
        ? { ...common, length: width, width: length, grain: true, edging: [c, d, a, b] }
        : { ...common, length, width, grain: grain === 'along', edging: [a, b, c, d] };
    return { panel, edgingIsUnclear: edging === null };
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
  #material(row: TableRow, heading: string): string {
    const name = this.#reader.materialName(row) || heading || (sheetMaterialIn(this.#reader.text(row, 'label')) ?? '');
    const { thickness } = this.#sides(row);
    const text = thickness ? this.#reader.names.side(row, thickness) : '';
    const numbers: string[] =
      materialKey(name)
        .replaceAll(',', '.')
        .match(/[\d./]+/g) ?? [];
    return numbers.includes(text) ? name : `${name} ${text}`.trim();
  }

  #grain({ cells }: TableRow): 'along' | 'across' | null {
    const column = this.#block.columns.find(({ words }) => GRAIN.test(words) || MAY_TURN.test(words));
    const words = phrase(cells[column?.at ?? -1] ?? '');
    if (!column || words === '') return null;
    if (!GRAIN.test(column.words)) return YES.test(words) ? null : 'along';
    if (NO.test(words) || NONE.test(words)) return null;
    return ACROSS.test(words) ? 'across' : 'along';
  }
}
