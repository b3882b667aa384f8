// The list under a bar with nested mitres: each cut in its order, with its angle and what falls.
import { pieceEnd } from '../../../shared/bars/bar-geometry.ts';
import type { Job } from '../../../shared/bars/job.ts';
import { anglesOf, isNested, type Angles } from '../../../shared/bars/mitres/poses.ts';
import { sawCuts, type SawCut } from '../../../shared/bars/mitres/saw-cuts.ts';
import type { Setup } from '../../../shared/bars/setups.ts';
import { formatNumber } from '../../../shared/values/format.ts';
import { beside, heightOf, stack, type PdfBlock } from '../pdf/block.ts';
import { slantSign } from '../pdf/figures.ts';
import type { Pen } from '../pdf/pen.ts';
import { BODY_SIZE, boldCell, cell, paragraph, widthOfPhrase, type Figure, type Phrase } from '../pdf/text.ts';
import type { MaterialPaper } from './material-paper.ts';
import { remainderPhrases, sharePhrase } from './setup-list.ts';

const NARROWEST_COLUMN = 360;
const COLUMN_GAP = 18;
const CELL_GAP = 7;
/** Cuts that come round again within so many are listed once, if that saves so many rows. */
const REPEAT = { longest: 4, leastSaved: 6 };

/** For the head of each page: what holds for all bars of the material. */
export function barHeadRemarks({ t, length, material }: Omit<MaterialPaper, 'pageHeight'>): string[] {
  const { depth = 0, grip } = material.job.saw;
  return [
    ...(isNested(material.job) ? [t('mitres.depth', { length: length(depth) })] : []),
    ...(grip ? [t('mitres.grip', { length: length(grip) })] : []),
  ];
}

/** It stands with each bar, since a page may be all that the operator has at the saw. */
export function howTheBarLies({ pen, t, length, material, width }: MaterialPaper): PdfBlock {
  const { depth = 0, turning = 'any' } = material.job.saw;
  const text = `${t('mitres.lies', { turning, depth: length(depth) })} ${t('mitres.toLongPoint')}`;
  return paragraph(pen, [[{ text, size: BODY_SIZE - 1 }]], width);
}

/** Down the columns if that fits in `room`, and else one block for each row. */
export function listOfCuts(paper: MaterialPaper, setup: Setup, room: number): PdfBlock[] {
  const { pen, width } = paper;
  const cuts = sawCuts(paper.material.job, setup);
  const numberWidth = pen.widthOf({ text: String(Math.max(10, cuts.length)), size: BODY_SIZE, bold: true });
  const settings = cuts.map((cut) => settingPhrase(paper, cut));
  const settingWidth = Math.max(...settings.map((phrase) => widthOfPhrase(pen, phrase))) + 1;
  const [settingLeft, resultLeft] = [numberWidth + CELL_GAP, numberWidth + settingWidth + 2 * CELL_GAP];
  const rowsOf = (rowWidth: number): PdfBlock[] =>
    withRepeats(paper, setup, cuts).map((row) =>
      typeof row === 'string'
        ? beside([[settingLeft, paragraph(pen, [boldCell(row)], rowWidth - settingLeft)]])
        : beside([
            [0, paragraph(pen, [boldCell(String(row + 1))], numberWidth, { align: 'right' })],
            [settingLeft, paragraph(pen, [settings[row]], settingWidth)],
            [
              resultLeft,
              paragraph(pen, resultPhrases(paper, setup, cuts[row]), rowWidth - resultLeft, { gap: CELL_GAP }),
            ],
          ]),
    );
  const remainder = paragraph(pen, remainderPhrases(paper, setup), width, { align: 'right', gap: 8 });

  const columns = Math.max(1, Math.floor(width / NARROWEST_COLUMN));
  const rows = rowsOf(width / columns - COLUMN_GAP);
  const each = Math.ceil(rows.length / columns);
  const inColumns = beside(
    Array.from({ length: columns }, (_, n) => [(n * width) / columns, stack(rows.slice(n * each, (n + 1) * each))]),
  );
  return heightOf([inColumns, remainder]) <= room ? [inColumns, remainder] : [...rowsOf(width), remainder];
}

