// A job with very many lengths gets its first good plans and bounds from a coarser copy, in which neighbouring lengths are one.
// With parts rounded up and bars down, its plans fit the real job. Rounded the other way, its bound holds for it.
import type { StockType, Item, Problem, PatternUsage } from '../../problem/problem.ts';
import { patternOf } from '../../problem/usages.ts';

export interface CoarseProblem {
  problem: Problem;
  /** The real items of each item and the real bars of each bar, the largest first. */
  items: number[][];
  bars: number[][];
}

/** At most about `rows` items and bars together. */
export function coarsen(problem: Problem, rows: number, side: 'harder' | 'easier'): CoarseProblem {
  const { items, stocks: bars } = problem;
  const counted = bars.map((_, b) => b).filter((b) => !bars[b].canBuy);
  const barRows = Math.min(counted.length, rows >> 2);
  const itemRows = items.map(({ size, demand }, member) => ({ member, length: size, weight: demand }));
  // Where mitres nest, one piece can stand for another only if their angles agree.
  const sizeOf = (group: number[]): number => items[group[side === 'harder' ? 0 : group.length - 1]].size;
  const itemGroups = [...Map.groupBy(itemRows, ({ member }) => items[member].nested?.edge).values()]
    .flatMap((alike) => grouped(alike, Math.ceil(((rows - barRows) * alike.length) / items.length)))
    .sort((a, b) => sizeOf(b) - sizeOf(a));
  counted.sort((a, b) => bars[b].capacity - bars[a].capacity);
  const rack = counted.map((member) => ({ member, length: bars[member].capacity, weight: bars[member].onHand }));
  const barGroups = [...bars.flatMap((bar, b) => (bar.canBuy ? [[b]] : [])), ...grouped(rack, barRows)];
  const [against, inFavour] = side === 'harder' ? [Math.max, Math.min] : [Math.min, Math.max];
  const mergedItem = (group: Item[]): Item => ({
    size: against(...group.map((item) => item.size)),
    demand: group.reduce((sum, item) => sum + item.demand, 0),
    worth: against(...group.map((item) => item.worth)),
    nested: group[side === 'harder' ? 0 : group.length - 1].nested,
  });
  const mergedBar = (group: StockType[]): StockType => ({
    capacity: inFavour(...group.map((bar) => bar.capacity)),
    cost: against(...group.map((bar) => bar.cost)),
    onHand: group.reduce((sum, bar) => sum + bar.onHand, 0),
    canBuy: group[0].canBuy,
  });
  return {
    items: itemGroups,
    bars: barGroups,
    problem: {
      ...problem,
      items: itemGroups.map((group) => mergedItem(group.map((i) => items[i]))),
      stocks: barGroups.map((group) => mergedBar(group.map((b) => bars[b]))),
    },
  };
}

/** Cuts a descending list into at most `most` runs, so that rounding any run to one length loses about as much. */
function grouped(rows: { member: number; length: number; weight: number }[], most: number): number[][] {
  const runsWithin = (loss: number): number[][] => {
    const runs: number[][] = [];
    let [gathered, longest] = [0, 0];
    for (const { member, length, weight } of rows) {
      const run = runs.at(-1);
      gathered += weight;
      if (run && gathered * (longest - length) < loss) run.push(member);
      else [runs[runs.length], gathered, longest] = [[member], weight, length];
    }
    return runs;
  };
  if (rows.length <= most) return rows.map(({ member }) => [member]);
  let [tooLittle, enough] = [0.5, 2 ** 80];
  while (enough > 1.02 * tooLittle) {
    const loss = Math.sqrt(tooLittle * enough);
    if (runsWithin(loss).length > most) tooLittle = loss;
    else enough = loss;
  }
  return runsWithin(enough);
}

/** Puts real pieces and bars in the places of a coarse plan. The work follows the lengths, not the pieces. */
export function refine(real: Problem, coarse: CoarseProblem, usages: readonly PatternUsage[]): PatternUsage[] {
  const demands = real.items.map((item) => item.demand);
  const counts = real.stocks.map((bar) => (bar.canBuy ? Infinity : bar.onHand));
  const [pieces, bars] = [new Queues(coarse.items, demands), new Queues(coarse.bars, counts)];
  const refined: PatternUsage[] = [];
  for (const { pattern, count } of usages) {
    for (let left = count; left > 0;) {
      const pieceLots = pattern.items.flatMap((item, n) => pieces.peek(item, pattern.quantities[n]));
      const [barLot] = bars.peek(pattern.stock, 1);
      const times = Math.min(left, bars.repeats(barLot), ...pieceLots.map((lot) => pieces.repeats(lot)));
      for (const lot of pieceLots) pieces.take(lot, times);
      bars.take(barLot, times);
      const made = patternOf(
        barLot.member,
        pieceLots.map((lot) => [lot.member, lot.quantity]),
      );
      refined.push({ pattern: made, count: times });
      left -= times;
    }
  }
  return refined;
}

interface Lot {
  member: number;
  quantity: number;
}

/** Hands out the members of each group in order. */
class Queues {
  private readonly groups: number[][];
  private readonly left: number[];

  constructor(groups: number[][], left: number[]) {
    this.groups = groups;
    this.left = left;
  }

  peek(group: number, wanted: number): Lot[] {
    const lots: Lot[] = [];
    for (const member of this.groups[group]) {
      const quantity = Math.min(wanted, this.left[member]);
      if (quantity > 0) lots.push({ member, quantity });
      if ((wanted -= quantity) === 0) break;
    }
    return lots;
  }

  repeats({ member, quantity }: Lot): number {
    return Math.floor(this.left[member] / quantity);
  }

  take({ member, quantity }: Lot, times: number): void {
    this.left[member] -= times * quantity;
  }
}
