import { heightOf, space, stack, type Block } from '../pdf/block.ts';
import type { Passage } from '../pdf/pagination.ts';
import { BODY_SIZE, paragraph } from '../pdf/text.ts';
import type { SheetSetup } from '../sheet-setups.ts';
import { barDiagram } from './bar-diagram.ts';
import { sectionHeading, type MaterialPaper } from './material-paper.ts';
import { setupHeading } from './setup-heading.ts';
import { listInLines, listInRows } from './setup-list.ts';

/** Every layout of a material, all to one scale, and the leftover plan under its own heading. */
export function setupPassages(paper: MaterialPaper): Passage[] {
  const { pen, t, material, setups, options, width } = paper;
  const longestBar = setups.reduce((most, { stock }) => Math.max(most, material.job.stock[stock].length), 0);
  return setups.map((setup, i) => {
    const opensLeftoverPlan = setup.leftover && !setups[i - 1]?.leftover;
    const top = stack([
      ...(opensLeftoverPlan ? [leftoverHeading(paper)] : []),
      setupHeading(paper, setup),
      space(options.compact ? 1 : 3),
      barDiagram(paper, setup, width / longestBar),
      space(options.compact ? 2 : 4),
    ]);
    const continued = t('paper.layoutContinued', { number: String(setup.number) });
    return {
      gapBefore: options.compact && !opensLeftoverPlan ? 8 : 15,
      blocks: [top, ...clearestList(paper, setup, paper.pageHeight - top.height)],
      continuation: paragraph(pen, [[{ text: continued, size: BODY_SIZE + 1, bold: true }]], width),
      keptWholeUpTo: 1,
    };
  });
}

/** The list gets denser until the layout fits on one page. Only many hundreds of lengths on one bar defeat that. */
function clearestList(paper: MaterialPaper, setup: SheetSetup, room: number): Block[] {
  if (!paper.options.compact) {
    const rows = listInRows(paper, setup);
    if (rows.height <= room) return [rows];
  }
  const lines = listInLines(paper, setup, false);
  return heightOf(lines) <= room ? lines : listInLines(paper, setup, true);
}

function leftoverHeading(paper: MaterialPaper): Block {
  const { pen, t, setups, width } = paper;
  const pieces = setups
    .filter(({ leftover }) => leftover)
    .reduce((sum, { count, cuts }) => sum + count * cuts.reduce((onBar, { quantity }) => onBar + quantity, 0), 0);
  return stack([
    sectionHeading(paper, t('paper.leftoverPlan'), t('paper.leftoverPieces', { count: pieces })),
    { height: 8, draw: (x, y) => pen.rule(x, y, width, 0.7) },
  ]);
}
