// One goal as an integer program of its own, with what the earlier goals have reached as budgets.
import { Effort } from '../problem/effort.ts';
import { NestedFit } from '../problem/nested-fit.ts';
import {
  fitsStockToBuy,
  type Pattern,
  type PatternUsage,
  type Problem,
  type SearchControl,
} from '../problem/problem.ts';
import { GOALS, PRICE, PURCHASE, UNCUT, weighsPurchase, type Goal, type Incumbent } from './incumbent.ts';
import {
  ANY_PATTERN,
  wholeProblem,
  type Heuristic,
  type Model,
  type SideConstraint,
  type SupplyKind,
} from './model.ts';

/** A kind with its cost under each goal. */
type Source = Omit<SupplyKind, 'cost'> & { costs: number[] };

type HeuristicFactory = (model: Model, effort: Effort) => Heuristic;

export class GoalProgram {
  readonly model: Model;
  readonly goal: Goal;
  readonly incumbent: Incumbent;
  private readonly budgets: number[];

  constructor(incumbent: Incumbent, goal: Goal) {
    this.incumbent = incumbent;
    this.goal = goal;
    this.budgets = incumbent.scores.slice(0, goal);
    this.model = modelOf(incumbent.problem, goal, this.budgets);
  }

  /** An earlier goal has improved, so the budgets are too loose. */
  get outdated(): boolean {
    return this.budgets.some((budget, goal) => this.incumbent.scores[goal] !== budget);
  }

  /** Only plans that cost less than this are of interest. */
  get upper(): number {
    return this.outdated ? -Infinity : this.incumbent.scores[this.goal];
  }

  get lower(): number {
    return this.incumbent.bounds[this.goal];
  }

  get finished(): boolean {
    return this.lower >= this.upper;
  }

  raiseBound(bound: number): void {
    if (!this.outdated) this.incumbent.raiseBound(this.goal, bound);
  }

  offer(usages: readonly PatternUsage[]): void {
    this.incumbent.offer(onStocks(this.model, usages));
  }

  /** The best plan on the model's kinds, of which those on the rack come first. */
  bestUsages(): PatternUsage[] {
    const left = this.model.kinds.map(({ limit }) => limit);
    const kindsOf = Map.groupBy(left.keys(), (kind) => this.model.kinds[kind].stock);
    return this.incumbent.usages.flatMap(({ pattern, count: open }) =>
      (kindsOf.get(pattern.stock) ?? []).flatMap((stock) => {
        const count = Math.min(open, left[stock]);
        [open, left[stock]] = [open - count, left[stock] - count];
        return count > 0 ? [{ pattern: { ...pattern, stock }, count }] : [];
      }),
    );
  }

  bestPatterns(): Pattern[] {
    return onKinds(this.model, this.incumbent.usages);
  }
}

/** The heuristic alone. It cannot be stopped: there must always be a plan. */
export function firstPlan(problem: Problem, control: SearchControl, create: HeuristicFactory): PatternUsage[] {
  const model = modelOf(problem, weighsPurchase(problem) ? PURCHASE : PRICE, [0, 0]);
  return onStocks(model, create(model, new Effort(control, Infinity)).plan(wholeProblem(model), 0));
}

/** From the model's kinds to the problem's stocks. */
export function onStocks({ kinds }: Model, usages: readonly PatternUsage[]): PatternUsage[] {
  const result: PatternUsage[] = [];
  for (let n = 0; n < usages.length; n++) {
    const usage = usages[n];
    const { stock } = kinds[usage.pattern.stock];
    if (stock === usage.pattern.stock) result.push(usage);
    else if (stock >= 0) result.push({ pattern: { ...usage.pattern, stock }, count: usage.count });
  }
  return result;
}

export function onKinds({ kinds }: Model, usages: readonly PatternUsage[]): Pattern[] {
  return usages.flatMap(({ pattern }) =>
    kinds.flatMap((kind, stock) => (kind.stock === pattern.stock ? [{ ...pattern, stock }] : [])),
  );
}

/** `budgets` holds the scores of the goals before `goal`. */
export function modelOf(problem: Problem, goal: Goal, budgets: readonly number[]): Model {
  const rackApart = goal !== UNCUT && weighsPurchase(problem);
  let sources = stockSources(problem, rackApart);
  if (goal === UNCUT || budgets[UNCUT] > 0) sources.push(...uncutSources(problem));
  const earlier = GOALS.filter((other) => other < goal && (other !== PURCHASE || rackApart));
  sources = sources.filter(({ costs }) => earlier.every((other) => costs[other] <= budgets[other]));
  return {
    sizes: problem.items.map((item) => item.size),
    demands: problem.items.map((item) => item.demand),
    kinds: sources.map(({ capacity, limit, stock, uncutItem, costs }) => ({
      capacity,
      cost: costs[goal],
      limit,
      stock,
      uncutItem,
    })),
    maxItemTypes: problem.maxItemTypes,
    nested: NestedFit.of(problem),
    budgets: earlier.flatMap((other) => budgetConstraint(sources, other, budgets[other])),
  };
}

function stockSources({ stocks }: Problem, rackApart: boolean): Source[] {
  const sources: Source[] = [];
  stocks.forEach(({ capacity, cost, onHand, canBuy }, stock) => {
    if (onHand > 0 && (rackApart || !canBuy)) {
      sources.push({ capacity, limit: onHand, stock, uncutItem: -1, costs: [0, 0, cost] });
    }
    if (canBuy) sources.push({ capacity, limit: Infinity, stock, uncutItem: -1, costs: [0, cost, cost] });
  });
  return sources;
}

function uncutSources(problem: Problem): Source[] {
  return problem.items.flatMap((item, uncutItem) =>
    fitsStockToBuy(problem, item)
      ? []
      : [{ capacity: 0, limit: Infinity, stock: -1, uncutItem, costs: [item.worth, 0, 0] }],
  );
}

function budgetConstraint(sources: Source[], goal: Goal, budget: number): SideConstraint[] {
  const largest = Math.max(0, ...sources.map(({ costs }) => costs[goal]));
  if (largest === 0) return [];
  // Division by a power of two is exact.
  const scale = 2 ** Math.ceil(Math.log2(largest));
  const weights = sources.map(({ costs }) => -costs[goal] / scale);
  return [{ key: `budget ${goal}`, weights, prefix: ANY_PATTERN, rightSide: -budget / scale }];
}
