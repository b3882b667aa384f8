// What a title, a heading between the parts or a footer says about the parts.
import { unitNamed, type WrittenUnit } from '../../shared/parse-length.ts';
import { ALSO_PARTS } from './heading.ts';
import { filledCells, type TableRow } from './table.ts';
import { isNumeric } from './values.ts';
import { hasCrossSection, hasMaterialWord, isOnlyMaterial, namesProfile, WITH_TOTAL } from './words/cell-words.ts';
import { FIGURE, MATERIAL, PRICE, PROFILE, SIDES } from './words/heading-words.ts';
import { ABOUT_MEASURES, FILLER, TIMES } from './words/note-words.ts';
import { phrase } from './words/phrase.ts';

const LONGEST_HEADING = 10;
const ABOUT_OTHER_THINGS = [WITH_TOTAL, PRICE, FIGURE, SIDES.thickness];
/** Not the unit of a number before or after it, as in `6 m` and `Bar length (m): 6`. */
const WORD_WITHOUT_NUMBER = /(?<![\p{L}\d/]|\d )\p{L}+(?![\p{L}\p{N}/]|[)\]]?[:=]? ?\d)/gu;

export function noteOf(row: TableRow): string {
  return filledCells(row).join(' ');
}

/** The unit in `All lengths in cm`, `Cut list (inches)` or `Unit: mm`, but not the initials in `Drawn by: CM`. */
export function unitInNote(note: string): WrittenUnit | null {
  for (const clause of note.toLowerCase().split(/[,;] /)) {
    const words = phrase(clause);
    if (ABOUT_OTHER_THINGS.some((topic) => topic.test(words))) continue;
    for (const { 0: word, index } of clause.matchAll(WORD_WITHOUT_NUMBER)) {
      const unit = ALSO_PARTS.test(word) ? null : unitNamed(word);
      const isIntroduced = /(?:(?:^|\P{L})(?:in|u|en|w) |[([])$/u.test(clause.slice(0, index));
      const mayBeOtherWord = /^(?:in|po|m)$/.test(word) && !/^(?:$|[).\]!])/.test(clause.slice(index + word.length));
      if (unit && !mayBeOtherWord && (isIntroduced || ABOUT_MEASURES.test(words))) return unit;
    }
  }
  return null;
}

/** The material that a row such as `Material: oak` or `Tube 40x40` gives for the rows below it. */
export function materialInNote(row: TableRow, isAmongParts: boolean): string | null {
  const cells = filledCells(row);
  if (cells.length > 2 || row.fault || row.doubt || cells.some(isNumeric)) return null;
  const text = cells.join(' ');
  const [, name = '', value] = /^([^:]{3,20}): ?(.+?):?$/.exec(text) ?? [];
  if ([MATERIAL, PROFILE].some((words) => words.exec(phrase(name))?.[0] === phrase(name))) return value;
  if (cells.length > 1 || text.split(' ').length > LONGEST_HEADING) return null;
  const named = withoutFiller(text.replace(/^#+ |:$/g, ''));
  const words = named.split(' ');
  const leadsIn = text.endsWith(':') && (hasCrossSection(named) || (words.length <= 2 && hasMaterialWord(named)));
  const isProfile = words.length <= 6 && namesProfile(named);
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
    .slice(words.findIndex(counts), words.findLastIndex(counts) + 1)
    .join(' ')
    .replace(/[,.]$/, '');
}
