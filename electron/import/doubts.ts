// Reasons to look again at a row that was read as the rules say, or skipped as a note.
import { UNIT_LENGTH } from '../../shared/length.ts';
import type { ReadRow } from '../../shared/list-reading.ts';
import type { Block } from './blocks.ts';
import { noteOf, saysTimes, unitInNote } from './notes.ts';
import { isBlank, WIDEST_SECTION, type Doubt, type TableRow } from './table.ts';
import { roughLength } from './values.ts';
import { kindThatIsNoBar, NO } from './words/cell-words.ts';
import { DONE } from './words/heading-words.ts';
import { CANCELLED, EARLIER_MAIL, NO_PART_LABEL, OTHER_SECTION } from './words/note-words.ts';
import { phrase } from './words/phrase.ts';

/** Is shown the rows of a block in their order, since a note casts its doubt on the rows below it. */
export class Doubts {
  readonly #block: Block;
  readonly #isOfParts: boolean;
  #isOtherSection = false;
  #isEarlierMail = false;
  #hasParts = false;

  constructor(block: Block, isOfParts: boolean) {
    this.#block = block;
    this.#isOfParts = isOfParts;
  }

  ofNote(row: TableRow): Doubt | undefined {
    const note = noteOf(row);
    this.#isOtherSection = OTHER_SECTION.test(phrase(note)) || kindThatIsNoBar(note) !== undefined;
    this.#isEarlierMail ||= this.#hasParts && EARLIER_MAIL.test(phrase(note));
    if (row.doubt) return row.doubt;
    const unit = unitInNote(note);
    if (unit && unit !== this.#block.unit && unit !== this.#block.unitInCells) return 'otherUnit';
    return this.#isOfParts && saysTimes(note) ? 'times' : undefined;
  }

  ofPart(row: TableRow, read: ReadRow): Doubt | undefined {
    this.#hasParts = true;
    if (!this.#isOfParts || read.faults.length > 0) return undefined;
    if (this.#isOtherSection || NO_PART_LABEL.test(phrase(read.label))) return 'noPart';
    if (this.#isEarlierMail || this.#isCalledOff(row)) return 'cancelled';
    if (!row.doubt && this.#texts(row).some((text) => /\d/.test(text) && saysTimes(text))) return 'times';
    if (this.#isWide(row)) return 'wide';
    return this.#missesTotal(row, read) ? 'totalLength' : row.doubt;
  }

  #texts({ cells }: TableRow): string[] {
    const { roles } = this.#block;
    return cells.filter((cell, at) => (roles[at] === 'label' || roles[at] === 'ignore') && /[\p{L}×]/u.test(cell));
  }

  #isCalledOff({ cells }: TableRow): boolean {
    return cells.some((cell, at) => {
      if (isBlank(cell)) return false;
      const isDone = DONE.test(this.#block.headings[at]?.words ?? '') && !NO.test(phrase(cell));
      return isDone || (/\p{L}{4}/u.test(cell) && CANCELLED.test(phrase(cell)));
    });
  }

  #isWide({ cells }: TableRow): boolean {
    const { roles, headings } = this.#block;
    // Without its decimals, `40.000` cannot pass for forty thousand.
    const sideIn = (at: number): number =>
      roughLength(cells[at]?.replace(/[.,]\d+/, '') ?? '', headings[at].unit ?? 'mm') ?? 0;
    return roles.some((role, at) => role === 'section' && sideIn(at) > WIDEST_SECTION);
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
