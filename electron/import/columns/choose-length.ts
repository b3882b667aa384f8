// Of several columns that speak of a length, finds the one to cut.
import type { ListKind } from '../../../shared/part-lists/list-reading.ts';
import { differ, ranked, rawFirst, medianLength, type TableColumn } from './column.ts';
import { mostly } from '../structure/table.ts';
import { isLength } from '../structure/rough-values.ts';
import { OF_STOCK, OFFCUT, RAW } from '../words/heading-words.ts';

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
  const isOfStock = ({ words }: TableColumn): boolean =>
    OF_STOCK.test(words) || (kind === 'parts' && OFFCUT.test(words));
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
    return rawFirst(column) + ofStock - (column.topic === 'length' ? 0 : 1.5) - (isQualified ? 0.25 : 0);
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
    others.find(({ words, cells }) => kind === 'stock' && cells.length > 0 && OFFCUT.test(words));
  if (best.unit === 'ft' && rival?.unit === 'in' && rival.at === best.at + 1) return { best, inches: rival };
  return { best, rival, fallback: RAW.test(best.words) ? finished : inOtherUnit };
}

function isWithin(value: number, min: number, max: number): boolean {
  return value >= min && value <= max;
}
