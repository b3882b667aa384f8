// The texts of a row: its label, and its material, which several columns can make up.
import type { DecimalSign } from '../../../shared/messages/language.ts';
import type { Role } from '../../../shared/part-lists/list-reading.ts';
import { formatLength } from '../../../shared/values/format-length.ts';
import { materialKey } from '../../../shared/values/material-key.ts';
import { parsePlainLength, unitIn } from '../../../shared/values/plain-length.ts';
import type { TableBlock } from '../columns/table-block.ts';
import type { HeadingTopic } from '../structure/heading.ts';
import { sidesOf, type WrittenSide } from '../structure/sides.ts';
import { isBlank, mostly, type TableRow } from '../structure/table.ts';
import { DITTO, hasCrossSection } from '../words/cell-words.ts';

interface Settings {
  decimal: DecimalSign | undefined;
  commaSeparated: boolean;
}

/** So that a material has one name, in whatever order its columns stand. Any other column comes first. */
const NAME_ORDER: (HeadingTopic | null)[] = [
  'material',
  'measure',
  'diameter',
  'width',
  'height',
  'thickness',
  'finish',
];

/** No side is 200 mm or more, unlike those of `Shelf 800x300`. */
const SIDE = String.raw`1?\d{1,2}(?:[.,]\d+)?`;
const BAR_SECTION = new RegExp(`(?<![\\d.,x×*])${SIDE}(?: ?[x×*] ?${SIDE}){1,2}(?!\\d)`, 'i');

/** SolidWorks writes `Material <not specified>`, in the user's language. */
const NOT_SPECIFIED = /^Mat\p{L}+ <[^<>]+>$/u;

export class RowNames {
  /** The columns that name a material only in the first row of its group. */
  readonly filledDown: number[];
  readonly #block: TableBlock;
  readonly #settings: Settings;
  readonly #nameColumns: number[];
  readonly #sideColumns: number[];
  readonly #sizeColumns: number[];
  /** By column, what a ditto mark repeats. */
  readonly #above: string[] = [];
  /** Set where only the names of the parts give their cross-sections, as `Leg 40x40` does. */
  readonly #sectionsInLabels: boolean;
  readonly #sides = new Map<string, string>();

  constructor(block: TableBlock, settings: Settings) {
    this.#block = block;
    this.#settings = settings;
    const place = (at: number): number => {
      const { topic, cells } = block.columns[at];
      if (topic !== 'profile' && topic !== 'measure') return NAME_ORDER.indexOf(topic);
      return NAME_ORDER.indexOf(/^\d/.test(cells[0] ?? '') ? 'measure' : 'profile');
    };
    const columnsOf = (wanted: Role): number[] =>
      block.roles.flatMap((role, at) => (role === wanted ? [at] : [])).sort((a, b) => place(a) - place(b));
    this.#nameColumns = columnsOf('material');
    this.#sideColumns = columnsOf('section');
    this.#sizeColumns = columnsOf('size');
    const label = block.columns[block.roles.indexOf('label')];
    this.filledDown =
      label?.topic === 'label' || block.isOwnExport ? [] : this.#nameColumns.filter((at) => headsGroups(block, at));
    const isGiven =
      this.#sideColumns.length + this.#sizeColumns.length > 0 ||
      this.#nameColumns.some((at) => block.columns[at].cells.some(hasCrossSection));
    this.#sectionsInLabels =
      !isGiven &&
      Boolean(label?.topic) &&
      label.topic !== 'label' &&
      mostly(label.cells, (cell) => BAR_SECTION.test(cell));
  }

  of(row: TableRow, role: 'label' | 'location'): string {
    return this.#cell(row, this.#block.roles.indexOf(role));
  }

  /** Without the sides that other columns give. */
  materialName(row: TableRow): string {
    return [...new Set(this.#nameColumns.map((column) => this.#cell(row, column)))].filter(Boolean).join(' ');
  }

  /** The names, then the cross-section unless they already give it. */
  material(row: TableRow): string {
    const names = this.materialName(row);
    const own = this.#sideColumns.map((column) => ({ column, text: this.#cell(row, column) }));
    const sides = [...sidesOf(row, this.#sizeColumns).slice(1), ...own]
      .map((side) => this.side(row, side))
      .filter(Boolean);
    const inLabel = this.#sectionsInLabels && BAR_SECTION.exec(this.of(row, 'label'))?.[0];
    if (inLabel) sides.push(inLabel);
    const sectionsInNames: string[] = sides.length > 1 ? (materialKey(names).match(/[\d.]+(?:x[\d.]+)+/g) ?? []) : [];
    return sectionsInNames.includes(sides.join('x')) ? names : `${names} ${sides.join('×')}`.trim();
  }

  #cell({ cells }: TableRow, column: number): string {
    if (column < 0) return '';
    if (this.#block.isOwnExport) return cells[column] ?? '';
    // Some programs do not quote the commas in their last column.
    const runsOn = this.#settings.commaSeparated && column === this.#block.headerCells - 1;
    const text = runsOn ? cells.slice(column).filter(Boolean).join(', ') : (cells[column] ?? '');
    const repeats = DITTO.test(text) || (text === '' && this.filledDown.includes(column));
    if (!repeats) this.#above[column] = isBlank(text) || NOT_SPECIFIED.test(text) ? '' : text;
    return this.#above[column] ?? '';
  }

  /** `60 mm`, `60,0` and `6 cm` must give one material. */
  side(row: TableRow, { column, text }: WrittenSide): string {
    const key = `${column} ${text}`;
    const known = this.#sides.get(key);
    if (known !== undefined) return known;
    const named = this.#sizeColumns.includes(column) ? this.#block.unit : this.#block.headings[column].unit;
    const shownIn = (unitIn(text) ?? named ?? this.#block.unit) === 'in' ? 'in' : 'mm';
    const decimal = row.kinds?.[column]
      ? 'point'
      : (this.#settings.decimal ?? (text.includes(',') ? 'comma' : 'point'));
    const length = parsePlainLength(text, { unit: named ?? shownIn, decimal, allowZero: true });
    // Outside inches, `40/60` is two sides.
    const isKeptAsText = !length.ok || (shownIn !== 'in' && text.includes('/'));
    const side = isKeptAsText ? text : length.value === 0 ? '' : formatLength(length.value, shownIn);
    this.#sides.set(key, side);
    return side;
  }
}

function headsGroups({ rows, roles }: TableBlock, column: number): boolean {
  const parts = rows.filter(({ cells }) => /^\d/.test(cells[roles.indexOf('length')] ?? ''));
  const names = parts.map(({ cells }) => cells[column] ?? '');
  const named = names.filter(Boolean);
  return (
    Boolean(names[0]) && named.length > 1 && named.length * 2 <= names.length && new Set(named).size === named.length
  );
}
