// A label's texts, fitted to its size.
import { panelSign } from '../pdf/bands.ts';
import { beside, space, stack, type PdfBlock } from '../pdf/block.ts';
import { letterChip } from '../pdf/figures.ts';
import type { Pen } from '../pdf/pen.ts';
import { paragraph, shortened, textLines, widthOfPhrase, type Phrase } from '../pdf/text.ts';
import { dotted } from '../wording.ts';
import type { LabelTexts } from './label-texts.ts';

const LEADING = 1.18;
const SMALLEST_SIZE = 6;

/** The length at the top, as large as fits; material and order at the foot; and the part's name between them. */
export function labelFace(pen: Pen, texts: LabelTexts, width: number, height: number): PdfBlock {
  const largest = Math.max(SMALLEST_SIZE, Math.min(height / 7, width / 9, 13));
  const fitted = (phraseAt: (size: number) => Phrase, most: number, room = width): PdfBlock => {
    const size = Math.min(most, (0.99 * room) / widthOfPhrase(pen, phraseAt(1)));
    return paragraph(pen, [phraseAt(size)], room, { leading: LEADING });
  };
  const signSize = Math.min(1.5 * largest, width / 7.5);
  const sign = texts.sign ? panelSign(pen, texts.sign.bands, texts.sign.grain, signSize) : [];
  const signRoom = sign.length > 0 ? sign[0].width + 0.25 * signSize : 0;
  // The sign stands beside the details, or on a label that is too narrow for that, beside the foot.
  const isSignOnTop = detailLines(pen, texts.details, width - signRoom).every((text) =>
    fitsSmallest(pen, text, width - signRoom),
  );
  const [detailsLeft, footLeft] = isSignOnTop ? [signRoom, 0] : [0, signRoom];
  const besideSign = (left: number, lines: PdfBlock[]): PdfBlock =>
    beside([
      [0, paragraph(pen, left ? [sign] : [], width, { leading: LEADING })],
      [left, stack(lines)],
    ]);
  const details = detailLines(pen, texts.details, width - detailsLeft);
  const footLines = [texts.material, texts.origin].map((text) =>
    shortened(pen, { text, size: SMALLEST_SIZE }, footLeft ? 0.99 * (width - footLeft) : width),
  );
  // The length leaves room for one line of the name.
  const smallLines =
    Math.max(details.length, detailsLeft && signSize / SMALLEST_SIZE) +
    footLines.length +
    (texts.name || texts.facts.length > 0 ? 1 : 0);
  const headline = fitted(
    (size) => [
      ...(texts.mark === null ? [] : [letterChip(pen, texts.mark, size)]),
      { text: texts.length, size, bold: true },
    ],
    Math.min(1.9 * largest, height / LEADING - (smallLines + 0.01) * SMALLEST_SIZE),
  );

  // The small print shrinks until the whole name fits; only then are facts left out, and the name cut short.
  for (let size = largest; ; size = Math.max(SMALLEST_SIZE, size - 0.5)) {
    // The count and the angles matter more than the end of a long name.
    const detailSize = Math.max(size, 0.75 * largest);
    const bold = details.map((text) =>
      fitted((at) => [{ text, size: at, bold: true }], detailSize, width - detailsLeft),
    );
    const top = stack([headline, besideSign(detailsLeft, bold)]);
    const foot = besideSign(
      footLeft,
      footLines.map(({ text }) => fitted((at) => [{ text, size: at }], size, width - footLeft)),
    );
    const room = height - top.height - foot.height;
    const nameWith = (facts: readonly string[]): PdfBlock => {
      const text = dotted(texts.name, ...facts).replaceAll(' ·', '\u00a0·');
      return paragraph(pen, [[{ text, size }]], width, { leading: LEADING });
    };
    let name = nameWith(texts.facts);
    if (name.height > room && size > SMALLEST_SIZE) continue;
    for (let kept = texts.facts.length - 1; name.height > room && kept >= 0; kept--) {
      name = nameWith(texts.facts.slice(0, kept));
    }
    if (name.height > room) name = fittedLines(pen, texts.name, size, width, Math.floor(room / (size * LEADING)));
    return stack([top, name, space(room - name.height), foot]);
  }
}

function fitsSmallest(pen: Pen, text: string, width: number): boolean {
  return pen.widthOf({ text, size: SMALLEST_SIZE, bold: true }) <= 0.99 * width;
}

/** One line, or two where that would be too small to read. */
function detailLines(pen: Pen, details: readonly string[], width: number): string[] {
  const text = dotted(...details);
  if (fitsSmallest(pen, text, width)) return [text];
  return [dotted(...details.slice(0, -1)), ...details.slice(-1)];
}

/** Ends in "…" where the text needs more than `most` lines. */
function fittedLines(pen: Pen, text: string, size: number, width: number, most: number): PdfBlock {
  const linesOf = (room: number): PdfBlock[] =>
    textLines(pen, [[shortened(pen, { text, size }, room)]], width, { leading: LEADING });
  for (let room = most * width; room > 0; room -= width / 4) {
    const lines = linesOf(room);
    if (lines.length <= most) return stack(lines);
  }
  return space(0);
}
