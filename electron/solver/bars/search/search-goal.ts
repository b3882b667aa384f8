// The search for one goal: a greedy plan, the root LP and a dive, then branching and further dives in turn.
import { coldStart, firstStart } from '../../column-generation/cold-start.ts';
import { ColumnGeneration, type LpSolution } from '../../column-generation/column-generation.ts';
import { coverBySize } from '../../column-generation/cover-bound.ts';
import { Diver, FIRST_DIVE, type DiveStart } from '../../column-generation/dive.ts';
import type { GoalProgram } from '../../column-generation/goal-program.ts';
import { groupBound } from '../../column-generation/group-bound.ts';
import { costScaleOf, type WarmStart } from '../../column-generation/master-problem.ts';
import { wholeProblem } from '../../column-generation/model.ts';
import type { Effort } from '../../problem/effort.ts';
import type { Pattern } from '../../problem/problem.ts';
import { BranchAndPrice } from '../branching/branch-and-price.ts';
import { addCuts } from '../branching/cutting-planes.ts';
import { searchPools } from '../branching/pattern-pool.ts';
import { greedyFor } from '../heuristics/greedy.ts';
import { searchPerfectFit } from '../heuristics/perfect-fit.ts';
import { barPricer } from '../pricing/bar-pricer.ts';
import { searchNeighbourhoods } from './neighbourhoods.ts';
import { quickBound } from './quick-bound.ts';
import { diveWithRoom } from './roomy-dives.ts';
import { UNCUT } from '../../column-generation/incumbent.ts';

/** The root and the latest others are kept. */
const MAX_DIVE_STARTS = 100;
/** By whether stock is short. With more, the fractional optimum takes so long that the plan is first improved without it. */
const MANY_LENGTHS = { short: 200, ample: 1000 };
/** A search that has found a better plan has only this share of its work counted, and so gets more turns. */
const AFTER_GAIN = 0.75;
const MIN_WEIGHT = 0.2;

/**
 * What a step of work counts for each search, so a low weight gives a large share. A helper runs on a second core.
 * A part is a neighbourhood of another job's plan, and is not taken apart again.
 */
const WEIGHTS = {
  main: { tree: 1, dives: 1, roomyDives: 0.4, cuts: 0.5, pools: 0.5, parts: 1, perfectFit: 0.2 },
  helper: { tree: 4, dives: 4, roomyDives: 0.5, cuts: 2, pools: 0.25, parts: 0.5, perfectFit: 0.2 },
  part: { tree: 1, dives: 1, roomyDives: 0.4, cuts: 0.5, pools: Infinity, parts: Infinity, perfectFit: 0.2 },
};

interface GoalOptions {
  onRoot?: (root: LpSolution) => void;
  role?: keyof typeof WEIGHTS;
}

