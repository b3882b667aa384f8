// A small integer program with all its columns listed:  min c·x  over whole x from 0 to `most`, within the rows.
// Costs and rows are whole numbers, so the row sums are whole too, and the search branches on them like on any x.
import type { Effort } from '../problem/effort.ts';
import { BoundedSimplex, type LinearRow } from './bounded-simplex.ts';
import { gomoryCuts } from './gomory-cuts.ts';
import { PseudoCosts } from './pseudo-costs.ts';

export interface IntegerProgram {
  costs: number[];
  most: number[];
  rows: LinearRow[];
  /** By row: a sum that is not whole is branched on before all of a lower priority. That of every x is 0. */
  priorities: number[];
}

export interface SolutionSink {
  /** Only solutions that cost less than this are of interest. It may fall at any time. */
  readonly upper: number;
  offer(values: number[]): void;
}

/** A node of the tree, as the last branch that leads to it. */
interface Branch {
  parent: Branch | null;
  variable: number;
  lower: number;
  upper: number;
  /** The parent's bound, and how far the branch moves the variable from its value there. */
  bound: number;
  shift: number;
}

const WHOLE = 1e-5;
const MAX_CUT_ROUNDS = 50;
const MAX_IDLE_ROUNDS = 4;
/** Cuts slow every pivot, so their entries are kept to a multiple of the program's own. */
const CUT_ENTRIES = 1.5;
const MIN_CUT_ENTRIES = 10_000;
const TRIAL_PIVOTS = 30;
const MAX_TRIALS = 4;
/** A plunge rounds to the nearer whole number, with a lean towards more, which keeps demands met. */
const ROUND_UP_FROM = 0.4;
const MAX_OPEN_NODES = 200_000;

export class BranchAndCut {
  /** No solution below the sink's `upper` costs less. */
  bound = 0;
  private readonly program: IntegerProgram;
  private readonly sink: SolutionSink;
  private readonly effort: Effort;
  private readonly noise: number[];
  private readonly wholeCount: number;
  private readonly pseudoCosts: PseudoCosts;
  private simplex: BoundedSimplex;
  /** The next node is last. */
  private readonly open: Branch[] = [];
  /** The lowest bound of the nodes that could be neither closed nor split. */
  private stuckBound = Infinity;

  constructor(program: IntegerProgram, sink: SolutionSink, effort: Effort) {
    const { costs, most, rows } = program;
    [this.program, this.sink, this.effort] = [program, sink, effort];
    // The noise takes about a tenth of a whole cost from a bound.
    this.noise = most.map((count) => (0.1 * (1 + effort.random())) / rows.length / Math.max(1, count));
    this.wholeCount = costs.length + rows.length;
    this.pseudoCosts = new PseudoCosts(this.wholeCount);
    this.simplex = new BoundedSimplex(costs, this.noise, rows, [], effort);
    this.simplex.upper.set(most);
  }

  /** Yields after each round of cuts and each node. */
  *search(): Generator<void> {
    yield* this.addCuts();
    const { simplex, open } = this;
    const root = { lower: simplex.lower.slice(), upper: simplex.upper.slice() };
    open.push({ parent: null, variable: 0, lower: 0, upper: Infinity, bound: this.bound, shift: 0 });
    for (let node: Branch | null | undefined; (node = open.pop()) && node.bound <= this.cutoff;) {
      this.raiseBound(Math.min(node.bound, this.stuckBound));
      if (open.length > MAX_OPEN_NODES) return;
      simplex.lower.set(root.lower);
      simplex.upper.set(root.upper);
      for (let branch: Branch | null = node; branch; branch = branch.parent) this.apply(branch);
      // The search plunges from the node of the lowest bound, since a child needs few pivots.
      for (; node; yield) node = this.split(node);
    }
    this.raiseBound(Math.min(this.sink.upper, this.stuckBound));
  }

  /** A bound above this rules out any better solution. */
  private get cutoff(): number {
    return this.sink.upper - 1;
  }

  private raiseBound(bound: number): void {
    this.bound = Math.max(this.bound, Math.min(Math.ceil(bound), this.sink.upper));
  }

  private solve(): { bound: number; solved: boolean } {
    return this.simplex.solve(this.cutoff, 1000 + 20 * this.simplex.rows.length);
  }

  private *addCuts(): Generator<void> {
    const { costs, rows } = this.program;
    const entriesOf = (some: readonly LinearRow[]): number => some.reduce((sum, row) => sum + row.variables.length, 0);
    for (let round = 0, idle = 0, reached = -Infinity; ; round++, yield) {
      const old = this.simplex;
      const { bound, solved } = this.solve();
      this.raiseBound(bound);
      if (!solved || bound > this.cutoff) return;
      this.fixByReducedCost(bound);
      idle = bound > reached + 0.01 * (this.cutoff - bound) ? 0 : idle + 1;
      reached = Math.max(reached, bound);
      const kept = [...old.rows.keys()].filter((row) => row < rows.length || !old.isBasic[costs.length + row]);
      const keptRows = kept.map((row) => old.rows[row]);
      const room = entriesOf(rows) + Math.max(MIN_CUT_ENTRIES, CUT_ENTRIES * entriesOf(rows)) - entriesOf(keptRows);
      const goesOn = idle < MAX_IDLE_ROUNDS && round < MAX_CUT_ROUNDS;
      const cuts = goesOn ? gomoryCuts(old, this.wholeCount, room, this.effort) : [];
      const basis = [
        ...old.basic.filter((j) => j < this.wholeCount),
        ...cuts.map((_, n) => costs.length + kept.length + n),
      ];
      this.simplex = new BoundedSimplex(costs, this.noise, [...keptRows, ...cuts], basis, this.effort);
      for (const name of ['lower', 'upper', 'values'] as const)
        this.simplex[name].set(old[name].subarray(0, this.wholeCount));
      if (cuts.length === 0) return;
    }
  }

