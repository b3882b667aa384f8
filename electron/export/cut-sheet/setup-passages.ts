import { isNested } from '../../../shared/bars/mitres/poses.ts';
import type { Setup } from '../../../shared/bars/setups.ts';
import { heightOf, space, stack, type PdfBlock } from '../pdf/block.ts';
import type { Passage } from '../pdf/pagination.ts';
import { barDiagram } from './bar-diagram.ts';
import { layoutPassages, withLayoutCode } from './layout-passages.ts';
import type { MaterialPaper } from './material-paper.ts';
import { howTheBarLies, listOfCuts } from './setup-cuts.ts';
import { setupHeading } from './setup-heading.ts';
import { listInLines, listInRows } from './setup-list.ts';

/** Every layout of a material, all to one scale, and the leftover plan under its own heading. */
export function setupPassages(paper: MaterialPaper): Passage[] {
  const { material, setups, options } = paper;
  const longestBar = setups.reduce((most, { stock }) => Math.max(most, material.job.stock[stock].length), 0);
  return layoutPassages(paper, setups, (setup, room) => {
    const top = withLayoutCode(paper, setup.number, (narrower) =>
      stack([
        setupHeading(narrower, setup),
        ...(isNested(material.job, setup.cuts) ? [howTheBarLies(narrower)] : []),
        space(options.compact ? 1 : 3),
        barDiagram(narrower, setup, narrower.width / longestBar),
        space(options.compact ? 2 : 4),
      ]),
    );
    return [top, ...clearestList(paper, setup, room - top.height)];
  });
}

/** The list gets denser until the layout fits on one page. Only many hundreds of lengths on one bar defeat that. */
function clearestList(paper: MaterialPaper, setup: Setup, room: number): PdfBlock[] {
  if (isNested(paper.material.job, setup.cuts)) return listOfCuts(paper, setup, room);
  if (!paper.options.compact) {
    const rows = listInRows(paper, setup);
    if (rows.height <= room) return [rows];
  }
  const lines = listInLines(paper, setup, false);
  return heightOf(lines) <= room ? lines : listInLines(paper, setup, true);
}
