// What one label shows, fitted to its size.
import { formatLength } from '../../../shared/format-length.ts';
import { partLetter } from '../../../shared/part-letter.ts';
import type { Sheet } from '../../../shared/sheet.ts';
import { space, stack, type Block } from '../pdf/block.ts';
import { letterChip } from '../pdf/figures.ts';
import type { Pen } from '../pdf/pen.ts';
import { paragraph, printable, shortened, textLines, widthOfPhrase, type Phrase } from '../pdf/text.ts';
import { dotted, orderName, type Wording } from '../wording.ts';
import type { Label } from './label-runs.ts';

interface LabelTexts {
  mark: number | null;
  length: string;
  /** In bold, under the length. */
  detail: string;
  name: string;
  origin: string;
}

const LEADING = 1.18;
const SMALLEST_SIZE = 6;
/** Keeps the code's modules large enough to scan on a small label. */
const LONGEST_ORDER_IN_CODE = 24;

/** The text of the QR code, with the length in millimetres. It is a public format: add at the end, change nothing. */
export function codeOf(label: Label, sheet: Sheet): string {
  if (label.kind === 'offcut') return ['KROJ', 'O', label.number ?? '', formatLength(label.length, 'mm')].join(';');
  const { part, pieces, surplus } = label;
  const order = [...orderName(sheet.orders[part.order]).replaceAll(';', ',')].slice(0, LONGEST_ORDER_IN_CODE).join('');
  return ['KROJ', surplus ? 'S' : 'P', order, partLetter(part.mark), formatLength(part.length, 'mm'), pieces ?? 1].join(
    ';',
  );
}

/** The length at the top, as large as fits; material and order at the foot; and the part's name between them. */
export function labelFace(pen: Pen, texts: LabelTexts, material: string, width: number, height: number): Block {
  const largest = Math.max(SMALLEST_SIZE, Math.min(height / 7, width / 9, 13));
  const fitted = (phraseAt: (size: number) => Phrase, most: number): Block => {
    const size = Math.min(most, (0.99 * width) / widthOfPhrase(pen, phraseAt(1)));
    return paragraph(pen, [phraseAt(size)], width, { leading: LEADING });
  };
  const footLine = (whole: string, most: number): Block => {
    const { text } = shortened(pen, { text: whole, size: SMALLEST_SIZE }, width);
    return fitted((size) => [{ text, size }], most);
  };
  const headline = fitted(
    (size) => [
      ...(texts.mark === null ? [] : [letterChip(pen, texts.mark, size)]),
      { text: texts.length, size, bold: true },
    ],
    1.9 * largest,
  );

  // The small print shrinks until the whole name fits; only then is the name cut short.
  for (let size = largest; ; size = Math.max(SMALLEST_SIZE, size - 0.5)) {
    const top = stack([headline, fitted((at) => [{ text: texts.detail, size: at, bold: true }], size)]);
    const foot = stack([footLine(printable(material), size), footLine(texts.origin, size)]);
    const room = height - top.height - foot.height;
    let name = paragraph(pen, [[{ text: texts.name, size }]], width, { leading: LEADING });
    if (name.height > room && size > SMALLEST_SIZE) continue;
    if (name.height > room) name = fittedLines(pen, texts.name, size, width, Math.floor(room / (size * LEADING)));
    return stack([top, name, space(room - name.height), foot]);
  }
}

export function textsOf(label: Label, sheet: Sheet, wording: Wording): LabelTexts {
  const { t } = wording;
  if (label.kind === 'offcut') {
    return {
      mark: null,
      length: `${wording.leftLength(label.length)}\u00a0${sheet.unit}`,
      detail: `${t('paper.label.offcut')} ${wording.offcutNumbers([label.number])}`.trim(),
      name: '',
      origin: t('paper.label.fromOrder', { number: sheet.orders.map(orderName).join(', ') }),
    };
  }
  const { part, pieces, surplus } = label;
  const order = sheet.orders[part.order];
  return {
    mark: part.mark,
    length: `${wording.length(part.length)}\u00a0${sheet.unit}`,
    detail: dotted(
      surplus && t('paper.label.surplus'),
      pieces !== null && t('paper.pieces', { count: pieces }),
      wording.angles(part),
    ),
    name: printable(part.label),
    origin: dotted(orderName(order), order.number && printable(order.name)),
  };
}

/** Ends in "…" where the text needs more than `most` lines. */
function fittedLines(pen: Pen, text: string, size: number, width: number, most: number): Block {
  const linesOf = (room: number): Block[] =>
    textLines(pen, [[shortened(pen, { text, size }, room)]], width, { leading: LEADING });
  for (let room = most * width; room > 0; room -= width / 4) {
    const lines = linesOf(room);
    if (lines.length <= most) return stack(lines);
  }
  return space(0);
}
