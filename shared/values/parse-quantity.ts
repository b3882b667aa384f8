import { fail, type Outcome } from '../failure.ts';
import { evaluateFormula, looksLikeFormula, type FormulaOptions } from './formula.ts';
import { quoted } from './parse-number.ts';
import { parsePlainQuantity, quantityOfRatio, type PlainQuantityOptions } from './plain-quantity.ts';

export type QuantityOptions = PlainQuantityOptions & Partial<FormulaOptions>;

/** Reads a quantity such as `4 pcs`, or works one out, such as `4*12` or `ceil(W/300)`. A fraction is never rounded. */
export function parseQuantity(text: string, options: QuantityOptions = {}): Outcome<number> {
  const plain = parsePlainQuantity(text, options);
  // In a length, 600×400 would be a panel's size.
  const formula = text.replace(/×(?=\s*[\p{L}\d(])/gu, '*');
  if (plain.ok || !looksLikeFormula(formula, options.variables)) return plain;

  const amount = evaluateFormula(formula, { ...options, unit: options.unit ?? 'mm' });
  if (!amount.ok) return amount;
  const value = quoted(text);
  const { numerator, denominator, kind } = amount.value;
  if (kind === 'length') return fail('value.notAQuantity', { value });
  if (numerator < 0n) return fail('formula.belowZero', { value });
  if (numerator % denominator !== 0n) return fail('formula.notWhole', { value });
  return quantityOfRatio(amount.value, value, options);
}
