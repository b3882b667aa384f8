// A product's formulas, worked out for one size of it.
import type { PartCell, PartList, PartRow, Sizes, Sizing } from '../api/parts.ts';
import type { Outcome } from '../failure.ts';
import type { Language } from '../messages/language.ts';
import type { Message } from '../messages/translate.ts';
import { formatLength } from '../values/format-length.ts';
import { variableKey } from '../values/formula.ts';
import { parseLength } from '../values/parse-length.ts';
import { parseQuantity } from '../values/parse-quantity.ts';

export const FORMULA_CELLS = ['length', 'width', 'quantity'] as const;
type FormulaCell = (typeof FORMULA_CELLS)[number];

/** A formula is stored as text and read in any language, so one that holds `1.250` is refused as reading both ways. */
function readFormula(cell: FormulaCell, text: string, sizing: Sizing): Outcome<number> {
  return cell === 'quantity'
    ? parseQuantity(text, { ...sizing, allowZero: true })
    : parseLength(text, { ...sizing, interactive: true });
}

/** A row whose quantity comes to 0 is blank in this size. A formula that gives no value stays unread. */
export function sizedRow(row: PartRow, sizing: Sizing | undefined): PartRow {
  if (!sizing) return row;
  const values = FORMULA_CELLS.flatMap((cell) => {
    const text = row.unread[cell];
    const reading = text === undefined ? null : readFormula(cell, text, sizing);
    return reading?.ok ? [[cell, reading.value] as const] : [];
  });
  const unread = Object.entries(row.unread).filter(([cell]) => values.every(([read]) => read !== cell));
  const sized = { ...row, ...Object.fromEntries(values), unread: Object.fromEntries(unread) };
  if (sized.quantity !== 0) return sized;
  const { id, materialId } = row;
  return { id, materialId, label: '', length: null, quantity: null, angleStart: 0, angleEnd: 0, unread: {} };
}

/** Why a cell's formula gives no value; null if it does, or if the cell holds none. */
export function formulaFault(row: PartRow, cell: PartCell, sizing: Sizing | undefined): Message | null {
  const [known, text] = [FORMULA_CELLS.find((each) => each === cell), row.unread[cell]];
  const reading = sizing && known && text !== undefined ? readFormula(known, text, sizing) : null;
  return reading && !reading.ok ? reading.failure : null;
}

export function withSizes(sizing: Sizing, sizes: Sizes): Sizing {
  const given = new Map(sizes.map(({ name, value }) => [variableKey(name), value]));
  const variables = sizing.variables.map((each) => ({
    ...each,
    value: given.get(variableKey(each.name)) ?? each.value,
  }));
  return { ...sizing, variables };
}

export function sizesOf(sizing: Sizing | null | undefined): Sizes {
  return sizing?.variables.map(({ name, value }) => ({ name, value })) ?? [];
}

export function sizedList(list: PartList, sizes: Sizes = []): PartList {
  if (!list.sizing) return list;
  const sizing = withSizes(list.sizing, sizes);
  return { ...list, sizing, rows: list.rows.map((row) => sizedRow(row, sizing)) };
}

/** Such as "Table, 1600 × 800" or "Rack, 900, N = 4". */
export function sizedName(name: string, sizing: Sizing | null | undefined, language: Language = 'en'): string {
  if (!sizing) return name;
  const { length = [], count = [] } = Object.groupBy(sizing.variables, ({ kind }) => kind);
  const lengths = length.map(({ value }) => formatLength(value, sizing.unit, language)).join(' × ');
  return [name, lengths, ...count.map((each) => `${each.name} = ${each.value}`)].filter(Boolean).join(', ');
}
