// Sets text in lines. pdfkit's own wrapping cannot mix styles and figures, or keep a phrase together.
import { stack, type PdfBlock } from './block.ts';
import type { Pen, Words } from './pen.ts';

/** Something drawn inside a line of text, such as a tick box. */
export interface Figure {
  width: number;
  /** As the size of a font. */
  size: number;
  draw(x: number, baseline: number): void;
}

export type Inline = Words | Figure;

/** Stays on one line, unless it is longer than a whole line. */
export type Phrase = readonly Inline[];

export interface LineStyle {
  /** Between phrases. */
  gap?: number;
  /** Phrases begin at multiples of this. */
  tab?: number;
  align?: 'left' | 'right';
  /** In font sizes. */
  leading?: number;
}

interface Line {
  width: number;
  placed: { x: number; inline: Inline }[];
}

const WORD_GAP = 0.33;
const graphemes = new Intl.Segmenter();

/** Legible at arm's length. Only captions are smaller. */
export const BODY_SIZE = 10;

export function cell(text: string): Phrase {
  return text ? [{ text, size: BODY_SIZE }] : [];
}

export function boldCell(text: string): Phrase {
  return text ? [{ text, size: BODY_SIZE, bold: true }] : [];
}

/** Users' text as one line of signs that print. */
export function printable(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[ \p{Cc}\p{Zl}\p{Zp}]+/gu, ' ')
    .replace(/\p{Cf}/gu, '')
    .trim();
}

function widthOfInline(pen: Pen, inline: Inline): number {
  return 'text' in inline ? pen.widthOf(inline) : inline.width;
}

export function widthOfPhrase(pen: Pen, phrase: Phrase): number {
  return phrase.reduce((sum, inline, i) => sum + (i && WORD_GAP * inline.size) + widthOfInline(pen, inline), 0);
}

/** Ends in "…" where the text is wider than `width`. */
export function shortened(pen: Pen, words: Words, width: number): Words {
  if (pen.widthOf(words) <= width) return words;
  const start = fittingSigns(pen, words, width - pen.widthOf({ ...words, text: '…' }));
  return { ...words, text: `${start.trimEnd()}…` };
}

/** One block for each line. */
export function textLines(pen: Pen, phrases: readonly Phrase[], width: number, style: LineStyle = {}): PdfBlock[] {
  const { align = 'left', leading = 1.3 } = style;
  return breakLines(pen, phrases, width, style).map((line) => {
    const size = Math.max(...line.placed.map(({ inline }) => inline.size));
    const left = align === 'right' ? width - line.width : 0;
    return {
      height: size * leading,
      draw(x, y) {
        const baseline = y + size * (leading / 2 + 0.35);
        for (const { x: offset, inline } of line.placed) {
          if ('text' in inline) pen.write(inline, x + left + offset, baseline);
          else inline.draw(x + left + offset, baseline);
        }
      },
    };
  });
}

export function paragraph(pen: Pen, phrases: readonly Phrase[], width: number, style?: LineStyle): PdfBlock {
  return stack(textLines(pen, phrases, width, style));
}

function breakLines(pen: Pen, phrases: readonly Phrase[], width: number, { gap = 12, tab }: LineStyle): Line[] {
  const lines: Line[] = [];
  let line: Line = { width: 0, placed: [] };
  const endLine = (): void => {
    if (line.placed.length > 0) lines.push(line);
    line = { width: 0, placed: [] };
  };
  const place = (inline: Inline, gapBefore: number): void => {
    const x = line.width && line.width + gapBefore;
    const inlineWidth = widthOfInline(pen, inline);
    if (x + inlineWidth <= width + 0.01 || (x === 0 && !('text' in inline))) {
      line.placed.push({ x, inline });
      line.width = x + inlineWidth;
    } else if ('text' in inline) {
      placeBroken(inline, x);
    } else {
      endLine();
      place(inline, 0);
    }
  };
  const placeBroken = (words: Words, x: number): void => {
    for (let rest = words.text; rest; x = 0) {
      if (x === 0) endLine();
      const remaining = { ...words, text: rest };
      // A word is broken only where it is wider than a whole line.
      const text = fittingWords(pen, remaining, width - x) || (x ? '' : fittingSigns(pen, remaining, width));
      if (!text) continue;
      line.placed.push({ x, inline: { ...words, text } });
      line.width = x + pen.widthOf({ ...words, text });
      rest = rest.slice(text.length).trimStart();
    }
  };

  for (const given of phrases) {
    const phrase = given.filter((inline) => !('text' in inline) || inline.text);
    const start = tab ? Math.ceil((line.width + gap) / tab - 1e-6) * tab : line.width + gap;
    if (start + widthOfPhrase(pen, phrase) > width + 0.01 && phrase.length > 0) endLine();
    phrase.forEach((inline, i) => place(inline, i ? WORD_GAP * inline.size : start - line.width));
  }
  endLine();
  return lines;
}

function fittingWords(pen: Pen, words: Words, room: number): string {
  let fitting = '';
  for (const [word] of words.text.matchAll(/ *[^ ]+/g)) {
    if (pen.widthOf({ ...words, text: fitting + word }) > room) break;
    fitting += word;
  }
  return fitting;
}

/** At least one sign, so that setting a text always ends. */
function fittingSigns(pen: Pen, words: Words, room: number): string {
  // Signs are measured singly, since the font keeps the shape of every string that it has measured.
  const signs: string[] = [];
  let width = 0;
  for (const { segment } of graphemes.segment(words.text)) {
    width += pen.widthOf({ ...words, text: segment });
    if (signs.length > 0 && width > room) break;
    signs.push(segment);
  }
  // Kerning can make them wider together.
  while (signs.length > 1 && pen.widthOf({ ...words, text: signs.join('') }) > room) signs.pop();
  return signs.join('');
}
