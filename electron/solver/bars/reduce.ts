// From a job to the smallest whole numbers that say the same. The order of the job's rows leaves no trace.
import { barCosts, roomOffered, roomTaken, stockLimit } from '../../../shared/bars/cutting-rules.ts';
import type { Job, Part } from '../../../shared/bars/job.ts';
import { hasSlantedEnds } from '../../../shared/bars/measurable-length.ts';
import { crossedMitres } from '../../../shared/bars/mitres/crossed-mitres.ts';
import type { Uncut } from '../../../shared/bars/plan.ts';
import { Refusal } from '../../../shared/failure.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { gcd } from '../problem/gcd.ts';
import { groupEqual } from '../problem/groups.ts';
import { Nesting } from '../problem/nesting.ts';
import type { Item, Problem, StockType } from '../problem/problem.ts';

export interface BarReduction {
  job: Job;
  problem: Problem;
  /** By item: the job's parts of that length and those angles. Items whose angles differ can be of one size. */
  partsOfItem: number[][];
  /** By bar, the longest first: the job's stock rows of that length and cost. */
  stockOfBar: number[][];
  /** The length that a size of 1 stands for. */
  sizeStep: number;
  /** The length that a worth of 1 stands for. */
  worthStep: number;
  /** What a cost of 1 stands for, in the terms of `barCosts`. */
  costStep: number;
  /** Parts that no bar to be had can hold. */
  setAside: Uncut[];
}

export function reduce(job: Job): BarReduction {
  const { parts, stock, saw } = job;
  const taken = parts.map((part) => roomTaken(part, saw));
  const offered = stock.map((row) => roomOffered(row, saw));
  const costs = barCosts(job);

  let longest = 0;
  let longestToBeHad = 0;
  for (let row = 0; row < stock.length; row++) {
    longest = Math.max(longest, offered[row]);
    if (stockLimit(stock[row]) > 0) longestToBeHad = Math.max(longestToBeHad, offered[row]);
  }

  const setAside: Uncut[] = [];
  const fitting: number[] = [];
  let shortest = Infinity;
  let sizeStep = 0;
  let worthStep = 0;
  for (let part = 0; part < parts.length; part++) {
    const { length, quantity } = parts[part];
    if (quantity === 0) continue;
    if (taken[part] > longestToBeHad) {
      setAside.push({ part, quantity, reason: stock.length > 0 && taken[part] > longest ? 'too-long' : 'no-stock' });
      continue;
    }
    fitting.push(part);
    shortest = Math.min(shortest, taken[part]);
    sizeStep = gcd(taken[part], sizeStep);
    worthStep = gcd(length, worthStep);
  }

  const usable: number[] = [];
  let costStep = 0;
  for (let row = 0; row < stock.length; row++) {
    if (stockLimit(stock[row]) === 0 || offered[row] < shortest) continue;
    usable.push(row);
    costStep = gcd(costs[row], costStep);
  }
  costStep ||= 1;

  const nesting = nestingOf(job, fitting, longestToBeHad);
  const sizes = taken.map((room) => inSteps(room, sizeStep));
  const edges: number[] = [];
  nesting?.graph.edgeOf.forEach((edge, n) => {
    edges[fitting[n]] = edge;
    sizes[fitting[n]] = parts[fitting[n]].length + nesting.share(edge);
  });
  const capacityOf = (room: number): number =>
    nesting ? room - saw.kerf + nesting.outerShares : Math.floor(room / sizeStep);
  const slanted = hasSlantedEnds(parts);
  const angles = new Map<string, number>();
  const anglesOf = ({ angleStart, angleEnd }: Part): number => {
    const key = [angleStart, angleEnd].map(Math.abs).sort().join();
    return angles.get(key) ?? angles.set(key, angles.size).size - 1;
  };

  const partsOfItem = groupEqual(
    fitting,
    (a, b) =>
      sizes[b] - sizes[a] ||
      parts[b].length - parts[a].length ||
      parts[a].angleStart - parts[b].angleStart ||
      parts[a].angleEnd - parts[b].angleEnd,
  );
  const stockOfBar = groupEqual(
    usable,
    (a, b) => offered[b] - offered[a] || costs[a] - costs[b] || Number(stock[a].offcut) - Number(stock[b].offcut),
  );
  const items = partsOfItem.map((rows): Item => {
    const first = rows[0];
    let demand = 0;
    for (let n = 0; n < rows.length; n++) demand += parts[rows[n]].quantity;
    const item: Item = { size: sizes[first], demand, worth: inSteps(parts[first].length, worthStep) };
    if (nesting) item.nested = { edge: edges[first], alone: capacityOf(taken[first]) };
    else if (slanted) item.angles = anglesOf(parts[first]);
    return item;
  });
  const bars = stockOfBar.map((rows): StockType => ({
    capacity: capacityOf(offered[rows[0]]),
    cost: inSteps(costs[rows[0]], costStep),
    onHand: rows.reduce((sum, row) => sum + stock[row].onHand, 0),
    canBuy: rows.some((row) => stock[row].canBuy),
  }));
  const limit = saw.maxLengthsPerBar ?? Infinity;
  const problem: Problem = {
    items,
    stocks: bars,
    maxItemTypes: limit < items.length ? limit : Infinity,
    // Where nothing of value is on hand, or nothing can be bought, the two aims are one.
    rackFirst: job.rackFirst && bars.some((bar) => bar.onHand * bar.cost > 0) && bars.some((bar) => bar.canBuy),
    ...(nesting && { nesting }),
  };
  return { job, problem, partsOfItem, stockOfBar, sizeStep: nesting ? 1 : sizeStep, worthStep, costStep, setAside };
}

/**
 * The division is exact. Rounding only makes V8 store the result as an integer: one float among the sizes would make it
 * throw away the compiled code of the whole search.
 */
function inSteps(value: number, step: number): number {
  return Math.round(value / step);
}

/** Undefined where the order of the pieces makes no difference. */
function nestingOf({ parts, saw, unit }: Job, fitting: readonly number[], longest: number): Nesting | undefined {
  if (!saw.depth) return undefined;
  const toCut = fitting.map((part) => parts[part]);
  const crossed = crossedMitres({ parts: toCut, saw, unit });
  if (crossed) throw new Refusal(crossed.code, crossed.values);
  // A layout lists its pieces one by one. A nested piece takes at least half its length.
  let [room, pieces] = [longest, 0];
  for (const { length, quantity } of toCut.toSorted((a, b) => a.length - b.length)) {
    const held = Math.min(quantity, Math.floor(room / (length / 2 + saw.kerf)));
    room -= held * (length / 2 + saw.kerf);
    pieces += held;
  }
  if (pieces > LIMITS.partRows) throw new Refusal('mitres.tooManyOnBar', { most: LIMITS.partRows });
  return hasSlantedEnds(toCut) ? new Nesting(toCut, saw) : undefined;
}
