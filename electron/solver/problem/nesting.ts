// What nested mitres add to a problem of bars. There the room that a piece takes depends on its neighbour. An item's
// size is then its length and a share of the gaps that no order undercuts, so Σ size·quantity ≤ capacity is necessary
// for a fit, and every bound by size holds. Whether the rest of the gaps fit too depends only on the mix of angles.
import { angleAllowance, setBack } from '../../../shared/bars/cutting-rules.ts';
import type { Part, Saw } from '../../../shared/bars/job.ts';
import { EndGraph, type EdgeCount } from '../../../shared/bars/mitres/end-graph.ts';
import { exactTour, subsetsOf } from '../../../shared/bars/mitres/exact-tour.ts';
import { LineTour } from '../../../shared/bars/mitres/line-tour.ts';

/** The angles of the pieces on one bar. Each is made once, and keeps what has been worked out about it. */
export interface Mix {
  pieces: EdgeCount[];
  /** What the best order takes beyond the sizes lies between these. They close in as far as a question needs. */
  least: number;
  most: number;
  known: 'sizes' | 'line' | 'all';
  jumps: number;
  /** By the edge and the quantity that are added. */
  next: Map<number, Mix> | null;
}

const MAX_MIXES = 150_000;
/** Just short of the whole, so that no size comes to 0. */
const POTENTIAL_SHARE = 0.499;

export class Nesting {
  readonly graph: EndGraph;
  /** By node: an end's share of the gap after it, and a start's of the gap before it. Two never exceed their gap. */
  readonly endShares: number[];
  readonly startShares: number[];
  /** A bar's capacity is its usable length and this, since its two outer ends have no neighbour. */
  readonly outerShares: number;
  readonly mostEndShare: number;
  /** How often `fits` has said no without being sure. A search that met such an answer has proved nothing. */
  doubts = 0;
  empty = newMix([], 0);
  private work = 0;
  private readonly mixes = new Map<string, Mix>();
  /** By edge: what a piece takes beyond its size if it nests with nothing. */
  private readonly unnested: number[];

  constructor(parts: readonly Part[], saw: Saw) {
    const graph = (this.graph = new EndGraph(parts, saw));
    const halfCuts = graph.slopes.map((_, node) => graph.gap(node, node) / 2);
    const potentials = potentialsOf(graph, parts, saw);
    const [starts, ends] = (['from', 'to'] as const).map((side) =>
      graph.directed ? [...new Set(graph.edges.map((edge) => edge[side]))] : [...graph.slopes.keys()],
    );
    const opposite = (shares: number[], nodes: number[]): number[] =>
      graph.slopes.map((_, node) => Math.min(...nodes.map((other) => graph.gap(other, node) - shares[other])));
    const shares = halfCuts.map((half, node) => Math.floor(half + potentials[node]));
    this.startShares = graph.directed ? opposite(shares, ends) : shares;
    this.endShares = graph.directed ? opposite(this.startShares, starts) : shares;
    this.mostEndShare = Math.max(...ends.map((node) => this.endShares[node]));
    this.outerShares = this.mostEndShare + Math.max(...starts.map((node) => this.startShares[node]));
    const allowance = (node: number): number => angleAllowance(graph.slopes[node], saw.kerf);
    this.unnested = graph.edges.map(
      ({ edge, from, to }) => saw.kerf + allowance(from) + allowance(to) - this.share(edge),
    );
  }

  /** What a piece's size has beyond its length. */
  share(edge: number): number {
    const { from, to } = this.graph.edges[edge];
    return this.startShares[from] + this.endShares[to];
  }

  add(mix: Mix, edge: number, quantity: number): Mix {
    const step = quantity * this.graph.edges.length + edge;
    let next = mix.next?.get(step);
    if (!next) (mix.next ??= new Map()).set(step, (next = this.grown(mix, edge, quantity)));
    return next;
  }

  /** Whether some order of the pieces fits, where their sizes leave `room`. It stays true with pieces left out. */
  fits(mix: Mix, room: number): boolean {
    if (room >= mix.most) return true;
    if (mix.known === 'sizes') this.tourAlongLine(mix);
    if (mix.known === 'line' && room >= mix.least && room < mix.most) this.tourExactly(mix);
    if (room >= mix.least && room < mix.most) this.doubts++;
    return room >= mix.most;
  }

  /** The fewest neighbours that cannot share a cut. */
  jumps(mix: Mix): number {
    if (mix.known === 'sizes' && mix.pieces.length > 0) this.tourAlongLine(mix);
    return mix.jumps;
  }

  /** The work done since it was last asked for, in the steps of `Effort`. */
  takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  private grown(mix: Mix, edge: number, quantity: number): Mix {
    const count = quantity + (mix.pieces.find((held) => held.edge === edge)?.count ?? 0);
    const pieces = [...mix.pieces.filter((held) => held.edge !== edge), { edge, count }].sort(
      (a, b) => a.edge - b.edge,
    );
    const key = pieces.map((held) => `${held.edge}×${held.count}`).join();
    this.work += 1000;
    if (this.mixes.size > MAX_MIXES) {
      this.mixes.clear();
      this.empty = newMix([], 0);
    }
    const most = pieces.reduce((sum, held) => sum + held.count * this.unnested[held.edge], this.outerShares);
    const found = this.mixes.get(key) ?? newMix(pieces, most);
    this.mixes.set(key, found);
    return found;
  }

  private tourAlongLine(mix: Mix): void {
    const tour = new LineTour(this.graph, mix.pieces);
    mix.least = this.beyondSizes(mix, tour.lowerBound);
    mix.most = Math.min(mix.most, this.beyondSizes(mix, tour.gaps));
    mix.jumps = tour.fewestJumps();
    mix.known = 'line';
    this.work += 4000 + 40 * mix.pieces.length ** 3;
  }

  private tourExactly(mix: Mix): void {
    const tour = exactTour(this.graph, mix.pieces, (end, start) => this.graph.gap(end, start));
    mix.known = 'all';
    if (!tour) return;
    mix.least = mix.most = this.beyondSizes(mix, tour.cost);
    this.work += 4000 + 8 * subsetsOf(mix.pieces) * mix.pieces.length ** 2;
  }

  private beyondSizes({ pieces }: Mix, gaps: number): number {
    return pieces.reduce((rest, { edge, count }) => rest - count * this.share(edge), gaps + this.outerShares);
  }
}

function newMix(pieces: EdgeCount[], most: number): Mix {
  return { pieces, least: 0, most, known: 'sizes', jumps: 0, next: null };
}

/**
 * Pieces that cannot be turned may have more ends of one lean than starts to meet them. These are about the dual
 * prices of that transport problem, by node: they charge the lean of which there is too much.
 */
function potentialsOf(graph: EndGraph, parts: readonly Part[], saw: Saw): number[] {
  const spareEnds = graph.slopes.map(() => 0);
  parts.forEach(({ quantity }, part) => {
    const { from, to } = graph.edges[graph.edgeOf[part]];
    spareEnds[to] += quantity;
    spareEnds[from] -= quantity;
  });
  const reach = graph.slopes.map((slope) => Math.sign(slope) * setBack(slope, saw));
  let [potential, spareBelow] = [0, 0];
  return reach.map((_, node) => {
    if (node > 0 && graph.directed)
      potential -= Math.sign(spareBelow) * POTENTIAL_SHARE * (reach[node] - reach[node - 1]);
    spareBelow += spareEnds[node];
    return potential;
  });
}
