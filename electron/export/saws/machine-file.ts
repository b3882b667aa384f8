// What the writers of machine files share.
import type { LabelledPart, PlanSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import { lengthInUnit, type Length, type Unit } from '../../../shared/values/length.ts';
import { partLetter } from '../../../shared/values/part-letter.ts';
import { printable } from '../pdf/text.ts';
import { orderName } from '../wording.ts';

export interface MachineFile {
  /** Of its name, after the orders' numbers. */
  words: string[];
  extension: string;
  content: string;
}

/** Six decimals hold every length in millimetres exactly, and every 64th of an inch. */
export function decimalLength(length: Length, unit: Unit): number {
  return Number(lengthInUnit(length, unit).toFixed(unit === 'm' ? 9 : unit === 'cm' ? 7 : 6));
}

/** Its letter first, which ties it to the cut sheet whatever a machine makes of the rest. */
export function partName({ mark, label }: LabelledPart): string {
  return `${partLetter(mark)} ${oneLine(label)}`.trim();
}

export function orderOfPart({ orders }: PlanSnapshot, { order }: LabelledPart): string {
  return oneLine(orderName(orders[order]));
}

/** Without line breaks and other signs that are no text. */
export function oneLine(text: string): string {
  return printable(text.toWellFormed().replace(/[\ufffe\uffff]/g, ''));
}

const WITHOUT_ACCENT: Record<string, string> = {
  đ: 'd',
  Đ: 'D',
  ß: 'ss',
  ł: 'l',
  Ł: 'L',
  ø: 'o',
  Ø: 'O',
  '×': 'x',
  '·': '-',
};

/**
 * For readers that split a line at each comma, and know no quotes. Latin letters lose their accents, since such
 * readers take the computer's code page for granted.
 */
export function bareText(text: string, longest: number): string {
  const bare = oneLine(text)
    .replace(/\p{Script=Latin}/gu, (letter) => letter.normalize('NFD')[0])
    .replace(/./gu, (sign) => WITHOUT_ACCENT[sign] ?? sign)
    .replace(/(?<=\d),(?=\d)/g, '.')
    .replace(/[,;\s]+/g, ' ')
    .replaceAll('"', "''");
  return [...bare].slice(0, longest).join('').trim();
}

export function crlfLines(lines: readonly string[]): string {
  return `${lines.join('\r\n')}\r\n`;
}
