import type { StockRow } from '../../shared/api/stock.ts';
import { format, t } from '../composables/text.ts';
import { useSettings } from './settings.ts';

/** Such as "Offcut no. 17, 1450 mm". */
export function stockName({ kind, length, offcutNumber }: Pick<StockRow, 'kind' | 'length' | 'offcutNumber'>): string {
  return t(`rack.name.${kind}`, {
    length: format.lengthWithUnit(length, useSettings().settings.unit),
    number: offcutNumber ?? '–',
  });
}
