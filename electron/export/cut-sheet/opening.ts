// What the operator reads before the first cut: the orders' notes, what is not cut, and what to fetch.
import type { Uncut } from '../../../shared/bars/plan.ts';
import type { SnapshotOrder } from '../../../shared/snapshot/plan-snapshot.ts';
import { formatDate, formatNumber, formatPercent } from '../../../shared/values/format.ts';
import { UNIT_LENGTH } from '../../../shared/values/length.ts';
import { beside } from '../pdf/block.ts';
import { letterChip, tickBox } from '../pdf/figures.ts';
import type { Passage } from '../pdf/pagination.ts';
import { ruledTable, type RuledColumn } from '../pdf/ruled-table.ts';
import { BODY_SIZE, boldCell, cell, paragraph, printable, textLines, widthOfPhrase, type Phrase } from '../pdf/text.ts';
import { dotted, orderName } from '../wording.ts';
import { sectionHeading, type MaterialPaper } from './material-paper.ts';

export function openingPassages(paper: MaterialPaper): Passage[] {
  return [...paper.sheet.orders.flatMap((order) => orderNotes(paper, order)), ...uncut(paper), ...fetch(paper)];
}

function orderNotes({ pen, t, sheet, options, width }: MaterialPaper, order: SnapshotOrder): Passage[] {
  const several = sheet.orders.length > 1;
  const about: Phrase = [
    ...boldCell(several ? t('paper.order', { number: orderName(order) }) : ''),
    ...cell(
      dotted(
        several && order.number && printable(order.name),
        order.customer && t('paper.customer', { name: printable(order.customer) }),
        order.dueDate && t('paper.due', { date: formatDate(order.dueDate, options) }),
      ),
    ),
  ];
  const notes = order.note.split('\n').map(printable).filter(Boolean);
  const blocks = [about, ...notes.map((note, i) => [...boldCell(i ? '' : t('paper.note')), ...cell(note)])].flatMap(
    (phrase) => textLines(pen, [phrase], width),
  );
  return blocks.length > 0 ? [{ gapBefore: 4, blocks, keptWholeUpTo: 0 }] : [];
}

function uncut(paper: MaterialPaper): Passage[] {
  const { pen, t, material, width } = paper;
  const { parts } = material.job;
  if (material.plan.uncut.length === 0) return [];
  const columns: RuledColumn<Uncut>[] = [
    { title: '', cell: ({ part }) => [letterChip(pen, parts[part].mark, BODY_SIZE)] },
    { title: t('paper.column.part'), fills: true, cell: ({ part }) => cell(paper.label(parts[part])) },
    { title: t('paper.column.length'), align: 'right', cell: ({ part }) => boldCell(paper.length(parts[part].length)) },
    { title: t('paper.column.pieces'), align: 'right', cell: ({ quantity }) => boldCell(paper.count(quantity)) },
    { title: t('paper.column.reason'), fills: true, cell: ({ reason }) => cell(t(`paper.uncut.${reason}`)) },
  ];
  const heading = sectionHeading(paper, `⚠ ${t('paper.uncut')}`, t('paper.uncutRemark'));
  return [ruledTable(pen, width, heading, columns, material.plan.uncut)];
}

function fetch(paper: MaterialPaper): Passage[] {
  const { pen, t, material, figures, width } = paper;
  const size = BODY_SIZE + 2;
  const bars = material.job.stock.flatMap(({ length, offcut, offcutNumber, location }, row): Phrase[] => {
    const count = figures.barsUsed[row];
    if (count === 0) return [];
    const text = t(offcut ? 'paper.offcutsOf' : 'paper.barsOf', { count, length: paper.length(length) });
    const where = dotted(paper.offcutNumbers([offcutNumber]), printable(location));
    return [[tickBox(pen, BODY_SIZE), { text, size, bold: true }, ...cell(where && `(${where})`)]];
  });
  const shelf = material.fromShelf.map((pieces): Phrase => {
    const text = t('paper.fromShelf', { count: pieces.quantity, length: paper.length(pieces.length) });
    const chip = letterChip(pen, pieces.mark, BODY_SIZE);
    return [
      tickBox(pen, BODY_SIZE),
      { text, size, bold: true },
      ...boldCell(paper.angles(pieces)),
      chip,
      ...cell(paper.label(pieces)),
    ];
  });
  const entries = [...bars, ...shelf];
  if (entries.length === 0) return [];
  const columns = entries.every((entry) => widthOfPhrase(pen, entry) < width / 2 - 12) ? 2 : 1;
  const rows = Array.from({ length: Math.ceil(entries.length / columns) }, (_, row) =>
    beside(
      entries
        .slice(row * columns, (row + 1) * columns)
        .map((entry, column) => [(column * width) / 2, paragraph(pen, [entry], width / columns, { leading: 1.4 })]),
    ),
  );
  const heading = sectionHeading(paper, t('paper.fetch'), summary(paper));
  return [{ gapBefore: 10, blocks: [heading, ...rows], continuation: heading, keptWholeUpTo: 0 }];
}

function summary({ t, material, setups, figures, language }: MaterialPaper): string {
  if (figures.bars === 0) return '';
  const kilograms = (figures.stockLength / UNIT_LENGTH.m) * (material.kgPerMetre ?? 0);
  return dotted(
    t('paper.bars', { count: figures.bars }),
    kilograms > 0 && `${formatNumber(kilograms, language, 1)}\u00a0kg`,
    t('paper.layouts', { count: setups.length }),
    figures.setups < setups.length && t('paper.setups', { count: figures.setups }),
    t('paper.pieces', { count: figures.piecesCut.reduce((sum, pieces) => sum + pieces, 0) }),
    t('paper.yield', { percent: formatPercent(figures.yield, language) }),
  );
}
