import { fail, succeed, type Outcome } from '../failure.ts';
import { dashInDoubt, evaluateFormula, looksLikeFormula, type FormulaOptions } from './formula.ts';
import { lengthOfRatio, type Length } from './length.ts';
import { LIMITS } from './limits.ts';
import { quoted } from './parse-number.ts';
import {
  parsePlainLength,
  splitLength,
  WRITTEN_UNIT_LENGTH,
  type PlainLengthOptions,
  type WrittenUnit,
} from './plain-length.ts';

export interface LengthOptions extends PlainLengthOptions, FormulaOptions {
  /** For what a person is typing: `48 - 1/8` is then refused, where in a file it is 48 1/8. */
  interactive?: boolean;
}

/** Reads a length such as `3' 11-1/4"`, or works one out, such as `860+30` or `W - 4 cm`. */
export function parseLength(text: string, options: LengthOptions): Outcome<Length> {
  const plain = parsePlainLength(text, options);
  const doubt = plain.ok && options.interactive ? dashInDoubt(text, options.unit) : null;
  if (doubt) return { ok: false, failure: doubt };
  if (plain.ok || !looksLikeFormula(text, options.variables)) return plain;
  const slip = slipIn(text, options.unit);
  if (slip) return slip;

  const amount = evaluateFormula(text, options);
  if (!amount.ok) return amount;
  const value = quoted(text);
  if (amount.value.numerator < 0n) return fail('formula.belowZero', { value });
  const length = lengthOfRatio(amount.value, WRITTEN_UNIT_LENGTH[options.unit], options.side ?? 'up');
  if (length > LIMITS.length) return fail('value.tooLong', { value });
  return length === 0 && !options.allowZero ? fail('value.zero', { value }) : succeed(length);
}

/** What could be a division but is far more likely not: `3/2026` is a date, and in inches `471/4` lacks a space. */
function slipIn(text: string, unit: WrittenUnit): Outcome<never> | null {
  const value = quoted(text);
  const written = splitLength(text);
  const [, top, bottom] = /^(\d+)\/(\d+)$/.exec(written?.digits ?? '') ?? [];
  if (!top) return null;
  if (Number(top) < Number(bottom)) return fail('value.notALength', { value });
  if ((written?.unit ?? unit) !== 'in' || !/^(2|4|8|16|32|64)$/.test(bottom)) return null;
  const [, whole, last] = /^(\d+)([13579])$/.exec(top) ?? [];
  if (!last || Number(last) >= Number(bottom)) return null;
  return fail('formula.lacksSpace', { value, fraction: `${whole} ${last}/${bottom}`, division: `${top} / ${bottom}` });
}
