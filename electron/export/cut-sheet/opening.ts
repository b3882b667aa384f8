// What the operator reads before the first cut: the orders' notes, what is not cut, and what to fetch.
import type { Uncut } from '../../../shared/bars/plan.ts';
import { finishedSize } from '../../../shared/snapshot/finished-size.ts';
import type { SnapshotOrder } from '../../../shared/snapshot/plan-snapshot.ts';
import { formatDate, formatNumber, formatPercent } from '../../../shared/values/format.ts';
import { UNIT_LENGTH } from '../../../shared/values/length.ts';
import { sawnSize } from '../panel-facts.ts';
import { beside } from '../pdf/block.ts';
import { letterChip, tickBox } from '../pdf/figures.ts';
import type { Passage } from '../pdf/pagination.ts';
import { ruledTable, type RuledColumn } from '../pdf/ruled-table.ts';
import { BODY_SIZE, boldCell, cell, paragraph, printable, textLines, widthOfPhrase, type Phrase } from '../pdf/text.ts';
import { dotted, orderName } from '../wording.ts';
import { sectionHeading, STOCK_WORDS, stockText, type AnyPaper } from './material-paper.ts';

/** A stock row of which the rack holds less for the plan than is still to be cut. */
export interface RackShortfall {
  stockId: number;
  needed: number;
  held: number;
  /** More are on the rack, but other orders have them. */
  othersHaveSome: boolean;
}

export function openingPassages(paper: AnyPaper, shortfalls: readonly RackShortfall[]): Passage[] {
  const notes = paper.sheet.orders.flatMap((order) => orderNotes(paper, order));
  return [...notes, ...uncut(paper), ...fetch(paper, shortfalls)];
}

function orderNotes({ pen, t, sheet, options, width }: AnyPaper, order: SnapshotOrder): Passage[] {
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

function uncut(paper: AnyPaper): Passage[] {
  const { pen, t, material, width } = paper;
  const { parts } = material.job;
  if (material.plan.uncut.length === 0) return [];
  const sizeTitle = material.kind === 'panels' ? 'paper.column.cutSize' : 'paper.column.length';
  const columns: RuledColumn<Uncut>[] = [
    { title: '', cell: ({ part }) => [letterChip(pen, parts[part].mark, BODY_SIZE)] },
    { title: t('paper.column.part'), fills: true, cell: ({ part }) => cell(paper.label(parts[part])) },
    { title: t(sizeTitle), align: 'right', cell: ({ part }) => boldCell(paper.size(sawnSize(parts[part]))) },
    { title: t('paper.column.pieces'), align: 'right', cell: ({ quantity }) => boldCell(paper.count(quantity)) },
    { title: t('paper.column.reason'), fills: true, cell: ({ reason }) => cell(t(`paper.uncut.${reason}`)) },
  ];
  const heading = sectionHeading(paper, `⚠ ${t('paper.uncut')}`, t('paper.uncutRemark'));
  return [ruledTable(pen, width, heading, columns, material.plan.uncut)];
}

function fetch(paper: AnyPaper, shortfalls: readonly RackShortfall[]): Passage[] {
  const { pen, t, material, figures, width } = paper;
  const size = BODY_SIZE + 2;
  const bars = material.job.stock.flatMap(({ stockId, offcutNumber, location }, row): Phrase[] => {
    const count = figures.barsUsed[row];
    if (count === 0) return [];
    const text = stockText(paper, row, count);
    const where = dotted(paper.offcutNumbers([offcutNumber]), printable(location));
    const shortfall = shortfalls.find((each) => each.stockId === stockId);
    const warning = boldCell(shortfall ? shortfallText(paper, shortfall, count) : '');
    return [[tickBox(pen, BODY_SIZE), { text, size, bold: true }, ...cell(where && `(${where})`), ...warning]];
  });
  const shelf = material.fromShelf.map((pieces): Phrase => {
    const text = t('paper.fromShelf', {
      count: pieces.quantity,
      length: paper.size(material.kind === 'panels' ? finishedSize(pieces) : pieces),
    });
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

function shortfallText({ t }: AnyPaper, { needed, held, othersHaveSome }: RackShortfall, planned: number): string {
  const onRack = t(othersHaveSome ? 'paper.freeOnRack' : 'paper.onRack', { count: held });
  return `⚠\u00a0${dotted(onRack, needed < planned && t('paper.stillToCut', { count: needed }))}`;
}

/** The weight of bars, where it is known, or the area of sheets. */
function amountText({ material, language }: AnyPaper): string {
  if (material.kind === 'panels')
    return `${formatNumber(material.figures.sheetArea / UNIT_LENGTH.m ** 2, language, 2)}\u00a0m²`;
  const kilograms = (material.figures.stockLength / UNIT_LENGTH.m) * (material.kgPerMetre ?? 0);
  return kilograms > 0 ? `${formatNumber(kilograms, language, 1)}\u00a0kg` : '';
}

function summary(paper: AnyPaper): string {
  const { t, material, setups, figures, language } = paper;
  if (figures.bars === 0) return '';
  return dotted(
    t(STOCK_WORDS[material.kind].count, { count: figures.bars }),
    amountText(paper),
    t('paper.layouts', { count: setups.length }),
    figures.setups < setups.length && t('paper.setups', { count: figures.setups }),
    t('paper.pieces', { count: figures.piecesCut.reduce((sum, pieces) => sum + pieces, 0) }),
    t('paper.yield', { percent: formatPercent(figures.yield, language) }),
  );
}
