// Greedy plans and dives settle nearly all small jobs, so here the tree and the cuts must do without them.
import { expect, test } from 'vitest';
import { reduce } from '../../../../electron/solver/bars/reduce.ts';
import { ColumnGeneration } from '../../../../electron/solver/column-generation/column-generation.ts';
import { addCuts } from '../../../../electron/solver/bars/branching/cutting-planes.ts';
import { Effort } from '../../../../electron/solver/problem/effort.ts';
import { Incumbent, PRICE } from '../../../../electron/solver/column-generation/incumbent.ts';
import { wholeProblem } from '../../../../electron/solver/column-generation/model.ts';
import { GoalProgram } from '../../../../electron/solver/column-generation/goal-program.ts';
import { BranchAndPrice } from '../../../../electron/solver/bars/branching/branch-and-price.ts';
import { knapsackPricer } from '../../../../electron/solver/bars/pricing/knapsack-pricer.ts';
import { fakeClock, jobOf, seededNumbers } from '../../../support/jobs.ts';
import { exhaustiveScore } from '../oracles.ts';
import { coldStart } from '../../../../electron/solver/column-generation/cold-start.ts';

function smallJob(seed) {
  const between = seededNumbers(seed);
  const counted = () => ({ length: between(500, 1100), price: between(0, 12), onHand: between(1, 3) });
  return jobOf({
    maxLengthsPerBar: [null, 1, 2][seed % 3],
    stock: [{ length: 1000, price: 10 }, ...Array.from({ length: between(0, 2) }, counted)],
    parts: Array.from({ length: 4 }, () => [between(120, 620), between(1, 5)]),
  });
}

/** From a plan that takes a bar for every piece. */
function searchByTree(job, withCuts) {
  const { problem, costStep } = reduce(job);
  const incumbent = new Incumbent(problem, fakeClock());
  const stock = problem.stocks.findIndex(({ canBuy }) => canBuy);
  incumbent.offer(
    problem.items.map(({ demand }, item) => ({ pattern: { stock, items: [item], quantities: [1] }, count: demand })),
  );
  const program = new GoalProgram(incumbent, PRICE);
  const effort = new Effort(fakeClock());
  const generation = new ColumnGeneration(program.model, knapsackPricer, effort);
  const start = coldStart(program.model, [], generation.master.costScale);
  let site = { problem: wholeProblem(program.model), relaxed: { start, bound: 0 } };
  if (withCuts) {
    const rounds = addCuts(program, generation, site.relaxed);
    let round = rounds.next();
    while (!round.done) round = rounds.next();
    site = round.value ?? site;
  }
  const tree = new BranchAndPrice(program, generation, effort, site);
  let nodes = 0;
  for (; !tree.exhausted; nodes++) tree.step();
  program.raiseBound(tree.bound);
  return { cost: program.upper * costStep, bound: program.lower * costStep, nodes, cuts: site.problem.cuts.length };
}

test('branching alone, and after cuts, finds and proves the price of an exhaustive search', () => {
  const met = { branched: 0, cut: 0 };
  for (let seed = 0; seed < 150; seed++) {
    const job = smallJob(seed);
    const [, , least] = exhaustiveScore(job);
    for (const withCuts of [false, true]) {
      const { cost, bound, nodes, cuts } = searchByTree(job, withCuts);
      expect([cost, bound], `seed ${seed}, cuts ${withCuts}`).toEqual([least, least]);
      met.branched += Number(nodes > 5);
      met.cut += Number(cuts > 0);
    }
  }
  expect(Math.min(met.branched, met.cut)).toBeGreaterThan(20);
});
