import { overLayouts } from '../../../shared/bars/plan-figures.ts';
import { beside, space, stack, type PdfBlock } from '../pdf/block.ts';
import { tickBox } from '../pdf/figures.ts';
import { BODY_SIZE, cell, paragraph, widthOfPhrase, type Phrase } from '../pdf/text.ts';
import { dotted } from '../wording.ts';
import { STOCK_WORDS, stockText, type AnyPaper } from './material-paper.ts';

/** Between the texts of a tally's field. */
const TALLY_ROOM = { least: 70, most: 190 };
const PHRASE_GAP = 12;

type Sized = PdfBlock & { width: number };

interface HeadedLayout {
  /** Its number, as paper has it. */
  name: string;
  /** Positions in the plan. */
  layouts: readonly number[];
  remarks: (string | false)[];
}

/** "Layout 2, 3 bars of 6000", with a tick box for each bar, sheet, bundle or stack, or a field for a tally. */
export function layoutHeading(paper: AnyPaper, { name, layouts, remarks }: HeadedLayout): PdfBlock {
  const { pen, t, material, options, width } = paper;
  const alike = layouts.map((at) => material.plan.layouts[at]);
  const count = overLayouts(alike, () => 1);
  const numbers = paper.offcutNumbers(alike.map(({ stock }) => material.job.stock[stock].offcutNumber));
  const size = options.compact ? 11 : 13;
  const phrases: Phrase[] = [
    [{ text: t('paper.layout', { number: name }), size }],
    [{ text: stockText(paper, alike[0].stock, count), size, bold: true }],
    [{ text: bundlesText(paper, count), size: BODY_SIZE + 1 }],
    cell(dotted(numbers, ...remarks)),
  ];
  const textWidth = phrases.reduce((sum, phrase) => sum + widthOfPhrase(pen, phrase) + PHRASE_GAP, 0);
  const textIn = (room: number): PdfBlock => paragraph(pen, phrases, room, { gap: PHRASE_GAP });

  const boxCount = Math.ceil(count / material.bundleSize);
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

function bundlesText({ t, material: { kind, bundleSize } }: AnyPaper, bars: number): string {
  if (bundleSize === 1 || bars === 1) return '';
  const words = STOCK_WORDS[kind];
  const rest = bars % bundleSize;
  const full = t(words.bundles, { count: Math.floor(bars / bundleSize), size: bundleSize });
  const last = rest === 1 ? t(words.count, { count: 1 }) : t(words.bundles, { count: 1, size: rest });
  if (bars < bundleSize) return `= ${last}`;
  return `= ${rest ? t('paper.bundlesAndRest', { bundles: full, rest: last }) : full}`;
}

/** In groups of five, as one counts. */
function tickBoxes({ pen }: AnyPaper, count: number, size: number): Sized {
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

function tallyField({ pen, t, material }: AnyPaper, count: number, offered: number, height: number): Sized {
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
