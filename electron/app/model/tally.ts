// What cutting some layouts yields, and whose it is. Pieces go to their order until it has enough; the rest are surplus.
import type { UsageRecord } from '../../../db/tables/usage.ts';
import { barBalance, barCosts, pricingOf } from '../../../shared/bars/cutting-rules.ts';
import type { Job } from '../../../shared/bars/job.ts';
import { hasSlantedEnds, measurableLength } from '../../../shared/bars/measurable-length.ts';
import type { Layout, Pieces } from '../../../shared/bars/plan.ts';
import type { Length } from '../../../shared/values/length.ts';
import type { MaterialProgress } from './progress.ts';

export interface CutTally {
  ordered: Pieces[];
  surplus: Pieces[];
  usage: UsageRecord[];
}

const NO_USE = { bars: 0, stockLength: 0, partsLength: 0, surplusLength: 0, offcutLength: 0 };
const NO_COST = { barsCost: 0, scrapCost: 0, offcutsCost: 0 };
const UNPRICED = { barsCost: null, scrapCost: null, offcutsCost: null };

/** `orderIds` are as the snapshot's orders. Pieces share a bar, its waste and its price by their length. */
export function tally(
  material: MaterialProgress,
  layouts: readonly number[],
  orderIds: readonly number[],
  month: string,
): CutTally {
  const { job, plan, materialId } = material;
  const costs = barCosts(job);
  const ordered = job.parts.map(() => 0);
  const surplus = job.parts.map(() => 0);
  const uses = orderIds.map((orderId) => ({ orderId, materialId, month, ...NO_USE, ...NO_COST }));

  for (const layout of layouts.map((position) => plan.layouts[position])) {
    const bar = job.stock[layout.stock].length;
    const { parts } = barBalance(job, layout);
    const offcut = keptLength(job, layout);
    for (const { part, quantity } of layout.cuts) {
      const { length, order } = job.parts[part];
      const made = layout.count * quantity;
      const wanted = Math.min(made, material.owed[part] - ordered[part]);
      ordered[part] += wanted;
      surplus[part] += made - wanted;

      const use = uses[order];
      const bars = (made * length) / parts;
      const cost = bars * costs[layout.stock];
      use.bars += bars;
      use.stockLength += bars * bar;
      // A recut adds nothing to the order: it turns as many spoiled pieces into scrap.
      const spoiled = material.recut ? wanted * length : 0;
      use.partsLength += wanted * length - spoiled;
      use.surplusLength += (made - wanted) * length;
      use.offcutLength += bars * offcut;
      use.barsCost += cost;
      use.offcutsCost += (cost * offcut) / bar;
      use.scrapCost += (cost * (bar - parts - offcut) + costs[layout.stock] * spoiled) / bar;
    }
  }
  const priced = pricingOf(job.stock) === 'priced';
  const usage = uses.filter((use) => use.bars > 0).map((use) => (priced ? use : { ...use, ...UNPRICED }));
  return { ordered: asPieces(ordered), surplus: asPieces(surplus), usage };
}

/** A layout's offcut as its label gives it. What slanted cuts leave beyond a measurable length counts as scrap. */
export function keptLength(job: Job, layout: Layout): Length {
  const { offcut } = barBalance(job, layout);
  const slanted = hasSlantedEnds(layout.cuts.map(({ part }) => job.parts[part]));
  return (slanted && measurableLength(offcut, job.unit, 'down')) || offcut;
}

function asPieces(byPart: readonly number[]): Pieces[] {
  return byPart.map((quantity, part) => ({ part, quantity })).filter(({ quantity }) => quantity > 0);
}
