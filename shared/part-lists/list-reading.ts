// What the reader of part and stock lists is told, and what it answers.
import type { DecimalSign, Language } from '../messages/language.ts';
import type { Message } from '../messages/translate.ts';
import type { Rate } from '../prices/rate.ts';
import type { Length, Unit } from '../values/length.ts';
import { LIMITS } from '../values/limits.ts';
import type { Money } from '../values/money.ts';
import type { StockKind } from '../values/stock-kind.ts';

const ROWS_NAMED = 8;

export type ListKind = 'parts' | 'stock';

export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'windows-1250', 'windows-1251', 'windows-1252'] as const;
export type Encoding = (typeof ENCODINGS)[number];

/** `spaces` is a printed table, `lines` are typed lines such as `4 x 1200 leg`. */
export const SEPARATORS = ['tab', 'semicolon', 'bar', 'comma', 'spaces', 'lines'] as const;
export type Separator = (typeof SEPARATORS)[number];

const COMMON_ROLES = ['ignore', 'length', 'quantity', 'label', 'material', 'section', 'unit', 'type'] as const;
const ANGLE_ROLES = ['angleStart', 'angleEnd', 'angles'] as const;
export const ROLES_OF = {
  parts: [
    ...COMMON_ROLES,
    ...ANGLE_ROLES,
    'finishedLength',
    'totalLength',
    'size',
    'inches',
    'enabled',
    'lengthInText',
  ],
  stock: [...COMMON_ROLES, 'price', 'pricePerMetre', 'offcut', 'canBuy', 'location', ...ANGLE_ROLES, 'lengthInText'],
} as const;
/** What a column is read as. All `material` and `section` columns together name the material. */
export type Role = (typeof ROLES_OF)[ListKind][number];
export const ROLES: readonly Role[] = [...new Set([...ROLES_OF.parts, ...ROLES_OF.stock])];

export const FIELDS = ['label', 'material', 'length', 'width', 'quantity', 'angleStart', 'angleEnd', 'price'] as const;
export type Field = (typeof FIELDS)[number];

/** What the user has decided. The reader guesses the rest. */
export interface ReadingChoices {
  sheet?: string;
  encoding?: Encoding;
  separator?: Separator;
  /** 0 where there is no header. */
  headerRow?: number;
  roles?: Role[];
  /** Of bare numbers; wins over the header. */
  unit?: Unit;
  decimal?: DecimalSign;
  /** Rounds lengths such as 333.3333, which a formula gave, to 0.1 mm or 1/64 in. */
  rounded?: boolean;
}

/** What the user has done to one row in the preview. */
export interface RowEdit {
  id: number;
  /** Overrules the reader on whether the row is taken. */
  taken?: boolean;
  cells?: Partial<Record<Field, string>>;
}

export interface ReadRequest {
  kind: ListKind;
  /** Of bare numbers, where nothing else names one. */
  defaultUnit: Unit;
  /** In a stock list, of the rows that name no kind. */
  stockKind?: StockKind;
  /** Of what is typed into `edits`, and of the lengths in warnings. */
  language: Language;
  choices: ReadingChoices;
  /** Earlier choices, by the `signature` of the headers that they were made for. */
  remembered: Map<string, ReadingChoices>;
  edits: RowEdit[];
  /** The keys of the workshop's materials that are cut from bars. Whatever their names say, they are no sheet goods. */
  barMaterials?: Set<string>;
  /** The keys of its sheet materials. Where this is given, panels are among the `rows` and are not skipped. */
  sheetMaterials?: Set<string>;
  /** The keys of its bought-in items, whose rows need no length. */
  itemMaterials?: Set<string>;
}

export interface RowPlace {
  /** Tells rows apart: one typed line can hold several. */
  id: number;
  /** As the user's spreadsheet numbers it. */
  row: number;
}

export interface RowFault {
  field: Field;
  /** The cell as it stands. */
  text: string;
  message: Message;
}

