// One PDF for a whole plan, each material starting on its own page.
import type { CutSheetOptions } from '../../../shared/printing/paper-options.ts';
import type { MaterialSnapshot, PlanSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import { formatDate } from '../../../shared/values/format.ts';
import { beside, space, stack, type PdfBlock } from '../pdf/block.ts';
import { Pages, type Chapter, type PageStyle } from '../pdf/pages.ts';
import { Pen, type Pdf, type Words } from '../pdf/pen.ts';
import { BODY_SIZE, boldCell, cell, paragraph, printable, shortened } from '../pdf/text.ts';
import { dotted, orderNames, wordingOf, type PaperWording } from '../wording.ts';
import { closingPassages } from './closing.ts';
import { hatchingLegend } from './hatching.ts';
import type { MaterialPaper } from './material-paper.ts';
import { openingPassages } from './opening.ts';
import { setupPassages } from './setup-passages.ts';

export interface CutSheetStyle extends PageStyle, Pick<CutSheetOptions, 'compact' | 'positions'> {
  /** Puts a warning on every page. */
  outOfDate: boolean;
}

export function cutSheet(sheet: PlanSnapshot, style: CutSheetStyle): Promise<Pdf> {
  const wording = wordingOf(sheet, style.language);
  const pen = new Pen(style.fonts, dotted(wording.t('paper.cutSheet'), titleOf(sheet, wording)), style.language);
  const pages = new Pages(pen, style);

  const chapterOf = (material: MaterialSnapshot): Chapter => {
    const { setups, figures } = material;
    const subject = { ...wording, pen, sheet, material, setups, figures, options: style, width: pages.width };
    const head = pageHead(subject, pages, style.outOfDate);
    const paper = { ...subject, pageHeight: pages.roomBelow(head) };
    return {
      head,
      foot: hatchingLegend(pen, wording.t, pages.width),
      passages: [...openingPassages(paper), ...setupPassages(paper), ...closingPassages(paper)],
    };
  };
  pages.draw(sheet.materials.map(chapterOf));
  return pen.finish();
}

function titleOf({ orders }: PlanSnapshot, { t }: PaperWording): string {
  if (orders.length > 1) return t('paper.orders', { numbers: orderNames(orders) });
  const { number = '', name = '' } = orders.at(0) ?? {};
  return dotted(number && t('paper.order', { number: printable(number) }), printable(name));
}

/** Each page names its order, plan, material and unit, since pages get separated. */
function pageHead(paper: Omit<MaterialPaper, 'pageHeight'>, pages: Pages, outOfDate: boolean): PdfBlock {
  const { pen, t, sheet, material, options, width } = paper;
  const { kerf, trimStart, trimEnd } = material.job.saw;
  const inTwoLines = (words: Words, room: number): PdfBlock =>
    paragraph(pen, [[shortened(pen, words, 1.8 * room)]], room);
  const plan = dotted(
    t('paper.cutSheet'),
    t('paper.plan', { number: String(sheet.planNumber) }),
    formatDate(sheet.madeAt, options),
  );
  const marks = dotted(sheet.recut && t('paper.recut'), material.plan.edited && t('paper.edited'));
  const saw = dotted(
    t('paper.kerf', { length: paper.length(kerf) }),
    trimStart || trimEnd
      ? t('paper.trims', { start: paper.length(trimStart), end: paper.length(trimEnd) })
      : t('paper.noTrim'),
    material.bundleSize > 1 && t('paper.bundleSize', { size: material.bundleSize }),
  );
  const title = stack([
    inTwoLines({ text: titleOf(sheet, paper), size: 12, bold: true }, pages.titleWidth),
    paragraph(pen, [cell(plan), boldCell(marks)], pages.titleWidth),
  ]);
  const name = shortened(pen, { text: printable(material.name), size: 17, bold: true }, 1.8 * width);
  const unit = boldCell(t('paper.lengthsIn', { unit: sheet.unit }));
  const positions = cell(options.positions ? t('paper.positionsRemark') : '');
  return pages.head(title, [
    ...(outOfDate ? [warning(pen, t('paper.outOfDate'), width)] : []),
    paragraph(pen, [[name], unit, cell(saw)], width),
    paragraph(pen, [positions], width),
  ]);
}

function warning(pen: Pen, text: string, width: number): PdfBlock {
  const lines = paragraph(pen, [[{ text: `⚠ ${text}`, size: BODY_SIZE + 2, bold: true }]], width - 16);
  const height = lines.height + 8;
  const frame: PdfBlock = { height, draw: (x, y) => pen.frame({ x, y, width, height }, 2) };
  const framed = beside([
    [0, frame],
    [8, stack([space(4), lines])],
  ]);
  return stack([space(3), framed, space(5)]);
}
