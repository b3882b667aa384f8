import type { Language } from '../../../shared/messages/language.ts';
import { labelFormatOf, labelPage, type LabelOptions } from '../../../shared/printing/label-formats.ts';
import type { PlanSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import type { PdfBlock } from '../pdf/block.ts';
import { askForNoScaling } from '../pdf/pages.ts';
import { Pen, POINTS_PER_MM, type Fonts, type Pdf } from '../pdf/pen.ts';
import { drawQrCode } from '../pdf/qr-code.ts';
import { wordingOf } from '../wording.ts';
import { labelFace } from './label-face.ts';
import { labelRuns, type Label } from './label-runs.ts';
import { codeOf, textsOf } from './label-texts.ts';

export interface LabelsStyle extends LabelOptions {
  language: Language;
  fonts: Fonts;
  /** Labels already used on the first sheet. */
  skipped: number;
  firstPageOnly: boolean;
}

/** The parts of a layout come round again with each of its bars. */
const MAX_FACES_KEPT = 500;

export function labels(sheet: PlanSnapshot, style: LabelsStyle): Promise<Pdf> {
  const wording = wordingOf(sheet, style.language);
  const pen = new Pen(style.fonts, wording.t('paper.labels'), style.language);
  askForNoScaling(pen);
  const format = labelFormatOf(style);
  const page = labelPage(format);
  const perPage = format.columns * format.rows;

  // The margin is the code's quiet zone, and keeps the outer labels clear of the edge that printers cannot reach.
  const margin = Math.min(0.115 * format.height, 0.07 * format.width, 4.5) * POINTS_PER_MM;
  const endMargin = Math.max(margin, (format.endMargin ?? 0) * POINTS_PER_MM);
  const width = format.width * POINTS_PER_MM - 2 * endMargin;
  const height = format.height * POINTS_PER_MM - 2 * margin;
  const codeSide = Math.min(height, Math.max(0.3 * width, 11 * POINTS_PER_MM));
  const textWidth = width - codeSide - 0.7 * margin;
  const faces = new Map<string, PdfBlock>();
  const faceOf = (label: Label): PdfBlock => {
    const code = codeOf(label, sheet);
    const key = `${label.material.name}\n${code}\n${label.kind === 'part' ? label.front : ''}`;
    const text = faces.get(key) ?? labelFace(pen, textsOf(label, sheet, wording), textWidth, height);
    if (faces.size === MAX_FACES_KEPT) faces.clear();
    faces.set(key, text);
    return {
      height,
      draw(x, y) {
        text.draw(x, y);
        drawQrCode(pen, code, x + width - codeSide, y + (height - codeSide) / 2, codeSide);
      },
    };
  };

  let place = style.skipped;
  for (const { label, copies } of labelRuns(sheet.materials, style)) {
    const face = faceOf(label);
    for (let copy = 0; copy < copies; copy++, place++) {
      if (style.firstPageOnly && place === perPage) return pen.finish();
      if (place % perPage === 0 || place === style.skipped) {
        pen.newPage(page.width * POINTS_PER_MM, page.height * POINTS_PER_MM);
      }
      const left = page.left + (place % format.columns) * (format.width + format.gapAcross);
      const top = page.top + Math.floor((place % perPage) / format.columns) * (format.height + format.gapDown);
      face.draw(left * POINTS_PER_MM + endMargin, top * POINTS_PER_MM + margin);
    }
  }
  return pen.finish();
}
