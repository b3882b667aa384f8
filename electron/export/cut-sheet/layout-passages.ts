// What the layouts of bars and of panels share: their place on the pages, their QR code, and the leftover plan's heading.
import { overLayouts, piecesIn } from '../../../shared/bars/plan-figures.ts';
import type { Layout } from '../../../shared/bars/plan.ts';
import { writeQrText } from '../../../shared/printing/qr-text.ts';
import { heightOf, remade, stack, type PdfBlock } from '../pdf/block.ts';
import type { Passage } from '../pdf/pagination.ts';
import { POINTS_PER_MM } from '../pdf/pen.ts';
import { drawQrCode } from '../pdf/qr-code.ts';
import { BODY_SIZE, paragraph } from '../pdf/text.ts';
import { orderName } from '../wording.ts';
import { sectionHeading, STOCK_WORDS, type AnyPaper } from './material-paper.ts';

interface NumberedLayout {
  number: number;
  /** Where that is not the number alone. */
  name?: string;
  leftover: boolean;
}

const CODE_SIDE = 10 * POINTS_PER_MM;
/** With the blank that a scanner needs beside the code. */
const CODE_COLUMN = CODE_SIDE + 7;

/**
 * `blocksOf` gives a layout's top, which stays whole, and the lines of its list. Where they are taller than `room`,
 * they run on to the next page.
 */
export function layoutPassages<Each extends NumberedLayout>(
  paper: AnyPaper,
  layouts: readonly Each[],
  blocksOf: (layout: Each, room: number) => PdfBlock[],
): Passage[] {
  const firstLeftover = layouts.find(({ leftover }) => leftover);
  return layouts.map((layout) => {
    const above = layout === firstLeftover ? [leftoverHeading(paper)] : [];
    const make = (): PdfBlock[] => {
      const [top, ...lines] = blocksOf(layout, paper.pageHeight - heightOf(above));
      return [stack([...above, top]), ...lines];
    };
    const gapBefore = paper.options.compact && layout !== firstLeftover ? 8 : 15;
    const blocks = make();
    const height = heightOf(blocks);
    if (height > paper.pageHeight) return { ...overSeveralPages(paper, layout, blocks), gapBefore };
    return { gapBefore, blocks: [remade(height, () => stack(make()))], keptWholeUpTo: 1 };
  });
}

/** A block with the layout's QR code at its right. `make` is given the paper with the width that is left. */
export function withLayoutCode<Paper extends AnyPaper>(
  paper: Paper,
  layout: number,
  make: (narrower: Paper) => PdfBlock,
): PdfBlock {
  const { pen, sheet, width } = paper;
  // A plan that the command made is in no database, so its code would open nothing.
  if (paper.material.materialId === 0) return make(paper);
  const block = make({ ...paper, width: width - CODE_COLUMN });
  return {
    height: Math.max(block.height, CODE_SIDE + 3),
    draw(x, y) {
      const material = sheet.materials.findIndex((each) => each === paper.material);
      const subject = { order: orderName(sheet.orders[0]), plan: sheet.planNumber, material, layout };
      block.draw(x, y);
      drawQrCode(pen, writeQrText({ kind: 'layout', ...subject }), x + width - CODE_SIDE, y, CODE_SIDE);
    },
  };
}

/** Both pages say so, or the operator would take the foot of the first for the end of the layout. */
function overSeveralPages(
  { pen, t, material, width }: AnyPaper,
  { number, name = String(number) }: NumberedLayout,
  [top, ...lines]: PdfBlock[],
): Omit<Passage, 'gapBefore'> {
  const notice = (text: string): PdfBlock => paragraph(pen, [[{ text, size: BODY_SIZE + 1, bold: true }]], width);
  return {
    blocks: [top, notice(`⚠ ${t(STOCK_WORDS[material.kind].runsOn)}`), ...lines],
    continuation: notice(t('paper.layoutContinued', { number: name })),
    keptWholeUpTo: 0,
  };
}

function leftoverHeading(paper: AnyPaper): PdfBlock {
  const { pen, t, material, width } = paper;
  const pieces = overLayouts<Layout>(material.plan.layouts, ({ leftover, cuts }) => (leftover ? piecesIn(cuts) : 0));
  return stack([
    sectionHeading(paper, t('paper.leftoverPlan'), t('paper.leftoverPieces', { count: pieces })),
    { height: 8, draw: (x, y) => pen.rule(x, y, width, 0.7) },
  ]);
}
