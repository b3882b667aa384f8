import { fail, succeed, type Outcome } from '../failure.ts';
import type { Language } from '../messages/language.ts';
import { formatMoney } from '../values/format.ts';
import type { Money } from '../values/money.ts';
import { parseMoney, type MoneyOptions } from '../values/parse-money.ts';
import { plainSpelling, quoted } from '../values/parse-number.ts';
import { PIECE_WORDS } from '../values/plain-quantity.ts';
import { RATE_UNIT_SIGN, type QuotedPrice, type Rate, type RateUnit } from './rate.ts';

const UNIT_WORDS: [RateUnit | null, RegExp][] = [
  ['m', /^(?:m|lfm|lm|m1|m'|mtr|met(?:er|re|ar|ru))$/],
  ['kg', /^(?:kg|kilo(?:gramm?u?)?)$/],
  ['m2', /^(?:m\^?2|qm|sqm)$/],
  ['m3', /^(?:m\^?3|cbm|fm)$/],
  [null, new RegExp(`^(?:${PIECE_WORDS}|sheet|platte|ploč[aiu]|komadu)$`, 'u')],
];

/** Reads `21.50`, `1.30/kg`, `4,20 €/m` and `850 per m³`. */
export function parsePrice(text: string, options: MoneyOptions = {}): Outcome<QuotedPrice> {
  const [, digits = text, word] = /^(.+?) ?(?:\/ ?| (?:per|pro|je|po) )(.*?)\.?$/.exec(plainSpelling(text)) ?? [];
  const found = word === undefined ? [null] : UNIT_WORDS.find(([, words]) => words.test(word));
  if (!found) return fail('price.unknownUnit', { value: quoted(text) });
  const amount = parseMoney(digits, options);
  return amount.ok ? succeed({ amount: amount.value, per: found[0] }) : amount;
}

export function formatPrice({ amount, per }: QuotedPrice, currency: string | null, language: Language): string {
  return formatMoney(amount, currency, language) + (per ? `/${RATE_UNIT_SIGN[per]}` : '');
}

/** A stock row's price as it was typed. */
export function quotedPriceOf({ price, rate }: { price: Money | null; rate: Rate | null }): QuotedPrice | null {
  return rate ?? (price === null ? null : { amount: price, per: null });
}

/** The two fields of a stock row that a typed price sets. With a rate, the app works the price out. */
export function priceFields(typed: QuotedPrice | null): { price?: Money | null; rate: Rate | null } {
  return typed?.per ? { rate: { amount: typed.amount, per: typed.per } } : { price: typed?.amount ?? null, rate: null };
}
