import { fail, succeed, type Outcome } from '../failure.ts';
import type { DecimalSign } from '../messages/language.ts';
import { LIMITS } from './limits.ts';
import { MONEY_SCALE, type Money } from './money.ts';
import { parseDigits, plainSpelling, quoted } from './parse-number.ts';

export interface MoneyOptions {
  /** Settles only what reads both ways, such as `1.250`. Without it, that is a failure. */
  decimal?: DecimalSign;
}

const CURRENCY = String.raw`(?:[a-z]{0,2}\p{Sc}|[a-z]{3}|kn|km|kr|fr|zł|kč|ft)\.?`;
const AROUND_DIGITS = new RegExp(`^${CURRENCY} ?|(?:[.,]--?)?(?: ?${CURRENCY})?$`, 'gu');

/** The digits of `21,50 €`, `CHF 21.50` or `21,-`. */
export function moneyDigits(text: string): string {
  return plainSpelling(text).replace(AROUND_DIGITS, '');
}

/** A price of 0 or more, to the nearest ten-thousandth. */
export function parseMoney(text: string, options: MoneyOptions = {}): Outcome<Money> {
  const value = quoted(text);
  if (value === '') return fail('value.priceMissing');
  const digits = moneyDigits(text);
  if (/^-.*\d/.test(digits)) return fail('value.negative', { value });
  const amount = parseDigits(digits, value, options.decimal);
  if (!amount) return fail('value.notAPrice', { value });
  if (!amount.ok) return amount;

  const { numerator, denominator } = amount.value;
  const money = Number((2n * numerator * BigInt(MONEY_SCALE) + denominator) / (2n * denominator));
  return money > LIMITS.price ? fail('value.tooDear', { value }) : succeed(money);
}
