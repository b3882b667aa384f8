// Where everything lies on a bar. Screen and paper draw from this, so that they cannot disagree.
import type { Length } from '../values/length.ts';
import { layPieces, angleAllowance, barBalance, roomTaken, trimsOf, type BarBalance } from './cutting-rules.ts';
import type { Job, Part } from './job.ts';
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

/** One piece, or a whole run with its kerfs where the pieces are too fine to draw. */
export interface PiecesSegment extends Stretch, Pieces {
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
  bar.cuts.forEach((run, cut) => {
    const quantity = run.pitch * mostPieces < stock.length ? run.quantity : 1;
    for (let piece = 0; piece < run.quantity; piece += quantity) {
      const start = run.start + piece * run.pitch;
      wasteUpTo(start, 'kerf');
      position = pieceEnd(job, run, piece + quantity - 1);
      segments.push({ kind: 'pieces', start, length: position - start, cut, part: run.part, quantity });
    }
  });
  wasteUpTo(stock.length - trims.end - remainder, 'kerf');
  wasteUpTo(stock.length - trims.end, offcut ? 'offcut' : 'scrap');
  wasteUpTo(stock.length, 'trim');
  return segments;
}

/**
 * The corners of a piece drawn in `box`, clockwise from the top left, with y downwards. A positive angle shortens
 * the top edge and a negative one the bottom edge, so 45° and 45° make the side of a frame.
 */
export function pieceOutline(part: Pick<Part, 'angleStart' | 'angleEnd'>, box: Box): [number, number][] {
  const { x, y, width, height } = box;
  // The bar's depth is not to scale, so the slant is only a sign: it must leave room for the piece's text.
  const slant = (angle: number): number =>
    Math.min(height * Math.tan((Math.max(0, angle) * Math.PI) / 180), height, width / 4);
  return [
    [x + slant(part.angleStart), y],
    [x + width - slant(part.angleEnd), y],
    [x + width - slant(-part.angleEnd), y + height],
    [x + slant(-part.angleStart), y + height],
  ];
}