/** Yields now and then, so that other goals get their turn. Ends when the goal is settled or nothing is left to try. */
export function* searchGoal(
  program: GoalProgram,
  effort: Effort,
  { onRoot, role = 'main' }: GoalOptions = {},
): Generator<void> {
  const known = planGreedily(program, effort);
  if (program.finished) return;
  const perfectFit = searchPerfectFit(program, effort);
  // It gets about the work that the fractional solution would take.
  const perfectFitEnd = effort.work + 2 * program.model.sizes.length ** 3;
  while (effort.work < perfectFitEnd && !perfectFit.next().done) yield;
  if (program.finished) return;

  const inParts = (prices: WarmStart): Generator<void> =>
    searchNeighbourhoods(program, prices, effort, (small) => searchGoal(small, effort, { role: 'part' }));
  const lengths = program.model.sizes.length;
  if (role !== 'part' && lengths > (program.goal === UNCUT ? MANY_LENGTHS.short : MANY_LENGTHS.ample)) {
    program.raiseBound(groupBound(program.model, coverBySize(program.model), effort));
    yield* whileGaining(
      program,
      inParts(coldStart(program.model, [], costScaleOf(program.model))),
      2 * Math.min(lengths, 700) ** 3,
      effort,
    );
    if (program.finished) return;
  }

  const problem = wholeProblem(program.model);
  const generation = new ColumnGeneration(program.model, barPricer, effort);
  let root = solveRoot(program, generation, known);
  if (program.finished) return;
  onRoot?.(root);
  const diver = new Diver(program, generation, greedyFor(program.model, effort));
  const workBeforeDive = effort.work;
  diver.dive({ problem, relaxed: root }, root.bound, FIRST_DIVE);
  const diveWork = effort.work - workBeforeDive;
  yield;
  if (program.finished) return;

  if (!root.optimal) {
    root = generation.solve({ problem, start: root.start, bound: root.bound, cutoff: program.upper, goodEnough: null });
    program.raiseBound(root.bound);
    if (program.finished) return;
    onRoot?.(root);
  }
  program.raiseBound(groupBound(program.model, coverBySize(program.model), effort));
  const starts: DiveStart[] = [{ problem, relaxed: root }];
  const treeFrom = (start: DiveStart): Generator<void> =>
    growTree(program, new BranchAndPrice(program, generation, effort, start), diver, starts);
  function* treeWithCuts(): Generator<void> {
    const tightened = yield* addCuts(program, generation, root);
    if (!tightened) return;
    starts.push(tightened);
    yield* treeFrom(tightened);
  }
  // Whichever has had the least work goes next, so `work` at the start is a delay.
  const weights = WEIGHTS[role];
  // On one length of stock, a gap is a whole bar, which pools and neighbourhoods seldom close.
  const rarely = role === 'main' && program.model.kinds.length === 1 ? 4 : 1;
  const late = 3 * diveWork + 5_000_000;
  const searches = [
    { steps: treeFrom(starts[0]), work: 0, weight: weights.tree },
    { steps: diveAgain(program, diver, starts, diveWork), work: diveWork, weight: weights.dives },
    {
      steps: diveWithRoom(program, generation, root, diver, diveWork),
      work: 2 * diveWork + 200_000,
      weight: weights.roomyDives,
    },
    { steps: treeWithCuts(), work: 3 * diveWork + 200_000, weight: weights.cuts },
    { steps: searchPools(program, generation, root, effort), work: late, weight: rarely * weights.pools },
    { steps: inParts(root.start), work: late, weight: rarely * weights.parts },
    { steps: perfectFit, work: 0, weight: weights.perfectFit },
  ].filter(({ weight }) => weight < Infinity);
  const [tree] = searches;
  while (!program.finished && tree.work < Infinity) {
    const search = searches.reduce((behind, other) => (other.work < behind.work ? other : behind));
    const [began, upper] = [effort.work, program.upper];
    search.work += search.steps.next().done ? Infinity : search.weight * (effort.work - began + 1000);
    if (program.upper < upper)
      [search.work, search.weight] = [AFTER_GAIN * search.work, Math.max(MIN_WEIGHT, AFTER_GAIN * search.weight)];
    yield;
  }
}

/** Goes on until so much work has brought no better plan. */
function* whileGaining(
  program: GoalProgram,
  steps: Generator<void>,
  patience: number,
  effort: Effort,
): Generator<void> {
  for (let [best, end] = [program.upper, effort.work + patience]; effort.work < end && !steps.next().done; yield) {
    if (program.upper < best) [best, end] = [program.upper, effort.work + patience];
  }
}

/** The quick bound and a greedy plan, whose patterns it returns. */
export function planGreedily(program: GoalProgram, effort: Effort): Pattern[] {
  const { model } = program;
  program.raiseBound(quickBound(model));
  if (program.finished) return [];
  const usages = greedyFor(model, effort).plan(wholeProblem(model), 30 + 2 * Math.min(500, model.sizes.length));
  program.offer(usages);
  return usages.map((usage) => usage.pattern);
}

export function boundByLp(program: GoalProgram, effort: Effort): void {
  const known = planGreedily(program, effort);
  if (!program.finished) solveRoot(program, new ColumnGeneration(program.model, barPricer, effort), known);
}

function solveRoot(program: GoalProgram, generation: ColumnGeneration, known: Pattern[]): LpSolution {
  return generation.solve({
    problem: wholeProblem(program.model),
    start: firstStart(
      program.model,
      generation,
      [...program.bestPatterns(), ...known],
      barPricer,
      generation.master.basis.effort,
    ),
    bound: program.lower,
    cutoff: program.upper,
    goodEnough: 0,
    onBound: (bound) => program.raiseBound(bound),
  });
}

function* growTree(program: GoalProgram, tree: BranchAndPrice, diver: Diver, starts: DiveStart[]): Generator<void> {
  while (!tree.exhausted) {
    const start = tree.step();
    program.raiseBound(tree.bound);
    if (start && program.model.kinds.length > 1 && !program.finished) {
      if (starts.push(start) > MAX_DIVE_STARTS) starts.splice(1, 1);
      diver.dive(start, start.relaxed.bound, FIRST_DIVE);
    }
    yield;
  }
  program.raiseBound(tree.bound);
}

/** Randomised dives. Their lengths go 1, 2, 1, 4, …, since no one length suits every job. */
function* diveAgain(program: GoalProgram, diver: Diver, starts: DiveStart[], diveWork: number): Generator<void> {
  for (let round = 1; ; round++) {
    const hopeful = starts.filter((start) => start.relaxed.bound < program.upper);
    const start = hopeful[round % hopeful.length];
    const options = { discrepancies: 2, work: diveWork * (round & -round), noise: 0.3, reserve: round % 2 };
    diver.dive(start, Math.max(program.lower, start.relaxed.bound), options);
    yield;
  }
}
