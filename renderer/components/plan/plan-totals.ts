import { piecesIn } from '../../../shared/bars/plan-figures.ts';
import type { FiguredPlan, LabelledJob } from '../../../shared/snapshot/plan-snapshot.ts';
import type { Money } from '../../../shared/values/money.ts';

/** One material's plan. A stored material is one; `figuredPlan` makes one of a plan that is not stored yet. */
export interface JobPlan extends FiguredPlan {
  job: LabelledJob;
}

export interface PlanTotals {
  bars: number;
  leftoverBars: number;
  /** How many of the bars are offcuts from the rack. */
  offcuts: number;
  /** Of the priced materials; null where there is none. */
  price: Money | null;
  leavesOutUnpriced: boolean;
  setups: number;
  /** Those of them that only the leftover plan needs. */
  leftoverSetups: number;
  yield: number;
  surplus: number;
  uncut: number;
}

export function sum<Item>(items: readonly Item[], valueOf: (item: Item, position: number) => number): number {
  return items.reduce((total, item, position) => total + valueOf(item, position), 0);
}

export function totalsOf(plans: readonly JobPlan[]): PlanTotals {
  const figures = plans.map((each) => each.figures);
  const stockLength = sum(figures, (each) => each.stockLength);
  const somePriced = figures.some((each) => each.price !== null);
  return {
    bars: sum(figures, (each) => each.bars),
    leftoverBars: sum(figures, (each) => each.leftoverBars),
    offcuts: sum(plans, ({ job, plan }) =>
      sum(plan.layouts, ({ stock, count }) => (job.stock[stock].offcut ? count : 0)),
    ),
    price: somePriced ? sum(figures, (each) => each.price ?? 0) : null,
    leavesOutUnpriced: somePriced && figures.some((each) => each.price === null && each.bars > 0),
    setups: sum(figures, (each) => each.setups),
    leftoverSetups: sum(plans, (each) => each.figures.setups - each.setups.filter((setup) => !setup.leftover).length),
    yield: stockLength && sum(figures, (each) => each.cutLength) / stockLength,
    surplus: sum(figures, (each) => piecesIn(each.surplus)),
    uncut: sum(plans, ({ plan }) => piecesIn(plan.uncut)),
  };
}
