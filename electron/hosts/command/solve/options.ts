import { parseArgs } from 'node:util';
import { TURNINGS, type Saw } from '../../../../shared/bars/job.ts';
import { ROUNDINGS, type Rounding } from '../../../../shared/bars/plan.ts';
import { fail, succeed, type Outcome } from '../../../../shared/failure.ts';
import type { DecimalSign } from '../../../../shared/messages/language.ts';
import { FIRST_CUTS } from '../../../../shared/panels/job.ts';
import { parsePrice } from '../../../../shared/prices/parse-price.ts';
import { priceOfPiece, UNKNOWN_SUBSTANCE, type StockSize } from '../../../../shared/prices/rate.ts';
import { MACHINE_FORMATS, type MachineFormat } from '../../../../shared/printing/machine-formats.ts';
import type { Length, Unit } from '../../../../shared/values/length.ts';
import { LIMITS } from '../../../../shared/values/limits.ts';
import type { Money } from '../../../../shared/values/money.ts';
import { parseLength, type LengthOptions } from '../../../../shared/values/parse-length.ts';
import { quoted } from '../../../../shared/values/parse-number.ts';
import { parseQuantity } from '../../../../shared/values/parse-quantity.ts';
import type { PartFileOptions } from '../../../app/imports/read-part-file.ts';
import type { Faults } from '../faults.ts';
import { COMMON_OPTIONS, oneOf, readListOptions, TEXT } from '../list-options.ts';
import type { OrderStock } from './order.ts';
import type { OrderSheet, SheetGoods } from './panel-order.ts';
import { minOffcutOf, parseSide, parseStages } from './panel-values.ts';

export interface SolveSettings {
  files: string[];
  help: boolean;
  /** Its unit and decimal sign hold for jobs too. */
  list: PartFileOptions;
  saw: Saw;
  stock: OrderStock[];
  /** Without panels. */
  sheetGoods: SheetGoods;
  /** The thickness of every edge that a part list marks as banded. */
  edging: Length | null;
  rounding: Rounding;
  timeLimit: number;
  json: boolean;
  pdf?: string;
  csv?: string;
  machine?: MachineFormat;
  /** A folder. */
  machineOut?: string;
  /** A JSON file. */
  machineProfile?: string;
}

const OPTIONS = {
  ...COMMON_OPTIONS,
  stock: { type: 'string', multiple: true },
  kerf: TEXT,
  'trim-start': TEXT,
  'trim-end': TEXT,
  'min-offcut': TEXT,
  'max-lengths': TEXT,
  depth: TEXT,
  turning: TEXT,
  grip: TEXT,
  'sheet-stock': { type: 'string', multiple: true },
  'sheet-trim': TEXT,
  stages: TEXT,
  'first-cut': TEXT,
  'min-sheet-offcut': TEXT,
  edging: TEXT,
  'pre-milling': TEXT,
  rounding: TEXT,
  'time-limit': TEXT,
  pdf: TEXT,
  csv: TEXT,
  machine: TEXT,
  'machine-out': TEXT,
  'machine-profile': TEXT,
} as const;

type TextOption = Exclude<keyof typeof OPTIONS, 'stock' | 'sheet-stock' | 'json' | 'help'>;

export function readSettings(args: string[], faults: Faults): SolveSettings {
  const { values, positionals } = parseArgs({ args: joinNegatives(args), options: OPTIONS, allowPositionals: true });
  const read = <Value>(name: TextOption, usual: Value, parse: (text: string) => Outcome<Value>): Value => {
    const text = values[name];
    return text === undefined ? usual : faults.valueOr(usual, () => `--${name}`, parse(text));
  };

  const list = readListOptions(values, faults);
  const { unit, decimal } = list;
  const typed = { unit, decimal: decimal ?? 'point' };
  const length = (name: TextOption): number =>
    read(name, 0, (text) => parseLength(text, { ...typed, allowZero: true }));
  const path = (text: string): Outcome<string> => (text === '' ? fail('solve.noPath') : succeed(text));
  const orZero = { ...typed, allowZero: true };
  const kerf = length('kerf');
  return {
    files: positionals,
    help: values.help ?? false,
    list,
    saw: {
      kerf,
      trimStart: length('trim-start'),
      trimEnd: length('trim-end'),
      minOffcut: length('min-offcut'),
      maxLengthsPerBar: read('max-lengths', null, (text) => parseQuantity(text, typed)),
      depth: length('depth'),
      turning: read('turning', 'any', (text) => oneOf(TURNINGS, text)),
      grip: length('grip'),
    },
    stock: (values.stock ?? []).map((text) => readStock(text, unit, decimal, faults)),
    sheetGoods: {
      saw: {
        kerf,
        trim: read('sheet-trim', 0, (text) => parseSide(text, orZero)),
        stages: read('stages', 3, parseStages),
        firstCut: read('first-cut', 'any', (text) => oneOf(FIRST_CUTS, text)),
        minOffcut: minOffcutOf(read('min-sheet-offcut', [0, 0], (text) => parseSides(text, () => orZero))),
      },
      banding: { deductThickness: true, preMilling: read('pre-milling', 0, (text) => parseSide(text, orZero)) },
      sheets: (values['sheet-stock'] ?? []).map((text) => readSheetStock(text, unit, decimal, faults)),
      panels: [],
    },
    edging: read('edging', null, (text) => parseSide(text, { ...orZero, side: 'down' })),
    rounding: read('rounding', 'best', (text) => oneOf(ROUNDINGS, text)),
    timeLimit: read('time-limit', 10, parseSeconds),
    json: values.json ?? false,
    pdf: read('pdf', undefined, path),
    csv: read('csv', undefined, path),
    machine: read('machine', undefined, (text) => oneOf(MACHINE_FORMATS, text)),
    machineOut: read('machine-out', undefined, path),
    machineProfile: read('machine-profile', undefined, path),
  };
}

