import { beside, space, stack, type Block } from '../pdf/block.ts';
import { tickBox } from '../pdf/figures.ts';
import { paragraph, widthOfPhrase, type Phrase } from '../pdf/text.ts';
import type { SheetSetup } from '../sheet-setups.ts';
import { BODY_SIZE, cell, type MaterialPaper } from './material-paper.ts';

const TALLY_WIDTH = 210;
const PHRASE_GAP = 12;

/** "Layout 2, 3 bars of 6000", with a tick box for each bar or bundle, or a field for a tally. */
export function setupHeading(paper: MaterialPaper, setup: SheetSetup): Block {
  const { pen, t, material, options, width } = paper;
  const { length, offcut } = material.job.stock[setup.stock];
  const size = options.compact ? 11 : 13;
  const bars = t(offcut ? 'paper.offcutsOf' : 'paper.barsOf', { count: setup.count, length: paper.length(length) });
  const phrases: Phrase[] = [
    [{ text: t('paper.layout', { number: String(setup.number) }), size }],
    [{ text: bars, size, bold: true }],
    cell(paper.offcutNumbers(setup.layouts.map(({ stock }) => material.job.stock[stock].offcutNumber))),
    [{ text: bundlesText(paper, setup.count), size: BODY_SIZE + 1 }],
  ];
  const textWidth = phrases.reduce((sum, phrase) => sum + widthOfPhrase(pen, phrase) + PHRASE_GAP, 0);
  const textIn = (room: number): Block => paragraph(pen, phrases, room, { gap: PHRASE_GAP });

  const boxCount = Math.ceil(setup.count / material.bundleSize);
  const boxes = tickBoxes(paper, boxCount, size);
  if (boxes.width <= width - textWidth) {
    return beside([
      [0, textIn(width - boxes.width)],
      [width - boxes.width, boxes],
    ]);
  }
  if (boxes.width <= width) return stack([textIn(width), beside([[width - boxes.width, boxes]])]);
  return beside([
    [0, stack([space(2), textIn(width - TALLY_WIDTH - PHRASE_GAP)])],
    [width - TALLY_WIDTH, tallyField(paper, boxCount, size + 7)],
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
function tickBoxes({ pen }: MaterialPaper, count: number, size: number): Block & { width: number } {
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

function tallyField({ pen, t, material }: MaterialPaper, count: number, height: number): Block {
  const title = { text: t('paper.tally'), size: 8 };
  const total = { text: t(material.bundleSize > 1 ? 'paper.tallyOfRounds' : 'paper.tallyOf', { count }), size: 8 };
  return {
    height,
    draw(x, y) {
      pen.frame({ x, y, width: TALLY_WIDTH, height: height - 1 }, 0.6, 2);
      pen.write(title, x + 4, y + height - 5);
      pen.write(total, x + TALLY_WIDTH - 4 - pen.widthOf(total), y + height - 5);
    },
  };
}