/** What to do before the cut, and its angle. The angle is bold where the head has to move. */
function settingPhrase({ pen, t, language }: MaterialPaper, { slope, turnsBar, swingsHead }: SawCut): Phrase {
  const angle = { text: `${formatNumber(Math.abs(slope), language, 3)}°`, size: BODY_SIZE, bold: swingsHead };
  return [cutSign(pen, slope), angle, ...(turnsBar ? boldCell(t('mitres.turnFirst')) : [])];
}

function resultPhrases(paper: MaterialPaper, setup: Setup, cut: SawCut): Phrase[] {
  const { t, pen, material, options } = paper;
  if (cut.purpose !== 'piece') return [cell(t(`mitres.cut.${cut.purpose}`))];
  const run = setup.cuts[cut.run];
  const part = material.job.parts[run.part];
  const length = { text: paper.length(part.length), size: BODY_SIZE, bold: true };
  return [
    [slantSign(pen, shapeAtSaw(material.job, setup, cut), BODY_SIZE), length],
    ...run.shares.map((share) => sharePhrase(paper, run, share, true)),
    cell(options.positions ? `→\u00a0${paper.position(pieceEnd(material.job, run, cut.piece))}` : ''),
    cell(cut.shared ? `= ${t('mitres.shared')}` : ''),
  ];
}

/** The angles of a cut's piece as the operator sees it, with the bar perhaps turned over. */
function shapeAtSaw({ parts }: Job, setup: Setup, { run, isOver }: SawCut): Angles {
  const { part, pose } = setup.cuts[run];
  return anglesOf(anglesOf(parts[part], pose), isOver ? 'rolled' : undefined);
}

/** The cuts by their positions, with a sentence in the place of those that only repeat the ones before. */
function withRepeats(
  { t, options, material }: MaterialPaper,
  setup: Setup,
  cuts: readonly SawCut[],
): (number | string)[] {
  if (options.positions) return [...cuts.keys()];
  const keys = cuts.map((cut) => {
    const { purpose, slope, shared, turnsBar, swingsHead, run } = cut;
    return JSON.stringify([
      purpose,
      slope,
      shared,
      turnsBar,
      swingsHead,
      shapeAtSaw(material.job, setup, cut),
      setup.cuts[run].shares,
    ]);
  });
  const rows: (number | string)[] = [];
  for (let next = 0, listedFrom = 0; next < cuts.length;) {
    let [period, times] = [1, 0];
    for (let length = 1; length <= Math.min(REPEAT.longest, next - listedFrom); length++) {
      let alike = 0;
      while (keys[next + alike] === keys[next + alike - length]) alike++;
      if (Math.floor(alike / length) * length > period * times) [period, times] = [length, Math.floor(alike / length)];
    }
    if (period * times <= REPEAT.leastSaved) rows.push(next++);
    else {
      const [first, last] = [next - period + 1, next];
      next = listedFrom = next + period * times;
      rows.push(
        t('mitres.repeat', {
          cuts: first === last ? String(last) : `${first}–${last}`,
          period,
          times,
          from: last + 1,
          upTo: next,
        }),
      );
    }
  }
  return rows;
}

/** A piece of bar with the cut across it, as the operator sees it. */
function cutSign({ document }: Pen, slope: number): Figure {
  const [width, height] = [1.5 * BODY_SIZE, 0.8 * BODY_SIZE];
  const lean = (Math.sign(slope) * height) / 2;
  return {
    width,
    size: BODY_SIZE,
    draw(x, baseline) {
      const [top, bottom, middle] = [baseline - height + 0.5, baseline + 0.5, x + width / 2];
      for (const y of [top, bottom]) document.moveTo(x, y).lineTo(x + width, y);
      document.lineWidth(0.4).stroke();
      document
        .moveTo(middle - lean, top)
        .lineTo(middle + lean, bottom)
        .lineWidth(1.4)
        .stroke();
    },
  };
}
