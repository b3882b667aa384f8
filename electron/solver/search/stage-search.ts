// The order of attack on one goal: cheap guesses, the fractional solution, a dive, then tree and dives in turn.
import type { Pattern } from '../problem.ts';
import { coldStart, ColumnGeneration, type Relaxed } from './column-generation.ts';
import { addCuts } from './cutting-planes.ts';
import { Diver, FIRST_DIVE } from './dive.ts';
import type { Effort } from './effort.ts';
import { Greedy } from './greedy.ts';
import { wholeProblem } from './model.ts';
import { searchPerfectFit } from './perfect/perfect-fit.ts';
import { quickBound } from './quick-bound.ts';
import type { Stage } from './stage.ts';
import { Tree, type Site } from './tree.ts';

/** The root and the latest others are kept. */
const MAX_SITES = 100;

/** Yields now and then, so that other goals get their turn. Ends when the goal is settled or nothing is left to try. */
export function* searchStage(stage: Stage, effort: Effort, onRoot: (root: Relaxed) => void): Generator<void> {
  const guessed = guess(stage, effort);
  if (stage.finished) return;
  const perfectFit = searchPerfectFit(stage, effort);
  // It gets about the work that the fractional solution would take.
  const perfectFitEnd = effort.work + 2 * stage.model.sizes.length ** 3;
  while (effort.work < perfectFitEnd && !perfectFit.next().done) yield;
  if (stage.finished) return;

  const problem = wholeProblem(stage.model);
  const generation = new ColumnGeneration(stage.model, effort);
  let root = solveRoot(stage, generation, guessed);
  if (stage.finished) return;
  onRoot(root);
  const diver = new Diver(stage, generation, effort);
  const workBeforeDive = effort.work;
  diver.dive(problem, root, root.bound, FIRST_DIVE);
  const diveWork = effort.work - workBeforeDive;
  yield;
  if (stage.finished) return;

  if (!root.optimal) {
    root = generation.solve({ problem, start: root.start, bound: root.bound, cutoff: stage.upper, goodEnough: null });
    stage.raiseBound(root.bound);
    if (stage.finished) return;
    onRoot(root);
  }
  const sites: Site[] = [{ problem, relaxed: root }];
  const treeFrom = (site: Site): Generator<void> =>
    growTree(stage, new Tree(stage, generation, effort, site), diver, sites);
  function* treeWithCuts(): Generator<void> {
    const tightened = yield* addCuts(stage, generation, root);
    if (!tightened) return;
    sites.push(tightened);
    yield* treeFrom(tightened);
  }
  // Whichever has had the least work goes next, so `work` at the start is a delay.
  const strands = [
    { steps: treeFrom(sites[0]), work: 0, weight: 1 },
    { steps: diveAgain(stage, diver, sites, diveWork), work: diveWork, weight: 1 },
    { steps: treeWithCuts(), work: 3 * diveWork + 200_000, weight: 0.5 },
    { steps: perfectFit, work: 0, weight: 0.2 },
  ];
  const [tree] = strands;
  while (!stage.finished && tree.work < Infinity) {
    const strand = strands.reduce((behind, other) => (other.work < behind.work ? other : behind));
    const began = effort.work;
    strand.work += strand.steps.next().done ? Infinity : strand.weight * (effort.work - began + 1000);
    yield;
  }
}

/** The quick bound and a greedy plan, whose patterns it returns. */
export function guess(stage: Stage, effort: Effort): Pattern[] {
  const { model } = stage;
  stage.raiseBound(quickBound(model));
  if (stage.finished) return [];
  const usages = new Greedy(model, effort).plan(wholeProblem(model), 30 + 2 * Math.min(500, model.sizes.length));
  stage.offer(usages);
  return usages.map((usage) => usage.pattern);
}

export function boundByFraction(stage: Stage, effort: Effort): void {
  const guessed = guess(stage, effort);
  if (!stage.finished) solveRoot(stage, new ColumnGeneration(stage.model, effort), guessed);
}

function solveRoot(stage: Stage, generation: ColumnGeneration, guessed: Pattern[]): Relaxed {
  return generation.solve({
    problem: wholeProblem(stage.model),
    start: coldStart(stage.model, [...stage.bestPatterns(), ...guessed], generation.master.costScale),
    bound: stage.lower,
    cutoff: stage.upper,
    goodEnough: 0,
    onBound: (bound) => stage.raiseBound(bound),
  });
}

function* growTree(stage: Stage, tree: Tree, diver: Diver, sites: Site[]): Generator<void> {
  while (!tree.exhausted) {
    const site = tree.step();
    stage.raiseBound(tree.bound);
    if (site && stage.model.kinds.length > 1 && !stage.finished) {
      if (sites.push(site) > MAX_SITES) sites.splice(1, 1);
      diver.dive(site.problem, site.relaxed, site.relaxed.bound, FIRST_DIVE);
    }
    yield;
  }
  stage.raiseBound(tree.bound);
}

/** Dives with some chance in them. Their lengths go 1, 2, 1, 4, …, since no one length suits every job. */
function* diveAgain(stage: Stage, diver: Diver, sites: Site[], diveWork: number): Generator<void> {
  for (let round = 1; ; round++) {
    const hopeful = sites.filter((site) => site.relaxed.bound < stage.upper);
    const { problem, relaxed } = hopeful[round % hopeful.length];
    const options = { discrepancies: 2, work: diveWork * (round & -round), noise: 0.3, reserve: round % 2 };
    diver.dive(problem, relaxed, Math.max(stage.lower, relaxed.bound), options);
    yield;
  }
}
