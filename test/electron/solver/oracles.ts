// Two ways to the least price that share no code with the product, not even the cutting rules.
import loadHighs from 'highs';
import { shortestRow } from './mitre-oracles.ts';

function costOfBar(job, { price, offcut, length }) {
  const priced = job.stock.some((row) => row.price !== null);
  return price ?? (offcut || priced ? 0 : length);
}

function fits({ saw, parts }, bar, quantities) {
  const slant = (angle) => Math.ceil(saw.kerf * (1 / Math.cos((angle * Math.PI) / 180) - 1) - 1e-6);
  const shapes = new Set(
    parts.filter((_, i) => quantities[i] > 0).map((part) => `${part.length} ${part.angleStart} ${part.angleEnd}`),
  );
  const needed = saw.depth
    ? shortestRow({ saw, parts }, quantities)
    : parts.reduce(
        (sum, part, i) =>
          sum + quantities[i] * (part.length + slant(part.angleStart) + slant(part.angleEnd) + saw.kerf),
        -saw.kerf,
      );
  const [before, after] = bar.offcut ? [0, 0] : [saw.trimStart, saw.trimEnd];
  return (
    needed <= bar.length - before - Math.max(after, saw.grip ?? 0) && shapes.size <= (saw.maxLengthsPerBar ?? Infinity)
  );
}

/** What is minimised, in order: the length left uncut, the purchase where the rack comes first, and the price. */
export function scoreOf(job, layouts) {
  const used = job.stock.map(() => 0);
  const open = job.parts.map((part) => part.quantity);
  for (const { stock, count, cuts } of layouts) {
    used[stock] += count;
    const quantities = job.parts.map((_, i) => cuts.reduce((sum, cut) => sum + (cut.part === i ? cut.quantity : 0), 0));
    if (!fits(job, job.stock[stock], quantities)) throw new Error('a layout does not fit');
    quantities.forEach((quantity, i) => (open[i] -= count * quantity));
  }
  const spending = job.stock.map((bar, row) => spendingOn(job, bar, used[row]));
  return [
    open.reduce((sum, pieces, i) => sum + Math.max(0, pieces) * job.parts[i].length, 0),
    spending.reduce((sum, [purchase]) => sum + purchase, 0),
    spending.reduce((sum, [, cost]) => sum + cost, 0),
  ];
}

function spendingOn(job, bar, count) {
  if (count === Infinity || (count > bar.onHand && !bar.canBuy)) return [Infinity, Infinity];
  const cost = costOfBar(job, bar);
  return [job.rackFirst ? cost * Math.max(0, count - bar.onHand) : 0, cost * count];
}

export const compareScores = (a, b) => a.map((value, n) => value - b[n]).find(Boolean) ?? 0;

/** Tries every way to share out every selection of the pieces among the stock rows. */
export function exhaustiveScore(job) {
  // A selection's position is a number with one digit for each part, so positions subtract as selections do.
  const selections = job.parts.reduce(
    (list, { quantity }) => list.flatMap((head) => Array.from({ length: quantity + 1 }, (_, n) => [...head, n])),
    [[]],
  );
  const within = selections.map((whole) =>
    [...selections.keys()].filter((n) => selections[n].every((pieces, i) => pieces <= whole[i])),
  );
  let best = selections.map((pieces) => [pieces.reduce((sum, count, i) => sum + count * job.parts[i].length, 0), 0, 0]);
  for (const bar of job.stock) {
    const onOneBar = selections.map((pieces) => fits(job, bar, pieces));
    const fewestBars = [0];
    for (let whole = 1; whole < selections.length; whole++) {
      fewestBars[whole] =
        1 +
        Math.min(...within[whole].filter((some) => some > 0 && onOneBar[some]).map((some) => fewestBars[whole - some]));
    }
    const before = best;
    best = within.map((parts, whole) =>
      parts
        .map((some) => {
          const [purchase, cost] = spendingOn(job, bar, fewestBars[some]);
          const [uncut, earlierPurchase, earlierCost] = before[whole - some];
          return [cost === Infinity ? Infinity : uncut, earlierPurchase + purchase, earlierCost + cost];
        })
        .reduce((a, b) => (compareScores(b, a) < 0 ? b : a)),
    );
  }
  return best.at(-1);
}