/** In `--kerf -3`, the number is a bad value and not an unknown option. */
function joinNegatives(args: string[]): string[] {
  const joins = (n: number): boolean => /^--[a-z-]+$/.test(args[n] ?? '') && /^-[\d.,]/.test(args[n + 1] ?? '');
  return args.flatMap((word, n) => (joins(n - 1) ? [] : [joins(n) ? `${word}=${args[n + 1]}` : word]));
}

function parseSeconds(text: string): Outcome<number> {
  const seconds = Number(text.replace(',', '.'));
  return seconds > 0 && Number.isFinite(seconds) ? succeed(seconds) : fail('solve.notSeconds', { value: quoted(text) });
}

function readStock(text: string, unit: Unit, decimal: DecimalSign | undefined, faults: Faults): OrderStock {
  const place = (): string => `--stock ${quoted(text)}`;
  const [size, ...rest] = text.split(':');
  if (rest.length > 2) faults.add(place(), { code: 'solve.badStock' });
  const length = faults.valueOr(0, place, parseLength(size, stockSizeOptions(size, unit, decimal)));
  return { length, ...readPriceAndCount({ length }, rest, decimal, place, faults) };
}

function readSheetStock(text: string, unit: Unit, decimal: DecimalSign | undefined, faults: Faults): OrderSheet {
  const place = (): string => `--sheet-stock ${quoted(text)}`;
  const [size, ...rest] = text.split(':');
  if (rest.length > 2) faults.add(place(), { code: 'solvePanels.badSheetStock' });
  const [length, width] = faults.valueOr(
    [0, 0],
    place,
    parseSides(size, (side) => stockSizeOptions(side, unit, decimal)),
  );
  return { length, width, ...readPriceAndCount({ length, width }, rest, decimal, place, faults) };
}

/** LENGTHxWIDTH */
function parseSides(text: string, optionsFor: (side: string) => LengthOptions): Outcome<Length[]> {
  const sides = text.split(/[x×]/i);
  if (sides.length !== 2) return fail('solvePanels.notTwoSides', { value: quoted(text) });
  const [length, width] = sides.map((side) => parseSide(side, optionsFor(side.trim())));
  return !length.ok ? length : !width.ok ? width : succeed([length.value, width.value]);
}

function stockSizeOptions(size: string, unit: Unit, decimal: DecimalSign | undefined): LengthOptions {
  // Much of Europe writes a bar of 6000 mm as 6.000.
  const mayBeThousands = unit === 'mm' && /^\d\d?\.\d\d0$/.test(size);
  return { unit, decimal: mayBeThousands ? decimal : (decimal ?? 'point'), side: 'down' };
}

function readPriceAndCount(
  size: StockSize,
  [price = '', count = '']: string[],
  decimal: DecimalSign | undefined,
  place: () => string,
  faults: Faults,
): Omit<OrderStock, 'length'> {
  const typed = { decimal: decimal ?? 'point' };
  const counting = { ...typed, allowZero: true, most: LIMITS.stockCount };
  return {
    price: price === '' ? null : faults.valueOr(0, place, parsePriceOf(size, price, typed.decimal)),
    onHand: count === '' ? 0 : faults.valueOr(0, place, parseQuantity(count, counting)),
    canBuy: count === '',
    offcut: false,
    material: null,
  };
}

/** An option has no place for a weight or a section, so a rate can only be by length or area. */
function parsePriceOf(size: StockSize, text: string, decimal: DecimalSign): Outcome<Money> {
  const price = parsePrice(text, { decimal });
  if (!price.ok) return price;
  // A size that cannot be read has been reported already.
  if (size.length === 0) return succeed(0);
  const each = priceOfPiece(price.value, size, UNKNOWN_SUBSTANCE);
  return each.ok || each.failure.code === 'limit.price' ? each : fail('solve.rateNeedsJob');
}
