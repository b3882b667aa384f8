// A job's values pass through the readers of typed values, so that a file and a cell obey the same rules.
import { TURNINGS } from '../../../../shared/bars/job.ts';
import { succeed } from '../../../../shared/failure.ts';
import { UNITS, type Length } from '../../../../shared/values/length.ts';
import { LIMITS } from '../../../../shared/values/limits.ts';
import { parseAngle } from '../../../../shared/values/parse-angle.ts';
import { parseLength, type LengthOptions } from '../../../../shared/values/parse-length.ts';
import { parseQuantity } from '../../../../shared/values/parse-quantity.ts';
import type { Faults } from '../faults.ts';
import { oneOf } from '../list-options.ts';
import { Fields, type Parse } from './fields.ts';
import type { JobEntry } from './job-file.ts';
import type { SolveSettings } from './options.ts';
import { orderFaults, type CommandOrder, type OrderPart, type OrderStock } from './order.ts';
import { readSheetGoods } from './panel-json.ts';
import { readCost } from './stock-cost.ts';

/** Null after faults. */
export function readOrder(entry: JobEntry, settings: SolveSettings, faults: Faults): CommandOrder | null {
  const faultsBefore = faults.count;
  const job = Fields.of(entry.value, () => entry.place, settings.list.decimal, faults);
  if (!job) return null;

  const unit = job.optional('unit', settings.list.unit, (text) => oneOf(UNITS, text));
  const length =
    (options?: Partial<LengthOptions>): Parse<Length> =>
    (text, decimal) =>
      parseLength(text, { unit, decimal, ...options });
  const pieces: Parse<number> = (text, decimal) => parseQuantity(text, { decimal });
  const bars: Parse<number> = (text, decimal) =>
    parseQuantity(text, { decimal, allowZero: true, most: LIMITS.stockCount });
  const sawLength = (key: 'kerf' | 'trimStart' | 'trimEnd' | 'minOffcut'): Length =>
    job.optional(key, settings.saw[key], length({ allowZero: true }));

  const name = job.optional('name', '', succeed) || entry.name;
  const saw = {
    kerf: sawLength('kerf'),
    trimStart: sawLength('trimStart'),
    trimEnd: sawLength('trimEnd'),
    minOffcut: sawLength('minOffcut'),
    maxLengthsPerBar: job.optional('maxLengthsPerBar', settings.saw.maxLengthsPerBar, pieces),
    depth: job.optional('depth', settings.saw.depth, length({ allowZero: true, side: 'down' })),
    turning: job.optional('turning', settings.saw.turning, (text) => oneOf(TURNINGS, text)),
    grip: job.optional('grip', settings.saw.grip, length({ allowZero: true })),
  };
  const stockRow = (row: Fields, isSheet = false): Omit<OrderStock, 'length'> => {
    const quantity = row.optional('quantity', null, bars);
    return {
      price: readCost(row, unit, isSheet),
      onHand: quantity ?? 0,
      canBuy: quantity === null,
      offcut: row.flag('offcut', false),
      material: row.name('material') || null,
    };
  };
  const stock = job.list('stock', (row) => ({
    length: row.required('length', length({ side: 'down' })),
    ...stockRow(row),
  }));
  const parts = job.list('parts', (row): OrderPart => ({
    length: row.required('length', length()),
    quantity: row.required('quantity', pieces),
    angleStart: row.optional('angleStart', 0, parseAngle),
    angleEnd: row.optional('angleEnd', 0, parseAngle),
    label: row.name('label'),
    material: row.name('material'),
  }));
  const sheetGoods = readSheetGoods(job, {
    unit,
    kerf: saw.kerf,
    usual: settings.sheetGoods,
    stockRow: (row) => stockRow(row, true),
  });
  if (faults.count > faultsBefore) return null;

  const order = { name, unit, saw, stock: stock.length > 0 ? stock : settings.stock, parts, sheetGoods };
  for (const fault of orderFaults(order)) faults.add(entry.place, fault);
  return faults.count > faultsBefore ? null : order;
}
