// A piece that is too narrow for a caption is named below the bar.
import { space, type PdfBlock } from '../pdf/block.ts';
import type { Pen } from '../pdf/pen.ts';

export interface Callout {
  text: string;
  /** From the bar's left end. */
  pointsAt: number;
}

const SIZE = 8;
const HEIGHT = 15;
const GAP = 7;
/** Flatter pointers cannot be followed. */
const FARTHEST = 40;

/** All of them or none: a row with some left out would mislead, and the list below names every piece anyway. */
export function calloutRow(pen: Pen, callouts: readonly Callout[], width: number): PdfBlock {
  const placed = callouts.map(({ text, pointsAt }) => {
    const words = { text, size: SIZE, bold: true };
    return { words, pointsAt, half: pen.widthOf(words) / 2, centre: pointsAt };
  });
  let edge = 0;
  for (const callout of placed) {
    callout.centre = Math.max(callout.centre, edge + callout.half);
    edge = callout.centre + callout.half + GAP;
  }
  edge = width;
  for (const callout of placed.toReversed()) {
    callout.centre = Math.min(callout.centre, edge - callout.half);
    edge = callout.centre - callout.half - GAP;
  }
  const crowded = edge < -GAP - 0.01 || placed.some(({ centre, pointsAt }) => Math.abs(centre - pointsAt) > FARTHEST);
  if (crowded || placed.length === 0) return space(0);
  return {
    height: HEIGHT,
    draw(x, y) {
      for (const { words, pointsAt, half, centre } of placed) {
        pen.document
          .moveTo(x + pointsAt, y)
          .lineTo(x + centre, y + 6)
          .lineWidth(0.5)
          .stroke();
        pen.write(words, x + centre - half, y + HEIGHT - 1.5);
      }
    },
  };
}
