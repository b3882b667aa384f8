// Where no heading names the length: looks for it in the parts' names, or else offers the likeliest column.
import type { Role } from '../../../shared/part-lists/list-reading.ts';
import { lengthInText } from '../structure/length-in-text.ts';
import { holdsWords, isCounting, isLength, isSerial } from '../structure/rough-values.ts';
import { mostly } from '../structure/table.ts';
import { AMOUNT_OF_MONEY } from '../words/price-words.ts';
import { mentionsStock, namesHardware } from '../words/stock-words.ts';
import { columnName, medianLength, ranked, type TableColumn } from './column.ts';
import { likeliestLength } from './roles-without-header.ts';
import type { RoleGuess } from './roles.ts';

const TEXT_ROLES: Role[] = ['ignore', 'label', 'material'];

export function withSomeLength(
  guess: RoleGuess,
  columns: TableColumn[],
  { isSecondary }: { isSecondary?: boolean },
): RoleGuess {
  const { roles, question } = guess;
  if (roles.includes('length') || roles.includes('size')) return guess;
  const total = columns[roles.indexOf('totalLength')];
  if (total && roles.includes('quantity')) {
    // Inventor's total quantity is sure to be a sum. A `Total length` can be the overall length of one piece.
    const asked = { code: 'list.isTotalLength', values: { column: columnName(total) } } as const;
    return { roles, question: total.topic === 'quantity' ? question : asked };
  }
  const described = total ? undefined : columnWithLengthsInText(columns, roles);
  if (described) return { roles: roles.with(described.at, 'lengthInText'), question };
  const unknown = columns.filter(
    (column) => (column.topic === null || roles[column.at] === 'section') && mayHoldLengths(column),
  );
  const length = total ?? (isSecondary ? undefined : likeliestLength(unknown));
  if (!length) return { roles, question: null };
  const code = total ? 'list.onlyTotalLength' : 'list.isLength';
  return { roles: roles.with(length.at, 'length'), question: { code, values: { column: columnName(length) } } };
}

/** Lengths count where they stand beside a word for stock, or where most of a column's names have one. */
function columnWithLengthsInText(columns: TableColumn[], roles: Role[]): TableColumn | undefined {
  const texts = columns.filter(
    ({ at, topic, cells }) => TEXT_ROLES.includes(roles[at]) && topic !== 'price' && cells.some(holdsWords),
  );
  const namesStock = texts.some(({ cells }) => cells.some((cell) => mentionsStock(cell) && !namesHardware(cell)));
  const count = ({ cells, topic }: TableColumn): number => {
    // A column of bare lengths under an unknown heading is offered as a question instead.
    if (mostly(cells, isLength)) return 0;
    const found = cells.filter((cell) => !namesHardware(cell)).flatMap((cell) => lengthInText(cell) ?? []);
    const isOfLengths = found.length * 2 > cells.length || (namesStock && topic !== 'aside');
    return found.filter(({ material }) => material).length + (isOfLengths ? found.length / 2 : 0);
  };
  const counts = new Map(texts.map((column) => [column, count(column)]));
  return ranked(texts, (column) => counts.get(column) ?? 0).find((column) => counts.get(column));
}

/** Neither row numbers nor prices. */
function mayHoldLengths(column: TableColumn): boolean {
  const { cells, words } = column;
  if (AMOUNT_OF_MONEY.test(words)) return false;
  const isMoney =
    cells.every((cell) => /^\d+[.,]\d\d$/.test(cell)) && medianLength(column) > 6 && medianLength(column) < 100;
  return !isMoney && !isCounting(cells) && !(cells.length > 2 && isSerial(cells) && medianLength(column) < 200);
}