const highs = loadHighs();

/** The least price of a job that can be cut in full, by an integer program over all its layouts. */
export async function integerProgramPrice(job) {
  const columns = job.stock.flatMap((bar, row) => {
    const extend = (head) => {
      const padded = (quantities) => job.parts.map((_, i) => quantities[i] ?? 0);
      if (head.length === job.parts.length) return [head];
      const found = [];
      for (let n = 0; n <= job.parts[head.length].quantity && fits(job, bar, padded([...head, n])); n++)
        found.push(...extend([...head, n]));
      return found;
    };
    const isFull = (quantities) =>
      job.parts.every(
        (part, i) => quantities[i] === part.quantity || !fits(job, bar, quantities.with(i, quantities[i] + 1)),
      );
    return extend([])
      .filter(isFull)
      .map((quantities) => ({ row, quantities }));
  });
  const sum = (weight) => columns.map((column, j) => `${weight(column)} x${j}`).join(' + ');
  const program = [
    'Minimize',
    sum(({ row }) => costOfBar(job, job.stock[row]) / 100),
    'Subject To',
    ...job.parts.map((part, i) => `${sum(({ quantities }) => quantities[i])} >= ${part.quantity}`),
    // Whole numbers of bars give the program something to branch on that settles the price.
    ...job.stock.map((_, k) => `${sum(({ row }) => Number(row === k))} - bars${k} = 0`),
    'Bounds',
    ...job.stock.flatMap((bar, k) => (bar.canBuy ? [] : [`bars${k} <= ${bar.onHand}`])),
    'General',
    ...columns.map((_, j) => `x${j}`),
    ...job.stock.map((_, k) => `bars${k}`),
    'End',
  ];
  const solution = (await highs).solve(program.join('\n'), { mip_rel_gap: 0, presolve: 'off' });
  if (solution.Status !== 'Optimal') throw new Error(solution.Status);
  return 100 * Math.round(solution.ObjectiveValue);
}

/** The fewest different layouts among the best plans that cut exactly the order. Parts and stock rows must all differ. */
export function exhaustiveSetups(job) {
  const selections = job.parts.reduce(
    (list, { quantity }) => list.flatMap((head) => Array.from({ length: quantity + 1 }, (_, n) => [...head, n])),
    [[]],
  );
  const within = (some, whole, times) => selections[some].every((pieces, i) => times * pieces <= selections[whole][i]);
  // By selection: purchase, price and layouts.
  let best = selections.map((_, whole) => [whole === 0 ? 0 : Infinity, 0, 0]);
  for (const bar of job.stock) {
    // By selection, then by bars of this row: the fewest layouts.
    const layouts = selections.map((_, whole) => (whole === 0 ? [0] : []));
    const fitting = [...selections.keys()].filter((some) => some > 0 && fits(job, bar, selections[some]));
    for (let whole = 1; whole < selections.length; whole++) {
      for (const some of fitting) {
        for (let times = 1; within(some, whole, times); times++) {
          layouts[whole - times * some].forEach((count, bars) => {
            layouts[whole][bars + times] = Math.min(layouts[whole][bars + times] ?? Infinity, count + 1);
          });
        }
      }
    }
    const before = best;
    best = selections.map((_, whole) => {
      let least = before[whole];
      for (let some = 1; some <= whole; some++) {
        if (!within(some, whole, 1)) continue;
        layouts[some].forEach((count, bars) => {
          const score = [...spendingOn(job, bar, bars), count].map((more, n) => more + before[whole - some][n]);
          if (score[0] < Infinity && compareScores(score, least) < 0) least = score;
        });
      }
      return least;
    });
  }
  return best.at(-1)[2];
}
