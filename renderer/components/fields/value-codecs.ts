import { fail, succeed, type Outcome } from '../../../shared/failure.ts';
import { DECIMAL_SIGN } from '../../../shared/messages/language.ts';
import { formatPrice, parsePrice } from '../../../shared/prices/parse-price.ts';
import type { QuotedPrice } from '../../../shared/prices/rate.ts';
import { formatSection, parseSection, type Section } from '../../../shared/prices/section.ts';
import { isMonthFirst } from '../../../shared/values/format.ts';
import type { Length, SafeSide, Unit } from '../../../shared/values/length.ts';
import { parseLength } from '../../../shared/values/parse-length.ts';
import { parseDigits, plainSpelling, quoted } from '../../../shared/values/parse-number.ts';
import { parseQuantity } from '../../../shared/values/parse-quantity.ts';
import { format, locale } from '../../composables/text.ts';
import { parseDay, type YearRule } from './parse-day.ts';

/** How one kind of value is typed and shown in the current language. */
export interface Codec<Value> {
  read(text: string): Outcome<Value>;
  show(value: Value): string;
}

export function lengthCodec(unit: Unit, options: { side?: SafeSide; allowZero?: boolean } = {}): Codec<Length> {
  return {
    read: (text) => parseLength(text, { ...options, unit, decimal: DECIMAL_SIGN[locale.language], interactive: true }),
    show: (length) => format.length(length, unit),
  };
}

export function countCodec(options: { allowZero?: boolean; most?: number } = {}): Codec<number> {
  return { read: (text) => parseQuantity(text, { ...options, decimal: DECIMAL_SIGN[locale.language] }), show: String };
}

export const dayCodec = (rule?: YearRule): Codec<string> => ({
  read(text) {
    const today = new Date();
    const day = parseDay(text, locale, today, rule);
    if (day) return succeed(day);
    const example = format.date(today.toISOString());
    return fail('ui.notADay', { value: quoted(text), first: isMonthFirst(locale) ? 'month' : 'day', example });
  },
  show: format.date,
});

/** A number from 0 to `most` that may have decimals. */
export function numberCodec(most: number): Codec<number> {
  return {
    read(text) {
      const value = quoted(text);
      const ratio = parseDigits(plainSpelling(text), value, DECIMAL_SIGN[locale.language]);
      if (ratio && !ratio.ok) return ratio;
      const number = ratio ? Number(ratio.value.numerator) / Number(ratio.value.denominator) : NaN;
      return number >= 0 && number <= most
        ? succeed(number)
        : fail('ui.notANumber', { value, most: format.number(most) });
    },
    show: (number) => format.number(number, 6),
  };
}

/** Of one piece, or by the metre, kilogram and so on. */
export const priceCodec: Codec<QuotedPrice> = {
  read: (text) => parsePrice(text, { decimal: DECIMAL_SIGN[locale.language] }),
  show: (price) => formatPrice(price, null, locale.language),
};

export function sectionCodec(unit: Unit): Codec<Section> {
  return {
    read: (text) => parseSection(text, { unit, decimal: DECIMAL_SIGN[locale.language] }),
    show: (section) => formatSection(section, unit, locale.language),
  };
}
