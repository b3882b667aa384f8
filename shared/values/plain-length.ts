// One length, without arithmetic. The importer reads these, since in a list 100-200 is a range and 3/12 a date.
import { fail, succeed, type Outcome } from '../failure.ts';
import type { DecimalSign } from '../messages/language.ts';
import { lengthOfRatio, UNIT_LENGTH, type Length, type Ratio, type SafeSide, type Unit } from './length.ts';
import { LIMITS } from './limits.ts';
import { parseDigits, plainSpelling, quoted, toTwelveDigits } from './parse-number.ts';

/** Feet are read, and then shown as inches. */
export type WrittenUnit = Unit | 'ft';

export interface PlainLengthOptions {
  /** The unit of a bare number. */
  unit: WrittenUnit;
  /** Settles only what reads both ways, such as `1.250`. Without it, that is a failure. */
  decimal?: DecimalSign;
  /** `up` unless told; stock goes `down`. */
  side?: SafeSide;
  allowZero?: boolean;
}

const METRE = 'm[eè]t(?:ern?|ers|res?|ros?|ara?|r[aiy]?|rima|rów|rach)';
const SURE_WORDS = {
  mm: `mm|мм|mill?[ií]${METRE}`,
  cm: `cms?|см|[cz]ent[iíy]${METRE}`,
  m: `m|м|mtrs?|mts|${METRE}`,
  in: 'inch|inches|inč(?:a|ima)?|zoll|pouces?|pulg|pulgadas?|pollici|cali|calach',
};
/** The words that after a number mean nothing but its unit, as the source of a pattern. */
export const SURE_UNIT_WORDS = Object.values(SURE_WORDS).join('|');

const UNIT_WORDS: [WrittenUnit, RegExp][] = [
  ['mm', new RegExp(`^(?:${SURE_WORDS.mm})$`)],
  ['cm', new RegExp(`^(?:${SURE_WORDS.cm})$`)],
  ['m', new RegExp(`^(?:${SURE_WORDS.m})$`)],
  ['in', new RegExp(`^(?:"|ins?|po|cale?|${SURE_WORDS.in})$`)],
  ['ft', /^(?:'|ft|foot|feet|fuß|pieds?|pies|piedi)$/u],
];
export const WRITTEN_UNIT_LENGTH: Record<WrittenUnit, Length> = { ...UNIT_LENGTH, ft: 12 * UNIT_LENGTH.in };
const FEET_AND_INCHES = /^(\d+) ?(?:'|ft\.?|feet|foot) ?-? ?((?:\d{1,2}(?!\d)|[.,]\d).*)$/;
const FRACTION = /^(?:(\d+)(?: ?- ?| ))?(\d+) ?\/ ?(\d+)$/;
const FINEST_FRACTION = 128n;

interface WrittenLength {
  feet: string | null;
  digits: string;
  unit: WrittenUnit | null;
}

export function unitNamed(word: string): WrittenUnit | null {
  return UNIT_WORDS.find(([, words]) => words.test(word))?.[0] ?? null;
}

/** Takes a length apart without judging its digits. Null where it ends in a word that is no unit. */
export function splitLength(text: string): WrittenLength | null {
  const plain = plainSpelling(text).replace(/^(?:[~≈+]|ca\.?) ?/, '');
  const [, feet = null, rest = plain] = FEET_AND_INCHES.exec(plain) ?? [];
  const [, digits = rest, word] = /^(.*?) ?(\p{L}+|["'])\.?$/u.exec(rest) ?? [];
  const unit = word ? unitNamed(word) : null;
  if (word && !unit) return null;
  if (feet === null) return { feet, digits, unit };
  return unit === null || unit === 'in' ? { feet, digits, unit: 'in' } : null;
}

/** The unit that a length names itself, as in `120 cm` or `3' 4"`. */
export function unitIn(text: string): Unit | null {
  const unit = splitLength(text)?.unit ?? null;
  return unit === 'ft' ? 'in' : unit;
}

/** Reads `1200`, `1 200,5`, `120 cm`, `1.2m`, `47 1/4"`, `3' 11-1/4"` and `47¼`, exactly. */
export function parsePlainLength(text: string, options: PlainLengthOptions): Outcome<Length> {
  const value = quoted(text);
  if (value === '') return fail('value.lengthMissing');
  const written = splitLength(text);
  if (!written) return fail('value.notALength', { value });
  if (/^- ?[\d.,]/.test(written.digits)) return fail('value.negative', { value });

  const fraction = parseFraction(written.digits);
  const amount = fraction ? succeed(fraction) : parseDigits(written.digits, value, options.decimal);
  if (!amount) return fail('value.notALength', { value });
  if (!amount.ok) return amount;

  const unitLength = WRITTEN_UNIT_LENGTH[written.unit ?? options.unit];
  const { numerator, denominator } = amount.value;
  const exact = fraction !== null || (numerator * BigInt(unitLength)) % denominator === 0n;
  const ratio = exact ? amount.value : toTwelveDigits(amount.value);
  const length = Number(written.feet) * WRITTEN_UNIT_LENGTH.ft + lengthOfRatio(ratio, unitLength, options.side ?? 'up');
  if (length > LIMITS.length) return fail('value.tooLong', { value });
  if (length === 0 && !options.allowZero) return fail('value.zero', { value });
  return succeed(length);
}

/** Only proper fractions: `471/4` is a slip for `47 1/4`, and `3/2026` a date. */
export function parseFraction(digits: string): Ratio | null {
  const match = FRACTION.exec(digits);
  if (!match) return null;
  const [whole, top, bottom] = match.slice(1).map((part) => BigInt(part ?? 0));
  if (top >= bottom || bottom > FINEST_FRACTION) return null;
  return { numerator: whole * bottom + top, denominator: bottom };
}
