// Sizes that can be planned, but are probably not what was meant.
import type { PartRow } from '../../../shared/api/parts.ts';
import type { Material, StockRow } from '../../../shared/api/stock.ts';
import { roomOffered, roomTaken } from '../../../shared/bars/cutting-rules.ts';
import type { Saw } from '../../../shared/bars/job.ts';
import { bandingOf, panelSawOf, sawOf } from '../../../shared/kinds/material-settings.ts';
import { cutSizeOfRow } from '../../../shared/orders/part-faults.ts';
import { whyUnfit } from '../../../shared/panels/cutting-rules.ts';
import type { Unit } from '../../../shared/values/length.ts';
import { format, t } from '../../composables/text.ts';

/** More than this, as with 1.25 mm from a 6000 mm bar, suggests a wrong decimal sign or unit. */
const MAX_PIECES_PER_BAR = 1000;

/** `stock` is that of the row's material. */
export function sizeWarning(
  row: PartRow,
  materials: ReadonlyMap<number, Material>,
  stock: readonly StockRow[],
  unit: Unit,
): string | undefined {
  const material = materials.get(row.materialId ?? 0);
  if (material?.kind === 'bars') return lengthWarning(row, sawOf(material), stock, unit);
  const size = cutSizeOfRow(row, materials);
  if (!material || !size) return undefined;
  const sheets = stock
    .filter(({ kind }) => kind !== 'surplus')
    .map((sheet) => ({ ...sheet, width: sheet.width ?? 0, canBuy: true, offcut: sheet.kind === 'offcut' }));
  const job = {
    unit,
    saw: panelSawOf(material),
    banding: bandingOf(material),
    stock: sheets,
    parts: [],
    rackFirst: false,
  };
  const reason = whyUnfit(job, { ...size, quantity: 1, grain: Boolean(row.grain), edges: [0, 0, 0, 0] });
  if (reason && reason !== 'no-stock') return t('parts.unfitPanel', { reason: t(`uncutView.${reason}`) });
  const side = Math.min(size.length, size.width);
  const isTiny = side > 0 && sheets.some(({ length }) => side * MAX_PIECES_PER_BAR < length);
  return isTiny ? t('parts.veryShort', { length: format.lengthWithUnit(side, unit) }) : undefined;
}

function lengthWarning(row: PartRow, saw: Saw, stock: readonly StockRow[], unit: Unit): string | undefined {
  const { length } = row;
  const bars = stock.filter(({ kind }) => kind !== 'surplus').map((bar) => ({ ...bar, offcut: bar.kind === 'offcut' }));
  if (length === null || bars.length === 0) return undefined;
  const roomiest = bars.reduce((one, other) => (roomOffered(other, saw) > roomOffered(one, saw) ? other : one));
  const values = { length: format.lengthWithUnit(length, unit), bar: format.lengthWithUnit(roomiest.length, unit) };
  if (roomTaken({ ...row, length, quantity: 1 }, saw) > roomOffered(roomiest, saw)) return t('parts.tooLong', values);
  return length * MAX_PIECES_PER_BAR < roomiest.length ? t('parts.veryShort', values) : undefined;
}
