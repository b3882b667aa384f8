// The file as a whole decides between decimal point and comma.
import type { DecimalSign } from '../../../shared/messages/language.ts';
import { moneyDigits } from '../../../shared/values/parse-money.ts';
import { decimalSignIn } from '../../../shared/values/parse-number.ts';
import { splitLength, type WrittenUnit } from '../../../shared/values/plain-length.ts';
import { quantityDigits } from '../../../shared/values/plain-quantity.ts';
import { lengthInText } from '../structure/length-in-text.ts';
import { isLength } from '../structure/rough-values.ts';
import type { TableBlock } from './table-block.ts';

/** From so many thousands on, a length would be over 100 m, so the sign before its last three digits is decimal. */
const TOO_MANY_THOUSANDS: Record<WrittenUnit, number> = { mm: 100, cm: 10, m: 1, in: 4, ft: 1 };
const MIN_MILLIMETRES = 13;

/**
 * The lengths decide, else the other measures, else the reading that gives credible values. Other columns do not count:
 * the position `1.2` and the steel grade `1.4301` say nothing about decimals.
 */
export function guessDecimalSign(blocks: readonly TableBlock[]): DecimalSign | undefined {
  const [ofLengths, ofOthers, credible] = [0, 1, 2].map(() => new Set<DecimalSign>());
  for (const { rows, roles, headings, unit } of blocks) {
    roles.forEach((given, column) => {
      const role = given === 'lengthInText' ? 'length' : given;
      const topic = headings[column]?.topic;
      const isMeasure = ['length', 'unitQuantity', 'figure', 'price', 'angle'].includes(topic ?? '');
      if (!isMeasure && !/length|quantity|section|size|inches|price/i.test(role)) return;
      const cells = rows
        .filter(({ kinds, isProse }) => !kinds?.[column] && !isProse)
        .map((row) => row.cells[column] ?? '');
      const texts = given === 'lengthInText' ? cells.map((cell) => lengthInText(cell)?.length ?? '') : cells;
      const isOfLongMillimetres =
        headings[column]?.unit === 'mm' && unit === 'mm' && texts.some((text) => /^\d{3}$/.test(text));
      for (const text of new Set(texts.filter((text) => /[.,]/.test(text)))) {
        const written = role === 'quantity' ? null : splitLength(text);
        const digits = written?.digits ?? (role === 'quantity' ? quantityDigits(text) : figureDigits(text));
        const sign = decimalSignIn(digits);
        if (sign === 'point' || sign === 'comma') (role === 'length' ? ofLengths : ofOthers).add(sign);
        if (sign !== 'both') continue;
        const shown = digits.includes('.') ? 'point' : 'comma';
        if (role === 'length' && isLength(text) && mustBeDecimal(digits, written?.unit ?? unit)) credible.add(shown);
        // Nobody cuts 2.2 mm, and writes it with three decimals.
        if (
          role === 'length' &&
          (written?.unit === 'mm' || (!written?.unit && isOfLongMillimetres)) &&
          parseInt(digits) < MIN_MILLIMETRES
        )
          credible.add(shown === 'point' ? 'comma' : 'point');
        if (role === 'quantity' && mustBeThousands(digits)) credible.add(shown === 'point' ? 'comma' : 'point');
      }
    });
  }
  const witnesses = [ofLengths, ofOthers, credible].find(({ size }) => size > 0);
  return witnesses?.size === 1 ? [...witnesses][0] : undefined;
}

function figureDigits(text: string): string {
  return moneyDigits(text.replace(/ ?(?:kg|m[²³23]|°)$/, ''));
}

function mustBeDecimal(digits: string, unit: WrittenUnit): boolean {
  // Those who work in inches do not write thousands with a point.
  return parseInt(digits) >= TOO_MANY_THOUSANDS[unit] || (unit === 'in' && digits.includes('.'));
}

/** Nobody orders 2.56 pieces, but `2.500` could be a slip, and `2.000` two. */
function mustBeThousands(digits: string): boolean {
  return Number(digits.slice(-3)) % 250 !== 0;
}
