// Ordering the pieces of a bar is a rural postman problem. A node is the slope of a cut, and a piece is an edge from
// the slope of its start to that of its end. Neighbours that meet at one node share a cut; any other two need a jump.
import type { Length } from '../../values/length.ts';
import { gapBetween } from '../cutting-rules.ts';
import type { Saw } from '../job.ts';
import type { Angles } from './poses.ts';

/** So many pieces of one edge. Pieces of one edge differ only in their lengths. */
export interface EdgeCount {
  edge: number;
  count: number;
}

/** One piece on its way along the bar, from node to node. */
export interface Traversal {
  edge: number;
  from: number;
  to: number;
}

export class EndGraph {
  /** By node, ascending: the angle of an end that is cut so. A start that is cut so has the opposite angle. */
  readonly slopes: number[];
  /** Ascending by their nodes, so that the order of the job's rows leaves no trace. */
  readonly edges: Traversal[];
  /** By position among the shapes that the graph was made of. */
  readonly edgeOf: number[];
  /** A piece that may be turned can take its edge either way. */
  readonly directed: boolean;
  private readonly saw: Saw;
  private readonly gaps = new Map<number, Length>();

  constructor(shapes: readonly Angles[], saw: Saw) {
    this.saw = saw;
    this.directed = saw.turning === 'none';
    const ends = shapes.map((shape) => this.slopesOf(shape));
    this.slopes = [...new Set(ends.flat())].sort((a, b) => a - b);
    const nodes = this.slopes.length;
    const nodeOf = new Map(this.slopes.map((slope, node) => [slope, node]));
    const keys = ends.map((slopes) => {
      const [from, to] = slopes.map((slope) => nodeOf.get(slope) ?? 0);
      return this.directed || from <= to ? from * nodes + to : to * nodes + from;
    });
    const edgeOfKey = new Map([...new Set(keys)].sort((a, b) => a - b).map((key, edge) => [key, edge]));
    this.edges = [...edgeOfKey].map(([key, edge]) => ({ edge, from: Math.floor(key / nodes), to: key % nodes }));
    this.edgeOf = keys.map((key) => edgeOfKey.get(key) ?? 0);
  }

  /** A piece that may be rolled over can always lean the way its neighbour does, so there the sign does not count. */
  slopesOf({ angleStart, angleEnd }: Angles): number[] {
    const slopes = [0 - angleStart, angleEnd + 0];
    return (this.saw.turning ?? 'any') === 'any' ? slopes.map(Math.abs) : slopes;
  }

  /** Between a piece that ends at one node and a piece that starts at the other. It is symmetric. */
  gap(one: number, other: number): Length {
    const key = one * this.slopes.length + other;
    let gap = this.gaps.get(key);
    if (gap === undefined) this.gaps.set(key, (gap = gapBetween(this.slopes[one], -this.slopes[other], this.saw)));
    return gap;
  }

  /** What a gap takes beyond half a shared cut for each of its two ends. This is a metric. */
  jump(one: number, other: number): number {
    return this.gap(one, other) - (this.gap(one, one) + this.gap(other, other)) / 2;
  }

  /** The ways to take an edge. */
  traversals(edge: number): Traversal[] {
    const { from, to } = this.edges[edge];
    return this.directed || from === to ? [this.edges[edge]] : [this.edges[edge], { edge, from: to, to: from }];
  }

  /** Those that some pieces touch, ascending. */
  nodesOf(pieces: readonly EdgeCount[]): number[] {
    return [...new Set(pieces.flatMap(({ edge }) => [this.edges[edge].from, this.edges[edge].to]))].sort(
      (a, b) => a - b,
    );
  }
}
