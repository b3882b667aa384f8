import type { Setup } from '../../../shared/bars/setups.ts';
import { heightOf, remade, space, stack, type PdfBlock } from '../pdf/block.ts';
import type { Passage } from '../pdf/pagination.ts';
import { BODY_SIZE, paragraph } from '../pdf/text.ts';
import { barDiagram } from './bar-diagram.ts';
import { sectionHeading, type MaterialPaper } from './material-paper.ts';
import { setupHeading } from './setup-heading.ts';
import { listInLines, listInRows } from './setup-list.ts';

/** Every layout of a material, all to one scale, and the leftover plan under its own heading. */
export function setupPassages(paper: MaterialPaper): Passage[] {
  const { material, setups, options, width, pageHeight } = paper;
  const longestBar = setups.reduce((most, { stock }) => Math.max(most, material.job.stock[stock].length), 0);
  const firstLeftover = setups.find(({ leftover }) => leftover);
  const blocksOf = (setup: Setup): PdfBlock[] => {
    const top = stack([
      ...(setup === firstLeftover ? [leftoverHeading(paper)] : []),
      setupHeading(paper, setup),
      space(options.compact ? 1 : 3),
      barDiagram(paper, setup, width / longestBar),
      space(options.compact ? 2 : 4),
    ]);
    return [top, ...clearestList(paper, setup, pageHeight - top.height)];
  };
  return setups.map((setup) => {
    const gapBefore = options.compact && setup !== firstLeftover ? 8 : 15;
    const blocks = blocksOf(setup);
    const height = heightOf(blocks);
    if (height > pageHeight) return { ...overSeveralPages(paper, setup, blocks), gapBefore };
    return { gapBefore, blocks: [remade(height, () => stack(blocksOf(setup)))], keptWholeUpTo: 1 };
  });
}

/** The list gets denser until the layout fits on one page. Only many hundreds of lengths on one bar defeat that. */
function clearestList(paper: MaterialPaper, setup: Setup, room: number): PdfBlock[] {
  if (!paper.options.compact) {
    const rows = listInRows(paper, setup);
    if (rows.height <= room) return [rows];
  }
  const lines = listInLines(paper, setup, false);
  return heightOf(lines) <= room ? lines : listInLines(paper, setup, true);
}

/** Both pages say so, or the operator would take the foot of the first for the end of the bar. */
function overSeveralPages(
  { pen, t, width }: MaterialPaper,
  { number }: Setup,
  [top, ...lines]: PdfBlock[],
): Omit<Passage, 'gapBefore'> {
  const notice = (text: string): PdfBlock => paragraph(pen, [[{ text, size: BODY_SIZE + 1, bold: true }]], width);
  return {
    blocks: [top, notice(`⚠ ${t('paper.layoutRunsOn')}`), ...lines],
    continuation: notice(t('paper.layoutContinued', { number: String(number) })),
    keptWholeUpTo: 0,
  };
}

function leftoverHeading(paper: MaterialPaper): PdfBlock {
  const { pen, t, setups, width } = paper;
  const pieces = setups
    .filter(({ leftover }) => leftover)
    .reduce((sum, { count, cuts }) => sum + count * cuts.reduce((onBar, { quantity }) => onBar + quantity, 0), 0);
  return stack([
    sectionHeading(paper, t('paper.leftoverPlan'), t('paper.leftoverPieces', { count: pieces })),
    { height: 8, draw: (x, y) => pen.rule(x, y, width, 0.7) },
  ]);
}
