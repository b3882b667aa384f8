// Where the bound leaves no waste at all, a plan that meets it fills every bar exactly, and that can force some bars.
// Say pieces b and c fill a bar beside piece a, and nothing does so without b or c. Then a's bar holds b, for example,
// and the rest of it is as long as c and can change places with it. So a, b and c may as well share a bar.
// This is Martello and Toth's dominance criterion, for bars without waste.
import { GoalProgram } from '../../column-generation/goal-program.ts';
import { Incumbent, PRICE } from '../../column-generation/incumbent.ts';
import type { Effort } from '../../problem/effort.ts';
import type { PatternUsage, Problem } from '../../problem/problem.ts';
import { patternOf } from '../../problem/usages.ts';
import { residualAfter } from '../../roundings/residual.ts';

const MAX_PIECES = 5000;
const MAX_CAPACITY = 1_000_000;
const WORK_FOR_REST = 200_000_000;

/** Where that settles most of the order, searches the rest as a job of its own. */
export function searchBesideForcedBars(
  incumbent: Incumbent,
  effort: Effort,
  search: (rest: GoalProgram) => Generator<void>,
): void {
  const { problem, control } = incumbent;
  const { items, stocks, nesting, maxItemTypes } = problem;
  if (stocks.length > 1 || !stocks[0].canBuy || problem.rackFirst || nesting || maxItemTypes < Infinity) return;
  const [{ capacity, cost }] = stocks;
  const bars = items.reduce((sum, { size, demand }) => sum + size * demand, 0) / capacity;
  const pieces = items.reduce((sum, { demand }) => sum + demand, 0);
  const isOpen = incumbent.scores[PRICE] > bars * cost;
  if (!isOpen || !Number.isInteger(bars) || pieces > MAX_PIECES || capacity > MAX_CAPACITY) return;

  const forced = forcedBars(problem, effort);
  const residual = 2 * forced.length >= bars && residualAfter(problem, forced);
  if (!residual) return;
  const rest = new Incumbent(residual.problem, control);
  const alone = ({ demand }: { demand: number }, item: number): PatternUsage => ({
    pattern: patternOf(0, [[item, 1]]),
    count: demand,
  });
  rest.offer(residual.problem.items.map(alone));
  const program = new GoalProgram(rest, PRICE);
  const steps = search(program);
  for (const end = effort.work + WORK_FOR_REST; effort.work < end && !program.finished && !steps.next().done;);
  incumbent.offer([...forced, ...residual.outward(rest.usages)]);
  // The bars are forced only in a plan without waste, so that is all that can be ruled out.
  incumbent.raiseBound(PRICE, cost * (program.lower > (bars - forced.length) * cost ? bars + 1 : bars));
}

function forcedBars({ items, stocks: [{ capacity }] }: Problem, effort: Effort): PatternUsage[] {
  const sizes = items.map(({ size }) => size);
  const open = items.map(({ demand }) => demand);
  const forced: PatternUsage[] = [];

  /** The only one or two open pieces that fill the room, where nothing does without them. */
  const onlyFilling = (room: number): number[] | null => {
    const pairs: number[][] = [];
    for (let long = 0, short = sizes.length - 1; long <= short && pairs.length < 2;) {
      if (open[long] > 0 && sizes[long] === room) return [long];
      const excess = sizes[long] + sizes[short] - room;
      if (excess === 0 && open[short] > 0 && open[long] > Number(long === short)) pairs.push([long, short]);
      if (excess >= 0) long++;
      else short--;
    }
    effort.spend(3 * sizes.length);
    return pairs.length === 1 && !canFill(room, pairs[0]) ? pairs[0] : null;
  };
  const canFill = (room: number, without: number[]): boolean => {
    // Bit n says that some pieces leave n of the room.
    let left = 1n << BigInt(room);
    for (let item = sizes.length - 1; item >= 0 && sizes[item] <= room; item--) {
      for (let n = without.includes(item) ? 0 : Math.min(open[item], Math.floor(room / sizes[item])); n > 0; n--) {
        left |= left >> BigInt(sizes[item]);
        effort.spend(100 + (room >> 5));
      }
      if (left & 1n) return true;
    }
    return false;
  };

  for (let before = -1; forced.length > before;) {
    before = forced.length;
    // A piece of less than half a bar leaves too many ways to fill the rest.
    for (let item = 0; 2 * sizes[item] >= capacity; item++) {
      if (open[item] === 0) continue;
      open[item]--;
      const others = onlyFilling(capacity - sizes[item]);
      if (!others) {
        open[item]++;
        continue;
      }
      const quantities = new Map([[item, 1]]);
      for (const other of others) {
        open[other]--;
        quantities.set(other, (quantities.get(other) ?? 0) + 1);
      }
      forced.push({ pattern: patternOf(0, quantities), count: 1 });
    }
  }
  return forced;
}
