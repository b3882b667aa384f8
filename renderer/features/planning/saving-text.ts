import type { PlanningResult } from '../../../shared/api/planning.ts';
import { stockTaken, type StockTaken } from '../../../shared/kinds/stock-taken.ts';
import { sum } from '../../components/plan/plan-totals.ts';
import { areaText, stockWordFor } from '../../composables/stock-words.ts';
import { format, t } from '../../composables/text.ts';
import { totalLengthText } from '../reports/usage-text.ts';

export interface SavingText {
  isGood: boolean;
  headline: string;
  amount: string;
  byMaterial: string[];
}

/** What the best plan for several orders saves against cutting them one after the other. */
export function savingText({ materials: planned, currency, unit }: PlanningResult): SavingText {
  const plain = { isGood: false, amount: '', byMaterial: [] };
  const materials = planned.flatMap(({ name, kind, job, solution: { plans }, apart }) =>
    apart ? [{ name, kind, apart, together: stockTaken(job, plans.best.layouts, plans.best.uncut) }] : [],
  );
  if (materials.length < planned.length) return { ...plain, headline: t('together.notCompared') };

  const total = (side: 'together' | 'apart', figure: keyof StockTaken): number =>
    sum(materials, (material) => material[side][figure] ?? 0);
  const saved = (figure: keyof StockTaken): number => total('apart', figure) - total('together', figure);
  const bars = {
    together: total('together', 'newBars'),
    apart: total('apart', 'newBars'),
    saved: saved('newBars'),
    stock: stockWordFor(materials),
  };
  if (total('together', 'uncut') > 0) return { ...plain, headline: t('together.notComparable') };
  if (total('apart', 'uncut') > 0) return { ...plain, isGood: true, headline: t('together.notApart', bars) };

  let amount = '';
  if (saved('price') > 0) amount = t('together.savesMoney', { amount: format.total(saved('price'), currency) });
  else if (saved('price') === 0 && saved('stockLength') > 0 && saved('sheetArea') >= 0)
    amount = t('together.savesLength', { length: totalLengthText(saved('stockLength')) });
  else if (saved('price') === 0 && saved('sheetArea') > 0 && saved('stockLength') >= 0)
    amount = t('together.savesLength', { length: areaText(saved('sheetArea'), unit) });
  const differing = materials.filter(
    ({ together, apart }) => materials.length > 1 && together.newBars !== apart.newBars,
  );
  return {
    isGood: amount !== '',
    headline: t(bars.saved > 0 ? 'together.savesBars' : 'together.savesNoBars', bars),
    amount,
    byMaterial: differing.map(({ name, together, apart }) =>
      t('together.ofMaterial', { material: name, together: together.newBars, apart: apart.newBars }),
    ),
  };
}
