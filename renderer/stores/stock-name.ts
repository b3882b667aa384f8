import type { StockRow } from '../../shared/api/stock.ts';
import type { MaterialKind } from '../../shared/kinds/material-settings.ts';
import { sizeWithUnit } from '../composables/stock-words.ts';
import { t } from '../composables/text.ts';
import { useMaterials } from './materials.ts';
import { useSettings } from './settings.ts';

type NamedStock = Pick<StockRow, 'kind' | 'length' | 'width' | 'offcutNumber'> &
  ({ materialId: number } | { materialKind: MaterialKind });

/** Such as "Offcut no. 17 (1450 mm)". */
export function stockName(row: NamedStock): string {
  return t(`rack.name.${row.kind}`, {
    kind: 'materialKind' in row ? row.materialKind : (useMaterials().byId.get(row.materialId)?.kind ?? 'bars'),
    length: sizeWithUnit(row, useSettings().settings.unit),
    number: row.offcutNumber ?? '–',
  });
}
