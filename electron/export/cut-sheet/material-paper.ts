import type { DateStyle } from '../../../shared/format.ts';
import type { SheetOptions } from '../../../shared/paper-options.ts';
import type { Sheet, SheetMaterial } from '../../../shared/sheet.ts';
import { space, stack, type Block } from '../pdf/block.ts';
import type { Pen } from '../pdf/pen.ts';
import { cell, paragraph } from '../pdf/text.ts';
import type { SheetSetup } from '../sheet-setups.ts';
import type { Wording } from '../wording.ts';

/** What every part of one material's pages is drawn from. */
export interface MaterialPaper extends Wording {
  pen: Pen;
  sheet: Sheet;
  material: SheetMaterial;
  setups: SheetSetup[];
  options: DateStyle & Pick<SheetOptions, 'compact' | 'positions'>;
  /** Between the margins. */
  width: number;
  /** Between the head and the foot of a page. */
  pageHeight: number;
}

export function sectionHeading({ pen, width }: MaterialPaper, title: string, remark = ''): Block {
  const phrases = [[{ text: title, size: 13, bold: true }], cell(remark)];
  return stack([paragraph(pen, phrases, width), space(2)]);
}
