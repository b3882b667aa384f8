import { fail } from '../../../../shared/failure.ts';
import { cutSize } from '../../../../shared/panels/cutting-rules.ts';
import { FIRST_CUTS, type Edgebanding } from '../../../../shared/panels/job.ts';
import type { Length, Unit } from '../../../../shared/values/length.ts';
import type { LengthOptions } from '../../../../shared/values/parse-length.ts';
import { parseQuantity } from '../../../../shared/values/parse-quantity.ts';
import { oneOf } from '../list-options.ts';
import type { Fields, Parse } from './fields.ts';
import type { OrderPanel, OrderSheet, SheetGoods } from './panel-order.ts';
import { minOffcutOf, parseSide, parseStages } from './panel-values.ts';

interface JobSoFar {
  unit: Unit;
  kerf: Length;
  /** From the options. */
  usual: SheetGoods;
  stockRow(row: Fields): Omit<OrderSheet, 'length' | 'width'>;
}

/** A job without panels is not asked for the other keys of sheet goods, so it means what it always meant. */
export function readSheetGoods(job: Fields, { unit, kerf, usual, stockRow }: JobSoFar): SheetGoods {
  const side =
    (options?: Partial<LengthOptions>): Parse<Length> =>
    (text, decimal) =>
      parseSide(text, { unit, decimal, ...options });
  const width =
    (options?: Partial<LengthOptions>): Parse<Length> =>
    (text, decimal) =>
      text.trim() === '' ? fail('partFault.noWidth') : side(options)(text, decimal);
  const orZero = side({ allowZero: true });
  let banding: Edgebanding | undefined;

  const panels = job.list('panels', (row): OrderPanel => {
    banding ??= {
      deductThickness: job.flag('deductEdging', usual.banding.deductThickness),
      preMilling: job.optional('preMilling', usual.banding.preMilling, orZero),
    };
    // A thinner edge leaves a larger panel, which is the safe side.
    const [a, b, c, d] = row.tuple('edges', 4, side({ allowZero: true, side: 'down' })) ?? [0, 0, 0, 0];
    const panel: OrderPanel = {
      length: row.required('length', side()),
      width: row.required('width', width()),
      quantity: row.required('quantity', (text, decimal) => parseQuantity(text, { decimal })),
      grain: row.flag('grain', false),
      edges: [a, b, c, d],
      group: row.name('group'),
      sideBySide: row.flag('sideBySide', false),
      label: row.name('label'),
      material: row.name('material'),
    };
    const cut = cutSize(panel, banding);
    const wasRead = panel.length > 0 && panel.width > 0;
    if (wasRead && Math.min(cut.length, cut.width) <= 0) row.fault('edges', { code: 'solvePanels.allEdging' });
    return panel;
  });
  if (!banding) return usual;

  const minOffcut = job.tuple('minSheetOffcut', 2, orZero);
  const saw = {
    kerf,
    trim: job.optional('sheetTrim', usual.saw.trim, orZero),
    stages: job.optional('stages', usual.saw.stages, parseStages),
    firstCut: job.optional('firstCut', usual.saw.firstCut, (text) => oneOf(FIRST_CUTS, text)),
    minOffcut: minOffcut ? minOffcutOf(minOffcut) : usual.saw.minOffcut,
  };
  const sheets = job.list('sheets', (row) => ({
    length: row.required('length', side({ side: 'down' })),
    width: row.required('width', width({ side: 'down' })),
    ...stockRow(row),
  }));
  return { saw, banding, sheets: sheets.length > 0 ? sheets : usual.sheets, panels };
}
