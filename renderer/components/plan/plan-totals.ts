import { piecesIn } from '../../../shared/bars/plan-figures.ts';
import { edgingUse, priceWithEdging } from '../../../shared/snapshot/edging-use.ts';
import type {
  FiguredPanelPlan,
  FiguredPlan,
  LabelledJob,
  PanelMaterial,
} from '../../../shared/snapshot/plan-snapshot.ts';
import type { Money } from '../../../shared/values/money.ts';

/** One material's plan. A stored material is one; `recordMaterial` makes one of a plan that is not stored yet. */
export type JobPlan = BarJobPlan | PanelJobPlan;
export type BarJobPlan = FiguredPlan & { kind?: 'bars'; job: LabelledJob };
export type PanelJobPlan = FiguredPanelPlan & Pick<PanelMaterial, 'kind' | 'job' | 'grain' | 'edgings'>;

export interface PlanTotals {
  bars: number;
  sheets: number;
  /** How many of them the leftover plan cuts. */
  leftover: { bars: number; sheets: number };
  /** How many of them are offcuts from the rack. */
  offcuts: number;
  /** Of the priced materials, edging included; null where there is none. */
  price: Money | null;
  leavesOutUnpriced: boolean;
  setups: number;
  /** Those of them that only the leftover plan needs. */
  leftoverSetups: number;
  /** Of the bars by length, and of the sheets by area. A kind that is not cut has none, unless nothing is. */
  yields: { stock: 'bars' | 'sheets'; share: number }[];
  surplus: number;
  uncut: number;
}

export function sum<Item>(items: readonly Item[], valueOf: (item: Item, position: number) => number): number {
  return items.reduce((total, item, position) => total + valueOf(item, position), 0);
}

export function totalsOf(plans: readonly JobPlan[]): PlanTotals {
  const figures = plans.map((each) => each.figures);
  const ofBars = plans.flatMap((each) => (each.kind === 'panels' ? [] : each.figures));
  const ofSheets = plans.flatMap((each) => (each.kind === 'panels' ? each.figures : []));
  const count = (figure: 'bars' | 'leftoverBars'): PlanTotals['leftover'] => ({
    bars: sum(ofBars, (each) => each[figure]),
    sheets: sum(ofSheets, (each) => each[figure]),
  });
  const [length, area] = [sum(ofBars, (each) => each.stockLength), sum(ofSheets, (each) => each.sheetArea)];
  const yields: PlanTotals['yields'] = [];
  if (length > 0 || area === 0)
    yields.push({ stock: 'bars', share: length && sum(ofBars, (each) => each.yield * each.stockLength) / length });
  if (area > 0) yields.push({ stock: 'sheets', share: sum(ofSheets, (each) => each.cutArea) / area });
  const price = priceWithEdging(plans);
  const someUnpriced =
    figures.some((each) => each.price === null && each.bars > 0) ||
    plans.flatMap(edgingUse).some(({ total }) => total === null);
  return {
    ...count('bars'),
    leftover: count('leftoverBars'),
    offcuts: sum(plans, ({ job, figures }) => sum(figures.barsUsed, (used, row) => (job.stock[row].offcut ? used : 0))),
    price,
    leavesOutUnpriced: price !== null && someUnpriced,
    setups: sum(figures, (each) => each.setups),
    leftoverSetups: sum(plans, (each) =>
      Math.max(0, each.figures.setups - each.setups.filter((setup) => !setup.leftover).length),
    ),
    yields,
    surplus: sum(figures, (each) => piecesIn(each.surplus)),
    uncut: sum(plans, ({ plan }) => piecesIn(plan.uncut)),
  };
}
