import {
  barSegments,
  pieceOutline,
  type Box,
  type PiecesSegment,
  type Segment,
} from '../../../shared/bars/bar-geometry.ts';
import type { Job } from '../../../shared/bars/job.ts';
import { isNested } from '../../../shared/bars/mitres/poses.ts';
import { sawCuts } from '../../../shared/bars/mitres/saw-cuts.ts';
import type { Setup } from '../../../shared/bars/setups.ts';
import { partLetter } from '../../../shared/values/part-letter.ts';
import { stack, type PdfBlock } from '../pdf/block.ts';
import type { Pen, Words } from '../pdf/pen.ts';
import { calloutRow, type Callout } from './callouts.ts';
import { hatch } from './hatching.ts';
import type { MaterialPaper } from './material-paper.ts';

/** In points. Narrower pieces cannot hold a letter, and are drawn as one run. */
const NARROWEST_PIECE = 10;
/** A narrower kerf disappears under the pieces' outlines. */
const NARROWEST_KERF = 0.5;

/** Texts for the inside of a piece, one under the other. */
type Caption = Words[];

/** One bar, at `scale` points for each step of length. */
export function barDiagram(paper: MaterialPaper, setup: Setup, scale: number): PdfBlock {
  const { pen, material, options, width } = paper;
  const { job } = material;
  const nested = isNested(job, setup.cuts);
  const height = options.compact ? 14 : 26;
  const barWidth = job.stock[setup.stock].length * scale;
  const segments = barSegments(job, setup, barWidth / NARROWEST_PIECE);
  const pieces = segments
    .filter((segment) => segment.kind === 'pieces')
    .map((segment) => {
      const captions = captionsOf(paper, setup, segment);
      const { angleStart, angleEnd } = segment;
      const pieceWidth = segment.length * scale;
      const slants = Math.min(2 * height, pieceWidth / 2) / (segment.nestAtStart && segment.nestAtEnd ? 2 : 1);
      const room = pieceWidth - (angleStart || angleEnd ? slants : 0);
      const caption = captions.find((lines) => lines.every((words) => pen.widthOf(words) + 0.5 * words.size <= room));
      return { segment, caption, letters: captions[captions.length - 1][0].text };
    });

  const callouts = pieces
    .filter(({ caption }) => !caption)
    .map(({ segment, letters }) => ({ text: letters, pointsAt: (segment.start + segment.length / 2) * scale }));

  const bar: PdfBlock = {
    height,
    draw(x, y) {
      const boxOf = ({ start, length }: { start: number; length: number }): Box => {
        return { x: x + start * scale, y, width: length * scale, height };
      };
      for (const segment of segments) {
        if (segment.kind === 'pieces' || (segment.kind === 'kerf' && segment.length * scale < NARROWEST_KERF)) continue;
        // Between nested pieces, an upright stroke would cross both.
        if (segment.kind !== 'kerf' || !nested) hatch(pen, segment.kind, boxOf(segment));
      }
      pen.frame({ x, y, width: barWidth, height }, 0.5);
      for (const { segment, caption } of pieces) drawPiece(paper, segment, caption ?? [], boxOf(segment));
    },
  };
  const numbers = nested && !options.compact ? cutNumbers(job, setup, segments, scale, height) : [];
  const below = [...callouts, ...numbers].sort((a, b) => a.pointsAt - b.pointsAt);
  const row = calloutRow(pen, below, width);
  return stack([bar, row.height > 0 ? row : calloutRow(pen, callouts, width)]);
}

/** Each cut's number in the list, at the foot of its stroke. None where pieces are drawn as a run. */
function cutNumbers(job: Job, setup: Setup, segments: Segment[], scale: number, height: number): Callout[] {
  const pieces = segments.filter((segment) => segment.kind === 'pieces');
  if (pieces.some(({ quantity }) => quantity > 1)) return [];
  const byRun = Map.groupBy(pieces, ({ cut }) => cut);
  return sawCuts(job, setup).flatMap(({ purpose, run, piece }, n) => {
    const segment = byRun.get(run)?.[piece];
    if (!segment) return [];
    const box = { x: segment.start * scale, y: 0, width: segment.length * scale, height };
    const [, , [end], [start]] = pieceOutline(segment, box);
    const pointsAt = { start, wedge: start, piece: end, square: box.x + box.width + 1 }[purpose];
    return [{ text: String(n + 1), pointsAt }];
  });
}

/** The fullest first; the last is the shortest. */
function captionsOf(paper: MaterialPaper, setup: Setup, segment: PiecesSegment): Caption[] {
  const { parts } = paper.material.job;
  const { shares } = setup.cuts[segment.cut];
  const marks = shares.slice(0, 3).map(({ part }) => partLetter(parts[part].mark));
  const letters = marks.join('/') + (shares.length > 3 ? '/…' : '');
  const times = segment.quantity > 1 ? `${paper.count(segment.quantity)} × ` : '';
  const length = times + paper.length(parts[segment.part].length);
  const bold = (text: string, size: number): Words => ({ text, size, bold: true });
  const short = [[bold(times + letters, 9)], [bold(times + letters, 7)]];
  if (paper.options.compact) return [[bold(`${length}\u2007${letters}`, 9)], ...short];
  return [...[11, 9.5, 8].map((size) => [bold(length, size), { text: letters, size: 9 }]), ...short];
}

function drawPiece({ pen }: MaterialPaper, segment: PiecesSegment, caption: Caption, box: Box): void {
  const corners = pieceOutline(segment, box);
  if (segment.quantity > 1) drawRunTicks(pen, segment.quantity, box);
  pen.document
    .polygon(...corners)
    .lineWidth(0.9)
    .stroke();
  let top = box.y + (box.height - caption.reduce((sum, { size }) => sum + size + 1, 0)) / 2;
  for (const words of caption) {
    pen.writeCentred(words, { ...box, y: top, height: words.size + 1 });
    top += words.size + 1;
  }
}

/** Short strokes along both edges show that a box holds many pieces. */
function drawRunTicks({ document }: Pen, quantity: number, { x, y, width, height }: Box): void {
  const ticks = Math.min(quantity, Math.floor(width / 1.5));
  if (ticks < 2) return;
  for (let tick = 1; tick < ticks; tick++) {
    const left = x + (tick * width) / ticks;
    document.moveTo(left, y).lineTo(left, y + 2.5);
    document.moveTo(left, y + height - 2.5).lineTo(left, y + height);
  }
  document.lineWidth(0.4).stroke();
}
