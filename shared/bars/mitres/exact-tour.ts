// The best order of a bar's pieces under any cost between neighbours, by Held and Karp's dynamic program.
// A state is how many pieces of each edge are laid, and the node at which the last one ends.
import type { EdgeCount, EndGraph, Traversal } from './end-graph.ts';

/** Twelve pieces that all differ in their angles, or seven each of four sorts. */
const MAX_SUBSETS = 4096;

export function subsetsOf(pieces: readonly EdgeCount[]): number {
  return pieces.reduce((product, { count }) => product * (count + 1), 1);
}

/** Null where there are too many subsets. Whatever it answers for, it also answers for with pieces left out. */
export function exactTour(
  graph: EndGraph,
  pieces: readonly EdgeCount[],
  costOf: (end: number, start: number) => number,
): { cost: number; order: Traversal[] } | null {
  const subsets = subsetsOf(pieces);
  if (subsets > MAX_SUBSETS) return null;
  const nodes = graph.nodesOf(pieces);
  const width = nodes.length;
  const moves = pieces.flatMap(({ edge, count }, position) =>
    graph.traversals(edge).map((way) => ({
      way,
      count,
      stride: subsetsOf(pieces.slice(0, position)),
      to: nodes.indexOf(way.to),
      costs: nodes.map((end) => costOf(end, way.from)),
    })),
  );
  const least = new Float64Array(subsets * width).fill(Infinity);
  const lastMove = new Int32Array(least.length);
  const nodeBefore = new Int32Array(least.length);
  for (let laid = 0; laid < subsets; laid++) {
    for (let move = 0; move < moves.length; move++) {
      const { count, stride, to, costs } = moves[move];
      if (Math.floor(laid / stride) % (count + 1) === count) continue;
      const state = (laid + stride) * width + to;
      for (let end = 0; end < width; end++) {
        const cost = laid === 0 ? 0 : least[laid * width + end] + costs[end];
        if (cost >= least[state]) continue;
        least[state] = cost;
        lastMove[state] = move;
        nodeBefore[state] = end;
      }
    }
  }

  const finals = least.subarray(least.length - width);
  const cost = Math.min(...finals);
  const order: Traversal[] = [];
  for (let laid = subsets - 1, end = finals.indexOf(cost); laid > 0;) {
    const { way, stride } = moves[lastMove[laid * width + end]];
    order.push(way);
    end = nodeBefore[laid * width + end];
    laid -= stride;
  }
  return { cost, order: order.reverse() };
}
