// Tells the rows of totals from parts, and checks them against what was read.
import type { Message } from '../../../shared/messages/translate.ts';
import type { ReadRow } from '../../../shared/part-lists/list-reading.ts';
import { roughQuantity } from '../structure/rough-values.ts';
import { filledCells, type TableRow } from '../structure/table.ts';
import { ONLY_TOTAL, WITH_TOTAL } from '../words/cell-words.ts';
import { phrase } from '../words/phrase.ts';

/** Each row that may be a total is compared with the sums of these. */
const MAX_MATERIALS = 200;

class Sum {
  rows = 0;
  pieces = 0;
  /** Of the length column as it stands, which is what a careless total adds up. */
  lengths = 0;
  length = 0;
  named = 0;

  add({ length, quantity, label, material }: ReadRow): void {
    this.rows++;
    this.pieces += quantity;
    this.lengths += length;
    this.length += length * quantity;
    if (label || material) this.named++;
  }

  hasLength({ length }: ReadRow): boolean {
    return [this.lengths, this.length].some((sum) => length > 0 && Math.abs(sum - length) <= sum / 1000);
  }
}

export class TotalRows {
  readonly warnings: Message[] = [];
  readonly #all = new Sum();
  readonly #byMaterial = new Map<string, Sum>();
  #group = new Sum();
  #skippedPieces = 0;

  add(row: ReadRow): void {
    this.#all.add(row);
    this.#group.add(row);
    const sum = this.#byMaterial.get(row.material) ?? new Sum();
    if (this.#byMaterial.size < MAX_MATERIALS) this.#byMaterial.set(row.material, sum);
    sum.add(row);
  }

  saysTotal(row: TableRow): boolean {
    return wordsOf(row).some((words) => WITH_TOTAL.test(words));
  }

  noteSkipped(row: TableRow, quantityText: string): void {
    const quantity = roughQuantity(quantityText) ?? 0;
    if (this.saysTotal(row)) this.#close(row, quantity);
    else this.#skippedPieces += quantity;
  }

  /** A part may be called `Total station bracket`, and a total may have no name at all, so the figures decide too. */
  isTotal(row: TableRow, read: ReadRow): boolean {
    const sums = [this.#group, this.#all];
    const lacksQuantity = read.faults.some(({ message }) => message.code === 'value.quantityMissing');
    const addsUp = (sum: Sum): boolean => sum.hasLength(read) && (lacksQuantity || sum.pieces === read.quantity);
    // In a part that has a name of its own, the word is a remark.
    const hasOwnName = /\p{L}/u.test(read.label) && !WITH_TOTAL.test(phrase(read.label)) && !lacksQuantity;
    if (hasOwnName && !WITH_TOTAL.test(phrase(read.material))) return false;
    const words = wordsOf(row);
    let isTotal: boolean;
    if (words.some((text) => ONLY_TOTAL.test(text))) {
      const isWholePart =
        read.faults.length === 0 && (this.#all.rows === 0 || (read.material !== '' && words.length > 1));
      isTotal =
        !isWholePart ||
        sums.some((sum) => sum.rows > 0 && (sum.hasLength(read) || (sum.rows > 1 && sum.pieces === read.quantity)));
    } else if (words.some((text) => WITH_TOTAL.test(text))) {
      isTotal = lacksQuantity || sums.some((sum) => sum.rows > 0 && sum.hasLength(read)) || this.#isNamedTotal(read);
    } else {
      const matches = read.label === '' ? sums.filter((sum) => sum.rows > 1 && addsUp(sum)) : [];
      isTotal = read.material === '' && matches.some((sum) => lacksQuantity || sum.named === sum.rows);
      if (!isTotal && matches.length > 0) this.warnings.push({ code: 'list.mayBeTotal', values: { row: row.number } });
    }
    if (isTotal) this.#close(row, read.quantity);
    return isTotal;
  }

  /** `Total SHS 30`: it names a material of the rows above, or has the sums of one. */
  #isNamedTotal(read: ReadRow): boolean {
    const [name = ''] = [read.label, read.material].map(phrase).filter((words) => WITH_TOTAL.test(words));
    const startsWithTotal = WITH_TOTAL.exec(name)?.index === 0;
    if (
      startsWithTotal &&
      [this.#group, this.#all].some((sum) => sum.rows > 1 && sum.pieces === read.quantity && read.length > sum.lengths)
    )
      return true;
    const subject = name.replace(WITH_TOTAL, '').trim();
    return [...this.#byMaterial].some(([material, sum]) => {
      const isNamed = material !== '' && (subject === '' || ` ${phrase(material)} `.includes(` ${subject} `));
      return (
        ((isNamed || subject === '' || material === read.material) && sum.hasLength(read)) ||
        (isNamed && (subject !== '' || sum.pieces === read.quantity) && /\d|^$/.test(subject))
      );
    });
  }

  #close(row: TableRow, stated: number): void {
    const counted = [this.#group, this.#all, ...this.#byMaterial.values()].flatMap((sum) => [
      sum.pieces,
      sum.pieces + this.#skippedPieces,
      sum.rows,
    ]);
    if (stated > 1 && this.#group.rows > 0 && !counted.includes(stated)) {
      this.warnings.push({ code: 'list.totalDiffers', values: { row: row.number, stated, read: this.#group.pieces } });
    }
    this.#group = new Sum();
  }
}

function wordsOf(row: TableRow): string[] {
  return filledCells(row)
    .filter((cell) => /\p{L}{3}/u.test(cell))
    .map(phrase);
}
