// What a title, a heading between the parts or a footer says about the parts.
import { unitNamed, type WrittenUnit } from '../../../shared/values/plain-length.ts';
import { hasCrossSection, hasMaterialWord, isOnlyMaterial, namesProfile, WITH_TOTAL } from '../words/cell-words.ts';
import { FIGURE, MATERIAL, PRICE, PROFILE, SIDES } from '../words/heading-words.ts';
import { ABOUT_MEASURES, AROUND_UNIT, FILLER, NO_GROUP, TIMES } from '../words/note-words.ts';
import { isSheetHeading } from '../words/panel-words.ts';
import { phrase } from '../words/phrase.ts';
import { hasStockForm } from '../words/stock-words.ts';
import { ALSO_PARTS } from './heading.ts';
import { isNumeric } from './rough-values.ts';
import { filledCells, type TableRow } from './table.ts';

export const PLAIN_LEVEL = 7;
const MAX_HEADING_WORDS = 10;
const ABOUT_OTHER_THINGS = [WITH_TOTAL, PRICE, FIGURE, SIDES.thickness];
/** Not the unit of a number before or after it, as in `6 m` and `Bar length (m): 6`. */
const WORD_WITHOUT_NUMBER = /(?<![\p{L}\d/]|\d )\p{L}+(?![\p{L}\p{N}/]|[)\]]?[:=]? ?\d)/gu;

export function noteOf(row: TableRow): string {
  return filledCells(row).join(' ');
}

/** The unit of the lengths: in `All lengths in cm` and `Cut list (inches)`, but not in `Hole sizes in inches`. */
export function unitInNote(note: string): WrittenUnit | null {
  return unitsMentioned(note).find(({ isOfLengths }) => isOfLengths)?.unit ?? null;
}

export function mentionsOtherUnit(note: string, ...used: (WrittenUnit | undefined)[]): boolean {
  const units = unitsMentioned(note);
  return units.length > 0 && !units.some(({ unit }) => used.includes(unit));
}

/** Not the initials in `Drawn by: CM`, nor the size `M`. */
function unitsMentioned(note: string): { unit: WrittenUnit; isOfLengths: boolean }[] {
  const text = /\p{Ll}/u.test(note) ? note.replace(/\bM\b/g, '') : note;
  return text
    .toLowerCase()
    .split(/[,;.!] | [-–] /)
    .flatMap((clause) => {
      const words = phrase(clause);
      if (ABOUT_OTHER_THINGS.some((topic) => topic.test(words))) return [];
      return [...clause.matchAll(WORD_WITHOUT_NUMBER)].flatMap(({ 0: word, index }) => {
        const unit = ALSO_PARTS.test(word) ? null : unitNamed(word);
        const [before, after] = [clause.slice(0, index), clause.slice(index + word.length)];
        const isIntroduced = /(?:^|\P{L})(?:in|u|en|w) $|[([]$/u.test(before) || ABOUT_MEASURES.test(words);
        if (!unit || !isIntroduced || (/^(?:in|po|m)$/.test(word) && !/^(?:$|[).\]!])/.test(after))) return [];
        const subject = phrase(before.split(/[([]|: (?=\S+ )/).at(-1) ?? '').split(' ');
        const isOfLengths = subject.every((each) => each === '' || ABOUT_MEASURES.test(each) || AROUND_UNIT.test(each));
        return { unit, isOfLengths };
      });
    });
}

/** The material that a row such as `Material: oak` or `Tube 40x40` gives for the rows below it. */
export function materialInNote(row: TableRow, isAmongParts: boolean): string | null {
  const cells = filledCells(row);
  if (cells.length > 2 || row.fault || row.doubt || cells.some(isNumeric)) return null;
  const text = cells.join(' ');
  const [, name = '', value] = /^([^:]{3,20}): ?(.+?):?$/.exec(text) ?? [];
  if ([MATERIAL, PROFILE].some((words) => words.exec(phrase(name))?.[0] === phrase(name))) return value;
  if (cells.length > 1 || text.split(' ').length > MAX_HEADING_WORDS) return null;
  const named = withoutFiller(text.replace(/^#+ |:$/g, ''));
  const words = named.split(' ');
  const leadsIn = text.endsWith(':') && (hasCrossSection(named) || (words.length <= 2 && hasMaterialWord(named)));
  const isProfile = words.length <= 6 && (namesProfile(named) || isSheetHeading(named));
  return isProfile || (isAmongParts && (leadsIn || isOnlyMaterial(named))) ? named : null;
}

/** `Table, 10 pcs` or `all of this twice`: the quantities may be those of one of several. */
export function saysTimes(note: string): boolean {
  const words = phrase(note);
  return TIMES.test(words) && !WITH_TOTAL.test(words) && !hasCrossSection(note);
}

function withoutFiller(text: string): string {
  const words = text.split(' ');
  const counts = (word: string): boolean => !FILLER.test(phrase(word));
  return words
    .slice(Math.max(words.findIndex(counts), 0), words.findLastIndex(counts) + 1)
    .join(' ')
    .replace(/[,.]$/, '');
}

/** A row that heads those below it. Its level is that of a Markdown heading, or else `PLAIN_LEVEL`. */
export function headingInNote(row: TableRow): { text: string; level: number; isMarked: boolean } | null {
  const cells = filledCells(row);
  if (cells.length !== 1 || row.fault) return null;
  const [, marks = '', text, colon] =
    /^(?:(#{1,6}) +)?(?:[\d.]+[.)] |[A-Z]?\.?\d+(?:\.\d+)+ |[-*•] )?(.*?)(:?)$/.exec(cells[0]) ?? [];
  const isMarked = marks !== '' || colon !== '';
  const wordCount = text.split(' ').length;
  const isName = wordCount <= 3 && !/[.,!?:]/.test(text.replace(/\d[.,]\d/g, ''));
  const isPlainHeading = !row.isProse && (isName || (wordCount <= 6 && hasStockForm(text)));
  if (!/\p{L}/u.test(text) || !(isMarked ? wordCount <= MAX_HEADING_WORDS : isPlainHeading)) return null;
  const words = phrase(text);
  const isAboutOtherThings = WITH_TOTAL.test(words) || NO_GROUP.test(words) || (!marks && unitInNote(text) !== null);
  const name = withoutFiller(text);
  return isAboutOtherThings || name === '' ? null : { text: name, level: marks.length || PLAIN_LEVEL, isMarked };
}
