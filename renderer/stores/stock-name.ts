import type { StockRow } from '../../shared/api/stock.ts';
import { useSettings } from './settings.ts';
import { useText } from '../composables/use-text.ts';

/** Such as "Offcut no. 17, 1450 mm". */
export function stockName({ kind, length, offcutNumber }: Pick<StockRow, 'kind' | 'length' | 'offcutNumber'>): string {
  const { t, format } = useText();
  return t(`rack.name.${kind}`, {
    length: format.lengthWithUnit(length, useSettings().settings.unit),
    number: offcutNumber ?? '–',
  });
}
