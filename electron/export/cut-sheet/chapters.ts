// What differs between the pages of bars and those of panels.
import type { BarSnapshot, MaterialSnapshot, PanelSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import { finishedText } from '../panel-facts.ts';
import type { Passage } from '../pdf/pagination.ts';
import { boldCell, cell } from '../pdf/text.ts';
import { dotted } from '../wording.ts';
import { closingCheck, offcutsToKeep } from './closing.ts';
import type { MaterialPaper } from './material-paper.ts';
import { edgingTable } from './panels/edging-table.ts';
import { panelPhrase } from './panels/sheet-lists.ts';
import { sheetPassages } from './panels/sheet-passages.ts';
import { barHeadRemarks } from './setup-cuts.ts';
import { setupPassages } from './setup-passages.ts';

/** For the head of each page: the saw's settings, which follow the kerf, and a remark under them. */
export interface HeadTexts {
  settings: (string | false)[];
  remark: string;
}

export interface ChapterKind<Material extends MaterialSnapshot> {
  head(paper: Omit<MaterialPaper<Material>, 'pageHeight'>): HeadTexts;
  /** All that follows the opening, which leaves `firstRoom` of the first page. */
  body(paper: MaterialPaper<Material>, firstRoom: number): Passage[];
}

export const barChapter: ChapterKind<BarSnapshot> = {
  head(paper) {
    const { t, length, material, options } = paper;
    const { trimStart, trimEnd } = material.job.saw;
    const settings = [
      trimStart || trimEnd ? t('paper.trims', { start: length(trimStart), end: length(trimEnd) }) : t('paper.noTrim'),
      ...barHeadRemarks(paper),
      material.bundleSize > 1 && t('paper.bundleSize', { size: material.bundleSize }),
    ];
    return { settings, remark: options.positions ? t('paper.positionsRemark') : '' };
  },
  body(paper) {
    const { t } = paper;
    const check = closingCheck(paper, paper.material, {
      size: [
        { title: t('paper.column.length'), align: 'right', cell: ({ length }) => boldCell(paper.length(length)) },
        { title: t('paper.column.angles'), cell: (part) => cell(paper.angles(part)) },
      ],
      name: (part) => cell(dotted(paper.label(part), finishedText(paper, part))),
    });
    return [...setupPassages(paper), ...offcutsToKeep(paper), check];
  },
};

export const panelChapter: ChapterKind<PanelSnapshot> = {
  head({ t, length, material: { job, thickness, bundleSize } }) {
    const settings = [
      job.saw.trim ? t('paper.sheetTrim', { length: length(job.saw.trim) }) : t('paper.noSheetTrim'),
      thickness !== null && t('paper.thickness', { length: length(thickness) }),
      bundleSize > 1 && t('paper.stackSize', { size: bundleSize }),
    ];
    return { settings, remark: '' };
  },
  body(paper, firstRoom) {
    const check = closingCheck(paper, paper.material, {
      size: [{ title: paper.t('paper.column.cutSize'), align: 'right', cell: ({ cut }) => boldCell(paper.size(cut)) }],
      name: (panel) => panelPhrase(paper, panel),
    });
    return [...sheetPassages(paper, firstRoom), ...offcutsToKeep(paper), ...edgingTable(paper), check];
  },
};
