import type { CutSheetOptions } from '../../../shared/printing/paper-options.ts';
import type { BarSnapshot, MaterialSnapshot, PlanSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import type { DateStyle } from '../../../shared/values/format.ts';
import { space, stack, type PdfBlock } from '../pdf/block.ts';
import type { Pen } from '../pdf/pen.ts';
import { cell, paragraph } from '../pdf/text.ts';
import type { PaperWording } from '../wording.ts';

/** What every part of one material's pages is drawn from. */
export interface MaterialPaper<Material extends MaterialSnapshot = BarSnapshot> extends PaperWording {
  pen: Pen;
  sheet: PlanSnapshot;
  material: Material;
  setups: Material['setups'];
  figures: Material['figures'];
  options: DateStyle & Pick<CutSheetOptions, 'compact' | 'positions'>;
  /** Between the margins. */
  width: number;
  /** Between the head and the foot of a page. */
  pageHeight: number;
}

/** For what the pages of bars and of panels share. */
export type AnyPaper = MaterialPaper<MaterialSnapshot>;

export function sectionHeading({ pen, width }: AnyPaper, title: string, remark = ''): PdfBlock {
  const phrases = [[{ text: title, size: 13, bold: true }], cell(remark)];
  return stack([paragraph(pen, phrases, width), space(2)]);
}

/** "3 bars of 6000", "1 offcut of 1200 × 600". `row` is a position in the job's stock. */
export function stockText({ t, size, material }: AnyPaper, row: number, count: number): string {
  const stock = material.job.stock[row];
  return t(stock.offcut ? 'paper.offcutsOf' : STOCK_WORDS[material.kind].countOf, { count, length: size(stock) });
}

export const STOCK_WORDS = {
  bars: { count: 'paper.bars', countOf: 'paper.barsOf', bundles: 'paper.bundles', runsOn: 'paper.layoutRunsOn' },
  panels: { count: 'paper.sheets', countOf: 'paper.sheetsOf', bundles: 'paper.stacks', runsOn: 'paper.sheetRunsOn' },
} as const;
