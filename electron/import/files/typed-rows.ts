// Turns typed lines, and the e-mail around them, into a table.
import { unitInTitle } from '../heading.ts';
import { cleanCell, isBlankRow, type TableRow } from '../table.ts';
import { isLength, roughLength } from '../values.ts';
import { namesProfile, WITH_TOTAL } from '../words/cell-words.ts';
import { phrase } from '../words/fold.ts';
import { partsOfLine, readTypedLine, type TypedPart } from './typed-line.ts';

interface Line {
  number: number;
  text: string;
  part: TypedPart | null;
}

export const TYPED_ROLES = ['quantity', 'length', 'label', 'material'] as const;

const LONGEST_LINE = 300;
const NO_PART = new RegExp(
  [
    String.raw`^(?:#|//|(?:from|to|sent|date|subject|re|tel|phone|mob|fax|od|datum|predmet|von|an|betreff)\b\.?:? )`,
    String.raw`^(?:order|project|job|page|nalog|radni nalog|narudžba|projekt|auftrag|bestellung|seite)\b[^x×]*$`,
    String.raw`:$|\S@\S+\.\p{L}|https?:|\+\d{2}[ \d]{6}|\b\d{1,4}[./-] ?\d{1,2}[./-] ?\d{4}\b|\b\d{4}-\d\d-\d\d\b`,
  ].join('|'),
  'iu',
);
const ABOUT_STOCK = /^(?:stock|kerf|blade|bars? (?:are|of|length)|zaliha|lager|schnittbreite|stangenlänge)\b/i;

/** Only what no cell of a table would hold: `4 x 720`, but not the section `40x40`. */
export function isTypedLine(line: string): boolean {
  const [first] = linesOf(line, 0);
  if (!first?.part) return false;
  const { certainty, quantity, length } = first.part;
  if (certainty === 'sure') return /[x×*@]|\d ?\p{L}/iu.test(line) && !namesProfile(line.replace(/ [x×*] /, ' '));
  const [few, many] = [quantity, length].map(size).sort((a, b) => a - b);
  return certainty === 'bare' && (many > 300 || (few < 20 && many >= 10 * few && /^\W*\d/.test(line)));
}

export function typedRows(texts: readonly string[]): TableRow[] {
  const lines = texts.flatMap((text, at) => linesOf(text, at + 1));
  const withQuantity = lines.filter(({ part }) => part && part.certainty !== 'alone' && part.certainty !== 'pair');
  // Beside lines that give quantities, `Hall 2` and `see you at 10` are not parts.
  const isPart = ({ text, part }: Line): boolean => {
    if (!part) return false;
    if (part.certainty === 'sure' || part.certainty === 'bare' || isLength(text)) return true;
    const hasUnit = /[^\d.,]/.test(part.length);
    return part.label.split(' ').length <= 3 && (withQuantity.length === 0 || hasUnit);
  };
  const [first, last] = [lines.findIndex(isPart), lines.findLastIndex(isPart)];
  const order = usualOrder(lines);

  return lines.map((line, at): TableRow => {
    const { number, text, part } = line;
    if (part && isPart(line)) return { number, ...cellsOf(part, text, order) };
    const isNote = !/\d/.test(text) || isText(text) || unitInTitle(text) !== null;
    const looksLikePart = /\d ?[x×*] ?[\d-]|\d ?[x×] |[x×] \d/i.test(text);
    if (isNote || (!looksLikePart && (at < first || at > last))) {
      return { number, cells: ['', '', text], skip: { code: 'list.skip.text' }, doubt: isNote ? undefined : 'unread' };
    }
    return { number, cells: ['', text], fault: { code: 'list.typedLine', values: { value: text } } };
  });
}

function linesOf(whole: string, number: number): Line[] {
  // A no-break space between digits groups thousands, which a plain space in a typed line need not.
  const text = cleanCell(whole.slice(0, LONGEST_LINE).replace(/(?<=\d)[\u00a0\u202f\u2009](?=\d{3})/g, "'"));
  if (isBlankRow([text])) return [];
  if (whole.trim().length > LONGEST_LINE || !/\p{N}/u.test(text) || isText(text)) return [{ number, text, part: null }];
  return partsOfLine(text).map((piece) => ({ number, text: piece, part: readTypedLine(piece) }));
}

/** Known to be no part: a heading, a total, or a line of the e-mail. */
function isText(text: string): boolean {
  const isOnlySection =
    /^\D+\d{1,3}(?:[.,]\d)?(?: ?[x×*] ?\d{1,3}(?:[.,]\d+)?){0,2}(?: ?mm)?$/i.test(text) &&
    !/\b\d [x×] \d{3}|\d{3} [x×] \d\b/.test(text);
  const isTotal = WITH_TOTAL.exec(phrase(text))?.index === 0 && !/\d ?[x×] ?\d/.test(text);
  return NO_PART.test(text) || ABOUT_STOCK.test(text) || isTotal || (isOnlySection && namesProfile(text));
}

const size = (number: string): number => roughLength(number) ?? 0;

/** Which number of a bare pair is plainly the length, if one is. */
function plainOrder({ quantity: first, length: second, certainty }: TypedPart): 'quantityFirst' | 'lengthFirst' | null {
  const [a, b] = [size(first), size(second)];
  if (b <= 50 && a >= 4 * b && (b <= 12 || a > 200)) return 'lengthFirst';
  if (certainty === 'bare') return a <= b ? 'quantityFirst' : a > 400 && b < 100 ? 'lengthFirst' : null;
  return a <= 50 && b >= 4 * a ? 'quantityFirst' : null;
}

/** The order that all plain lines agree on. */
function usualOrder(lines: readonly Line[]): ReturnType<typeof plainOrder> {
  const bare = lines.flatMap(({ part }) => (part?.certainty === 'bare' || part?.certainty === 'pair' ? [part] : []));
  const orders = new Set(bare.map(plainOrder).filter(Boolean));
  return orders.size === 1 ? [...orders][0] : null;
}

function cellsOf(part: TypedPart, text: string, usual: ReturnType<typeof plainOrder>): Omit<TableRow, 'number'> {
  const { quantity, length, label, material, certainty } = part;
  if (certainty === 'sure' || certainty === 'alone') return { cells: [quantity || '1', length, label, material] };
  const plain = plainOrder(part);
  const order = plain ?? usual;
  const cells = order === 'lengthFirst' ? [length, quantity, label, material] : [quantity, length, label, material];
  if (!order) return { cells, fault: { code: 'list.whichIsLength', values: { value: text } } };
  return { cells, doubt: !plain || (order === 'lengthFirst' && usual !== order) ? order : undefined };
}
