// Reads which of a panel's four edges are banded, from one, two or four columns.
import type { ReadPanel } from '../../../shared/part-lists/list-reading.ts';
import type { TableColumn } from '../columns/column.ts';
import { isBlank, type TableRow } from '../structure/table.ts';
import { NO } from '../words/cell-words.ts';
import * as WORDS from '../words/panel-words.ts';
import { phrase } from '../words/phrase.ts';

type EdgePair = [string | null, string | null];

export class EdgingReader {
  readonly #long: TableColumn[];
  readonly #short: TableColumn[];
  /** Those that name no direction. */
  readonly #others: TableColumn[];

  constructor(unread: TableColumn[]) {
    const hasCodes = unread.some(({ words }) => WORDS.SHORT_EDGE_CODE.test(words));
    const isCode = (words: string): boolean => WORDS.LONG_EDGE_CODE.test(words) || WORDS.SHORT_EDGE_CODE.test(words);
    const columns = unread.filter(
      ({ words, unit }) => (WORDS.EDGING.test(words) && unit !== 'm') || (hasCodes && isCode(words)),
    );
    // `Edge L2` can stand before `Edge L1`.
    const numberOf = ({ words }: TableColumn): number => Number(/\d$/.exec(words)?.[0] ?? 0);
    columns.sort((a, b) => numberOf(a) - numberOf(b));
    this.#short = columns.filter(({ words }) => WORDS.SHORT_EDGE.test(words));
    this.#long = columns.filter((column) => WORDS.LONG_EDGE.test(column.words) && !this.#short.includes(column));
    this.#others = columns.filter((column) => !this.#long.includes(column) && !this.#short.includes(column));
    if (this.#others.length === 4 && columns.length === 4)
      [this.#long, this.#short] = [this.#others.splice(0, 2), this.#others.splice(0, 2)];
  }

  get columns(): TableColumn[] {
    return [...this.#long, ...this.#short, ...this.#others];
  }

  /** Null where a cell speaks of edging, but does not say which edges get it. */
  read({ cells }: TableRow): ReadPanel['edging'] | null {
    const filled = this.#others.filter(({ at }) => isBanded(cells[at]));
    if (this.#long.length + this.#short.length === 0)
      return filled.length === 0 ? [null, null, null, null] : edgesInCode(cells[filled[0].at], filled[0].text);
    // A further column beside the counts names the tape.
    const tape = filled.map(({ at }) => cells[at]).find((cell) => /\p{L}{2}/u.test(cell));
    const [long, short] = [this.#long, this.#short].map((columns) => pairIn(cells, columns, tape));
    return long && short && [...long, ...short];
  }
}

function isBanded(cell: string | undefined): boolean {
  return !isBlank(cell) && !NO.test(phrase(cell ?? '')) && !WORDS.NONE.test(phrase(cell ?? ''));
}

/** Two columns hold an edge each. One column holds their number, as in `2` or `2x ABS`. */
function pairIn(cells: string[], columns: TableColumn[], tape: string | undefined): EdgePair | null {
  const [first = null, second = null] = columns.map(({ at }) => (isBanded(cells[at]) ? cells[at] : null));
  if (columns.length !== 1 || first === null || /\d$/.test(columns[0].words)) return [first, second];
  const [, count, name] = /^([12]|x{1,2})(?:$| ?[x×] ?(.*))/i.exec(first) ?? [];
  if (!count) return /^[\d.,]+$/.test(first) ? null : [first, null];
  return pairOf(count === '2' || count.length === 2 ? 2 : 1, name || (tape ?? columns[0].text));
}

/** `2L 1W`, `1d2k`, `L1, W1, W2` or `all`. */
function edgesInCode(cell: string, heading: string): ReadPanel['edging'] | null {
  const words = phrase(cell);
  if (WORDS.ALL_EDGES.test(words)) return [heading, heading, heading, heading];
  const pattern = /^\d/.test(words) ? /([012]) (?:x )?(\p{L}+) ?/gu : /()(\p{L}+)(?: [12])? ?/gu;
  if (words.replace(pattern, '') !== '') return null;
  let [long, short] = [0, 0];
  for (const [, count, side] of words.matchAll(pattern)) {
    if (WORDS.SHORT_EDGE.test(side)) short += Number(count || 1);
    else if (WORDS.LONG_EDGE.test(side)) long += Number(count || 1);
    else return null;
  }
  return long > 2 || short > 2 ? null : [...pairOf(long, heading), ...pairOf(short, heading)];
}

function pairOf(count: number, name: string): EdgePair {
  return [count > 0 ? name : null, count > 1 ? name : null];
}
