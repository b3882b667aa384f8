// Puts the pieces of one bar into the order and the poses in which they are sawn.
import { gapBetween, roomLeft } from '../cutting-rules.ts';
import type { Job, Part, Stock } from '../job.ts';
import { totalsByPart } from '../plan-figures.ts';
import type { Pieces, Pose, PosedPieces } from '../plan.ts';
import { EndGraph, type Traversal } from './end-graph.ts';
import { exactTour } from './exact-tour.ts';
import { LineTour } from './line-tour.ts';
import { anglesOf, inRuns, posesAllowed } from './poses.ts';

/** More than any sum of gaps on a bar, and less than the fine unit over any number of its cuts. */
const [DECISIVE, TIE_BREAK] = [2 ** 38, 2 ** -13];

/**
 * With the fewest cuts and swings of the saw's head if the pieces fit so, and else as short as can be.
 * Bars that differ only in their labels get the same order.
 */
export function inCuttingOrder(job: Job, stock: Stock, pieces: readonly Pieces[]): PosedPieces[] {
  const { parts, saw } = job;
  const sorted = totalsByPart(pieces).sort((a, b) => compareAtSaw(parts[a.part], parts[b.part]) || a.part - b.part);
  if (!saw.depth || sorted.length === 0) return sorted;

  const graph = new EndGraph(
    sorted.map(({ part }) => parts[part]),
    saw,
  );
  const byEdge = graph.edges.map(({ edge }) => sorted.filter((_, n) => graph.edgeOf[n] === edge));
  const counts = byEdge.map((lots, edge) => ({ edge, count: lots.reduce((sum, lot) => sum + lot.quantity, 0) }));
  // Two neighbours that share no cut cost one cut more, and one swing.
  const weighing = (jump: number): PosedPieces[] | null => {
    const tour = exactTour(graph, counts, (end, start) => graph.gap(end, start) + (end === start ? 0 : jump));
    return tour && posed(job, graph, byEdge, tour.order);
  };
  const quickest = weighing(DECISIVE);
  if (quickest && roomLeft(job, stock, quickest) >= 0) return quickest;
  return weighing(TIE_BREAK) ?? posed(job, graph, byEdge, new LineTour(graph, counts).order());
}

/** Square pieces first, and then by angle, so that the head comes to each angle once. Within that, the longest first. */
function compareAtSaw(one: Part, other: Part): number {
  if (one.angleStart === other.angleStart && one.angleEnd === other.angleEnd) return other.length - one.length;
  const [ranks, otherRanks] = [one, other].map(({ length, angleStart, angleEnd }) => {
    const [start, end] = [Math.abs(angleStart), Math.abs(angleEnd)];
    return [Math.max(start, end), Math.sign(start - end), Math.min(start, end), angleStart, angleEnd, -length];
  });
  return ranks.reduce((order, rank, n) => order || rank - otherRanks[n], 0);
}

/** Hands each edge's pieces out along the tour, each in the pose that goes the tour's way. */
function posed({ parts, saw }: Job, graph: EndGraph, byEdge: Pieces[][], tour: readonly Traversal[]): PosedPieces[] {
  const queues = byEdge.map((lots) => lots.map((lot) => ({ ...lot })).reverse());
  const cuts: PosedPieces[] = [];
  let [lastEnd, lean] = [0, 0];
  for (const { edge, from, to } of tour) {
    const lot = queues[edge][queues[edge].length - 1];
    if (--lot.quantity === 0) queues[edge].pop();
    const { part } = lot;
    const goesThisWay = (pose?: Pose): boolean => {
      const [start, end] = graph.slopesOf(anglesOf(parts[part], pose));
      return start === graph.slopes[from] && end === graph.slopes[to];
    };
    // The closest to its neighbour. Then one that leans as the last cut did, which saves turning the bar.
    const rank = (pose?: Pose): number => {
      const { angleStart, angleEnd } = anglesOf(parts[part], pose);
      return gapBetween(lastEnd, angleStart, saw) + (lean * (-angleStart || angleEnd) < 0 ? 0.5 : 0);
    };
    const pose = posesAllowed(saw)
      .filter(goesThisWay)
      .reduce((best, other) => (rank(other) < rank(best) ? other : best));
    const { angleStart, angleEnd } = anglesOf(parts[part], pose);
    [lastEnd, lean] = [angleEnd, angleEnd || -angleStart || lean];
    cuts.push({ part, quantity: 1, pose });
  }
  return inRuns(cuts);
}
