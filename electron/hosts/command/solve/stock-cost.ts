import { fail, succeed, type Outcome } from '../../../../shared/failure.ts';
import { parsePrice } from '../../../../shared/prices/parse-price.ts';
import { priceOfPiece } from '../../../../shared/prices/rate.ts';
import { parseSection } from '../../../../shared/prices/section.ts';
import type { Length, Unit } from '../../../../shared/values/length.ts';
import type { Money } from '../../../../shared/values/money.ts';
import { parseLength } from '../../../../shared/values/parse-length.ts';
import { parseDigits, plainSpelling, quoted } from '../../../../shared/values/parse-number.ts';
import type { Fields, Parse } from './fields.ts';

/** A stock row's `cost`, as the price of one piece. Only a rate such as `4.20/m` reads the row's other keys. */
export function readCost(row: Fields, unit: Unit, isSheet = false): Money | null {
  return row.optional('cost', null, (text, decimal): Outcome<Money | null> => {
    const price = parsePrice(text, { decimal });
    if (!price.ok) return price;
    if (price.value.per === null) return succeed(price.value.amount);

    // A size that cannot be read is reported where the row's size is read.
    const side = (key: string): Length | null =>
      row.optional(key, null, (size, sign) => {
        const length = parseLength(size, { unit, decimal: sign, side: 'down' });
        return succeed(length.ok ? length.value : null);
      });
    const size = { length: side('length') ?? 0, width: isSheet ? side('width') : null };
    if (!size.length || (isSheet && !size.width)) return succeed(null);
    return priceOfPiece(price.value, size, {
      section: row.optional('section', null, (sizes, sign) => parseSection(sizes, { unit, decimal: sign })),
      thickness: row.optional('thickness', null, (length, sign) => parseLength(length, { unit, decimal: sign })),
      density: row.optional('density', null, positiveNumber),
      kgPerMetre: row.optional('kgPerMetre', null, positiveNumber),
    });
  });
}

const positiveNumber: Parse<number> = (text, decimal) => {
  const value = quoted(text);
  const ratio = parseDigits(plainSpelling(text), value, decimal);
  if (ratio && !ratio.ok) return ratio;
  const number = ratio ? Number(ratio.value.numerator) / Number(ratio.value.denominator) : 0;
  return number > 0 && number <= 100_000 ? succeed(number) : fail('price.notPositive', { value });
};
