// The order of attack on one goal: cheap guesses, the fractional solution, a dive, then tree and dives in turn.
import { coldStart, ColumnGeneration, type Relaxed } from './column-generation.ts';
import { coverBound } from './cover-bound.ts';
import { Diver } from './dive.ts';
import type { Effort } from './effort.ts';
import { Greedy } from './greedy.ts';
import { wholeProblem, type Model } from './model.ts';
import { KnapsackPricer } from './pricing/knapsack-pricer.ts';
import type { Stage } from './stage.ts';
import { Tree, type Site } from './tree.ts';

/** The bound that prices each piece by its length. */
export function materialBound(model: Model): number {
  const { sizes, demands, kinds } = model;
  const required = sizes.reduce((sum, size, item) => sum + size * demands[item], 0);
  const worths = kinds.map(({ capacity, uncutItem }) => (uncutItem < 0 ? capacity : sizes[uncutItem]));
  return coverBound(kinds, wholeProblem(model), worths, required);
}

/** Yields now and then, so that other goals get their turn. Ends when the goal is settled or nothing is left to try. */
export function* searchStage(stage: Stage, effort: Effort, onRoot: (root: Relaxed) => void): Generator<void> {
  const { model } = stage;
  const problem = wholeProblem(model);
  stage.raiseBound(materialBound(model));
  if (stage.finished) return;
  const greedy = new Greedy(model, effort);
  const guess = greedy.plan(problem, 30 + 2 * model.sizes.length);
  stage.offer(guess);
  if (stage.finished) return;

  const generation = new ColumnGeneration(model, new KnapsackPricer(model, effort), effort);
  const patterns = [...stage.bestPatterns(), ...guess.map((usage) => usage.pattern)];
  const request = { problem, cutoff: stage.upper, onBound: (bound: number) => stage.raiseBound(bound) };
  const start = coldStart(model, patterns, generation.master.costScale);
  let root = generation.solve({ ...request, start, bound: stage.lower, goodEnough: 0 });
  if (stage.finished) return;
  onRoot(root);
  const diver = new Diver(stage, generation, greedy, effort);
  const before = effort.work;
  diver.dive(problem, root, root.bound, { discrepancies: 1, work: 0, noise: 0, reserve: 0 });
  const diveWork = effort.work - before;

  if (stage.finished) return;
  if (!root.optimal)
    root = generation.solve({
      ...request,
      cutoff: stage.upper,
      start: root.start,
      bound: root.bound,
      goodEnough: null,
    });
  if (stage.finished) return;
  onRoot(root);
  const tree = new Tree(stage, generation, effort, root);
  let sites: Site[] = [{ problem, relaxed: root }];
  let treeWork = 0;
  let divesWork = 0;
  for (let round = 1; !stage.finished && !tree.exhausted;) {
    const began = effort.work;
    if (treeWork <= divesWork + diveWork) {
      const site = tree.step();
      stage.raiseBound(tree.bound);
      treeWork += effort.work - began;
      if (site && model.kinds.length > 1) {
        sites.push(site);
        diver.dive(site.problem, site.relaxed, site.relaxed.bound, { discrepancies: 1, work: 0, noise: 0, reserve: 0 });
      }
    } else {
      sites = sites.filter((site) => site.relaxed.bound < stage.upper);
      const site = sites[round % sites.length];
      const options = { discrepancies: 2, work: diveWork * 2 * (round & -round), noise: 0.3, reserve: round % 2 };
      diver.dive(site.problem, site.relaxed, Math.max(stage.lower, site.relaxed.bound), options);
      divesWork += effort.work - began + 1000;
      round++;
    }
    yield;
  }
  if (tree.exhausted) stage.raiseBound(tree.bound);
}
