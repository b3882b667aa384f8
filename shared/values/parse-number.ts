// The digits that lengths, quantities, prices and angles have in common.
import { fail, succeed, type Outcome } from '../failure.ts';
import type { DecimalSign } from '../messages/language.ts';
import type { Ratio } from './length.ts';

/** Nothing that people type is longer, and the bound keeps every pattern quick. */
const LONGEST_VALUE = 80;

const NOTATION: Record<DecimalSign, RegExp> = {
  point: /^(?<whole>\d*|[1-9]\d{0,2}([, '])\d{3}(?:\2\d{3})*)(?:\.(?<decimals>\d*))?(?:e(?<exponent>[+-]?\d{1,3}))?$/,
  comma: /^(?<whole>\d*|[1-9]\d{0,2}([. '])\d{3}(?:\2\d{3})*)(?:,(?<decimals>\d*))?(?:e(?<exponent>[+-]?\d{1,3}))?$/,
};

/** Lower case, with one spelling for each kind of space, dash, quote and fraction. */
export function plainSpelling(text: string): string {
  return respelled(quoted(text));
}

/** As `plainSpelling`, for a text whose length the caller has limited. */
export function respelled(text: string): string {
  return text
    .replace(/[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+(?=[⁄/])/g, ' $&')
    .replace(/[‘’´`ʼ]/g, "'")
    .replace(/º/g, '°')
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/′/g, "'")
    .replace(/''|[“”„]/g, '"')
    .replace(/[‐-―−]/g, '-')
    .replace(/[⁄∕]/g, '/')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

/** A value as a message quotes it. */
export function quoted(text: string): string {
  const value = text.trim();
  return value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}…` : value;
}

/** What plainly spelled digits mean under one decimal sign, or null where they mean nothing under it. */
function ratioUnder(digits: string, sign: DecimalSign): Ratio | null {
  const groups = NOTATION[sign].exec(digits)?.groups;
  if (!groups) return null;
  const { whole, decimals = '', exponent = '0' } = groups;
  if (whole === '' && decimals === '') return null;
  const numerator = BigInt(whole.replace(/\D/g, '') + decimals);
  const shift = Number(exponent) - decimals.length;
  const power = 10n ** BigInt(Math.abs(shift));
  return shift < 0 ? { numerator, denominator: power } : { numerator: numerator * power, denominator: 1n };
}

/** The decimal sign that digits give away: `both` for `1.250`, and null for `1250` or for what is no number. */
export function decimalSignIn(digits: string): DecimalSign | 'both' | null {
  if (!/[.,]/.test(digits)) return null;
  const [point, comma] = [ratioUnder(digits, 'point'), ratioUnder(digits, 'comma')];
  if (point && comma) return /\de/.test(digits) ? (digits.includes('.') ? 'point' : 'comma') : 'both';
  return point ? 'point' : comma && 'comma';
}

/** Reads digits that stand in `value`. `decimal` settles only what reads both ways. Null where they are no number. */
export function parseDigits(digits: string, value: string, decimal: DecimalSign | undefined): Outcome<Ratio> | null {
  const found = decimalSignIn(digits) ?? 'point';
  const sign = found === 'both' ? decimal : found;
  if (!sign) {
    const [whole, decimals] = digits.split(/[.,]/);
    return fail('value.readsBothWays', { value, whole, decimals });
  }
  const ratio = ratioUnder(digits, sign);
  return ratio && succeed(ratio);
}

/** Takes the noise of a floating-point number away, so that 300.0000000000001 is 300. */
export function toTwelveDigits({ numerator, denominator }: Ratio): Ratio {
  const extraDigits = String(numerator).length - 12;
  if (extraDigits <= 0) return { numerator, denominator };
  const step = 10n ** BigInt(extraDigits);
  return { numerator: ((numerator + step / 2n) / step) * step, denominator };
}