/** A field with a fault holds 0 or null. */
export interface ReadRow extends RowPlace {
  label: string;
  material: string;
  length: Length;
  /** In a stock list, the count on hand. */
  quantity: number;
  angleStart: number;
  angleEnd: number;
  stock?: {
    kind: StockKind;
    price: Money | null;
    /** Where the list prices by measure or weight. The app then works `price` out from the material's settings. */
    rate?: Rate;
    isCounted: boolean;
    canBuy: boolean;
    /** Otherwise `canBuy` follows from whether the row is counted. */
    statesCanBuy: boolean;
    location: string;
  };
  /** See `sheetMaterials`. */
  panel?: PanelCells;
  /** See `itemMaterials`. Its length is 0. */
  item?: true;
  hidden?: true;
  faults: RowFault[];
}

/** What a panel has beyond a part of a bar. Its sizes are the finished ones, as the file gives them. */
export interface PanelCells {
  width: Length;
  /** Null where the list says nothing of grain. */
  grain: boolean | null;
  /** The names of the tapes: on the two edges along the length, then on the two along the width. */
  edging: [string | null, string | null, string | null, string | null];
  /** Only Kroj's own export has these two. */
  group?: string;
  sideBySide?: boolean;
}

/** A row of sheet goods that has a width. */
export interface ReadPanel
  extends
    Pick<ReadRow, 'id' | 'row' | 'label' | 'material' | 'length' | 'quantity' | 'faults'>,
    Pick<PanelCells, 'width' | 'edging'> {
  grain: boolean;
}

export interface SkippedRow extends RowPlace {
  text: string;
  reason: Message;
}

export interface ReadColumn {
  heading: string;
  role: Role;
  /** What is taken from it beside its role: by the list's panels, or by its prices. */
  readAs?: 'width' | 'grain' | 'edging' | 'priceUnit';
  samples: string[];
}

export interface Warning extends Message {
  /** The ids of its rows, where leaving them out may be the answer. */
  leaveOut?: number[];
  /** The ids of its rows, where they were skipped on a guess. */
  takeIn?: number[];
}

export interface Reading {
  /** Each choice as it was made or guessed; those that do not apply to the file are missing. */
  used: ReadingChoices & Required<Pick<ReadingChoices, 'headerRow' | 'roles' | 'unit'>>;
  /** Whether the user or the file named the unit of bare numbers, or there are none. */
  unitIsKnown: boolean;
  /** The unit that most lengths are written in. */
  unit: Unit;
  sheets: string[];
  /** The same for files with the same headers; empty without a header. */
  signature: string;
  usedRemembered: boolean;
  columns: ReadColumn[];
  rows: ReadRow[];
  /** Their rows are among the skipped ones too, since they are no bars. */
  panels: ReadPanel[];
  skipped: SkippedRow[];
  /** Why the user must confirm or correct the columns first. */
  columnQuestion: Message | null;
  /** A number that reads both ways, for which the user must choose the decimal sign first. */
  decimalQuestion: { row: number; value: string; digits: string } | null;
  /** What stops the list as a whole, such as a limit. */
  refusal: Message | null;
  warnings: Warning[];
}

/** The values of a message about some rows. */
export function rowList(rows: readonly Pick<RowPlace, 'row'>[]): { count: number; rows: string } {
  const named = rows.slice(0, ROWS_NAMED).map(({ row }) => row);
  return { count: rows.length, rows: named.join(', ') + (rows.length > ROWS_NAMED ? ', …' : '') };
}

export function listTotals(rows: readonly Pick<ReadRow, 'length' | 'quantity'>[]): {
  rows: number;
  pieces: number;
  length: Length;
} {
  return {
    rows: rows.length,
    pieces: rows.reduce((total, { quantity }) => total + quantity, 0),
    length: rows.reduce((total, { quantity, length }) => total + quantity * length, 0),
  };
}

/** The first limit of an order that these parts are past. */
export function orderLimitPassed(parts: readonly Pick<ReadRow, 'length' | 'quantity'>[]): Message | null {
  const { rows, pieces, length } = listTotals(parts);
  if (rows > LIMITS.partRows) return { code: 'limit.partRows' };
  if (pieces > LIMITS.pieces) return { code: 'limit.pieces' };
  return length > LIMITS.totalLength ? { code: 'limit.totalLength' } : null;
}

/** As a spreadsheet names it: A, B, … Z, AA. */
export function columnLetter(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetter(Math.floor(column / 26) - 1) + last;
}
