// Branch and price. The open node with the lowest bound is next, and among equals the newest, which is depth first.
import { splitOnStock } from '../../column-generation/branching.ts';
import type { ColumnGeneration, LpSolution } from '../../column-generation/column-generation.ts';
import type { DiveStart } from '../../column-generation/dive.ts';
import type { GoalProgram } from '../../column-generation/goal-program.ts';
import type { WarmStart } from '../../column-generation/master-problem.ts';
import { wholeProblem, type Subproblem } from '../../column-generation/model.ts';
import type { Effort } from '../../problem/effort.ts';
import { stockUsed } from '../../problem/usages.ts';
import { splitOnPieces } from './branching.ts';

interface Node {
  problem: Subproblem;
  start: WarmStart;
  bound: number;
  patience: number;
  /** Whether an ancestor already had whole bar counts. */
  belowStart: boolean;
}

const MAX_PATIENCE = 4096;
/** Beyond this many open nodes, new ones share a warm start, to save memory. */
const MAX_WARM_STARTS = 4000;

export class BranchAndPrice {
  private readonly program: GoalProgram;
  private readonly generation: ColumnGeneration;
  private readonly effort: Effort;
  /** The next node is last. */
  private readonly open: Node[];
  /** The lowest bound of the nodes that could be neither closed nor split. */
  private stuckBound = Infinity;

  constructor(program: GoalProgram, generation: ColumnGeneration, effort: Effort, { problem, relaxed }: DiveStart) {
    this.program = program;
    this.generation = generation;
    this.effort = effort;
    this.open = [{ problem, start: relaxed.start, bound: relaxed.bound, patience: 1, belowStart: false }];
  }

  get exhausted(): boolean {
    return this.lowestOpenBound >= this.program.upper;
  }

  get bound(): number {
    return Math.min(this.stuckBound, this.lowestOpenBound);
  }

  private get lowestOpenBound(): number {
    return this.open.at(-1)?.bound ?? Infinity;
  }

  /** Works on the next node. Returns it if it is the first on its path with whole bar counts: a good start for a dive. */
  step(): DiveStart | null {
    const { program } = this;
    const node = this.open.pop();
    if (!node) return null;
    const { problem, start } = node;
    const relaxed = this.generation.solve({ ...node, cutoff: program.upper, goodEnough: null });
    const { bound, usages } = relaxed;
    if (bound >= program.upper) return null;
    const child = { ...node, bound, start: this.open.length < MAX_WARM_STARTS ? relaxed.start : start };
    if (bound > this.lowestOpenBound) return this.push(child);
    this.effort.spend(1000 * usages.length);
    const byBars = splitOnStock(program.model, problem, usages);
    const halves = byBars ?? splitOnPieces(program.model, problem, usages);
    if (halves && this.generation.master.hasBasicArtificial()) this.stuckBound = Math.min(this.stuckBound, bound);
    else if (halves)
      for (const half of halves) this.push({ ...child, problem: half, belowStart: node.belowStart || !byBars });
    else this.settle(child, relaxed);
    if (byBars || !halves || node.belowStart) return null;
    const maxUsed = stockUsed({ stocks: program.model.kinds }, usages).map((bars, kind) =>
      program.model.kinds[kind].cost > 0 ? Math.round(bars) : problem.maxUsed[kind],
    );
    return { problem: { ...wholeProblem(program.model), maxUsed, cuts: problem.cuts }, relaxed };
  }

  /** The solution is whole. If the bound is still below it, pricing gave up too soon or precision has run out. */
  private settle(node: Node, { usages, optimal }: LpSolution): void {
    this.program.offer(usages.map(({ pattern, count }) => ({ pattern, count: Math.round(count) })));
    if (node.bound >= this.program.upper) return;
    if (!optimal && node.patience < MAX_PATIENCE) this.push({ ...node, patience: 8 * node.patience });
    else this.stuckBound = Math.min(this.stuckBound, node.bound);
  }

  private push(node: Node): null {
    let position = this.open.length;
    while (position > 0 && this.open[position - 1].bound < node.bound) position--;
    this.open.splice(position, 0, node);
    return null;
  }
}
