import type { PlanFigures } from '../../../shared/bars/plan-figures.ts';
import type { Setup } from '../../../shared/bars/setups.ts';
import type { CutSheetOptions } from '../../../shared/printing/paper-options.ts';
import type { BarSnapshot, PlanSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import type { DateStyle } from '../../../shared/values/format.ts';
import { space, stack, type PdfBlock } from '../pdf/block.ts';
import type { Pen } from '../pdf/pen.ts';
import { cell, paragraph } from '../pdf/text.ts';
import type { PaperWording } from '../wording.ts';

/** What every part of one material's pages is drawn from. */
export interface MaterialPaper extends PaperWording {
  pen: Pen;
  sheet: PlanSnapshot;
  material: BarSnapshot;
  setups: Setup[];
  figures: PlanFigures;
  options: DateStyle & Pick<CutSheetOptions, 'compact' | 'positions'>;
  /** Between the margins. */
  width: number;
  /** Between the head and the foot of a page. */
  pageHeight: number;
}

export function sectionHeading({ pen, width }: MaterialPaper, title: string, remark = ''): PdfBlock {
  const phrases = [[{ text: title, size: 13, bold: true }], cell(remark)];
  return stack([paragraph(pen, phrases, width), space(2)]);
}
