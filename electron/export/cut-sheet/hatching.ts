// Kerf, trim, scrap and offcut differ in black and white, with little ink.
import type { Box, WasteSegment } from '../../../shared/bars/bar-geometry.ts';
import type { Translate } from '../../../shared/messages/translate.ts';
import type { PdfBlock } from '../pdf/block.ts';
import { BLACK, type Pen } from '../pdf/pen.ts';
import { paragraph, type Phrase } from '../pdf/text.ts';

type Waste = WasteSegment['kind'];

const STEP = { trim: 2.5, scrap: 6, offcut: 4 };

/** Kerf is solid, trim crossed, scrap slanted and an offcut dotted. */
export function hatch(pen: Pen, kind: Waste, box: Box): void {
  if (kind === 'kerf') return pen.fill(box, BLACK);
  const { x, y, width, height } = box;
  const step = STEP[kind];
  const document = pen.document.save().rect(x, y, width, height).clip();
  if (kind === 'offcut') {
    for (let row = 0; row * step < height; row++) {
      const level = y + (row + 0.5) * step;
      document.moveTo(x + (row % 2 ? step : step / 2), level).lineTo(x + width, level);
    }
    document.lineCap('round').dash(0.01, { space: step }).lineWidth(0.8);
  } else {
    for (let left = x - height; left < x + width; left += step) {
      document.moveTo(left, y + height).lineTo(left + height, y);
      if (kind === 'trim') document.moveTo(left, y).lineTo(left + height, y + height);
    }
    document.lineWidth(0.35);
  }
  document.stroke().restore();
}

export function hatchingLegend(pen: Pen, t: Translate, width: number): PdfBlock {
  const size = 8;
  const entry = (kind: Waste): Phrase => {
    const swatchWidth = kind === 'kerf' ? 1.2 : 16;
    const draw = (x: number, baseline: number): void => {
      const box = { x, y: baseline - 7, width: swatchWidth, height: 8 };
      hatch(pen, kind, box);
      pen.frame(box, 0.5);
    };
    return [
      { width: swatchWidth, size, draw },
      { text: t(`paper.waste.${kind}`), size },
    ];
  };
  return paragraph(pen, [entry('kerf'), entry('trim'), entry('scrap'), entry('offcut')], width);
}
