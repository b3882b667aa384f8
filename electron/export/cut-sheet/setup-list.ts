// The list under a bar, which is what the operator cuts by.
import { pieceEnd, type PieceRun } from '../../../shared/bars/bar-geometry.ts';
import type { Pieces } from '../../../shared/bars/plan.ts';
import type { Setup, SetupCut } from '../../../shared/bars/setups.ts';
import { finishedSize } from '../../../shared/snapshot/finished-size.ts';
import { beside, space, stack, type PdfBlock } from '../pdf/block.ts';
import { letterChip, slantSign } from '../pdf/figures.ts';
import type { Words } from '../pdf/pen.ts';
import { BODY_SIZE, cell, paragraph, textLines, widthOfPhrase, type Phrase } from '../pdf/text.ts';
import type { MaterialPaper } from './material-paper.ts';

const LENGTH_SIZE = 12;
const REMAINDER_WIDTH = 165;
const NARROWEST_COLUMN = 260;
const COLUMN_GAP = 16;
const ENTRY_GAP = 12;
/** A longer run of positions is given by its first, its step and its last. */
const MAX_POSITIONS = 200;

/** One row for each length, with the remainder at the right, under the bar's end. */
export function listInRows(paper: MaterialPaper, setup: Setup): PdfBlock {
  const { pen, width } = paper;
  const listWidth = width - REMAINDER_WIDTH;
  const columns = Math.max(1, Math.floor(listWidth / NARROWEST_COLUMN));
  const columnWidth = listWidth / columns - COLUMN_GAP;
  const widest = (words: Words[], least: number): number => Math.max(least, ...words.map((each) => pen.widthOf(each)));
  const counts = setup.cuts.map(({ quantity }) => ({ text: `${paper.count(quantity)} ×`, size: LENGTH_SIZE }));
  const lengths = setup.cuts.map((cut) => lengthWords(paper, cut, LENGTH_SIZE));
  const countWidth = widest(counts, 28);
  const lengthWidth = widest(lengths, 34) + 5;
  const namesLeft = countWidth + lengthWidth + 12;

  const rows = setup.cuts.map((cut, i) => {
    const names = [anglesPhrase(paper, cut), ...cut.shares.map((share) => sharePhrase(paper, cut, share, true))];
    const namesWidth = columnWidth - namesLeft;
    const below = [names, [positionsPhrase(paper, cut, false)]].map((phrases) =>
      paragraph(pen, phrases, namesWidth, { gap: 9, leading: 1.35 }),
    );
    return beside([
      [0, paragraph(pen, [[counts[i]]], countWidth, { align: 'right', leading: 1.25 })],
      [countWidth, paragraph(pen, [[lengths[i]]], lengthWidth, { align: 'right', leading: 1.25 })],
      [namesLeft, stack([space(1.4), ...below])],
    ]);
  });
  const rowsPerColumn = Math.ceil(rows.length / columns);
  const remainder = remainderPhrases(paper, setup);
  return beside([
    ...Array.from({ length: columns }, (_, column): [number, PdfBlock] => [
      (column * listWidth) / columns,
      stack(rows.slice(column * rowsPerColumn, (column + 1) * rowsPerColumn)),
    ]),
    [listWidth, stack([space(1.7), paragraph(pen, remainder, REMAINDER_WIDTH, { align: 'right', gap: 8 })])],
  ]);
}

/**
 * The same across the page, one block for each line. In the `terse` form, entries follow each other closely,
 * and their letters refer to the closing check.
 */
export function listInLines(paper: MaterialPaper, setup: Setup, terse: boolean): PdfBlock[] {
  const { pen, width } = paper;
  const entries = setup.cuts.map((cut): Phrase => [
    { text: `${paper.count(cut.quantity)}\u00a0×`, size: BODY_SIZE },
    lengthWords(paper, cut, BODY_SIZE + 0.5),
    ...anglesPhrase(paper, cut),
    ...cut.shares.flatMap((share) => sharePhrase(paper, cut, share, !terse)),
    ...positionsPhrase(paper, cut, true),
  ]);
  const phrases = [...entries, remainderPhrases(paper, setup).flat()];
  // Entries begin at tab stops, so that a number at the end of one is never read with the start of the next.
  const widest = Math.max(...entries.map((entry) => widthOfPhrase(pen, entry)));
  const columns = Math.max(1, Math.floor((width + ENTRY_GAP) / (widest + ENTRY_GAP)));
  const tab = (width + ENTRY_GAP) / columns;
  return textLines(pen, phrases, width, terse ? { gap: ENTRY_GAP, leading: 1.2 } : { gap: ENTRY_GAP, tab });
}

function lengthWords(paper: MaterialPaper, { part }: SetupCut, size: number): Words {
  return { text: paper.length(paper.material.job.parts[part].length), size, bold: true };
}

function anglesPhrase(paper: MaterialPaper, { part }: SetupCut): Phrase {
  const shape = paper.material.job.parts[part];
  const text = paper.angles(shape);
  return text ? [slantSign(paper.pen, shape, BODY_SIZE), { text, size: BODY_SIZE, bold: true }] : [];
}

/** Where equal pieces are several parts, each says how many pieces of the whole set-up are its own. */
export function sharePhrase(
  paper: MaterialPaper,
  cut: SetupCut,
  { part, quantity }: Pieces,
  withLabel: boolean,
): Phrase {
  const sheetPart = paper.material.job.parts[part];
  const share = cut.shares.length > 1 ? `(${paper.t('paper.piecesInAll', { count: quantity })})` : '';
  const size = paper.length(finishedSize(sheetPart).length);
  const finished = sheetPart.allowance ? `(${paper.t('allowance.finished', { size })})` : '';
  return [
    letterChip(paper.pen, sheetPart.mark, BODY_SIZE),
    { text: withLabel ? paper.label(sheetPart) : '', size: BODY_SIZE },
    { text: finished.replaceAll(' ', '\u00a0'), size: BODY_SIZE },
    { text: share.replaceAll(' ', '\u00a0'), size: BODY_SIZE },
  ];
}

function positionsPhrase(paper: MaterialPaper, run: PieceRun, afterLabel: boolean): Phrase {
  if (!paper.options.positions) return [];
  const at = (piece: number): string => paper.position(pieceEnd(paper.material.job, run, piece));
  if (run.quantity > MAX_POSITIONS) {
    return cell(
      paper.t('paper.markEvery', { first: at(0), step: paper.length(run.pitch), last: at(run.quantity - 1) }),
    );
  }
  // An arrow parts the numbers, since a dot, a comma or a stroke could be read as part of one.
  const positions = Array.from({ length: run.quantity }, (_, piece) => `→\u00a0${at(piece)}`).join('  ');
  return cell(afterLabel ? positions : paper.t('paper.markAt', { positions }));
}

export function remainderPhrases(paper: MaterialPaper, { balance, layouts }: Setup): Phrase[] {
  const { t } = paper;
  const length = paper.leftLength(balance.remainder);
  if (!balance.remainder) return [[{ text: t('paper.noRemainder'), size: BODY_SIZE }]];
  if (balance.scrap) return [[{ text: t('paper.remainderScrap', { length }), size: BODY_SIZE }]];
  const numbers = paper.offcutNumbers([paper.material.newOffcutNumbers[layouts[0]]]);
  return [t('paper.remainderOffcut', { length }), numbers].map((text) => [{ text, size: BODY_SIZE, bold: true }]);
}
