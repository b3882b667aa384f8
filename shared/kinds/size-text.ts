import type { Language } from '../messages/language.ts';
import type { Translate } from '../messages/translate.ts';
import { formatLength, formatLengthWithUnit } from '../values/format-length.ts';
import { formatNumber } from '../values/format.ts';
import type { Unit } from '../values/length.ts';
import type { StockKind } from '../values/stock-kind.ts';
import type { MaterialKind } from './material-settings.ts';
import type { Size } from './shape.ts';

/** Such as "6000 mm" or "2800 × 2070 mm". */
export function formatSize({ length, width }: Size, unit: Unit, language: Language): string {
  const last = formatLengthWithUnit(width || length, unit, language);
  return width ? `${formatLength(length, unit, language)} × ${last}` : last;
}

/** Edging and bought-in items have no size. */
export function stockSizeText(kind: MaterialKind, size: Size, unit: Unit, language: Language): string {
  return kind === 'edging' || kind === 'item' ? '' : formatSize(size, unit, language);
}

/** A count of stock. That of an edging is in metres. */
export function countWithUnit(kind: MaterialKind, count: number, language: Language): string {
  return formatNumber(count, language) + (kind === 'edging' ? '\u00a0m' : '');
}

/** Such as "Sheet", "Offcut no. 17" or "Surplus part Leg". */
export function stockKindText(
  t: Translate,
  stock: { materialKind: MaterialKind; kind: StockKind | 'left'; offcutNumber?: number | null; label?: string },
): string {
  const { materialKind, kind, offcutNumber, label } = stock;
  if (kind === 'offcut' && offcutNumber) return t('report.offcutNumber', { number: String(offcutNumber) });
  return [t(`report.kind.${kind === 'bar' ? materialKind : kind}`), kind === 'surplus' && label]
    .filter(Boolean)
    .join(' ');
}
