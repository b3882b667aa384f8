import { barCosts, roomOffered, roomTaken, stockLimit } from '../../../shared/bars/cutting-rules.ts';

/**
 * The cost of first fit decreasing, or null where it leaves parts uncut. It opens offcuts first and then the longest
 * bars, and at the end takes the cheapest bar that holds what was put on each.
 */
export function firstFitDecreasing(job) {
  const costs = barCosts(job);
  const bars = job.stock
    .map((row, k) => ({ offcut: row.offcut, room: roomOffered(row, job.saw), cost: costs[k], left: stockLimit(row) }))
    .sort((a, b) => b.offcut - a.offcut || b.room - a.room);
  let open = job.parts
    .map((part) => ({ size: roomTaken(part, job.saw), left: part.quantity }))
    .sort((a, b) => b.size - a.size);
  let cost = 0;
  for (; open.length > 0; open = open.filter(({ left }) => left > 0)) {
    const opened = bars.find(({ room, left }) => left > 0 && room >= open[0].size);
    if (!opened) return null;
    let load = 0;
    const cuts = open.flatMap((part) => {
      const quantity = Math.min(part.left, Math.floor((opened.room - load) / part.size));
      load += quantity * part.size;
      return quantity > 0 ? [{ part, quantity }] : [];
    });
    const bar = bars.filter(({ room, left }) => left > 0 && room >= load).reduce((a, b) => (b.cost < a.cost ? b : a));
    const count = Math.min(bar.left, ...cuts.map(({ part, quantity }) => Math.floor(part.left / quantity)));
    for (const { part, quantity } of cuts) part.left -= count * quantity;
    bar.left -= count;
    cost += count * bar.cost;
  }
  return cost;
}
