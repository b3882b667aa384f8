// Takes a typed line of sheet goods apart: `2 x 1800 x 400 side`, `back 716 x 596 x 3, 4 pcs`.
import { unitIn } from '../../../shared/values/plain-length.ts';
import { CHAIN, COUNTED, LIST_MARK } from '../structure/measure-patterns.ts';
import { isLength, isQuantity, roughLength } from '../structure/rough-values.ts';
import { MAX_SECTION_SIDE } from '../structure/table.ts';
import { isSheetMaterial, sheetMaterialIn } from '../words/panel-words.ts';
import { hasStockForm } from '../words/stock-words.ts';

/** In millimetres. */
const MAX_THICKNESS = 60;

/**
 * The cells of `TYPED_ROLES`, or null for a line that is no panel. Outside a group of sheet goods, the line must name a
 * sheet material or have two sides that are wider than a bar.
 */
export function readTypedPanel(line: string, isInSheetGroup: boolean): string[] | null {
  // Most lines are those of bars, with two numbers.
  if (!isInSheetGroup && (line.match(/\d+(?:[.,/]\d+)?/g) ?? []).length < 3 && !isSheetMaterial(line)) return null;
  const text = line.replace(LIST_MARK, '').replace(/(?<=[\d"”″']|\d ?(?:[cm]m|in)) by (?=\d)/g, ' x ');
  // In `1x 50" x 22"`, the spacing sets the count apart from the sides.
  const [, leading, rest = text] = /^(\d+)[x×] (.*)/.exec(text) ?? [];
  const chains = [...rest.matchAll(CHAIN)];
  if (chains.length !== 1) return null;
  const around = rest.replace(chains[0][0], '\0');
  const counts = leading ? [] : [...around.matchAll(COUNTED)];
  const sides = chains[0][0].split(/ ?[x×*х@] ?/i);
  const size = (side: string): number => roughLength(side) ?? 0;
  const startsWithCount =
    sides.length > 2 && isQuantity(sides[0]) && (sides.length > 3 || size(sides[0]) < size(sides[2]));
  const quantity = leading ?? counts[0]?.[1] ?? counts[0]?.[2] ?? (startsWithCount ? sides.shift() : undefined);
  if (counts.length > 1 || sides.length > 3 || !sides.every(isLength)) return null;
  // `4 x 720` is a count and a length.
  if (quantity === undefined && sides.length === 2 && isQuantity(sides[0]) && size(sides[0]) <= MAX_THICKNESS)
    return null;

  const unit = unitIn(sides.at(-1) ?? '');
  const written = sides.map((side) => (unit && !unitIn(side) ? `${side} ${unit}` : side));
  const thickness = written.length === 3 ? written.toSorted((a, b) => size(a) - size(b))[0] : '';
  const [length, width] = thickness ? written.toSpliced(written.indexOf(thickness), 1) : written;
  const label = around
    .replace(counts[0]?.[0] ?? '', '')
    .split('\0')
    .map((piece) => piece.replace(/^[\s,;:=()–-]+|[\s,;:=()–-]+$/g, ''))
    .join(' ')
    .trim();
  const isWide = Math.min(size(length), size(width)) > MAX_SECTION_SIDE && size(thickness) <= MAX_THICKNESS;
  const isExtrusion = hasStockForm(label) || /^(?:2020|2040|2060|2080|3030|3060|4040|4080)$/.test(sides[0]);
  const isPanel =
    isInSheetGroup ||
    sheetMaterialIn(label) !== undefined ||
    (isWide && isSheetMaterial(label)) ||
    (isWide && quantity !== undefined && !isExtrusion);
  return isPanel ? [quantity ?? '1', length, label, '', width, thickness] : null;
}
