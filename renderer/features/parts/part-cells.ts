// Between a part's row and the text in its cells.
import type { PartCell, PartRow } from '../../../shared/api/parts.ts';
import type { Material } from '../../../shared/api/stock.ts';
import { succeed, type Outcome } from '../../../shared/failure.ts';
import { DECIMAL_SIGN, type DecimalSign, type Language } from '../../../shared/messages/language.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import type { EDGE_CELLS } from '../../../shared/panels/edging.ts';
import { formatLength } from '../../../shared/values/format-length.ts';
import { formatNumber } from '../../../shared/values/format.ts';
import type { Unit } from '../../../shared/values/length.ts';
import { parseAngle } from '../../../shared/values/parse-angle.ts';
import { parseLength } from '../../../shared/values/parse-length.ts';
import { parseQuantity } from '../../../shared/values/parse-quantity.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import type { GridCell } from '../../components/grid/grid.ts';
import { cellValue, isEdgeCell, withCell, type PartColumn } from '../../stores/row-changes.ts';

export interface Notation {
  unit: Unit;
  language: Language;
  materialName(id: number): string;
  materialNamed(name: string): Pick<Material, 'id' | 'kind' | 'grain'> | undefined;
}

type NumberCell = Exclude<PartCell, 'material' | (typeof EDGE_CELLS)[number]>;

export function emptyRow(material?: Pick<Material, 'id' | 'grain'>): PartRow {
  return {
    id: crypto.randomUUID(),
    label: '',
    materialId: material?.id ?? null,
    length: null,
    quantity: null,
    angleStart: 0,
    angleEnd: 0,
    unread: {},
    ...(material?.grain && { grain: true }),
  };
}

function readNumber(cell: NumberCell, text: string, unit: Unit, decimal?: DecimalSign): Outcome<number | null> {
  if (cell === 'angleStart' || cell === 'angleEnd') return parseAngle(text);
  if (text === '') return succeed(null);
  return cell === 'quantity'
    ? parseQuantity(text, { decimal })
    : parseLength(text, { unit, decimal, interactive: decimal !== undefined });
}

/** What cannot be read stays as text. In `foreign` text, `1.250` is not guessed at: it may have either meaning. */
export function withText(row: PartRow, cell: PartColumn, typed: string, notation: Notation, foreign = false): PartRow {
  const text = typed
    .replace(/[\t\r\n]+/g, ' ')
    .trim()
    .slice(0, TEXT_LIMITS.label);
  if (cell === 'label') return { ...row, label: text };
  if (cell === 'group') return { ...row, group: text.slice(0, TEXT_LIMITS.name) };
  if (cell === 'grain' || cell === 'sideBySide') return { ...row, [cell]: !/^0?$/.test(text) };
  if (cell === 'material' || isEdgeCell(cell)) {
    const named = notation.materialNamed(text);
    const material = cell === 'material' || named?.kind === 'edging' ? named : undefined;
    const changed = withCell(row, cell, material?.id ?? null, !material && text !== '' ? text : undefined);
    const takesGrain = cell === 'material' && material && material.id !== row.materialId;
    return takesGrain && material.grain !== Boolean(row.grain) ? { ...changed, grain: material.grain } : changed;
  }
  const reading = readNumber(cell, text, notation.unit, foreign ? undefined : DECIMAL_SIGN[notation.language]);
  return reading.ok
    ? withCell(row, cell, reading.value)
    : withCell(row, cell, cell.startsWith('angle') ? 0 : null, text);
}

/** The reader's own words on why a cell's text is no value. */
export function whyUnread(row: PartRow, cell: PartCell, { unit, language }: Notation): Message | undefined {
  const text = row.unread[cell];
  if (text === undefined || cell === 'material' || isEdgeCell(cell)) return undefined;
  const readings = [readNumber(cell, text, unit, DECIMAL_SIGN[language]), readNumber(cell, text, unit)];
  return readings.find((reading) => !reading.ok)?.failure;
}

export function cellText(row: PartRow, cell: PartColumn, { unit, language, materialName }: Notation): GridCell {
  if (cell === 'label' || cell === 'group') return { text: row[cell] ?? '' };
  if (cell === 'grain' || cell === 'sideBySide') return { text: row[cell] ? '1' : '0' };
  const unread = row.unread[cell];
  if (unread !== undefined) return { text: unread };
  const value = cellValue(row, cell);
  if (!value) return { text: '' };
  if (cell === 'material' || isEdgeCell(cell)) return { text: materialName(value) };
  if (cell === 'quantity') return { text: String(value) };
  if (cell === 'angleStart' || cell === 'angleEnd') return { text: `${formatNumber(value, language, 10)}°` };
  return { text: formatLength(value, unit, language), exact: `${formatLength(value, 'mm', language)} mm` };
}
