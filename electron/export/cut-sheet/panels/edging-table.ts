import { formatNumber } from '../../../../shared/values/format.ts';
import { UNIT_LENGTH } from '../../../../shared/values/length.ts';
import { partLetter } from '../../../../shared/values/part-letter.ts';
import { edgesWith } from '../../panel-facts.ts';
import { bandSample } from '../../pdf/bands.ts';
import { tickBox } from '../../pdf/figures.ts';
import type { Passage } from '../../pdf/pagination.ts';
import { ruledTable, type RuledColumn } from '../../pdf/ruled-table.ts';
import { BODY_SIZE, boldCell, cell, printable } from '../../pdf/text.ts';
import { sectionHeading } from '../material-paper.ts';
import type { PanelPaper } from './drawn-layout.ts';

/** A row must stay shorter than a page. The check shows the edges of every part. */
const MAX_PARTS_NAMED = 40;

/** What the bander needs of each edging for the panels that are cut, and the edges that it goes on. */
export function edgingTable(paper: PanelPaper): Passage[] {
  const { pen, t, material, figures, language, width } = paper;
  const rows = material.edgings
    .map((edging, style) => ({ ...edging, style, needed: material.edgingLengths[style] }))
    .filter(({ needed }) => needed > 0);
  if (rows.length === 0) return [];
  const edgesOf = (materialId: number): string => {
    const parts = material.job.parts
      .filter(({ edging }, part) => figures.piecesCut[part] > 0 && edging.includes(materialId))
      .map((panel) => `${partLetter(panel.mark)}: ${edgesWith(t, panel, materialId)}`.replaceAll(' ', '\u00a0'));
    return (parts.length > MAX_PARTS_NAMED ? [...parts.slice(0, MAX_PARTS_NAMED), '…'] : parts).join(' · ');
  };
  // Rounded up, since a roll that is too short stops the work.
  const metres = (needed: number): string => formatNumber(Math.ceil((10 * needed) / UNIT_LENGTH.m) / 10, language, 1);
  const columns: RuledColumn<(typeof rows)[number]>[] = [
    { title: '', cell: ({ style }) => [bandSample(pen, style, BODY_SIZE)] },
    { title: t('paper.column.material'), cell: ({ name }) => boldCell(printable(name)) },
    {
      title: t('paper.column.thickness'),
      align: 'right',
      cell: ({ thickness }) => cell(thickness ? paper.length(thickness) : ''),
    },
    { title: t('paper.column.edges'), fills: true, cell: ({ materialId }) => cell(edgesOf(materialId)) },
    { title: t('paper.column.overlength'), align: 'right', cell: ({ overlength }) => cell(paper.length(overlength)) },
    { title: t('paper.column.needed'), align: 'right', cell: ({ needed }) => boldCell(`${metres(needed)}\u00a0m`) },
    { title: '', cell: () => [tickBox(pen, BODY_SIZE)] },
  ];
  return [ruledTable(pen, width, sectionHeading(paper, t('paper.edging'), t('paper.edgingRemark')), columns, rows)];
}
