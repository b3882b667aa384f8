// Turns typed lines, and the e-mail around them, into a table.
import { readHeading } from '../structure/heading.ts';
import { materialAround } from '../structure/length-in-text.ts';
import { unitInNote } from '../structure/notes.ts';
import { isLength, roughLength } from '../structure/rough-values.ts';
import { cleanCell, isBlankRow, MAX_SECTION_SIDE, type RowDoubt, type TableRow } from '../structure/table.ts';
import { hasMaterialWord, isOnlyMaterial, kindThatIsNoBar, namesProfile, WITH_TOTAL } from '../words/cell-words.ts';
import { isSheetHeading, sheetMaterialIn } from '../words/panel-words.ts';
import { phrase } from '../words/phrase.ts';
import { hasStockForm, namesHardware, SERIES } from '../words/stock-words.ts';
import { plainText } from './plain-text.ts';
import { LEADING_COUNT, readDescribedPart } from './typed-description.ts';
import { countsBundles, isSection, partsOfLine, readTypedLine, type TypedPart } from './typed-line.ts';
import { readTypedPanel } from './typed-panel.ts';
import { isBillOfMaterials, isThing, thingWithoutLength } from './typed-things.ts';

interface Line {
  number: number;
  text: string;
  part: TypedPart | null;
  /** The cells of a line that gives a panel. */
  panel?: string[] | null;
  /** Set for the item of a list that has the parts as its sub-items. */
  isHeading?: boolean;
}

type Order = 'quantityFirst' | 'lengthFirst';

/** The order of quantity and length in the lines that are clear. It decides the unclear ones. */
interface Habits {
  orders: Set<Order>;
  hasPairs: boolean;
  /** From a line such as `Length x quantity`. */
  stated: Order | undefined;
}

export const TYPED_ROLES = ['quantity', 'length', 'label', 'material', 'section', 'section'] as const;

