/** A whole number of 1/40,000 mm, in which 0.001 mm, 0.001 in and 1/64 in are all exact. */
export type Length = number;

export const UNITS = ['mm', 'cm', 'm', 'in'] as const;
export type Unit = (typeof UNITS)[number];

export const UNIT_LENGTH: Readonly<Record<Unit, Length>> = { mm: 40_000, cm: 400_000, m: 40_000_000, in: 1_016_000 };

/** Where a value finer than the unit goes: parts, kerf and trims up, stock down. */
export type SafeSide = 'up' | 'down';

export interface Ratio {
  numerator: bigint;
  denominator: bigint;
}

/** A float as an exact decimal of 12 significant digits, so that 300.0000000000001 is 300. */
export function ratioOfNumber(value: number): Ratio {
  const [digits, exponent] = value.toExponential(11).split('e');
  const numerator = BigInt(digits.replace('.', ''));
  const shift = Number(exponent) - 11;
  const power = 10n ** BigInt(Math.abs(shift));
  return shift < 0 ? { numerator, denominator: power } : { numerator: numerator * power, denominator: 1n };
}

/** A ratio of `unitLength`s that is not negative, as a length. */
export function lengthOfRatio({ numerator, denominator }: Ratio, unitLength: Length, side: SafeSide): Length {
  const scaled = numerator * BigInt(unitLength);
  return Number((side === 'up' ? scaled + denominator - 1n : scaled) / denominator);
}

export function lengthOfNumber(value: number, unit: Unit, side: SafeSide = 'up'): Length {
  return lengthOfRatio(ratioOfNumber(value), UNIT_LENGTH[unit], side);
}

/** For output only: no float decides whether something fits. */
export function lengthInUnit(length: Length, unit: Unit): number {
  return length / UNIT_LENGTH[unit];
}

/** For advice: the next whole millimetre, or sixteenth of an inch. */
export function roundUpLength(length: Length, unit: Unit): Length {
  const step = unit === 'in' ? UNIT_LENGTH.in / 16 : UNIT_LENGTH.mm;
  return Math.ceil(length / step) * step;
}
