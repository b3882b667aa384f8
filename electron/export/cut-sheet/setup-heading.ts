import type { Setup } from '../../../shared/bars/setups.ts';
import { beside, space, stack, type PdfBlock } from '../pdf/block.ts';
import { tickBox } from '../pdf/figures.ts';
import { BODY_SIZE, cell, paragraph, widthOfPhrase, type Phrase } from '../pdf/text.ts';
import { dotted } from '../wording.ts';
import type { MaterialPaper } from './material-paper.ts';

/** Between the texts of a tally's field. */
const TALLY_ROOM = { least: 70, most: 190 };
const PHRASE_GAP = 12;

type Sized = PdfBlock & { width: number };

/** "Layout 2, 3 bars of 6000", with a tick box for each bar or bundle, or a field for a tally. */
export function setupHeading(paper: MaterialPaper, setup: Setup): PdfBlock {
  const { pen, t, material, options, width } = paper;
  const { stock, saw } = material.job;
  const { length, offcut } = stock[setup.stock];
  const numbers = paper.offcutNumbers(setup.layouts.map((at) => stock[material.plan.layouts[at].stock].offcutNumber));
  const untrimmed = offcut && saw.trimStart + saw.trimEnd > 0 && t('paper.noTrim');
  const twin =
    setup.twin !== null && t(setup.leftover ? 'paper.sameCutsAs' : 'paper.sawNext', { number: String(setup.twin) });
  const size = options.compact ? 11 : 13;
  const bars = t(offcut ? 'paper.offcutsOf' : 'paper.barsOf', { count: setup.count, length: paper.length(length) });
  const phrases: Phrase[] = [
    [{ text: t('paper.layout', { number: String(setup.number) }), size }],
    [{ text: bars, size, bold: true }],
    [{ text: bundlesText(paper, setup.count), size: BODY_SIZE + 1 }],
    cell(dotted(numbers, untrimmed, twin)),
  ];
  const textWidth = phrases.reduce((sum, phrase) => sum + widthOfPhrase(pen, phrase) + PHRASE_GAP, 0);
  const textIn = (room: number): PdfBlock => paragraph(pen, phrases, room, { gap: PHRASE_GAP });

  const boxCount = Math.ceil(setup.count / material.bundleSize);
  const boxes = tickBoxes(paper, boxCount, size);
  if (boxes.width <= width - textWidth) {
    return beside([
      [0, textIn(width - boxes.width)],
      [width - boxes.width, boxes],
    ]);
  }
  if (boxes.width <= width) return stack([textIn(width), beside([[width - boxes.width, boxes]])]);
  const tally = tallyField(paper, boxCount, width - textWidth, size + 7);
  return beside([
    [0, stack([space(2), textIn(width - tally.width - PHRASE_GAP)])],
    [width - tally.width, tally],
  ]);
}

function bundlesText({ t, material: { bundleSize } }: MaterialPaper, bars: number): string {
  if (bundleSize === 1 || bars === 1) return '';
  const rest = bars % bundleSize;
  const full = t('paper.bundles', { count: Math.floor(bars / bundleSize), size: bundleSize });
  const last = rest === 1 ? t('paper.bars', { count: 1 }) : t('paper.bundles', { count: 1, size: rest });
  if (bars < bundleSize) return `= ${last}`;
  return `= ${rest ? t('paper.bundlesAndRest', { bundles: full, rest: last }) : full}`;
}

/** In groups of five, as one counts. */
function tickBoxes({ pen }: MaterialPaper, count: number, size: number): Sized {
  const box = tickBox(pen, size - 1);
  const leftOf = (index: number): number => index * (box.width + 3) + Math.floor(index / 5) * 6;
  return {
    width: leftOf(count - 1) + box.width,
    height: 1.3 * size,
    draw(x, y) {
      for (let index = 0; index < count; index++) box.draw(x + leftOf(index), y + size - 0.5);
    },
  };
}

function tallyField({ pen, t, material }: MaterialPaper, count: number, offered: number, height: number): Sized {
  const title = { text: t('paper.tally'), size: 8 };
  const total = { text: t(material.bundleSize > 1 ? 'paper.tallyOfRounds' : 'paper.tallyOf', { count }), size: 8 };
  const texts = pen.widthOf(title) + pen.widthOf(total);
  const width = texts + Math.max(TALLY_ROOM.least, Math.min(offered - texts, TALLY_ROOM.most));
  return {
    width,
    height,
    draw(x, y) {
      pen.frame({ x, y, width, height: height - 1 }, 0.6, 2);
      pen.write(title, x + 4, y + height - 5);
      pen.write(total, x + width - 4 - pen.widthOf(total), y + height - 5);
    },
  };
}
