// A column that is not read must be harmless, or else the user is asked or told about it.
import type { Message } from '../../../shared/messages/translate.ts';
import type { ListKind, Role } from '../../../shared/part-lists/list-reading.ts';
import { materialKey } from '../../../shared/values/material-key.ts';
import type { HeadingTopic } from '../structure/heading.ts';
import { holdsWords, isCounting, isNumeric, isPieceWord, isQuantity, isSerial } from '../structure/rough-values.ts';
import { roughLength, roughQuantity } from '../structure/rough-values.ts';
import { isBlank, mostly, type TableRow } from '../structure/table.ts';
import { DITTO, hasCrossSection, isOnlyMaterial, NO, woodOrMetalIn, YES } from '../words/cell-words.ts';
import * as WORDS from '../words/heading-words.ts';
import { SETS } from '../words/note-words.ts';
import { EDGING, GRAIN, LONG_EDGE_CODE, MAY_TURN, SHORT_EDGE_CODE } from '../words/panel-words.ts';
import { phrase } from '../words/phrase.ts';
import { hasStockForm, isBarSize, isStockName, namesFinish, namesPlace, stockSizeIn } from '../words/stock-words.ts';
import { columnName, differ, ranked, type TableColumn } from './column.ts';
import type { RoleGuess } from './roles.ts';
import type { TableBlock } from './table-block.ts';

const NAME_TOPICS: (HeadingTopic | null)[] = ['name', 'description', 'position', 'partNumber', 'pieces'];
const REMARK_COLUMNS = 4;
const MAX_SIZES = 12;
/** A material's name has no more words than this. Longer cells are remarks. */
const MAX_NAME_WORDS = 4;
/** Their headings are known, and have nothing to do with the material. */
const HARMLESS = [
  WORDS.WHEREABOUTS,
  WORDS.TOTAL,
  WORDS.SPARE,
  WORDS.BESIDE_LENGTH,
  SETS,
  EDGING,
  GRAIN,
  MAY_TURN,
  LONG_EDGE_CODE,
  SHORT_EDGE_CODE,
  /^[a-fxyz]$/,
];

/**
 * Looks at each unknown column whose values differ between rows that would be cut from one material. It joins the
 * material where its cells plainly name stock, and is otherwise a question or a notice.
 */
export function withUnreadColumnsSettled(
  guess: RoleGuess,
  columns: TableColumn[],
  rows: TableRow[],
  kind: ListKind,
): RoleGuess {
  const [roles, notices]: [Role[], Message[]] = [[...guess.roles], []];
  let { question } = guess;
  if (!roles.includes('length') && !roles.includes('size')) return guess;
  for (const column of columns.filter((each) => mayNameMaterial(each, roles[each.at]))) {
    const naming = columns.filter(({ at }) => roles[at] === 'material' || roles[at] === 'section');
    const groups = [
      ...Map.groupBy(rows, ({ cells }) => materialKey(naming.map(({ at }) => cells[at]).join(' '))).values(),
    ];
    const valuesIn = (group: TableRow[]): string[] =>
      group.map(({ cells }) => cells[column.at]).filter((cell) => !isBlank(cell) && !DITTO.test(cell));
    if (groups.every((group) => new Set(valuesIn(group).map(materialKey)).size < 2)) continue;

    const values = { column: columnName(column) };
    const known = knownOfMaterial(naming, roles);
    const verdict = NAME_TOPICS.includes(column.topic) ? verdictOnNames(column, known) : verdictOn(column, known);
    if (verdict === 'harmless' || (roles[column.at] === 'label' && verdict === 'notice')) continue;
    if (verdict !== 'notice') roles[column.at] = 'material';
    if (verdict === 'question') question ??= { code: 'list.isMaterial', values };
    else if (verdict === 'material' || kind === 'parts')
      notices.push({ code: verdict === 'material' ? 'list.readAsMaterial' : 'list.unreadMaterial', values });
  }
  return { roles, question, notices };
}

function mayNameMaterial({ topic, text, words, cells }: TableColumn, role: Role): boolean {
  if (NAME_TOPICS.includes(topic)) return role === 'label' || role === 'ignore';
  if (role === 'label') return topic === 'type' || (topic === null && text !== '' && WORDS.BAR_SIZE.test(words));
  if (role !== 'ignore' || ![null, 'type', 'measure', 'onHand'].includes(topic)) return false;
  const isFlag = (cell: string): boolean => YES.test(phrase(cell)) || NO.test(phrase(cell)) || isPieceWord(cell);
  return !cells.every(isFlag) && (WORDS.BAR_SIZE.test(words) || !HARMLESS.some((known) => known.test(words)));
}

/** What the columns that are already read say about the material. The more they say, the less can be missing. */
type Known = 'nothing' | 'size' | 'all';
type Verdict = 'material' | 'question' | 'notice' | 'harmless';

function knownOfMaterial(naming: TableColumn[], roles: Role[]): Known {
  const have = (pattern: RegExp): boolean => naming.some(({ cells }) => mostly(cells, (cell) => pattern.test(cell)));
  if (!have(/\d/) && !roles.includes('size')) return 'nothing';
  return have(/\p{L}{3}|\p{Lu}{2}|Ø|^\d{4}$/u) ? 'all' : 'size';
}