const MAX_LINE_LENGTH = 300;
const MIN_SENTENCE_WORDS = 5;
const MAX_NAME_WORDS = 8;
/** Not the number of a part, as in `rod 2`. */
const HAS_SIZE = /\d{4}|\d ?(?:mm|")|(?:[Øø⌀] ?|\bM|\p{Lu}{3})\d/u;
/** In millimetres. In `Flat bar 250 mm`, the number is a length. */
const MAX_ROD_DIAMETER = 60;
const NO_PART = new RegExp(
  [
    String.raw`^(?:#(?!\d)|//|(?:from|to|sent|date|subject|re|od|datum|predmet|von|an|betreff): |(?:tel|phone|mob|fax)\b)`,
    String.raw`^(?:order|project|job|page|nalog|radni nalog|narudžba|projekt|auftrag|bestellung|seite)\b[^x×]*$`,
    String.raw`\S@\S+\.\p{L}|https?:|\+\d{2}[ \d]{6}`,
  ].join('|'),
  'iu',
);
const LEAD_IN_OR_DATED = /:$|\b\d{1,4}[./-] ?\d{1,2}[./-] ?\d{4}\b|\b\d{4}-\d\d-\d\d\b/;
const DATE_OR_TIME = /\b\d{1,4}[./-] ?\d{1,2}[./-] ?\d{1,4}\b|\b\d\d?:\d\d\b/g;
const SIDE = String.raw`\d{1,3}(?:[.,]\d+)?`;
const ONE_SECTION = new RegExp(String.raw`^(\D+)(${SIDE}(?: ?[x×*] ?${SIDE}){0,2})(\D*)$`, 'i');
/** Has no number but a thickness. */
const SHEET_HEADING = /^\D*(?:\d{1,2}(?:[.,/]\d+)?\D*)?$/;
const SPACED_THOUSANDS = /(?<![\d.,])\d{1,2} \d{3}(?!\d)/;
const ABOUT_STOCK = /^(?:stock|kerf|blade|bars? (?:are|of|length)|zaliha|lager|schnittbreite|stangenlänge)\b/i;

/** Only what no cell of a table would hold: `4 x 720`, but not the section `40x40`. */
export function isTypedLine(line: string): boolean {
  const [first] = linesOf(line, 0);
  if (!first?.part) return false;
  if (first.part.isInText) return true;
  const { certainty, quantity, length } = first.part;
  if (certainty === 'sure') return !namesProfile(line.replace(/ [x×*] /, ' ')) && /[x×*@] ?\d|\d ?\p{L}/iu.test(line);
  const [few, many] = [quantity, length].map(size).sort((a, b) => a - b);
  return certainty === 'bare' && (many > 300 || (few < 20 && many >= 10 * few && /^\W*\d/.test(line)));
}

export function typedRows(texts: readonly string[]): TableRow[] {
  const lines = withPanels(texts.flatMap((text, at) => headingOfItems(texts, at) ?? linesOf(text, at + 1)));
  const materialOf = materialsInLabels(lines);
  const withQuantity = lines.filter(({ part }) => part && part.certainty !== 'alone' && part.certainty !== 'pair');
  // Beside lines that give quantities, `Hall 2` and `see you at 10` are not parts.
  const isPart = ({ text, part }: Line): boolean => {
    if (!part) return false;
    if (part.certainty === 'sure' || part.certainty === 'bare' || isLength(text)) return true;
    const hasUnit = /[^\d.,]/.test(part.length);
    return part.label.split(' ').length <= 3 && (withQuantity.length === 0 || hasUnit);
  };
  const [first, last] = [lines.findIndex(isPart), lines.findLastIndex(isPart)];
  const habits = habitsOf(lines);
  const isBill = isBillOfMaterials(lines);
  const hasOtherForms = lines.some(({ part }) => part && (part.certainty !== 'alone' || part.label === ''));

  return lines.map((line, at): TableRow => {
    const { number, text, part, panel } = line;
    if (panel) return { number, cells: panel, isPanel: true };
    if (line.isHeading) return { number, cells: ['', '', text], skip: { code: 'list.skip.text' } };
    if (isBill && isThing(text, part)) return { number, cells: ['', '', text], skip: { code: 'list.skip.noLength' } };
    if (part && isPart(line)) {
      const material = part.material || materialOf(part.label);
      const row = cellsOf({ ...part, material }, text, habits);
      const doubt =
        part.isInText || material !== part.material ? 'lengthInText' : doubtAbout(part, text, hasOtherForms);
      return {
        number,
        ...row,
        doubt: row.doubt ?? doubt,
        struck: /^\W*~~[^~]+~~\W*$/.test(text) ? [true, true] : undefined,
      };
    }
    const looksLikePart = /\d ?[x×*] ?[\d-]|\d ?[x×] |[x×] \d/i.test(text) || countsBundles(text);
    const isNote = !/\d/.test(text) || isText(text) || (!looksLikePart && unitInNote(text) !== null);
    const other = isNote ? null : thingWithoutLength(text);
    if (other) return { number, cells: ['', '', text], skip: { code: other } };
    const isSentence = (text.match(/\p{L}{2,}/gu)?.length ?? 0) >= MIN_SENTENCE_WORDS && !/\d{3}/.test(text);
    if (isNote || (!looksLikePart && (at < first || at > last || isSentence))) {
      const doubt = isNote && !holdsPart(text) ? undefined : 'unread';
      return { number, cells: ['', '', text], skip: { code: 'list.skip.text' }, doubt };
    }
    return { number, cells: ['', text], fault: { code: 'list.typedLine', values: { value: text } } };
  });
}

/** `- 2x4 studs`, with lines such as `- 4x 28"` indented below it. */
function headingOfItems(texts: readonly string[], at: number): Line | null {
  const [own, next] = [texts[at], texts[at + 1] ?? ''].map((text) => /^(\s*)[-*•+] +(.{1,200})$/.exec(text));
  if (!own || !next || next[1].length <= own[1].length || LEADING_COUNT.test(own[2]) || !/^\(?\d/.test(next[2]))
    return null;
  return { number: at + 1, text: `${cleanCell(plainText(own[2])).replace(/:$/, '')}:`, part: null, isHeading: true };
}

/** Labels such as `Extrusion 2020` and `Extrusion 2040` name the materials, where they differ. */
function materialsInLabels(lines: readonly Line[]): (label: string) => string {
  const materialOf = (label: string): string =>
    HAS_SIZE.test(label) && label.split(' ').length <= MAX_NAME_WORDS && (hasStockForm(label) || SERIES.test(label))
      ? materialAround(label)
      : '';
  const materials = new Set(lines.map(({ part }) => part && (part.material || materialOf(part.label))).filter(Boolean));
  return materials.size > 1 ? materialOf : () => '';
}

/** A heading that names sheet goods turns the sizes below it into panels. */
function withPanels(lines: Line[]): Line[] {
  let isInSheetGroup = false;
  return lines.map((line) => {
    const isHeading = line.text.endsWith(':') || isText(line.text) || !/\d/.test(line.text);
    if (isHeading) isInSheetGroup = isSheetHeading(line.text) || kindThatIsNoBar(line.text) === 'sheet';
    const panel =
      isHeading || (namesHardware(line.text) && !isInSheetGroup) ? null : readTypedPanel(line.text, isInSheetGroup);
    return panel ? { ...line, part: null, panel } : line;
  });
}

function linesOf(whole: string, number: number): Line[] {
  // A no-break space between digits groups thousands, which a plain space in a typed line need not.
  const plain = plainText(whole.slice(0, MAX_LINE_LENGTH).replace(/^\s*\*\*([^*]+?):?\*\*:?\s*$/, '$1:'));
  const text = cleanCell(plain.replace(/(?<=\d)[\u00a0\u202f\u2009](?=\d{3})/g, "'"));
  if (isBlankRow([text])) return [];
  const [, heading, rest] = /^([^:]+:) (.*\d.*)$/.exec(text) ?? [];
  if (heading && (isOnlyMaterial(heading) || (namesProfile(heading) && isMaterialLine(heading))) && holdsPart(rest)) {
    return [{ number, text: heading, part: null }, ...linesOf(rest, number)];
  }
  if (whole.trim().length > MAX_LINE_LENGTH || !/\p{N}/u.test(text) || isText(text))
    return [{ number, text, part: null }];
  return partsOfLine(text).map((piece) => ({ number, text: piece, part: partIn(piece) }));
}

function partIn(text: string): TypedPart | null {
  const plain = readDescribedPart(text, true) ?? readTypedLine(text);
  if (plain && plain.certainty !== 'alone') return plain;
  return partBeforeRemark(text) ?? plain ?? readDescribedPart(text, false);
}

/** `6x 250mm; cut from the 500mm bars that we have`. The further numbers stay in the label, which gets a doubt. */
function partBeforeRemark(text: string): TypedPart | null {
  const [, head = '', remark = ''] = /^(.*?)(?:; | [-–—] | (?=\())(\(?\p{L}.*)$/u.exec(text) ?? [];
  const part = remark.split(' ').length >= MIN_SENTENCE_WORDS ? readTypedLine(head) : null;
  return part?.certainty === 'sure' ? { ...part, label: `${part.label} ${remark}`.trim() } : null;
}

/** Known to be no part: a heading, a total, or a line of the e-mail. */
function isText(text: string): boolean {
  const isTotal = WITH_TOTAL.exec(phrase(text))?.index === 0 && !/\d ?[x×] ?\d/.test(text);
  const isProse = LEAD_IN_OR_DATED.test(text) && !holdsPart(text);
  return NO_PART.test(text) || ABOUT_STOCK.test(text) || isTotal || isProse || isMaterialLine(text);
}

/** `Tube 40x40` or `from flat 30x4, please`, but neither `Tube 720` nor `Oak leg 4x72`. */
function isMaterialLine(text: string): boolean {
  if (sheetMaterialIn(text) && SHEET_HEADING.test(text)) return true;
  const [, before, section, after] = ONE_SECTION.exec(text) ?? [];
  if (!section || !namesProfile(text)) return false;
  if (!/\p{L} $/u.test(before) || /\b[A-Z]{2,3} $/.test(before)) return !/\d [x×] \d{3}/.test(section);
  const sides = section.split(/[x×*]/i).map(size);
  const mayBePart = sides.length === 2 && sides[0] < 10;
  if (sides.length === 1 && sides[0] > MAX_ROD_DIAMETER) return false;
  const isNamed = mayBePart
    ? phrase(before + after)
        .split(' ')
        .every(hasMaterialWord)
    : !/^ ?(?:cm|m|in)\b/.test(after);
  return isNamed && sides.every((side) => side <= MAX_SECTION_SIDE);
}

/** Whether a line that is taken for text has a quantity and a length all the same. */
function holdsPart(text: string): boolean {
  if (isMaterialLine(text)) return false;
  const lines = partsOfLine(text.replace(DATE_OR_TIME, '').replace(/:$/, ''));
  const part = readTypedLine(lines[0]);
  return part?.certainty === 'sure' || (part?.certainty === 'bare' && !isSection(lines[0]));
}

function doubtAbout({ certainty, label }: TypedPart, text: string, hasOtherForms: boolean): RowDoubt | undefined {
  if (text.includes('~~')) return 'cancelled';
  if (certainty === 'alone' && label !== '' && hasOtherForms) return 'single';
  // A number that ends the label, as in `leg 2`, is only a name.
  return /(?<![\p{L}\d.,#-])\d/u.test(label.replace(/(?<=\p{L}) \d{1,2}$/u, '')) ? 'moreNumbers' : undefined;
}

const size = (number: string): number => roughLength(number) ?? 0;

/** Which number of a bare pair is plainly the length, if one is. */
function plainOrder({ quantity: first, length: second }: TypedPart): Order | null {
  const [a, b] = [size(first), size(second)];
  const isPlain = (few: number, many: number): boolean =>
    (few <= 12 && many >= 4 * few) || (few < 100 && many > 200 && many >= 4 * few);
  return isPlain(a, b) ? 'quantityFirst' : isPlain(b, a) ? 'lengthFirst' : null;
}

function habitsOf(lines: readonly Line[]): Habits {
  const bare = lines.filter(({ part }) => part?.certainty === 'bare' || part?.certainty === 'pair');
  const orderIn = (text: string): Order | undefined => {
    const topics = String(text.split(/ [x×] /i, 2).map((words) => readHeading(words.replace(/:$/, '')).topic));
    return topics === 'length,quantity' ? 'lengthFirst' : topics === 'quantity,length' ? 'quantityFirst' : undefined;
  };
  return {
    stated: lines.slice(0, 20).reduce<Order | undefined>((found, { text }) => found ?? orderIn(text), undefined),
    orders: new Set(bare.map(({ part }) => part && plainOrder(part)).filter((order) => order !== null)),
    hasPairs: bare.some(({ part, text }) => part?.certainty === 'pair' && !SPACED_THOUSANDS.test(text)),
  };
}

function cellsOf(part: TypedPart, text: string, { orders, hasPairs, stated }: Habits): Omit<TableRow, 'number'> {
  const { quantity, length, label, material, certainty } = part;
  const cells = [quantity || '1', length, label, material];
  const unreadable = { cells, fault: { code: 'list.typedLine', values: { value: text } } } as const;
  // `1 200` is one piece of 200 only among other such pairs.
  if (!hasPairs && SPACED_THOUSANDS.test(text) && text.includes(`${quantity} ${length}`) && quantity !== '')
    return unreadable;
  if (certainty === 'sure' || certainty === 'alone') return { cells };
  // `Round leg 4 x 72` is a part, and `Flat steel 5 x 30` a material.
  const fitsSection = Math.max(size(quantity), size(length)) <= MAX_SECTION_SIDE;
  if (certainty === 'bare' && material === '' && /^\p{L}/u.test(text) && hasMaterialWord(label) && fitsSection)
    return unreadable;
  const turned = [length, quantity, label, material];
  if (stated) return { cells: stated === 'lengthFirst' ? turned : cells };
  const fault = { code: 'list.whichIsLength', values: { value: text } } as const;
  // Numbers without an x are columns, which do not change places.
  if (certainty === 'pair' && orders.size > 1) return { cells, fault };
  const plain = plainOrder(part);
  if (plain === 'quantityFirst') return { cells };
  // `720x40` could be a length and a width.
  if (plain === 'lengthFirst')
    return { cells: turned, doubt: orders.size > 1 || size(length) >= 20 ? plain : undefined };
  if (certainty === 'bare' && isSection(text) && !/ [x×*] /.test(text) && /^\p{L}/u.test(text)) return { cells, fault };
  const isUsual = certainty === 'bare' && size(quantity) <= size(length);
  if (!orders.has('lengthFirst') && (isUsual || orders.size > 0))
    return { cells, doubt: isUsual ? undefined : 'quantityFirst' };
  if (!orders.has('quantityFirst') && orders.size > 0 && size(quantity) > size(length)) {
    return { cells: turned, doubt: 'lengthFirst' };
  }
  return { cells, fault };
}
