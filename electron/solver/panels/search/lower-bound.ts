// The bound from the linear program over relaxed layouts, raised by branching on the number of sheets of each kind.
import { splitOnStock } from '../../column-generation/branching.ts';
import { ColumnGeneration, type LpSolution } from '../../column-generation/column-generation.ts';
import type { GoalProgram } from '../../column-generation/goal-program.ts';
import type { WarmStart } from '../../column-generation/master-problem.ts';
import { wholeProblem, type Subproblem } from '../../column-generation/model.ts';
import type { Effort } from '../../problem/effort.ts';
import { stockUsed } from '../../problem/usages.ts';
import type { Shapes } from '../layout/shapes.ts';
import { relaxedPricer } from '../pricing/relaxed-pricer.ts';
import { coldStart } from '../../column-generation/cold-start.ts';

interface Node {
  problem: Subproblem;
  start: WarmStart;
  bound: number;
}

export class BoundTree {
  root: LpSolution | null = null;
  /** Sheets by kind, for which the linear program has a solution at the cost `bound`. The cheapest come first. */
  readonly leaves: { counts: number[]; bound: number; start: WarmStart }[] = [];
  private readonly program: GoalProgram;
  private readonly generation: ColumnGeneration;

  constructor(shapes: Shapes, program: GoalProgram, effort: Effort) {
    this.program = program;
    this.generation = new ColumnGeneration(program.model, (model) => relaxedPricer(shapes, model, effort), effort);
  }

  /** Yields after each node. The open node with the lowest bound is next. */
  *grow(): Generator<void> {
    const { program, generation, leaves } = this;
    const { model } = program;
    const start = coldStart(model, program.bestPatterns(), generation.master.costScale);
    const open: Node[] = [{ problem: wholeProblem(model), start, bound: program.lower }];
    for (let node = open.pop(); node && node.bound < program.upper; node = open.pop()) {
      const isRoot = this.root === null;
      const relaxed = generation.solve({
        ...node,
        cutoff: program.upper,
        // With one kind of sheet there is no branching, so the bound is all that is wanted.
        goodEnough: model.kinds.length === 1 ? 0 : null,
        onBound: isRoot ? (bound) => program.raiseBound(bound) : undefined,
      });
      this.root ??= relaxed;
      const { bound, usages } = relaxed;
      if (bound < program.upper) {
        const halves = generation.master.hasBasicArtificial() ? null : splitOnStock(model, node.problem, usages);
        if (halves) open.push(...halves.map((problem) => ({ problem, start: relaxed.start, bound })));
        else
          leaves.push({
            counts: stockUsed({ stocks: model.kinds }, usages).map(Math.round),
            bound,
            start: relaxed.start,
          });
        open.sort((a, b) => b.bound - a.bound);
        leaves.sort((a, b) => a.bound - b.bound);
      }
      program.raiseBound(Math.min(open.at(-1)?.bound ?? Infinity, leaves[0]?.bound ?? Infinity));
      yield;
    }
  }
}
