// Of several columns that speak of a length, finds the one to cut.
import type { ListKind } from '../../shared/part-lists/list-reading.ts';
import { differ, ranked, rawFirst, typical, type Column } from './column.ts';
import { mostly } from './table.ts';
import { isLength } from './values.ts';
import { OF_STOCK, OFFCUT, RAW } from './words/heading-words.ts';

export interface LengthColumns {
  best?: Column;
  /** For the rows in which `best` is empty. */
  fallback?: Column;
  /** Has as good a claim as `best`, and other lengths. */
  rival?: Column;
  /** Where `best` holds only the feet. */
  inches?: Column;
}

/** In millimetres. */
const MAX_ALLOWANCE = 500;
const STEEPEST_ANGLE = 90;

export function chooseLength(columns: readonly Column[], kind: ListKind): LengthColumns {
  const isOfStock = ({ words }: Column): boolean => OF_STOCK.test(words) || (kind === 'parts' && OFFCUT.test(words));
  const named = columns.find(({ topic, cells }) => topic === 'length' && cells.length > 0);
  const isCandidate = (column: Column): boolean => {
    if (column.topic === 'length') return true;
    if (column.topic === 'unitQuantity') return column.cells.some(isLength);
    if (!mostly(column.cells, isLength)) return false;
    if (!named || (isOfStock(named) && RAW.test(column.words) && typical(column) > STEEPEST_ANGLE)) return true;
    // Beside a length, `Cut` is the raw length only if it is a little longer. It could be an angle.
    return isWithin(typical(column) / typical(named), 1, 1.5);
  };
  const rank = (column: Column): number => {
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
    (other) => other.unit !== best.unit && isWithin(typical(other) / typical(best), 0.99, 1.01),
  );
  const finished = others.find((other) => other.topic === 'length' && !isOfStock(other) && !RAW.test(other.words));
  // A `raw length` of 6000 beside a length of 720 is that of the bar.
  const isBar = (piece: Column): boolean =>
    typical(best) > Math.max(2 * typical(piece), typical(piece) + MAX_ALLOWANCE);
  const rival =
    equals.find((other) => other !== inOtherUnit) ??
    (RAW.test(best.words) && finished?.cells.length && isBar(finished) ? finished : undefined) ??
    others.find(({ words, cells }) => kind === 'stock' && cells.length > 0 && OFFCUT.test(words));
  if (best.unit === 'ft' && rival?.unit === 'in' && rival.at === best.at + 1) return { best, inches: rival };
  return { best, rival, fallback: RAW.test(best.words) ? finished : inOtherUnit };
}

function isWithin(value: number, least: number, most: number): boolean {
  return value >= least && value <= most;
}