function verdictOn(column: TableColumn, known: Known): Verdict {
  const { topic, text, words, cells } = column;
  const isSizeHeading = WORDS.BAR_SIZE.test(words) || topic === 'type' || topic === 'measure';
  const namesStock = (cell: string): boolean =>
    wordCount(cell) <= 3 * MAX_NAME_WORDS &&
    (isStockName(cell) || isOnlyMaterial(cell) || (isSizeHeading && (isBarSize(cell) || hasStockForm(cell))));
  // Beside a known cross-section, another one is that of a tenon or of the product.
  if (mostly(cells, namesStock)) return known !== 'nothing' && mostly(cells, hasCrossSection) ? 'notice' : 'material';
  if (!text) return 'harmless';
  if (mostly(cells, isNumeric)) return known === 'nothing' ? verdictOnNumbers(column, isSizeHeading) : 'harmless';
  if (!mostly(cells, (cell) => wordCount(cell) <= MAX_NAME_WORDS)) return 'harmless';
  if (cells.some((cell) => woodOrMetalIn(cell) !== '' || namesFinish(cell) || isBarSize(cell) || isStockName(cell)))
    return 'question';
  // A value of its own in each of many rows is a name or a number of the part.
  const distinct = new Set(cells).size;
  if (mostly(cells, namesPlace) || (distinct === cells.length && (distinct > 5 || topic === 'type'))) return 'harmless';
  return known === 'all' ? 'notice' : 'question';
}

/** A part's name tells the materials apart where the names give different sizes of stock, as `2040 extrusion` does. */
function verdictOnNames({ cells }: TableColumn, known: Known): Verdict {
  const sizes = cells.map(stockSizeIn).filter(Boolean);
  return known === 'nothing' && sizes.length * 2 >= cells.length && new Set(sizes).size > 1 ? 'material' : 'harmless';
}

/** Sizes are few and small. Other numbers are positions, weights or sums. */
function verdictOnNumbers({ topic, words, cells }: TableColumn, isSizeHeading: boolean): Verdict {
  const mayBeSizes = cells.every((cell) => /^\d{1,3}(?:[.,]5)?(?: ?mm)?$|^[\d /]+"$/.test(cell));
  if (!mayBeSizes || new Set(cells).size > MAX_SIZES || isCounting(cells) || topic === 'onHand') return 'harmless';
  if (cells.some((cell) => /^[012]$/.test(cell))) return isSizeHeading ? 'notice' : 'harmless';
  if (isSizeHeading) return WORDS.WHEREABOUTS.test(words) ? 'question' : 'material';
  return cells.length > 2 && isSerial(cells) ? 'harmless' : 'question';
}

const wordCount = (cell: string): number => cell.split(' ').length;

/** The label's column and the first few others in which people write remarks. */
export function textColumns({ columns, roles }: TableBlock): number[] {
  const unread = columns.filter(
    ({ at, cells }) => roles[at] === 'ignore' && (cells.length === 0 || cells.some(holdsWords)),
  );
  const remarks = ranked(unread, ({ words }) => Number(WORDS.PAPERWORK.test(words))).slice(0, REMARK_COLUMNS);
  return [roles.indexOf('label'), ...remarks.map(({ at }) => at)];
}

export function warningsAboutColumns({ columns, roles }: TableBlock, kind: ListKind): Message[] {
  if (kind === 'stock') {
    const price = columns.find(({ topic, cells }) => topic === 'price' && cells.some((cell) => /\d/.test(cell)));
    const isUnread = price && !roles.includes('price') && !roles.includes('pricePerMetre');
    return isUnread ? [{ code: 'list.unreadPrice', values: { column: columnName(price) } }] : [];
  }
  const quantity = columns[roles.indexOf('quantity')];
  const hasRawLength = roles.includes('finishedLength');
  return columns
    .filter(({ at, cells }) => roles[at] === 'ignore' && cells.some((cell) => roughLength(cell)))
    .flatMap((column): Message[] => {
      const values = { column: columnName(column) };
      if (quantity && mayChangeQuantity(column, quantity)) return [{ code: 'list.unreadQuantity', values }];
      return !hasRawLength && WORDS.BESIDE_LENGTH.test(column.words) ? [{ code: 'list.unreadLength', values }] : [];
    });
}

function mayChangeQuantity(column: TableColumn, quantity: TableColumn): boolean {
  const { topic, words, cells } = column;
  if (!mostly(cells, isQuantity)) return false;
  if (topic === 'quantity')
    return differ(column, quantity) || WORDS.FIRST_END.test(words) || WORDS.SECOND_END.test(words);
  if (WORDS.SPARE.test(words)) return true;
  if (topic !== null || cells.every((cell) => roughQuantity(cell) === 1)) return false;
  const isOfOneProduct = /\/|\b(?:per|pro|je|po|par|por|na)\b/i.test(quantity.text);
  const times = cells.map(
    (cell, row) => Number(roughQuantity(cell)) / Number(roughQuantity(quantity.cells[row] ?? '')),
  );
  const isMultiple =
    WORDS.TOTAL.test(words) && times[0] > 1 && times[0] <= 100 && times.every((each) => each === times[0]);
  return isOfOneProduct || isMultiple || SETS.test(words);
}
