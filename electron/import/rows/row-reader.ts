// Parses the cells of one row. Each cell gives a value or a fault.
import { fail, succeed, type Outcome } from '../../../shared/failure.ts';
import type { DecimalSign } from '../../../shared/messages/language.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import type { Field, ListKind, ReadRow, Role, RowEdit, RowFault } from '../../../shared/part-lists/list-reading.ts';
import type { Length } from '../../../shared/values/length.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { degreesIn, parseAngle } from '../../../shared/values/parse-angle.ts';
import { parseMoney } from '../../../shared/values/parse-money.ts';
import { plainSpelling, quoted } from '../../../shared/values/parse-number.ts';
import { parsePlainLength, unitIn, unitNamed, type WrittenUnit } from '../../../shared/values/plain-length.ts';
import { parsePlainQuantity } from '../../../shared/values/plain-quantity.ts';
import type { StockKind } from '../../../shared/values/stock-kind.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import { columnName, medianLength } from '../columns/column.ts';
import type { TableBlock } from '../columns/table-block.ts';
import { barInText, lengthInText, type LengthInText } from '../structure/length-in-text.ts';
import { isPieceWord } from '../structure/rough-values.ts';
import { sidesOf, type WrittenSide } from '../structure/sides.ts';
import { isBlank, mostly, type TableRow } from '../structure/table.ts';
import { isDateText } from '../words/cell-words.ts';
import { BUNDLES } from '../words/note-words.ts';
import { folded, phrase } from '../words/phrase.ts';
import { priceBasisIn } from '../words/price-words.ts';
import { namesHardware } from '../words/stock-words.ts';
import { roundedLength } from './rounding.ts';
import { RowNames } from './row-names.ts';
import { fieldsToConfirm, isShifted } from './shifted-cells.ts';
import { listedPrice, stockKindOf, type ListedPrice } from './stock-fields.ts';

export interface RowSettings {
  kind: ListKind;
  /** In a stock list, of the rows that name no kind. */
  stockKind: StockKind;
  decimal: DecimalSign | undefined;
  typedDecimal: DecimalSign;
  /** Whether a row can have too many cells because one of them holds a comma. */
  commaSeparated: boolean;
  rounded?: boolean;
  barMaterials?: Set<string>;
  sheetMaterials?: Set<string>;
  itemMaterials?: Set<string>;
}

/** The column of a side that was typed in the preview. */
export const TYPED = -1;

const UNLIMITED = /^(?:∞|unlimited|neograniceno|unbegrenzt)$/;

export class RowReader {
  readonly names: RowNames;
  readonly #block: TableBlock;
  readonly #settings: RowSettings;
  readonly #columnsOf = new Map<Role, number[]>();
  readonly #hasInches: boolean;
  /** Set where the unit column is that of the quantity, as in a list from a stock-keeping program. */
  readonly #unitIsOfQuantity: boolean;
  /** Set where the file calls a square cut 90°. */
  readonly #anglesFromAxis: boolean;
  /** Set where most names hold a length, so that one counts without a word for stock beside it. */
  readonly #namesHoldLengths: boolean;
  #row: TableRow = { number: 0, cells: [] };
  #typed: NonNullable<RowEdit['cells']> = {};
  #faults: RowFault[] = [];

