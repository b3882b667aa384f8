// Branch and price. The open node with the lowest bound is next, and among equals the newest, which is depth first.
import { barsUsed } from '../usages.ts';
import { splitOnBars, splitOnPieces } from './branching.ts';
import type { ColumnGeneration, Relaxed } from './column-generation.ts';
import type { Effort } from './effort.ts';
import type { WarmStart } from './master.ts';
import { wholeProblem, type Subproblem } from './model.ts';
import type { Stage } from './stage.ts';

/** A fractional solution with whole bar counts: a good place to dive from. */
export interface Site {
  problem: Subproblem;
  relaxed: Relaxed;
}

interface Node {
  problem: Subproblem;
  start: WarmStart;
  bound: number;
  patience: number;
  /** Whether an ancestor already had whole bar counts. */
  belowSite: boolean;
}

const MAX_PATIENCE = 4096;
/** Beyond this many open nodes, new ones share a warm start, to save memory. */
const MAX_WARM_STARTS = 4000;

export class Tree {
  private readonly stage: Stage;
  private readonly generation: ColumnGeneration;
  private readonly effort: Effort;
  /** The next node is last. */
  private readonly open: Node[];
  /** The lowest bound of the nodes that could be neither closed nor split. */
  private stuckBound = Infinity;

  constructor(stage: Stage, generation: ColumnGeneration, effort: Effort, { problem, relaxed }: Site) {
    this.stage = stage;
    this.generation = generation;
    this.effort = effort;
    this.open = [{ problem, start: relaxed.start, bound: relaxed.bound, patience: 1, belowSite: false }];
  }

  get exhausted(): boolean {
    return this.lowestOpenBound >= this.stage.upper;
  }

  get bound(): number {
    return Math.min(this.stuckBound, this.lowestOpenBound);
  }

  private get lowestOpenBound(): number {
    return this.open.at(-1)?.bound ?? Infinity;
  }

  /** Works on the next node. */
  step(): Site | null {
    const { stage } = this;
    const node = this.open.pop();
    if (!node) return null;
    const { problem, start, patience } = node;
    const relaxed = this.generation.solve({
      problem,
      start,
      patience,
      bound: node.bound,
      cutoff: stage.upper,
      goodEnough: null,
    });
    const { bound, usages } = relaxed;
    if (bound >= stage.upper) return null;
    const child = { ...node, bound, start: this.open.length < MAX_WARM_STARTS ? relaxed.start : start };
    if (bound > this.lowestOpenBound) return this.push(child);
    this.effort.spend(1000 * usages.length);
    const byBars = splitOnBars(stage.model, problem, usages);
    const halves = byBars ?? splitOnPieces(stage.model, problem, usages);
    if (halves && this.generation.master.leansOnCaps()) this.stuckBound = Math.min(this.stuckBound, bound);
    else if (halves)
      for (const half of halves) this.push({ ...child, problem: half, belowSite: node.belowSite || !byBars });
    else this.settle(child, relaxed);
    if (byBars || !halves || node.belowSite) return null;
    const most = barsUsed({ bars: stage.model.kinds }, usages).map((bars, kind) =>
      stage.model.kinds[kind].cost > 0 ? Math.round(bars) : problem.most[kind],
    );
    return { problem: { ...wholeProblem(stage.model), most, cuts: problem.cuts }, relaxed };
  }

  /** The solution is whole. If the bound is still below it, pricing gave up too soon or precision has run out. */
  private settle(node: Node, { usages, optimal }: Relaxed): void {
    this.stage.offer(usages.map(({ pattern, count }) => ({ pattern, count: Math.round(count) })));
    if (node.bound >= this.stage.upper) return;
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
