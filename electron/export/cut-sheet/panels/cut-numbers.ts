// The numbers of the cuts: in a ring, both in the list and on the drawing.
import type { Box } from '../../../../shared/bars/bar-geometry.ts';
import { BLACK, WHITE, type Pen, type Words } from '../../pdf/pen.ts';
import type { Figure } from '../../pdf/text.ts';
import { inset } from './inscription.ts';

/** One step of the saw, with a line for each of its cuts. A line is a box without height, or without width. */
interface DrawnStep {
  number: number;
  lines: Box[];
}

const SIZE_ON_DRAWING = 7.5;
/** Around a number that the drawing has once already. */
const CLEARANCE_OF_REPEATS = 7;
/** A step with more cuts is numbered once. */
const MAX_REPEATS = 12;
/** Where a cut has no better place, another may pass this far inside its ring. */
const TIGHT_INSET = 3;
/** In points along a line. */
const SEARCH_STEP = 6;
/** No drawing has room for more, and the search takes the square of their number. */
const MAX_STEPS = 1000;

export function cutNumber(pen: Pen, number: number, size: number): Figure {
  const words = { text: String(number), size, bold: true };
  const { width, height } = ringSize(pen, words);
  return {
    width,
    size,
    draw: (x, baseline) => drawRing(pen, words, { x, y: baseline - 0.365 * size - height / 2, width, height }),
  };
}

/** Puts each number on its cuts where it covers none of `taken`. One that finds no room stands only in the list. */
export function drawCutNumbers(pen: Pen, allSteps: readonly DrawnStep[], taken: readonly Box[], page: Box): void {
  const steps = allSteps.slice(0, MAX_STEPS);
  const occupied = [...taken];
  const allLines = steps.flatMap(({ lines }) => lines);
  const marked = new Set<Box>();
  const mark = (number: number, line: Box, clearance: number, isTight = false): boolean => {
    const words = { text: String(number), size: SIZE_ON_DRAWING, bold: true };
    const rings = placesOn(line, ringSize(pen, words)).filter((ring) => isWithin(ring, page));
    const near = inset(line, -20);
    // On another cut too, the number could be taken for that one's.
    const otherLines = allLines.filter((other) => other !== line && overlap(other, near));
    const obstacles = occupied.filter((box) => overlap(box, near));
    const isFree = (ring: Box): boolean =>
      !otherLines.some((other) => overlap(other, isTight ? inset(ring, TIGHT_INSET) : ring)) &&
      !obstacles.some((box) => overlap(box, inset(ring, -clearance)));
    const ring = rings.find(isFree);
    if (!ring) return false;
    drawRing(pen, words, ring);
    occupied.push(ring);
    marked.add(line);
    return true;
  };
  const shown = steps.filter(({ number, lines }) =>
    [false, true].some((isTight) => lines.some((line) => mark(number, line, 0.5, isTight))),
  );
  for (const { number, lines } of shown.filter(({ lines }) => lines.length <= MAX_REPEATS)) {
    for (const line of lines) if (!marked.has(line)) mark(number, line, CLEARANCE_OF_REPEATS);
  }
}

function ringSize(pen: Pen, words: Words): Pick<Box, 'width' | 'height'> {
  const height = 1.45 * words.size;
  return { width: Math.max(height, pen.widthOf(words) + 0.55 * words.size), height };
}

function drawRing(pen: Pen, words: Words, box: Box): void {
  const { x, y, width, height } = box;
  pen.document
    .save()
    .roundedRect(x, y, width, height, height / 2)
    .lineWidth(0.6)
    .fillAndStroke(WHITE, BLACK)
    .restore();
  pen.writeCentred(words, box);
}

/** From near the line's start to its end. */
function placesOn(line: Box, { width, height }: Pick<Box, 'width' | 'height'>): Box[] {
  const length = line.width + line.height;
  const first = Math.min(16, length / 2);
  const count = Math.floor((length - first - Math.min(7, first)) / SEARCH_STEP) + 1;
  const distances = [...Array.from({ length: count }, (_, n) => first + n * SEARCH_STEP), Math.min(9, first)];
  return distances.map((distance) => ({
    x: line.x + (line.width && distance) - width / 2,
    y: line.y + (line.height && distance) - height / 2,
    width,
    height,
  }));
}

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

function isWithin(a: Box, b: Box): boolean {
  return a.x >= b.x && a.y >= b.y && a.x + a.width <= b.x + b.width && a.y + a.height <= b.y + b.height;
}
