// Decides what each column is read as where no heading names the length.
import type { Role } from '../../../shared/part-lists/list-reading.ts';
import { lengthInText } from '../structure/length-in-text.ts';
import { isCounting, isLength, isNumeric, isPieceWord, isQuantity } from '../structure/rough-values.ts';
import { mostly } from '../structure/table.ts';
import { hasCrossSection, hasMaterialWord, namesProfile } from '../words/cell-words.ts';
import { columnName, holdsUnits, medianLength, type TableColumn } from './column.ts';
import type { RoleGuess } from './roles.ts';

/** Above this, a column of whole numbers could as well be lengths in centimetres. */
const USUAL_QUANTITY = 50;

const onlyLengths = ({ cells }: TableColumn): boolean =>
  cells.some((cell) => isLength(cell) && !isQuantity(cell) && /[^\d.,]/.test(cell));
const onlyCounts = ({ cells }: TableColumn): boolean => mostly(cells, (cell) => isQuantity(cell) && !isLength(cell));

export function guessRolesFromCells(columns: readonly TableColumn[], commaSeparated: boolean): RoleGuess {
  const roles = columns.map((): Role => 'ignore');
  const filled = columns.filter(({ cells }) => cells.length > 0);
  const numeric = filled.filter(({ cells }) => mostly(cells, isNumeric));
  const position = numeric.length > 2 && isCounting(numeric[0].cells) ? numeric.shift() : undefined;

  // `Extrusion 2040 520mm, 4`: the only number is then the quantity.
  const described = filled.find(({ cells }) => mostly(cells, (cell) => Boolean(lengthInText(cell)?.material)));
  const [only] = numeric;
  if (described && numeric.length === 1 && only.cells.every(isQuantity) && medianLength(only) <= USUAL_QUANTITY)
    return { roles: roles.with(described.at, 'lengthInText').with(only.at, 'quantity'), question: null };

  const length = likeliestLength(numeric);
  const others = numeric.filter((column) => column !== length);
  const quantity =
    others.find(onlyCounts) ??
    others.filter(({ cells }) => mostly(cells, isQuantity)).toSorted((a, b) => medianLength(a) - medianLength(b))[0];

  const unit = filled.find((column) => length && column.at === length.at + 1 && holdsUnits(column));
  if (unit) roles[unit.at] = 'unit';
  const isFiller = ({ cells }: TableColumn): boolean => mostly(cells, isPieceWord);
  const texts = filled.filter((column) => ![...numeric, position, unit].includes(column) && !isFiller(column));
  const isMaterial = ({ cells }: TableColumn): boolean =>
    mostly(cells, (cell) => namesProfile(cell) || (texts.length > 1 && hasCrossSection(cell)));
  const label = texts.find((column) => !isMaterial(column));
  const materials = texts.filter(
    (column) => isMaterial(column) || (column !== label && mostly(column.cells, hasMaterialWord)),
  );
  const unknown = texts.find((column) => column !== label && !materials.includes(column));
  for (const { at } of materials.length === 0 && unknown ? [unknown] : materials) roles[at] = 'material';
  const named = label ?? position;
  if (named) roles[named.at] = 'label';
  if (quantity) roles[quantity.at] = 'quantity';
  if (!length) return { roles, question: null };
  roles[length.at] = 'length';

  const mayBeDecimals =
    commaSeparated && quantity?.at === length.at + 1 && quantity.cells.every((cell) => /^(?:50?|[27]5)$/.test(cell));
  const isSure =
    others.length === 0 || (others.length === 1 && quantity && !mayBeDecimals && areToldApart(length, quantity));
  return { roles, question: isSure ? null : { code: 'list.noHeader', values: { column: columnName(length) } } };
}

export function likeliestLength(numeric: readonly TableColumn[]): TableColumn | undefined {
  const lengths = numeric.filter(({ cells }) => mostly(cells, isLength));
  return lengths.find(onlyLengths) ?? lengths.toSorted((a, b) => medianLength(b) - medianLength(a))[0];
}

function areToldApart(length: TableColumn, quantity: TableColumn): boolean {
  if (onlyCounts(quantity)) return true;
  if (quantity.at < length.at && quantity.cells.length > 2 && isCounting(quantity.cells)) return false;
  if (onlyLengths(length)) return true;
  if (!quantity.cells.every(isQuantity) && length.cells.every(isQuantity)) return false;
  const hasDecimals = length.cells.some((cell) => /[.,]\d\d?$/.test(cell) && !isQuantity(cell));
  return (
    hasDecimals || (medianLength(quantity) <= USUAL_QUANTITY && medianLength(length) >= 3 * medianLength(quantity))
  );
}
