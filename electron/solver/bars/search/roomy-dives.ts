// The tree looks at the cheapest sets of stock first, and those have the least room to spare. A better plan is found
// sooner on the set that holds the most for a little less than the best plan's price.
import type { ColumnGeneration, LpSolution } from '../../column-generation/column-generation.ts';
import type { Diver } from '../../column-generation/dive.ts';
import type { GoalProgram } from '../../column-generation/goal-program.ts';
import { wholeProblem } from '../../column-generation/model.ts';
import { roomiestStock } from '../../column-generation/roomiest-stock.ts';

const MAX_IDLE_ROUNDS = 40;
/** A round aims at closing up to this share of the gap. */
const MOST_OF_GAP = 0.85;
/** A kind whose best pattern is worth less than this share of its threshold is of no use. */
const USEFUL = 0.95;

export function* diveWithRoom(
  program: GoalProgram,
  generation: ColumnGeneration,
  root: LpSolution,
  diver: Diver,
  diveWork: number,
): Generator<void> {
  const { model } = program;
  const { master, pricer } = generation;
  const { effort } = master.basis;
  if (!pricer.bestValues || model.budgets.length > 0 || model.kinds.filter(({ cost }) => cost > 0).length < 2) return;
  generation.optimum(root.start);
  const prices = master.prices();
  const maxValues = pricer.bestValues({
    ...prices,
    thresholds: prices.thresholds.map((threshold) => USEFUL * threshold),
  });
  const cover = { maxValues, required: master.requiredValue(maxValues) };
  for (let round = 0, lastGain = 0; round < lastGain + MAX_IDLE_ROUNDS; round++, yield) {
    const { lower, upper } = program;
    const price = upper - 1 - Math.floor(MOST_OF_GAP * (upper - lower) * effort.random());
    const counts = roomiestStock(model, cover, price, effort);
    if (!counts) continue;
    const maxUsed = model.kinds.map(({ cost, limit }, kind) => (cost > 0 ? counts[kind] : limit));
    const problem = { ...wholeProblem(model), maxUsed };
    const relaxed = generation.solve({ problem, start: root.start, bound: 0, cutoff: upper, goodEnough: price });
    if (relaxed.bound >= upper) continue;
    diver.dive({ problem, relaxed }, price, { discrepancies: 2, work: diveWork, noise: 0.3, reserve: round % 2 });
    if (program.upper < upper) lastGain = round;
  }
}
