// Where everything lies on a bar. Screen and paper draw from this, so that they cannot disagree.
import type { Length } from '../values/length.ts';
import { barBalance, layPieces, trimsOf, type BarBalance } from './cutting-rules.ts';
import type { Job } from './job.ts';
import { anglesOf, type Angles } from './mitres/poses.ts';
import type { Layout, Pieces, PosedPieces } from './plan.ts';

type Bar = Pick<Layout, 'stock' | 'cuts'>;

/** Equal pieces in a row. Piece n, from 0, begins at `start + n·pitch`, measured from the untrimmed bar's end. */
export interface PieceRun extends PosedPieces {
  start: Length;
  pitch: Length;
}

/** All that the cutting rules say of one bar. Drawing it needs no rule, so a stored one is always drawn the same. */
export interface MeasuredBar extends Bar {
  trims: { start: Length; end: Length };
  /** In cutting order. */
  cuts: PieceRun[];
  balance: BarBalance;
}

interface Stretch {
  start: Length;
  length: Length;
}

/** Where an end lies against its neighbour's. */
interface Nest {
  /** The smaller of the two. */
  angle: number;
  /** The length of the shorter of the two pieces, as a share of this one's. */
  share: number;
}

/** The angles are those of the piece as it lies. */
interface PieceShape extends Angles {
  nestAtStart?: Nest;
  nestAtEnd?: Nest;
}

/** One piece, or a whole run with its kerfs where the pieces are too fine to draw. */
export interface PiecesSegment extends Stretch, Pieces, PieceShape {
  kind: 'pieces';
  /** A position in the layout's cuts. */
  cut: number;
}

/** `kerf` is all the sawdust between two neighbours, with what slanted cuts add. */
export interface WasteSegment extends Stretch {
  kind: 'trim' | 'kerf' | 'offcut' | 'scrap';
}

export type Segment = PiecesSegment | WasteSegment;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export function measureBar(job: Job, { stock, cuts }: Bar): MeasuredBar {
  const trims = trimsOf(job.stock[stock], job.saw);
  const runs = layPieces(job, cuts).runs.map(({ start, pitch }, cut) => {
    const { part, quantity, pose } = cuts[cut];
    return { part, quantity, ...(pose && { pose }), start: trims.start + start, pitch };
  });
  return { stock, trims, cuts: runs, balance: barBalance(job, { stock, cuts }) };
}

/** Where the tape reads the far end of a run's piece; the saw cut lies just beyond it. */
export function pieceEnd(job: Job, run: PieceRun, piece: number): Length {
  return run.start + piece * run.pitch + job.parts[run.part].length;
}

/**
 * Covers the bar from end to end, with no gap and no empty segment. Pieces so fine that more than `mostPieces`
 * of them would fit on the bar are given as one run, so the work never follows the number of pieces.
 * Nested neighbours meet half-way along what they have in common.
 */
export function barSegments(job: Job, bar: MeasuredBar, mostPieces = 200): Segment[] {
  const stock = job.stock[bar.stock];
  const { trims } = bar;
  const { remainder, offcut } = bar.balance;
  const segments: Segment[] = [];
  let position = 0;
  const wasteUpTo = (end: Length, kind: WasteSegment['kind']): void => {
    if (end <= position) return;
    segments.push({ kind, start: position, length: end - position });
    position = end;
  };

  wasteUpTo(trims.start, 'trim');
  const pieces = piecesOnBar(job, bar, stock.length / mostPieces);
  for (const join of job.saw.depth ? [meetHalfWay, markNest] : [])
    pieces.slice(1).forEach((piece, n) => join(pieces[n], piece));
  for (const piece of pieces) {
    wasteUpTo(piece.start, 'kerf');
    segments.push(piece);
    position = piece.start + piece.length;
  }
  wasteUpTo(stock.length - trims.end - remainder, 'kerf');
  wasteUpTo(stock.length - trims.end, offcut ? 'offcut' : 'scrap');
  wasteUpTo(stock.length, 'trim');
  return segments;
}

/** From long point to long point. */
function piecesOnBar(job: Job, bar: MeasuredBar, finest: Length): PiecesSegment[] {
  const pieces: PiecesSegment[] = [];
  bar.cuts.forEach((run, cut) => {
    const { part } = run;
    const angles = anglesOf(job.parts[part], run.pose);
    const isFine = run.pitch < finest;
    const quantity = isFine ? run.quantity : 1;
    for (let piece = 0; piece < run.quantity; piece += quantity) {
      const [start, end] = [run.start + piece * run.pitch, pieceEnd(job, run, piece + quantity - 1)];
      const before = pieces.at(-1);
      // Fine pieces that lie this way and that are still one run.
      if (isFine && before?.part === part) {
        Object.assign(before, {
          length: end - before.start,
          quantity: before.quantity + quantity,
          angleEnd: angles.angleEnd,
        });
      } else pieces.push({ kind: 'pieces', start, length: end - start, cut, part, quantity, ...angles });
    }
  });
  return pieces;
}

function meetHalfWay(before: PiecesSegment, after: PiecesSegment): void {
  const common = Math.max(0, before.start + before.length - after.start);
  const half = Math.floor(common / 2);
  before.length -= common - half;
  after.start += half;
  after.length -= half;
}

function markNest(before: PiecesSegment, after: PiecesSegment): void {
  if (before.angleEnd * after.angleStart >= 0) return;
  const angle = Math.min(Math.abs(before.angleEnd), Math.abs(after.angleStart));
  const shorter = Math.min(before.length, after.length);
  before.nestAtEnd = { angle, share: shorter / before.length };
  after.nestAtStart = { angle, share: shorter / after.length };
}

/**
 * The corners of a piece drawn in `box`, clockwise from the top left, with y downwards. A positive angle shortens
 * the top edge and a negative one the bottom edge, so 45° and 45° make the side of a frame. A nested end reaches
 * out of the box, as far as its neighbour's gives way.
 */
export function pieceOutline(shape: PieceShape, { x, y, width, height }: Box): [number, number][] {
  // From the box's side inwards, on the top edge and on the bottom edge.
  const insets = (angle: number, nest?: Nest): [number, number] => {
    // The bar's depth is not to scale, so the slant is only a sign: it must leave room for the piece's text.
    const slant = (degrees: number): number =>
      Math.min(height * Math.tan((Math.max(0, degrees) * Math.PI) / 180), height, ((nest?.share ?? 1) * width) / 4);
    const reach = slant(nest?.angle ?? 0) / 2;
    return [slant(angle) - reach, slant(-angle) - reach];
  };
  const [topLeft, bottomLeft] = insets(shape.angleStart, shape.nestAtStart);
  const [topRight, bottomRight] = insets(shape.angleEnd, shape.nestAtEnd);
  return [
    [x + topLeft, y],
    [x + width - topRight, y],
    [x + width - bottomRight, y + height],
    [x + bottomLeft, y + height],
  ];
}
