// The small signs that stand inside lines of text.
import { pieceOutline } from '../../../shared/bars/bar-geometry.ts';
import type { Part } from '../../../shared/bars/job.ts';
import { partLetter } from '../../../shared/values/part-letter.ts';
import type { Pen } from './pen.ts';
import type { Figure } from './text.ts';

export function tickBox(pen: Pen, size: number): Figure {
  return {
    width: size,
    size,
    draw: (x, baseline) => pen.frame({ x, y: baseline - 0.86 * size, width: size, height: size }, 0.8),
  };
}

/** A part's letter in a frame, so that it is never read as part of a number or a label. */
export function letterChip(pen: Pen, mark: number, size: number): Figure {
  const letter = { text: partLetter(mark), size: 0.9 * size, bold: true };
  const height = 1.12 * size;
  const width = Math.max(1.3 * size, pen.widthOf(letter) + 0.5 * size);
  return {
    width,
    size,
    draw(x, baseline) {
      const box = { x, y: baseline - 0.91 * size, width, height };
      pen.frame(box, 0.6, 0.22 * size);
      pen.writeCentred(letter, box);
    },
  };
}

/** The shape of a piece with slanted ends. */
export function slantSign(pen: Pen, part: Pick<Part, 'angleStart' | 'angleEnd'>, size: number): Figure {
  const width = 2.2 * size;
  const height = 0.7 * size;
  return {
    width,
    size,
    draw(x, baseline) {
      const corners = pieceOutline(part, { x, y: baseline - height, width, height });
      pen.document
        .polygon(...corners)
        .lineWidth(0.7)
        .stroke();
    },
  };
}

/** A line to write on. */
export function blank(pen: Pen, width: number, size: number): Figure {
  return { width, size, draw: (x, baseline) => pen.rule(x, baseline + 1.5, width, 0.5) };
}
