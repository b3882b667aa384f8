import type { SheetOptions } from '../../../shared/paper-options.ts';
import type { Sheet, SheetMaterial } from '../../../shared/sheet.ts';
import { space, stack, type Block } from '../pdf/block.ts';
import type { Pen } from '../pdf/pen.ts';
import { paragraph, type Phrase } from '../pdf/text.ts';
import type { SheetSetup } from '../sheet-setups.ts';
import type { Wording } from '../wording.ts';

/** What every part of one material's pages is drawn from. */
export interface MaterialPaper extends Wording {
  pen: Pen;
  sheet: Sheet;
  material: SheetMaterial;
  setups: SheetSetup[];
  options: Pick<SheetOptions, 'compact' | 'positions'>;
  /** Between the margins. */
  width: number;
  /** Between the head and the foot of a page. */
  pageHeight: number;
}

/** No length is printed smaller than this, but inside the drawn bar. */
export const BODY_SIZE = 10;

export function cell(text: string): Phrase {
  return text ? [{ text, size: BODY_SIZE }] : [];
}

export function boldCell(text: string): Phrase {
  return text ? [{ text, size: BODY_SIZE, bold: true }] : [];
}

export function sectionHeading({ pen, width }: MaterialPaper, title: string, remark = ''): Block {
  const phrases = [[{ text: title, size: 13, bold: true }], [{ text: remark, size: BODY_SIZE }]];
  return stack([paragraph(pen, phrases, width), space(2)]);
}