  constructor(block: TableBlock, settings: RowSettings) {
    this.#block = block;
    this.#settings = settings;
    this.names = new RowNames(block, settings);
    block.roles.forEach((role, column) => this.#columnsOf.set(role, [...this.#columns(role), column]));
    this.#hasInches =
      !block.unitIsKnown && cellsOf(block, 'length').some((cell) => /\D$/.test(cell) && unitIn(cell) === 'in');
    this.#unitIsOfQuantity = unitIsOfQuantity(block);
    const described = block.columns[block.roles.indexOf('lengthInText')]?.cells ?? [];
    this.#namesHoldLengths = mostly(described, (cell) => lengthInText(cell) !== null && !namesHardware(cell));
    const angles = cellsOf(block, 'angleStart', 'angleEnd', 'angles').flatMap((cell) => cell.split('/').map(degreesIn));
    this.#anglesFromAxis = angles.includes(90) && !angles.includes(0);
  }

  /** The guesses about the whole block that the user must be told of. */
  assumptions(): Message[] {
    const { roles, columns } = this.#block;
    const messages: Message[] = roles.includes('size') ? [{ code: 'list.longestSide' }] : [];
    for (const at of this.#columns('lengthInText'))
      messages.push({ code: 'list.lengthInText', values: { column: columnName(columns[at]) } });
    for (const at of this.#columns('price').filter((each) => priceBasisIn(columns[each].text) === 'm3'))
      messages.push({ code: 'list.pricePerVolume', values: { column: columnName(columns[at]) } });
    if (this.#anglesFromAxis) messages.push({ code: 'list.anglesFromAxis' });
    for (const at of this.names.filledDown)
      messages.push({ code: 'list.filledDown', values: { column: columnName(columns[at]) } });
    return messages;
  }

  /** The first filled cell with this role. */
  text(row: TableRow, role: Role): string {
    return row.cells[this.#filled(row, role) ?? -1] ?? '';
  }

  /** The column that this row's length is read from. */
  lengthColumn(row: TableRow): number | undefined {
    const fromTotal = this.#columns('length').length === 0 ? this.#filled(row, 'totalLength') : undefined;
    return (
      this.#filled(row, 'length') ??
      this.#filled(row, 'finishedLength') ??
      this.#filled(row, 'inches') ??
      sidesOf(row, this.#columns('size'))[0]?.column ??
      (this.#inText(row) ? this.#filled(row, 'lengthInText') : fromTotal)
    );
  }

  /** All that the row calls its part and its material. */
  description(row: TableRow): string {
    return (['label', 'lengthInText', 'material'] as const).map((role) => this.text(row, role)).join(' ');
  }

  /** Without the sides that other columns give. */
  materialName(row: TableRow): string {
    return this.#withDescribed(row, this.names.materialName(row));
  }

  #inText(row: TableRow): LengthInText | null {
    const [text, label, material] = (['lengthInText', 'label', 'material'] as const).map((role) =>
      this.text(row, role),
    );
    return text ? barInText(text, label, material, this.#namesHoldLengths) : null;
  }

  #withDescribed(row: TableRow, name: string): string {
    return `${this.#inText(row)?.material ?? ''} ${name}`.trim();
  }

  read(row: TableRow, id: number, typed: RowEdit['cells'] = {}): ReadRow {
    [this.#row, this.#typed, this.#faults] = [row, typed, []];
    const shifted =
      row.fault ??
      (this.#settings.commaSeparated && isShifted(row, this.#block)
        ? { code: 'list.cellsShifted' as const }
        : undefined);
    const length = this.#length();
    const quantity = this.#quantity(length);
    const isTotal = typed.length === undefined && this.#block.roles[this.lengthColumn(row) ?? -1] === 'totalLength';
    const exact = isTotal && quantity > 0 ? Math.ceil(length / quantity) : length;
    const read: ReadRow = {
      id,
      row: row.number,
      label: (typed.label ?? (this.names.of(row, 'label') || this.text(row, 'lengthInText'))).slice(
        0,
        TEXT_LIMITS.label,
      ),
      material: this.#material(),
      length: this.#settings.rounded ? roundedLength(exact, this.#block.unitInCells ?? this.#block.unit) : exact,
      quantity,
      angleStart: this.#angle('angleStart'),
      angleEnd: this.#angle('angleEnd'),
      faults: this.#faults,
    };
    if (this.#settings.kind === 'stock') {
      const isCounted = !this.#isUncounted();
      read.stock = {
        ...stockKindOf((role) => this.text(row, role), this.#block, isCounted, this.#settings.stockKind),
        isCounted,
        ...this.#price(read),
        location: this.names.of(row, 'location').slice(0, TEXT_LIMITS.name),
      };
    }
    if (row.hidden) read.hidden = true;
    if (shifted) {
      const unconfirmed = fieldsToConfirm(row, this.#block).filter((field) => typed[field] === undefined);
      const others = read.faults.filter(({ field }) => typed[field] !== undefined);
      const toConfirm = unconfirmed.map((field) => ({ field, text: this.text(row, field), message: shifted }));
      read.faults = [...toConfirm, ...others];
    }
    return read;
  }

  /** A panel's side. Where its column names no unit, it has that of the lengths, unless those are metres or feet. */
  side(row: TableRow, { column, text }: WrittenSide): Outcome<Length> {
    const { headings, unit, unitInCells } = this.#block;
    const side = this.#settings.kind === 'stock' ? 'down' : 'up';
    if (column === TYPED) {
      const decimal = this.#settings.typedDecimal;
      return parsePlainLength(text, { unit: unitInCells ?? (unit === 'ft' ? 'in' : unit), decimal, side });
    }
    const ofLengths = unitNamed(plainSpelling(this.text(row, 'unit'))) ?? unitInCells ?? unit;
    const isSmall = parseFloat(text) < (ofLengths === 'm' ? 10 : 6);
    const likely = isSmall ? ofLengths : ofLengths === 'm' ? 'mm' : ofLengths === 'ft' ? 'in' : ofLengths;
    const decimal = row.kinds?.[column] ? 'point' : this.#settings.decimal;
    return parsePlainLength(text, { unit: headings[column].unit ?? likely, decimal, side });
  }

  #columns(role: Role): number[] {
    return this.#columnsOf.get(role) ?? [];
  }

  #filled({ cells }: TableRow, role: Role): number | undefined {
    return this.#columns(role).find((column) => !isBlank(cells[column]));
  }

  #value<Value>(
    field: Field,
    column: number | undefined,
    parse: (text: string, decimal?: DecimalSign) => Outcome<Value>,
  ): Value | null {
    const typed = this.#typed[field];
    const text = typed ?? this.#row.cells[column ?? -1] ?? '';
    const kind = typed === undefined ? this.#row.kinds?.[column ?? -1] : undefined;
    const decimal = typed !== undefined ? this.#settings.typedDecimal : kind ? 'point' : this.#settings.decimal;
    const outcome = kind === 'uncalculated' ? fail('list.uncalculated', { value: quoted(text) }) : parse(text, decimal);
    if (outcome.ok && kind !== 'date') return outcome.value;
    const isDate = outcome.ok || kind === 'date' || isDateText(text);
    const message: Message = isDate ? { code: 'list.isDate', values: { value: text } } : outcome.failure;
    this.#faults.push({ field, text, message });
    return null;
  }

  #length(): Length {
    const column = this.lengthColumn(this.#row);
    const side = this.#settings.kind === 'stock' ? 'down' : 'up';
    const isTyped = this.#typed.length !== undefined;
    const [longest] =
      isTyped || this.#block.roles[column ?? -1] !== 'size' ? [] : sidesOf(this.#row, this.#columns('size'));
    const inText = !isTyped && this.#block.roles[column ?? -1] === 'lengthInText' ? this.#inText(this.#row) : null;
    const inchesAt = isTyped ? undefined : this.#filled(this.#row, 'inches');
    const inches =
      inchesAt === undefined
        ? 0
        : this.#value('length', inchesAt, (text, decimal) =>
            parsePlainLength(text, { unit: 'in', decimal, allowZero: column !== inchesAt }),
          );
    if (inches === null || (inchesAt !== undefined && column === inchesAt)) return inches ?? 0;
    const parse = (text: string, decimal?: DecimalSign): Outcome<Length> => {
      const unit = this.#unitOf(column, text);
      return unit.ok
        ? parsePlainLength(longest?.text ?? inText?.length ?? text, {
            unit: unit.value,
            decimal,
            side,
            allowZero: inches > 0,
          })
        : unit;
    };
    return (this.#value('length', column, parse) ?? 0) + inches;
  }

  #unitOf(column: number | undefined, text: string): Outcome<WrittenUnit> {
    const cell = this.#unitIsOfQuantity ? '' : this.text(this.#row, 'unit');
    const ofRow = cell && unitNamed(plainSpelling(cell).replace(/\.$/, ''));
    if (cell && !ofRow && unitIn(text) === null) return fail('list.notAUnit', { value: quoted(cell) });
    const { roles, headings, unit, unitInCells } = this.#block;
    // The preview heads its column with this unit.
    if (this.#typed.length !== undefined) return succeed(ofRow || (unitInCells ?? (unit === 'ft' ? 'in' : unit)));
    const ofOtherColumn =
      column !== undefined && roles[column] !== 'length' && roles.includes('length') && headings[column].unit;
    // Beside `47 1/4"`, a bare `15¾` is inches too.
    return succeed(ofOtherColumn || ofRow || (this.#hasInches && /[/¼-¾⅐-⅞]/.test(text) ? 'in' : unit));
  }

  #quantity(length: Length): number {
    const [column] = this.#columns('quantity');
    const isStock = this.#settings.kind === 'stock';
    if (isStock && this.#isUncounted()) return 0;
    if (column === undefined && this.#typed.quantity === undefined) return this.#quantityFromTotal(length);
    const limits = isStock ? { allowZero: true, most: LIMITS.stockCount } : {};
    const unit = this.#unitIsOfQuantity && this.#typed.quantity === undefined ? this.text(this.#row, 'unit') : '';
    const parse = (text: string, decimal?: DecimalSign): Outcome<number> =>
      unit && !isPieceWord(unit)
        ? fail('list.notInPieces', { value: quoted(`${text} ${unit}`) })
        : parsePlainQuantity(text, { decimal, ...limits });
    return this.#value('quantity', column, parse) ?? 0;
  }

  #quantityFromTotal(length: Length): number {
    const column = this.#filled(this.#row, 'totalLength');
    if (column === undefined || column === this.lengthColumn(this.#row) || length === 0) return 1;
    const divide = (text: string, decimal?: DecimalSign): Outcome<number> => {
      const unit = this.#block.headings[column].unit ?? this.#block.unit;
      const total = parsePlainLength(text, { unit, decimal });
      if (!total.ok) return total;
      const pieces = Math.round(total.value / length);
      const isWhole = pieces > 0 && Math.abs(total.value / length - pieces) < 0.01;
      return isWhole
        ? succeed(pieces)
        : fail('list.totalNotMultiple', { value: quoted(unitIn(text) ? text : `${text} ${unit}`) });
    };
    return this.#value('quantity', column, divide) ?? 0;
  }

  #isUncounted(): boolean {
    const text = this.#typed.quantity ?? this.text(this.#row, 'quantity');
    return text.trim() === '' || UNLIMITED.test(folded(text));
  }

  #angle(field: 'angleStart' | 'angleEnd'): number {
    const column = this.#filled(this.#row, field) ?? this.#filled(this.#row, 'angles');
    if (this.#typed[field] !== undefined) return this.#value(field, column, parseAngle) ?? 0;
    if (column === undefined) return 0;
    const parse = (text: string): Outcome<number> => {
      const ends = text.split('/');
      const end = ends.length === 2 ? ends[field === 'angleStart' ? 0 : 1] : text;
      const degrees = this.#anglesFromAxis ? degreesIn(end) : null;
      return parseAngle(degrees === null ? end : ((degrees < 0 ? -90 : 90) - degrees).toFixed(6));
    };
    return this.#value(field, column, parse) ?? 0;
  }

  #material(): string {
    const text = this.#typed.material?.trim() ?? this.#withDescribed(this.#row, this.names.material(this.#row));
    const message = { code: 'list.nameTooLong', values: { most: TEXT_LIMITS.name } } as const;
    if (text.length > TEXT_LIMITS.name) this.#faults.push({ field: 'material', text, message });
    return text;
  }

  #price({ length, material }: ReadRow): ListedPrice {
    const column = this.#filled(this.#row, 'price') ?? this.#filled(this.#row, 'pricePerMetre');
    const typed = this.#typed.price;
    if (typed === undefined ? column === undefined : typed.trim() === '') return { price: null };
    // What follows a stroke, as in `9.50 €/m`, says what the price is for.
    const price = this.#value('price', column, (text, decimal) =>
      parseMoney(typed ?? (/\d/.test(text) ? text.replace(/ ?\/ ?\p{L}.*/u, '') : text), { decimal }),
    );
    if (price === null || typed !== undefined || column === undefined) return { price };
    return listedPrice(price, this.#block, this.#row, column, { length, material });
  }
}

/** Each different cell once. */
function cellsOf({ roles, rows }: TableBlock, ...wanted: Role[]): string[] {
  const columns = roles.flatMap((role, at) => (wanted.includes(role) ? [at] : []));
  return [...new Set(columns.flatMap((at) => rows.map(({ cells }) => cells[at] ?? '')))];
}

function unitIsOfQuantity(block: TableBlock): boolean {
  const [unitAt, quantityAt, lengthAt] = (['unit', 'quantity', 'length'] as const).map((role) =>
    block.roles.indexOf(role),
  );
  if (block.headings[lengthAt]?.topic === 'unitQuantity') return false;
  const units = cellsOf(block, 'unit');
  if (units.some((cell) => !isBlank(cell) && isPieceWord(cell))) return true;
  // No bar is a hundred metres long, and pairs are no lengths.
  const fitsNoLength = (cell: string): boolean =>
    BUNDLES.test(phrase(cell)) || (cell === 'm' && lengthAt >= 0 && medianLength(block.columns[lengthAt]) >= 100);
  return quantityAt >= 0 && unitAt === quantityAt + 1 && (unitAt < lengthAt - 1 || units.some(fitsNoLength));
}
