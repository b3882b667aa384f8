import { fail, succeed, type Outcome } from '../failure.ts';
import type { DecimalSign } from '../messages/language.ts';
import type { Ratio } from './length.ts';
import { LIMITS } from './limits.ts';
import { parseDigits, plainSpelling, quoted, toTwelveDigits } from './parse-number.ts';

export interface PlainQuantityOptions {
  /** Settles only what reads both ways, such as `1.000`. Without it, that is a failure. */
  decimal?: DecimalSign;
  allowZero?: boolean;
  /** `LIMITS.pieces` unless told. */
  most?: number;
}

/** The words for "pieces" in the languages that part lists come in, as the source of a pattern. */
export const PIECE_WORDS = [
  'pcs?|pces?|pieces?|ea|each|off|nos?|units?|bars?',
  'kom|komada?|kos|šipk[aei]',
  'stk?|stck|stück|stueck|stuck|stangen?|mal',
  'pièces?|unités?|u|un',
  'uds?|unid|unidad|unidades|pzas?|pzs|piezas?',
  'pz|pezz[oi]|nr',
  'szt|sztuk[ai]?',
  'шт|ком',
].join('|');

const AROUND_DIGITS = new RegExp(`^[x×+] ?| ?(?:[x×*]|(?:${PIECE_WORDS})\\.?)$`, 'gu');

/** The digits of `4`, `4 pcs` or `4×`. */
export function quantityDigits(text: string): string {
  return plainSpelling(text).replace(AROUND_DIGITS, '');
}

/** A whole number of pieces or bars. A fraction is a failure, never rounded. */
export function parsePlainQuantity(text: string, options: PlainQuantityOptions = {}): Outcome<number> {
  const value = quoted(text);
  if (value === '') return fail('value.quantityMissing');
  const digits = quantityDigits(text);
  if (/^- ?\d/.test(digits)) return fail('value.negative', { value });
  const amount = parseDigits(digits, value, options.decimal);
  if (!amount) return fail('value.notAQuantity', { value });
  if (!amount.ok) return amount;

  return quantityOfRatio(toTwelveDigits(amount.value), value, options);
}

/** `value` is the text that a message quotes. */
export function quantityOfRatio(
  { numerator, denominator }: Ratio,
  value: string,
  options: PlainQuantityOptions,
): Outcome<number> {
  if (numerator % denominator !== 0n) return fail('value.notWhole', { value });
  const quantity = Number(numerator / denominator);
  const { most = LIMITS.pieces } = options;
  if (quantity > most) return fail('value.tooMany', { value, most });
  if (quantity === 0 && !options.allowZero) return fail('value.zero', { value });
  return succeed(quantity);
}
