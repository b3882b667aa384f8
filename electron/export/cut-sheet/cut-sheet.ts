// One PDF for a whole plan or several, each material starting on its own page.
import { translator, type Translate } from '../../../shared/messages/translate.ts';
import type { CutSheetOptions } from '../../../shared/printing/paper-options.ts';
import type { MaterialSnapshot, PlanSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import { formatDate } from '../../../shared/values/format.ts';
import { beside, heightOf, space, stack, type PdfBlock } from '../pdf/block.ts';
import { Pages, type Chapter, type PageStyle } from '../pdf/pages.ts';
import { Pen, type Pdf, type Words } from '../pdf/pen.ts';
import { BODY_SIZE, boldCell, cell, paragraph, printable, shortened } from '../pdf/text.ts';
import { dotted, orderNames, wordingOf } from '../wording.ts';
import { barChapter, panelChapter, type ChapterKind, type HeadTexts } from './chapters.ts';
import { hatchingLegend } from './hatching.ts';
import type { AnyPaper } from './material-paper.ts';
import { openingPassages, type RackShortfall } from './opening.ts';

export type CutSheetStyle = PageStyle & Pick<CutSheetOptions, 'compact' | 'positions'>;

/** A plan, and how it stands on the day that it is printed. */
export interface PrintedPlan {
  sheet: PlanSnapshot;
  /** Puts a warning on every page. */
  outOfDate: boolean;
  shortfalls?: RackShortfall[];
  /** Positions of materials that are left out. */
  omitted?: number[];
}

/** The largest gap that stands before a passage. */
const GAP = 16;

export function cutSheet(sheet: PlanSnapshot, style: CutSheetStyle & { outOfDate: boolean }): Promise<Pdf> {
  return cutSheets([{ sheet, outOfDate: style.outOfDate }], style);
}

/** Each plan counts its own pages, since they go to the saw one plan at a time. */
export function cutSheets(plans: readonly PrintedPlan[], style: CutSheetStyle): Promise<Pdf> {
  const t = translator(style.language);
  const title = plans.length > 1 ? t('paper.cutSheets') : dotted(t('paper.cutSheet'), titleOf(plans[0].sheet, t));
  const pen = new Pen(style.fonts, title, style.language);
  const pages = new Pages(pen, style);
  for (const { sheet, outOfDate, shortfalls = [], omitted = [] } of plans) {
    const wording = wordingOf(sheet, style.language);
    const chapterOf = <Material extends MaterialSnapshot>(material: Material, kind: ChapterKind<Material>): Chapter => {
      const { setups, figures } = material;
      const subject = { ...wording, pen, sheet, material, setups, figures, options: style, width: pages.width };
      const head = pageHead(subject, kind.head(subject), pages, outOfDate);
      const paper = { ...subject, pageHeight: pages.roomBelow(head) };
      const opening = openingPassages(paper, shortfalls);
      const firstRoom = opening.reduce((left, { blocks }) => left - heightOf(blocks) - GAP, paper.pageHeight);
      return {
        head,
        foot: hatchingLegend(pen, t, pages.width),
        passages: [...opening, ...kind.body(paper, firstRoom)],
      };
    };
    const ofAnyKind = (material: MaterialSnapshot): Chapter =>
      material.kind === 'panels' ? chapterOf(material, panelChapter) : chapterOf(material, barChapter);
    pages.draw(sheet.materials.filter((_, position) => !omitted.includes(position)).map(ofAnyKind));
  }
  return pen.finish();
}

function titleOf({ orders }: PlanSnapshot, t: Translate): string {
  if (orders.length > 1) return t('paper.orders', { numbers: orderNames(orders) });
  const { number = '', name = '' } = orders.at(0) ?? {};
  return dotted(number && t('paper.order', { number: printable(number) }), printable(name));
}

/** Each page names its order, plan, material and unit, since pages get separated. */
function pageHead(
  paper: Omit<AnyPaper, 'pageHeight'>,
  { settings, remark }: HeadTexts,
  pages: Pages,
  outOfDate: boolean,
): PdfBlock {
  const { pen, t, sheet, material, options, width } = paper;
  const inTwoLines = (words: Words, room: number): PdfBlock =>
    paragraph(pen, [[shortened(pen, words, 1.8 * room)]], room);
  const plan = dotted(
    t('paper.cutSheet'),
    t('paper.plan', { number: String(sheet.planNumber) }),
    formatDate(sheet.madeAt, options),
  );
  const marks = dotted(sheet.recut && t('paper.recut'), material.plan.edited && t('paper.edited'));
  const saw = dotted(t('paper.kerf', { length: paper.length(material.job.saw.kerf) }), ...settings);
  const title = stack([
    inTwoLines({ text: titleOf(sheet, t), size: 12, bold: true }, pages.titleWidth),
    paragraph(pen, [cell(plan), boldCell(marks)], pages.titleWidth),
  ]);
  const name = shortened(pen, { text: printable(material.name), size: 17, bold: true }, 1.8 * width);
  const unit = boldCell(t('paper.lengthsIn', { unit: sheet.unit }));
  return pages.head(title, [
    ...(outOfDate ? [warning(pen, t('paper.outOfDate'), width)] : []),
    paragraph(pen, [[name], unit, cell(saw)], width),
    paragraph(pen, [cell(remark)], width),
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
