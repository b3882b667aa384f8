// What is written inside a drawn panel or offcut: as much as there is room for.
import type { Box } from '../../../../shared/bars/bar-geometry.ts';
import type { Pen, Words } from '../../pdf/pen.ts';
import { shortened } from '../../pdf/text.ts';

export interface Inscription {
  words: Words;
  /** What the words cover. */
  box: Box;
  /** It reads from bottom to top. */
  upward: boolean;
}

export interface PieceTexts {
  title: string;
  /** An arrow follows the title. */
  grain: boolean;
  /** As the lists have it. */
  size: string;
  /** The drawn sides: from left to right, and from top to bottom. Null where the box holds several pieces. */
  sides: [along: string, across: string] | null;
  /** Under the title, as far as they fit. */
  notes: string[];
}

const NOTE_SIZE = 8;
const SMALLEST_SIZE = 6;

/** Empty where not even the title fits. `margin` keeps the words off banded edges, unless the piece is too small for it. */
export function inscribe(pen: Pen, texts: PieceTexts, piece: Box, margin: number): Inscription[] {
  const room = inset(piece, margin);
  const upward = piece.height > piece.width;
  const title = (size: number, turned: boolean): Words => {
    const arrow = texts.grain ? (turned ? ' ↕' : ' ↔') : '';
    return { text: texts.title + arrow, size, bold: true };
  };
  const inOneLine = (size: number): Words[] => [
    { text: `${title(size, upward).text}\u2007${texts.size}`, size, bold: true },
  ];
  const attempts = [
    ...[10, 8].map((size) => () => withSizesAtEdges(pen, texts, title(size + 2, false), room, size)),
    ...[10, 8].map((size) => () => centred(pen, inOneLine(size), room, upward)),
    ...[8, 7].map((size) => () => centred(pen, [title(size + 1, upward), { text: texts.size, size }], room, upward)),
    ...[7, SMALLEST_SIZE].map((size) => () => centred(pen, inOneLine(size), inset(piece, 0.5), upward)),
    () => centred(pen, [title(9, false)], room, false),
    ...[9, 7, SMALLEST_SIZE].map(
      (size) => () => centred(pen, [{ text: texts.title, size, bold: true }], inset(piece, 0.5), false),
    ),
    () => centred(pen, [{ text: texts.title, size: SMALLEST_SIZE, bold: true }], inset(piece, 0.5), upward),
  ];
  for (const attempt of attempts) {
    const inscriptions = attempt();
    if (inscriptions) return inscriptions;
  }
  return [];
}

/** On white, so that it can be read over hatching. */
export function drawInscription(pen: Pen, { words, box, upward }: Inscription, ground: string): void {
  pen.fill(box, ground);
  if (upward) pen.writeUpward(words, box);
  else pen.writeCentred(words, box);
}

export function inset({ x, y, width, height }: Box, margin: number): Box {
  return { x: x + margin, y: y + margin, width: width - 2 * margin, height: height - 2 * margin };
}

/** Each size stands at the side that it measures, so that a turned panel cannot be misread. */
function withSizesAtEdges(pen: Pen, texts: PieceTexts, title: Words, room: Box, size: number): Inscription[] | null {
  if (!texts.sides) return null;
  const [along, across] = texts.sides;
  const line = size + 1;
  const { x, y, width, height } = room;
  const top = centred(pen, [{ text: along, size }], { x: x + line, y, width: width - 2 * line, height: line }, false);
  const left = centred(pen, [{ text: across, size }], { x, y, width: line, height }, true);
  if (!top || !left) return null;
  const middle = { x: x + line + 2, y: y + line, width: width - 2 * line - 4, height: height - line };
  const notes =
    middle.width < 30 ? [] : texts.notes.map((text) => shortened(pen, { text, size: NOTE_SIZE }, middle.width));
  for (let count = notes.length; count >= 0; count--) {
    const lines = centred(pen, [title, ...notes.slice(0, count)], middle, false);
    if (lines) return [...top, ...left, ...lines];
  }
  return null;
}

/** Lines in the middle of the room, or null where they do not fit. */
function centred(pen: Pen, lines: readonly Words[], room: Box, upward: boolean): Inscription[] | null {
  const [along, across] = upward ? [room.height, room.width] : [room.width, room.height];
  const thickness = lines.reduce((sum, { size }) => sum + size, lines.length - 1);
  if (thickness > across || lines.some((words) => pen.widthOf(words) + 1 > along)) return null;
  let offset = (across - thickness) / 2;
  return lines.map((words) => {
    const [length, at] = [pen.widthOf(words) + 1, offset];
    const start = (along - length) / 2;
    offset += words.size + 1;
    const box = upward
      ? { x: room.x + at, y: room.y + start, width: words.size, height: length }
      : { x: room.x + start, y: room.y + at, width: length, height: words.size };
    return { words, box, upward };
  });
}
