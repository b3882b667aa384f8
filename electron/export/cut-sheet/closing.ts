// What the operator does after the last cut: put the offcuts away, count the parts, and sign.
import type { LabelledPart } from '../../../shared/snapshot/plan-snapshot.ts';
import { keptOffcuts, type KeptOffcuts } from '../kept-offcuts.ts';
import { space, stack } from '../pdf/block.ts';
import { blank, letterChip, tickBox } from '../pdf/figures.ts';
import type { Passage } from '../pdf/pagination.ts';
import { ruledTable, type RuledColumn } from '../pdf/ruled-table.ts';
import { BODY_SIZE, boldCell, cell, paragraph, type Phrase } from '../pdf/text.ts';
import { sectionHeading, type AnyPaper } from './material-paper.ts';

/** `quantity` is all that was ordered, with what comes from the shelf and what was cut before. */
type CheckedPart<Part = LabelledPart> = Part & {
  cutBefore: number;
  fromShelf: number;
  sawn: number;
};

interface PartSource<Part> {
  job: { parts: Part[] };
  fromShelf: Part[];
  cutBefore?: Part[];
}

/** How the check shows a part of one kind: the columns of its size and shape, and its name. */
interface PartColumns<Part> {
  size: RuledColumn<Part>[];
  name(part: Part): Phrase;
}

export function offcutsToKeep(paper: AnyPaper): Passage[] {
  const { pen, t, material, width } = paper;
  const rows = keptOffcuts(material);
  if (rows.length === 0) return [];
  const ofSheets = material.kind === 'panels';
  const sizeOf = (offcut: KeptOffcuts): string => (ofSheets ? paper.size(offcut) : paper.leftLength(offcut.length));
  const columns: RuledColumn<KeptOffcuts>[] = [
    { title: t('paper.column.layout'), align: 'right', cell: ({ setup }) => cell(String(setup)) },
    { title: t('paper.column.count'), align: 'right', cell: ({ count }) => cell(`${paper.count(count)} ×`) },
    {
      title: t(ofSheets ? 'paper.column.size' : 'paper.column.length'),
      align: 'right',
      cell: (offcut) => boldCell(sizeOf(offcut)),
    },
    { title: t('paper.column.writeOnIt'), cell: ({ number }) => boldCell(paper.offcutNumbers([number])) },
    { title: t(ofSheets ? 'paper.column.measuredSize' : 'paper.column.measured'), fills: true, cell: () => [] },
    { title: t('paper.column.location'), fills: true, cell: () => [] },
    { title: '', cell: () => [tickBox(pen, BODY_SIZE)] },
  ];
  return [ruledTable(pen, width, sectionHeading(paper, t('paper.offcutsToKeep')), columns, rows)];
}

export function closingCheck<Part extends LabelledPart>(
  paper: AnyPaper,
  source: PartSource<Part>,
  shown: PartColumns<Part>,
): Passage {
  const { pen, t, figures, width } = paper;
  const unlessNone = (count: number): Phrase => (count > 0 ? boldCell(paper.count(count)) : []);
  const surplusOf = ({ quantity, cutBefore, fromShelf, sawn }: CheckedPart): number =>
    cutBefore + fromShelf + sawn - quantity;
  const parts = checkedParts(source, figures.piecesCut);
  const names: RuledColumn<CheckedPart<Part>> = {
    title: t('paper.column.part'),
    fills: true,
    cell: shown.name,
  };
  // Without labels, the empty room goes after the counts, so that they stand next to their length.
  const named = parts.some((part) => shown.name(part).length > 0);
  const columns: RuledColumn<CheckedPart<Part>>[] = [
    { title: '', cell: ({ mark }) => [letterChip(pen, mark, BODY_SIZE)] },
    ...shown.size,
    ...(named ? [names] : []),
    { title: t('paper.column.ordered'), align: 'right', cell: ({ quantity }) => cell(paper.count(quantity)) },
    { title: t('paper.column.cutBefore'), align: 'right', cell: ({ cutBefore }) => unlessNone(cutBefore) },
    { title: t('paper.column.shelf'), align: 'right', cell: ({ fromShelf }) => unlessNone(fromShelf) },
    { title: t('paper.column.cut'), align: 'right', cell: ({ sawn }) => boldCell(paper.count(sawn)) },
    { title: t('paper.column.surplus'), align: 'right', cell: (part) => unlessNone(surplusOf(part)) },
    { title: t('paper.column.missing'), align: 'right', cell: (part) => unlessNone(-surplusOf(part)) },
    ...(named ? [] : [{ ...names, title: t('paper.column.remark') }]),
    { title: '', cell: () => [tickBox(pen, BODY_SIZE)] },
  ];
  const heading = sectionHeading(paper, t('paper.check'), figures.surplus.length ? t('paper.surplusRemark') : '');
  const table = ruledTable(pen, width, heading, columns, parts);
  const signature = [
    [...cell(t('paper.cutBy')), blank(pen, 150, BODY_SIZE)],
    [...cell(t('paper.date')), blank(pen, 80, BODY_SIZE)],
  ];
  // The signature holds on to the last row, so that it never stands alone on a page.
  const last = stack([...table.blocks.slice(-1), space(16), paragraph(pen, signature, width, { align: 'right' })]);
  return { ...table, blocks: [...table.blocks.slice(0, -1), last] };
}

function checkedParts<Part extends LabelledPart>(material: PartSource<Part>, piecesCut: number[]): CheckedPart<Part>[] {
  const rows = new Map<number, CheckedPart<Part>>(
    material.job.parts.map((part, i) => [part.mark, { ...part, cutBefore: 0, fromShelf: 0, sawn: piecesCut[i] }]),
  );
  for (const source of ['fromShelf', 'cutBefore'] as const) {
    for (const part of material[source] ?? []) {
      const row = rows.get(part.mark) ?? { ...part, quantity: 0, cutBefore: 0, fromShelf: 0, sawn: 0 };
      rows.set(part.mark, { ...row, quantity: row.quantity + part.quantity, [source]: row[source] + part.quantity });
    }
  }
  return [...rows.values()].sort((a, b) => a.mark - b.mark);
}
