// The order of a bar's pieces where a jump costs as much as going along the sorted slopes (Gilmore and Gomory 1964,
// Lewis and Holborn 2017). Each step between two neighbouring slopes is taken as often as the pieces' own crossings
// leave uneven, and a minimum spanning tree of steps there and back joins the chains that result.
import type { EdgeCount, EndGraph, Traversal } from './end-graph.ts';

export class LineTour {
  /** The tour's gaps add up to no more than this. */
  readonly gaps: number;
  /** No order's gaps add up to less. It is below `gaps` only where a jump across 0° is shorter than the way along. */
  readonly lowerBound: number;
  private readonly graph: EndGraph;
  private readonly pieces: readonly EdgeCount[];
  /** The graph's nodes on this bar. All else is by position among them. */
  private readonly nodes: number[];
  /** By step, which leads from a position to the next: its cost, and how often pieces cross it up rather than down. */
  private readonly costs: number[];
  private readonly crossings: number[];
  private readonly cheapestFirst: number[];
  /** The chains that the pieces alone make. */
  private readonly chains: number[];
  private first = 0;
  private last = 0;

  constructor(graph: EndGraph, pieces: readonly EdgeCount[]) {
    this.graph = graph;
    this.pieces = pieces;
    const nodes = (this.nodes = graph.nodesOf(pieces));
    this.costs = nodes.slice(1).map((node, step) => graph.jump(nodes[step], node));
    this.cheapestFirst = [...this.costs.keys()].sort((a, b) => this.costs[a] - this.costs[b]);
    this.crossings = this.costs.map(() => 0);
    this.chains = [...nodes.keys()];
    const halfCuts = nodes.map((node) => graph.gap(node, node) / 2);
    let [shared, total] = [0, 0];
    for (const { edge, count } of pieces) {
      const [from, to] = [nodes.indexOf(graph.edges[edge].from), nodes.indexOf(graph.edges[edge].to)];
      for (let step = Math.min(from, to); step < Math.max(from, to); step++) {
        this.crossings[step] += from < to ? count : -count;
      }
      join(this.chains, from, to);
      shared += count * (halfCuts[from] + halfCuts[to]);
      total += count;
    }

    // An open trail saves, or adds, one crossing of each step between its ends. Those two ends have no neighbour.
    const stepsCost = (step: number, trail: number): number => Math.abs(this.beyond(step, trail)) * this.costs[step];
    const closed = this.costs.reduce((sum, _, step) => sum + stepsCost(step, 0), 0);
    const [upwards, downwards] = [1, -1].map((trail) => {
      const sums = [0];
      this.costs.forEach((_, step) => sums.push(sums[step] + stepsCost(step, trail) - stepsCost(step, 0)));
      return sums;
    });
    let least = Infinity;
    for (let first = 0; first < nodes.length; first++) {
      for (let last = graph.directed ? 0 : first; last < nodes.length; last++) {
        const opened = first <= last ? upwards[last] - upwards[first] : downwards[first] - downwards[last];
        let cost = closed + opened - halfCuts[first] - halfCuts[last];
        if (cost >= least) continue;
        for (const step of this.bridges(first, last)) cost += 2 * this.costs[step];
        if (cost < least) [least, this.first, this.last] = [cost, first, last];
      }
    }
    const detour = this.costs.reduce((sum, cost) => sum + cost, 0) - graph.jump(nodes[0], nodes[nodes.length - 1]);
    this.gaps = shared + least;
    this.lowerBound = this.gaps - (total - 1) * Math.max(0, detour);
  }

  /** The fewest neighbours that cannot share a cut, in any order. */
  fewestJumps(): number {
    const { graph, nodes, crossings, chains } = this;
    const looseEnds = new Map<number, number>();
    nodes.forEach((_, at) => {
      const excess = Math.abs((crossings[at] ?? 0) - (crossings[at - 1] ?? 0));
      const chain = rootOf(chains, at);
      looseEnds.set(chain, (looseEnds.get(chain) ?? 0) + (graph.directed ? excess : excess % 2));
    });
    return [...looseEnds.values()].reduce((trails, ends) => trails + Math.max(1, ends / 2), -1);
  }

  /** An Euler trail through the pieces and the steps, by Hierholzer's algorithm. */
  order(): Traversal[] {
    const { graph, nodes, first, last } = this;
    const STEP = -1;
    const exits = new Map<number, { way: Traversal; uses: { left: number } }[]>(nodes.map((node) => [node, []]));
    const add = (ways: Traversal[], left: number): void => {
      const uses = { left };
      for (const way of ways) exits.get(way.from)?.push({ way, uses });
    };
    for (const { edge, count } of this.pieces) add(graph.traversals(edge), count);
    const bridges = this.bridges(first, last);
    this.costs.forEach((_, step) => {
      const up = { edge: STEP, from: nodes[step], to: nodes[step + 1] };
      const down = { edge: STEP, from: up.to, to: up.from };
      const uneven = this.uneven(step, first, last);
      if (bridges.includes(step)) for (const way of [up, down]) add(graph.directed ? [way] : [up, down], 1);
      else add(graph.directed ? [uneven > 0 ? down : up] : [up, down], Math.abs(uneven));
    });

    const trail: Traversal[] = [];
    const stack: Traversal[] = [{ edge: STEP, from: nodes[first], to: nodes[first] }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const exit = exits.get(top.to)?.find(({ uses }) => uses.left > 0);
      if (exit) {
        exit.uses.left--;
        stack.push(exit.way);
      } else trail.push(...stack.splice(-1));
    }
    return trail.reverse().filter(({ edge }) => edge !== STEP);
  }

  /** How often jumps must take a step, downwards if positive, for a trail from `first` to `last`. */
  private uneven(step: number, first: number, last: number): number {
    return this.beyond(step, Number(first <= step) - Number(last <= step));
  }

  /** The pieces' crossings of a step beyond those of the trail as a whole, which are 1, 0 or −1. */
  private beyond(step: number, trail: number): number {
    return this.graph.directed ? this.crossings[step] - trail : (this.crossings[step] - trail) % 2;
  }

  /** The steps that join what is still apart, by Kruskal's algorithm. */
  private bridges(first: number, last: number): number[] {
    const chains = this.chains.slice();
    for (let step = 0; step < this.costs.length; step++) {
      if (this.uneven(step, first, last) !== 0) join(chains, step, step + 1);
    }
    return this.cheapestFirst.filter((step) => join(chains, step, step + 1));
  }
}

function rootOf(parents: number[], member: number): number {
  while (parents[member] !== member) member = parents[member];
  return member;
}

/** False if they were one already. */
function join(parents: number[], one: number, other: number): boolean {
  const [root, otherRoot] = [rootOf(parents, one), rootOf(parents, other)];
  parents[Math.max(root, otherRoot)] = Math.min(root, otherRoot);
  return root !== otherRoot;
}
