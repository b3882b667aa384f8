// Of several columns that speak of a length, finds the one to cut.
import type { ListKind } from '../../../shared/part-lists/list-reading.ts';
import { isLength } from '../structure/rough-values.ts';
import { mostly } from '../structure/table.ts';
import { INSIDE, LEG, OF_STOCK, OFFCUT, RAW } from '../words/heading-words.ts';
import { differ, ranked, rawFirst, medianLength, type TableColumn } from './column.ts';

export interface LengthColumns {
  best?: TableColumn;
  /** For the rows in which `best` is empty. */
  fallback?: TableColumn;
  /** Ranks as high as `best` but holds other lengths, so the user must choose. */
  rival?: TableColumn;
  /** Where `best` holds only the feet. */
  inches?: TableColumn;
}

/** In millimetres. */
const MAX_ALLOWANCE = 500;
const MAX_ANGLE = 90;

export function chooseLength(columns: readonly TableColumn[], kind: ListKind): LengthColumns {
  // In a bending schedule, `Bar length` is the whole piece, and `Length A` one of its legs.
  const hasLegs = columns.some(({ words }) => LEG.test(words));
  const isWholePiece = ({ words, cells }: TableColumn): boolean =>
    hasLegs && !/stock|lager/.test(words) && new Set(cells).size > 1 && !cells.every((cell) => /[05]00$/.test(cell));
  const isOfStock = (column: TableColumn): boolean =>
    (OF_STOCK.test(column.words) && !isWholePiece(column)) || (kind === 'parts' && OFFCUT.test(column.words));
  const named = columns.find(({ topic, cells }) => topic === 'length' && cells.length > 0);
  const isCandidate = (column: TableColumn): boolean => {
    if (column.topic === 'length') return true;
    if (column.topic === 'unitQuantity') return column.cells.some(isLength);
    if (!mostly(column.cells, isLength)) return false;
    if (!named || (isOfStock(named) && RAW.test(column.words) && medianLength(column) > MAX_ANGLE)) return true;
    // Beside a length, `Cut` is the raw length only if it is a little longer. It could be an angle.
    return isWithin(medianLength(column) / medianLength(named), 1, 1.5);
  };
  const rank = (column: TableColumn): number => {
    const ofStock = isOfStock(column) ? (kind === 'stock' ? 4 : -4) : 0;
    // `Length` and `Length 1` come before `Thread length`.
    const isQualified = /\p{L} \p{L}/u.test(column.words);
    // A mitred piece is cut to its outer length.
    return (
      rawFirst(column) +
      ofStock -
      (INSIDE.test(column.words) ? 1 : 0) -
      (column.topic === 'length' ? 0 : 1.5) -
      (isQualified ? 0.25 : 0) -
      (LEG.test(column.words) ? 0.5 : 0)
    );
  };
  const [best, ...others] = ranked(columns.filter(isCandidate), rank);
  if (!best || best.topic === 'unitQuantity') return { best };

  const equals = others.filter(
    (other) =>
      rank(other) === rank(best) && (other.unit !== best.unit || other.text === best.text || differ(other, best)),
  );
  const inOtherUnit = equals.find(
    (other) => other.unit !== best.unit && isWithin(medianLength(other) / medianLength(best), 0.99, 1.01),
  );
  const finished = others.find((other) => other.topic === 'length' && !isOfStock(other) && !RAW.test(other.words));
  // A `raw length` of 6000 beside a length of 720 is that of the bar.
  const isBar = (piece: TableColumn): boolean =>
    medianLength(best) > Math.max(2 * medianLength(piece), medianLength(piece) + MAX_ALLOWANCE);
  const rival =
    equals.find((other) => other !== inOtherUnit) ??
    (RAW.test(best.words) && finished?.cells.length && isBar(finished) ? finished : undefined) ??
    others.find(
      (other) =>
        OF_STOCK.test(other.words) &&
        ((LEG.test(best.words) && new Set(other.cells).size > 1) ||
          (kind === 'parts' && holdsPieceLengths(other, best))),
    ) ??
    others.find(({ words, cells }) => kind === 'stock' && cells.length > 0 && OFFCUT.test(words));
  if (best.unit === 'ft' && rival?.unit === 'in' && rival.at === best.at + 1) return { best, inches: rival };
  return { best, rival, fallback: RAW.test(best.words) ? finished : inOtherUnit };
}

/** Stock comes in a few round lengths. */
function holdsPieceLengths({ cells, unit }: TableColumn, best: TableColumn): boolean {
  const odd = new Set(cells.filter((cell) => /^\d{3,}$/.test(cell) && Number(cell) % 50 !== 0));
  return (unit ?? 'mm') === 'mm' && odd.size >= 2 && odd.size * 2 > cells.length && cells.join() !== best.cells.join();
}

function isWithin(value: number, min: number, max: number): boolean {
  return value >= min && value <= max;
}
