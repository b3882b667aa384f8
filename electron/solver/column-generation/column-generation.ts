// Gilmore and Gomory's loop: solve the master, ask for patterns that are worth more than their stock, and repeat.
import type { Effort } from '../problem/effort.ts';
import type { PatternUsage } from '../problem/problem.ts';
import { coverBound } from './cover-bound.ts';
import { MasterProblem, type WarmStart } from './master-problem.ts';
import { countedKinds, wholeProblem, type Model, type Subproblem } from './model.ts';
import type { Pricer, PricerFactory } from './pricer.ts';

interface Task {
  problem: Subproblem;
  start: WarmStart;
  /** A bound that is already known. */
  bound: number;
  /** The solve ends as soon as the bound reaches this. */
  cutoff: number;
  /** Also ends when the master's cost is no more than this, or than the bound. Null asks for the very optimum. */
  goodEnough: number | null;
  patience?: number;
  onBound?: (bound: number) => void;
}

export interface LpSolution {
  /** No whole plan of the subproblem costs less. */
  bound: number;
  /** Empty where the bound reached the cutoff. */
  usages: PatternUsage[];
  start: WarmStart;
  optimal: boolean;
}

/** How far a dual may rise above its start, as a share of the dearest stock. The box grows while it binds. */
const COLD_BOX_SIZE = 0.02;
const WARM_BOX_SIZE = 0.1;
const MAX_BOX_SIZE = 1e5;

export class ColumnGeneration {
  readonly master: MasterProblem;
  private readonly model: Model;
  readonly pricer: Pricer;

  constructor(model: Model, createPricer: PricerFactory, effort: Effort) {
    this.model = model;
    this.pricer = createPricer(model, effort);
    this.master = new MasterProblem(model, effort);
  }

  solve({ problem, start, bound, cutoff, goodEnough, patience = 1, onBound }: Task): LpSolution {
    const { master } = this;
    const cold = start.basic === 0;
    // With more kinds than items, a pattern for each item is too little for a round.
    const triesQuickly = cold && countedKinds(this.model).length <= Math.max(20, this.model.sizes.length);
    let boxSize = cold ? COLD_BOX_SIZE : WARM_BOX_SIZE;
    master.load(problem, start, boxSize);
    for (;;) {
      master.optimise();
      const artificial = master.hasBasicArtificial();
      if (goodEnough !== null && !artificial && master.objective() <= Math.max(bound, goodEnough) * (1 + 1e-10)) {
        return this.result(bound, false);
      }
      const prices = master.prices();
      let patterns = (triesQuickly && this.pricer.priceQuickly?.(prices)) || [];
      if (patterns.length === 0) {
        const priced = this.pricer.price(prices, patience);
        const required = master.requiredValue(priced.maxValues);
        const found = coverBound(this.model.kinds, problem, { maxValues: priced.maxValues, required });
        if (found > bound) onBound?.(found);
        bound = Math.max(bound, found);
        if (bound >= cutoff) return { bound, usages: [], start, optimal: false };
        patterns = priced.patterns;
        if (patterns.length === 0 && (!artificial || boxSize > MAX_BOX_SIZE)) {
          return this.result(bound, priced.complete && !artificial);
        }
      }
      const nearlyDone = 5 * patterns.length <= master.basis.rows;
      if (artificial && nearlyDone && boxSize <= MAX_BOX_SIZE) master.boxDuals((boxSize *= 4));
      master.prune();
      for (const pattern of patterns) master.add(pattern);
    }
  }

  /** The fractional optimum of the whole model. */
  optimum(start: WarmStart): LpSolution {
    return this.solve({ problem: wholeProblem(this.model), start, bound: 0, cutoff: Infinity, goodEnough: null });
  }

  private result(bound: number, optimal: boolean): LpSolution {
    return { bound, usages: this.master.usages(), start: this.master.warmStart(), optimal };
  }
}
