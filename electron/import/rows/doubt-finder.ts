// Reasons to look again at a row that was read as the rules say, or skipped as a note.
import type { ReadRow } from '../../../shared/part-lists/list-reading.ts';
import { UNIT_LENGTH } from '../../../shared/values/length.ts';
import type { TableBlock } from '../columns/table-block.ts';
import { textColumns } from '../columns/unread-columns.ts';
import { mentionsOtherUnit, noteOf, saysTimes } from '../structure/notes.ts';
import { holdsWords, roughLength } from '../structure/rough-values.ts';
import { isBlank, MAX_SECTION_SIDE, type RowDoubt, type TableRow } from '../structure/table.ts';
import { kindThatIsNoBar, NO, WITH_TOTAL } from '../words/cell-words.ts';
import { DONE } from '../words/heading-words.ts';
import { CANCELLED, EARLIER_MAIL, NO_PART_LABEL, OTHER_SECTION } from '../words/note-words.ts';
import { phrase } from '../words/phrase.ts';

/** Must be given the rows of a block in order, because a note affects the rows below it. */
export class DoubtFinder {
  readonly #block: TableBlock;
  readonly #isOfParts: boolean;
  readonly #textColumns: number[];
  readonly #doneAt: number;
  #isOtherSection = false;
  #isEarlierMail = false;
  #hasParts = false;

  constructor(block: TableBlock, isOfParts: boolean) {
    this.#block = block;
    this.#isOfParts = isOfParts;
    this.#textColumns = textColumns(block);
    this.#doneAt = block.headings.findIndex(({ words }) => DONE.test(words));
  }

  ofNote(row: TableRow): RowDoubt | undefined {
    const note = noteOf(row);
    this.#isOtherSection = OTHER_SECTION.test(phrase(note)) || kindThatIsNoBar(note) !== undefined;
    this.#isEarlierMail ||= this.#hasParts && EARLIER_MAIL.test(phrase(note));
    if (row.doubt) return row.doubt;
    if (mentionsOtherUnit(note, this.#block.unit, this.#block.unitInCells)) return 'otherUnit';
    return this.#isOfParts && saysTimes(note) ? 'times' : undefined;
  }

  ofPart(row: TableRow, read: ReadRow): RowDoubt | undefined {
    this.#hasParts = true;
    if (read.faults.length > 0 || this.#block.isOwnExport) return undefined;
    if (!this.#isOfParts) return this.#lostPrice(row, read) ? 'price' : undefined;
    if (row.struck?.some(Boolean)) return 'cancelled';
    const label = phrase(read.label);
    if (this.#isOtherSection || NO_PART_LABEL.test(label) || WITH_TOTAL.exec(label)?.index === 0) return 'noPart';
    const texts = this.#textColumns.map((at) => row.cells[at] ?? '').filter(holdsWords);
    if (this.#isEarlierMail || this.#isDone(row) || texts.some((text) => CANCELLED.test(phrase(text))))
      return 'cancelled';
    if (!row.doubt && texts.some((text) => /\d/.test(text) && saysTimes(text))) return 'times';
    if (this.#isWide(row)) return 'wide';
    return this.#missesTotal(row, read) ? 'totalLength' : row.doubt;
  }

  #lostPrice({ cells }: TableRow, { stock }: ReadRow): boolean {
    if (stock?.price !== null || stock.rate) return false;
    return this.#block.roles.some((role, at) => role.startsWith('price') && !isBlank(cells[at]));
  }

  #isDone({ cells }: TableRow): boolean {
    return !isBlank(cells[this.#doneAt]) && !NO.test(phrase(cells[this.#doneAt]));
  }

  #isWide({ cells }: TableRow): boolean {
    const { roles, headings } = this.#block;
    // Without its decimals, `40.000` cannot pass for forty thousand.
    const sideIn = (at: number): number =>
      roughLength(cells[at]?.replace(/[.,]\d+/, '') ?? '', headings[at].unit ?? 'mm') ?? 0;
    return roles.some((role, at) => role === 'section' && sideIn(at) > MAX_SECTION_SIDE);
  }

  /** A total's unit is often not named, and it may be rounded or hold the kerfs, so only a gross miss counts. */
  #missesTotal({ cells }: TableRow, { length, quantity }: ReadRow): boolean {
    const { roles, headings, unit } = this.#block;
    const at = roles.indexOf('totalLength');
    const stated = at < 0 ? null : roughLength(cells[at] ?? '', headings[at].unit ?? unit);
    if (!stated) return false;
    const digits = Math.log10((stated * UNIT_LENGTH.mm) / (length * quantity));
    const fits = (logarithm: number): boolean => Math.abs(logarithm - Math.round(logarithm)) < 0.04;
    return !fits(digits) && !(unit === 'in' && fits(digits + Math.log10(12)));
  }
}
