// One goal as an integer program of its own, with what the earlier goals have reached as budgets.
import type { Control, Pattern, Problem, Usage } from '../problem.ts';
import { Effort } from './effort.ts';
import { Greedy } from './greedy.ts';
import { GOALS, PRICE, PURCHASE, UNCUT, weighsPurchase, type Goal, type Incumbent } from './incumbent.ts';
import { ANY_PATTERN, wholeProblem, type Kind, type Model, type Tally } from './model.ts';

/** A kind with its cost under each goal. */
type Source = Omit<Kind, 'cost'> & { costs: number[] };

export class Stage {
  readonly model: Model;
  readonly goal: Goal;
  private readonly incumbent: Incumbent;
  private readonly budgets: number[];

  constructor(problem: Problem, incumbent: Incumbent, goal: Goal) {
    this.incumbent = incumbent;
    this.goal = goal;
    this.budgets = incumbent.scores.slice(0, goal);
    this.model = modelOf(problem, goal, this.budgets);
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

  offer(usages: readonly Usage[]): void {
    this.incumbent.offer(onBars(this.model, usages));
  }

  bestPatterns(): Pattern[] {
    return onKinds(this.model, this.incumbent.usages);
  }
}

/** First fit decreasing. It cannot be stopped: there must always be a plan. */
export function firstPlan(problem: Problem, control: Control): Usage[] {
  const model = modelOf(problem, weighsPurchase(problem) ? PURCHASE : PRICE, [0, 0]);
  return onBars(model, new Greedy(model, new Effort(control, Infinity)).plan(wholeProblem(model), 0));
}

/** From the model's kinds to the problem's bars. */
export function onBars({ kinds }: Model, usages: readonly Usage[]): Usage[] {
  const result: Usage[] = [];
  for (const usage of usages) {
    const { bar } = kinds[usage.pattern.bar];
    if (bar === usage.pattern.bar) result.push(usage);
    else if (bar >= 0) result.push({ pattern: { ...usage.pattern, bar }, count: usage.count });
  }
  return result;
}

export function onKinds({ kinds }: Model, usages: readonly Usage[]): Pattern[] {
  return usages.flatMap(({ pattern }) =>
    kinds.flatMap((kind, bar) => (kind.bar === pattern.bar ? [{ ...pattern, bar }] : [])),
  );
}

/** `budgets` holds the scores of the goals before `goal`. */
export function modelOf(problem: Problem, goal: Goal, budgets: readonly number[]): Model {
  const rackApart = goal !== UNCUT && weighsPurchase(problem);
  let sources = barSources(problem, rackApart);
  if (goal === UNCUT || budgets[UNCUT] > 0) sources.push(...uncutSources(problem));
  const earlier = GOALS.filter((other) => other < goal && (other !== PURCHASE || rackApart));
  sources = sources.filter(({ costs }) => earlier.every((other) => costs[other] <= budgets[other]));
  return {
    sizes: problem.items.map((item) => item.size),
    demands: problem.items.map((item) => item.demand),
    kinds: sources.map(({ capacity, limit, bar, uncutItem, costs }) => ({
      capacity,
      cost: costs[goal],
      limit,
      bar,
      uncutItem,
    })),
    maxItemsPerBar: problem.maxItemsPerBar,
    budgets: earlier.flatMap((other) => budgetTally(sources, other, budgets[other])),
  };
}

function barSources({ bars }: Problem, rackApart: boolean): Source[] {
  const sources: Source[] = [];
  bars.forEach(({ capacity, cost, onHand, canBuy }, bar) => {
    if (onHand > 0 && (rackApart || !canBuy)) {
      sources.push({ capacity, limit: onHand, bar, uncutItem: -1, costs: [0, 0, cost] });
    }
    if (canBuy) sources.push({ capacity, limit: Infinity, bar, uncutItem: -1, costs: [0, cost, cost] });
  });
  return sources;
}

/** What fits a bar that can be bought is never left uncut. */
function uncutSources({ items, bars }: Problem): Source[] {
  const endless = Math.max(0, ...bars.map((bar) => (bar.canBuy ? bar.capacity : 0)));
  return items.flatMap(({ size, worth }, uncutItem) =>
    size > endless ? [{ capacity: 0, limit: Infinity, bar: -1, uncutItem, costs: [worth, 0, 0] }] : [],
  );
}

function budgetTally(sources: Source[], goal: Goal, budget: number): Tally[] {
  const largest = Math.max(0, ...sources.map(({ costs }) => costs[goal]));
  if (largest === 0) return [];
  // Division by a power of two is exact.
  const scale = 2 ** Math.ceil(Math.log2(largest));
  const weights = sources.map(({ costs }) => -costs[goal] / scale);
  return [{ key: `budget ${goal}`, weights, prefix: ANY_PATTERN, least: -budget / scale }];
}
