import { ratioOfNumber } from './length.ts';

/** A whole number of 1/10,000 of the currency. */
export type Money = number;

export const MONEY_SCALE = 10_000;

/** To the nearest ten-thousandth; `value` is not negative. */
export function moneyOfNumber(value: number): Money {
  const { numerator, denominator } = ratioOfNumber(value);
  return Number((2n * numerator * BigInt(MONEY_SCALE) + denominator) / (2n * denominator));
}

export function moneyAsNumber(money: Money): number {
  return money / MONEY_SCALE;
}

const CENT = MONEY_SCALE / 100;

/** A share of a bar's price has four decimals, and is shown with two. */
export function toCents(money: Money): Money {
  return Math.round(money / CENT) * CENT;
}
