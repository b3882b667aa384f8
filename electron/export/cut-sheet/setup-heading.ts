import type { Setup } from '../../../shared/bars/setups.ts';
import type { PdfBlock } from '../pdf/block.ts';
import { layoutHeading } from './layout-heading.ts';
import type { MaterialPaper } from './material-paper.ts';

export function setupHeading(paper: MaterialPaper, setup: Setup): PdfBlock {
  const { t, material } = paper;
  const { stock, saw } = material.job;
  const untrimmed = stock[setup.stock].offcut && saw.trimStart + saw.trimEnd > 0 && t('paper.noTrim');
  const twin =
    setup.twin !== null && t(setup.leftover ? 'paper.sameCutsAs' : 'paper.sawNext', { number: String(setup.twin) });
  return layoutHeading(paper, { name: String(setup.number), layouts: setup.layouts, remarks: [untrimmed, twin] });
}
