// Pieces, bars and sheets as the books see them, whatever their kind.
import type { Part } from '../bars/job.ts';
import { hasSlantedEnds } from '../bars/measurable-length.ts';
import { shapeKey } from '../bars/plan-figures.ts';
import type { Edging } from '../panels/edging.ts';
import type { Length } from '../values/length.ts';

/** Only sheets and what is cut from them have a width. */
export interface Size {
  length: Length;
  width?: Length | null;
  /** Of a panel that is cut: the area that it took of its sheet, which its edging makes differ from its finished size. */
  cutArea?: number | null;
}

export interface PieceShape extends Size, Omit<Part, 'quantity'> {
  grain?: boolean;
  edging?: Edging | null;
}

/** What the books count: a length, or else an area in squares of the same step. */
export function measureOf({ length, width, cutArea }: Size): number {
  return width ? (cutArea ?? length * width) : length;
}

export function sizeKey({ length, width }: Size): string {
  return width ? `${length}×${width}` : String(length);
}

/** Equal for pieces of one material that can stand in for each other. */
export function pieceKey(shape: PieceShape): string {
  const { width, grain = false, edging } = shape;
  return width ? `${sizeKey(shape)} ${grain} ${isBanded(shape) ? edging : ''}` : shapeKey(shape);
}

export function isBanded({ edging }: Pick<PieceShape, 'edging'>): boolean {
  return edging?.some((materialId) => materialId !== null) ?? false;
}

/** With square ends and bare edges, so that it can serve as an offcut. */
export function isPlain(shape: PieceShape): boolean {
  return !hasSlantedEnds([shape]) && !isBanded(shape);
}

/** The size alone, out of a larger record. A bar's has no other key than its length. */
export function sizeOf({ length, width }: Size): { length: Length; width?: Length } {
  return width ? { length, width } : { length };
}

/** The shape alone, out of a larger record. */
export function shapeOf({ length, width, angleStart, angleEnd, grain, edging, cutArea }: PieceShape): PieceShape {
  return { length, angleStart, angleEnd, ...(width && { width, grain, edging, cutArea }) };
}