  /** A variable can move from its bound only as far as its reduced cost leaves the solution below the cutoff. */
  private fixByReducedCost(bound: number): void {
    const { live, reducedCosts, lower, upper } = this.simplex;
    for (const j of live) {
      const most = Math.floor((this.cutoff - bound) / Math.abs(reducedCosts[j]) + 1e-6);
      if (j >= this.wholeCount || !(most < upper[j] - lower[j])) continue;
      if (reducedCosts[j] > 0) upper[j] = lower[j] + most;
      else lower[j] = upper[j] - most;
    }
  }

  private apply({ variable, lower, upper }: Branch): void {
    this.simplex.lower[variable] = Math.max(this.simplex.lower[variable], lower);
    this.simplex.upper[variable] = Math.min(this.simplex.upper[variable], upper);
  }

  /** Solves the node, whose bounds are in place. Returns the child to go on with, if any. */
  private split(node: Branch): Branch | null {
    const { simplex } = this;
    const { bound, solved } = this.solve();
    if (node.shift !== 0)
      this.pseudoCosts.record(node.variable, node.shift, Math.min(bound, this.sink.upper) - node.bound);
    if (bound > this.cutoff) return null;
    const fractional = [...simplex.basic]
      .filter(
        (j) => solved && j < this.wholeCount && Math.abs(simplex.values[j] - Math.round(simplex.values[j])) > WHOLE,
      )
      .map((variable) => ({ variable, value: simplex.values[variable] }));
    if (!solved) fractional.push(...this.anyOpenChoice());
    if (fractional.length === 0) {
      if (solved) this.sink.offer(this.program.costs.map((_, j) => Math.round(simplex.values[j])));
      if (bound <= this.cutoff) this.stuckBound = Math.min(this.stuckBound, Math.max(bound, node.bound));
      return null;
    }
    if (solved) this.fixByReducedCost(bound);
    const priorityOf = (variable: number): number => this.program.priorities[variable - simplex.firstSum] ?? 0;
    const highest = Math.max(...fractional.map(({ variable }) => priorityOf(variable)));
    const { variable, value } = this.choose(
      fractional.filter(({ variable }) => priorityOf(variable) === highest),
      bound,
    );
    const child = { parent: node, variable, bound: Math.max(bound, node.bound) };
    const down = { ...child, lower: -Infinity, upper: Math.floor(value), shift: Math.floor(value) - value };
    const up = { ...child, lower: Math.ceil(value), upper: Infinity, shift: Math.ceil(value) - value };
    const [next, later] = value % 1 < ROUND_UP_FROM ? [down, up] : [up, down];
    this.keep(later);
    this.apply(next);
    return next;
  }

  /** Where the simplex method got stuck, any branch will move it on. It prefers a variable that is in use. */
  private anyOpenChoice(): { variable: number; value: number }[] {
    const { live, lower, upper, values, firstSum } = this.simplex;
    const open = live.filter((j) => j < firstSum && lower[j] < upper[j]);
    const variable = open.find((j) => values[j] > lower[j] + WHOLE) ?? open.at(0);
    return variable === undefined
      ? []
      : [{ variable, value: Math.floor((lower[variable] + upper[variable]) / 2) + 0.5 }];
  }

  /** The variable whose branches promise to raise the bound most. Those without a record are tried out first. */
  private choose<Choice extends { variable: number; value: number }>(choices: Choice[], bound: number): Choice {
    const { pseudoCosts, simplex } = this;
    const ranked = (): Choice[] =>
      choices
        .map((choice) => ({ choice, score: pseudoCosts.score(choice.variable, choice.value) }))
        .sort((a, b) => b.score - a.score)
        .map(({ choice }) => choice);
    this.effort.spend(3000 + 300 * choices.length);
    const untried = ranked().filter(({ variable }) => !pseudoCosts.isKnown(variable));
    for (const { variable, value } of untried.slice(0, MAX_TRIALS)) {
      for (const [bounds, whole] of [
        [simplex.upper, Math.floor(value)],
        [simplex.lower, Math.ceil(value)],
      ] as const) {
        const before = bounds[variable];
        bounds[variable] = whole;
        const tried = simplex.solve(this.cutoff, TRIAL_PIVOTS).bound;
        bounds[variable] = before;
        pseudoCosts.record(variable, whole - value, Math.min(tried, this.sink.upper) - bound);
      }
    }
    return ranked()[0];
  }

  private keep(node: Branch): void {
    const { open } = this;
    let [from, end] = [0, open.length];
    while (from < end) {
      const middle = (from + end) >> 1;
      if (open[middle].bound < node.bound) end = middle;
      else from = middle + 1;
    }
    open.splice(from, 0, node);
    this.effort.work += open.length - from;
  }
}
