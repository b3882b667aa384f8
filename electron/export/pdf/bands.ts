// Banded edges and grain, in black and white.
import type { Box } from '../../../shared/bars/bar-geometry.ts';
import { bandedEdgeLines, type EdgeLine } from '../../../shared/panels/drawn-edges.ts';
import type { Pen } from './pen.ts';
import type { Figure } from './text.ts';

/** For each of a panel's four edges: the kind of line of its edging, from 0, or null for a bare edge. */
export type BandStyles = readonly (number | null)[];

const WEIGHT = 2;

/** Heavy lines just inside the panel, so that one between two panels plainly belongs to one of them. */
export function drawBands(pen: Pen, styles: BandStyles, turned: boolean, box: Box): void {
  const weight = Math.min(WEIGHT, box.width / 7, box.height / 7);
  const gap = 1.5 * weight;
  const inner = { x: box.x + gap, y: box.y + gap, width: box.width - 2 * gap, height: box.height - 2 * gap };
  drawLines(pen, styles, turned, inner, weight);
}

/** A panel in small, its length from left to right, with its banded edges and its grain. Empty if it has neither. */
export function panelSign(pen: Pen, styles: BandStyles, grain: boolean, size: number): Figure[] {
  if (!grain && styles.every((style) => style === null)) return [];
  const [width, height, weight] = [2.2 * size, size, Math.min(0.18 * size, 2.5)];
  const draw = (x: number, baseline: number): void => {
    const box = {
      x: x + weight / 2,
      y: baseline - 0.86 * size + weight / 2,
      width: width - weight,
      height: height - weight,
    };
    const bare = [0, 1, 2, 3].map((edge) => ((styles[edge] ?? null) === null ? 0 : null));
    drawLines(pen, bare, false, box, 0.3);
    drawLines(pen, styles, false, box, weight);
    if (grain) drawArrow(pen, box.x + 0.2 * box.width, box.y + box.height / 2, 0.6 * box.width);
  };
  return [{ width, size, draw }];
}

/** For a legend. */
export function bandSample(pen: Pen, style: number, size: number): Figure {
  const width = 2.6 * size;
  const draw = (x: number, baseline: number): void => {
    const y = baseline - 0.35 * size;
    strokeBand(pen, { x1: x, y1: y, x2: x + width, y2: y }, style, WEIGHT);
  };
  return { width, size, draw };
}

function drawLines(pen: Pen, styles: BandStyles, turned: boolean, box: Box, weight: number): void {
  const banded = styles.map((style) => style !== null);
  for (const line of bandedEdgeLines(banded, turned, box)) strokeBand(pen, line, styles[line.edge] ?? 0, weight);
}

/** Solid, dashed, dotted, and then a dash with one dot, with two, and so on. */
function strokeBand(
  { document }: Pen,
  { x1, y1, x2, y2 }: Omit<EdgeLine, 'edge'>,
  style: number,
  weight: number,
): void {
  const [dash, dot] = [
    [2.4, 0.9],
    [0.7, 0.7],
  ];
  const pattern = style === 0 ? [] : style === 2 ? dot : [dash, ...Array.from({ length: style - 2 }, () => dot)].flat();
  document
    .save()
    .addContent(`[${pattern.map((length) => (length * weight).toFixed(3)).join(' ')}] 0 d`)
    .moveTo(x1, y1)
    .lineTo(x2, y2)
    .lineWidth(weight)
    .stroke()
    .restore();
}

function drawArrow({ document }: Pen, x: number, y: number, length: number): void {
  const head = length / 7;
  document.moveTo(x, y).lineTo(x + length, y);
  for (const [tip, back] of [
    [x, x + 1.3 * head],
    [x + length, x + length - 1.3 * head],
  ]) {
    document
      .moveTo(back, y - head)
      .lineTo(tip, y)
      .lineTo(back, y + head);
  }
  document.lineWidth(0.6).stroke();
}
