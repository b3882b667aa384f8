// A size such as `40x40x720`, in one cell or several: the longest side is the length, the others the cross-section.
import { unitIn } from '../../../shared/values/plain-length.ts';
import { isLength, roughLength } from './rough-values.ts';
import { isBlank, type TableRow } from './table.ts';

export interface WrittenSide {
  column: number;
  text: string;
}

export function isSize(cell: string): boolean {
  const sides = sidesIn(cell);
  return sides.length > 1 && sides.every(isLength);
}

/** The longest first. A side that cannot be read comes before all, so that it is reported. */
export function sidesOf(row: TableRow, columns: readonly number[]): WrittenSide[] {
  const size = ({ text }: WrittenSide): number => roughLength(text) ?? Number.MAX_VALUE;
  return sidesAsWritten(row, columns).sort((a, b) => size(b) - size(a));
}

export function sidesAsWritten({ cells }: TableRow, columns: readonly number[]): WrittenSide[] {
  return columns.flatMap((column) => sidesIn(cells[column] ?? '').map((text) => ({ column, text })));
}

/** In `4 x 4 x 72 cm`, the last unit holds for all. In `100 x 100 x 4 m`, it cannot. */
function sidesIn(cell: string): string[] {
  const sides = cell.split(/ ?[x×*] ?/i).filter((side) => !isBlank(side));
  const unit = unitIn(sides.at(-1) ?? '');
  const unitOf = (side: string): string | null => (unit === 'm' && parseFloat(side) >= 10 ? 'mm' : unit);
  return sides.map((side) => (unit && unitIn(side) === null ? `${side} ${unitOf(side)}` : side));
}
