// Whether a text speaks of bars, of sheets or of both. Such texts select on a value named `stock`.
import type { Size } from '../../shared/kinds/shape.ts';
import { formatSize } from '../../shared/kinds/size-text.ts';
import { UNIT_LENGTH, type Unit } from '../../shared/values/length.ts';
import { format, language, t } from './text.ts';

export type StockWord = 'bars' | 'sheets' | 'both';

export interface StockCounts {
  bars: number;
  sheets: number;
}

export function stockWordOf({ bars, sheets }: StockCounts): StockWord {
  return sheets === 0 ? 'bars' : bars === 0 ? 'sheets' : 'both';
}

/** For these materials. One that names no kind is of bars. */
export function stockWordFor(materials: readonly { kind?: string }[]): StockWord {
  const sheets = materials.filter(({ kind }) => kind === 'panels').length;
  return stockWordOf({ bars: materials.length - sheets, sheets });
}

/** Such as "45 bars + 6 sheets". */
export function stockCountText({ bars, sheets }: StockCounts): string {
  const words = [(bars > 0 || sheets === 0) && t('planView.bars', { count: bars })];
  return [...words, sheets > 0 && t('planView.sheets', { count: sheets })].filter(Boolean).join(' + ');
}

/** Such as "6000 mm" or "2800 × 2070 mm". */
export function sizeWithUnit(size: Size, unit: Unit): string {
  return formatSize(size, unit, language.value);
}

/** The same where a heading names the unit. */
export function bareSize({ length, width }: Size, unit: Unit): string {
  return [length, ...(width ? [width] : [])].map((side) => format.length(side, unit)).join(' × ');
}

/** An area in squares of the step of a length: as square metres, or as square feet where the unit is the inch. */
export function areaText(area: number, unit: Unit): string {
  const [side, name] = unit === 'in' ? [12 * UNIT_LENGTH.in, 'ft²'] : [UNIT_LENGTH.m, 'm²'];
  return `${format.number(area / side ** 2, 2)}\u00a0${name}`;
}
