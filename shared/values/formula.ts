// Arithmetic on lengths and quantities, in exact fractions. The text is parsed by this grammar and never run as code:
//
//   sum     = product, { ("+" | "-"), product }
//   product = factor, { ("*" | "/"), factor }
//   factor  = ("+" | "-"), factor | "(", sum, ")" | function, "(", sum, { ";", sum }, ")" | variable | literal
//
// A literal is whatever reads as one length, so 47 1/4 and 3' 11-1/4" mean the same here as they do alone.
import { fail, Refusal, succeed, type Outcome } from '../failure.ts';
import type { MessageCode } from '../messages/catalogue.ts';
import type { DecimalSign } from '../messages/language.ts';
import type { Message, MessageValues } from '../messages/translate.ts';
import type { Ratio } from './length.ts';
import { parseDigits, plainSpelling, quoted, respelled } from './parse-number.ts';
import { parseFraction, splitLength, unitNamed, WRITTEN_UNIT_LENGTH, type WrittenUnit } from './plain-length.ts';

/** It also bounds the depth of brackets and the size of the fractions. */
export const MAX_FORMULA_LENGTH = 200;

/** A length, or a number such as that of a cabinet's shelves. */
export interface Variable {
  name: string;
  kind: 'length' | 'count';
  value: number;
}

export interface FormulaOptions {
  /** A length counts as so many of these, and so does a bare number that is added to one. */
  unit: WrittenUnit;
  decimal?: DecimalSign;
  variables?: readonly Variable[];
}

/** Whether a unit was written. Only what is surely a slip is refused for that, so a variable is `either`. */
export interface Amount extends Ratio {
  kind: 'number' | 'length' | 'either';
}

const NAME = String.raw`\p{L}[\p{L}\d_]*`;
const DIGITS = String.raw`(?:\d+(?:[.,' ]\d{3}(?!\d))*(?:[.,]\d+)?|\.\d+)(?:e[+-]?\d{1,3})?`;
const FRACTION = String.raw`\d+ ?\/ ?\d+(?![.,]?\d)`;
const MIXED = String.raw`\d+(?: ?- ?| )${FRACTION}`;
const FEET = String.raw`\d+ ?(?:'|ft\.?|feet|foot) ?-? ?`;
const UNIT = String.raw` ?(?:\p{L}+\.?|["'])`;
/** The longest first. The first that reads as a length is taken. */
const LITERALS = [
  ...[MIXED, FRACTION, DIGITS].map((inches) => `${FEET}${inches}(?:${UNIT})?`),
  `${MIXED}(?:${UNIT})?`,
  FRACTION + UNIT,
  `${DIGITS}(?:${UNIT})?`,
].map((source) => new RegExp(`^${source}`, 'u'));
const WORD = new RegExp(`^${NAME}`, 'u');

const FUNCTIONS = new Map<string, { takesSeveral: boolean; of(values: Ratio[]): Ratio }>([
  ['min', { takesSeveral: true, of: (values) => values.reduce((a, b) => (isLess(b, a) ? b : a)) }],
  ['max', { takesSeveral: true, of: (values) => values.reduce((a, b) => (isLess(a, b) ? b : a)) }],
  ['floor', { takesSeveral: false, of: ([value]) => floor(value) }],
  ['ceil', { takesSeveral: false, of: ([value]) => negated(floor(negated(value))) }],
  ['round', { takesSeveral: false, of: ([value]) => floor(plus(value, { numerator: 1n, denominator: 2n })) }],
]);

/** Whether a text that is no plain value was meant as a formula, and should get a formula's message. */
export function looksLikeFormula(text: string, variables: readonly Variable[] = []): boolean {
  const plain = plainSpelling(text);
  return /^=|[(*÷·]|.[-+/]/.test(plain) || (variables.length > 0 && WORD.test(plain.replace(/^[-+] ?/, '')));
}

/** A dash with a space beside it, inside one length, may as well be a minus. So may any dash outside inches. */
export function dashInDoubt(literal: string, unit: WrittenUnit): Message | null {
  const plain = plainSpelling(literal);
  const isInches = (splitLength(plain)?.unit ?? unit) === 'in';
  const [, before, after] = (isInches ? /^(\d.*?)(?: - ?|- )(.+)$/ : /^(\d+) ?- ?(.+)$/).exec(plain) ?? [];
  return before ? { code: 'formula.dashOrMinus', values: { value: plain, before, after } } : null;
}

/** Case makes no difference to a name. */
export function variableKey(name: string): string {
  return plainSpelling(name);
}

export function isVariableName(name: string): boolean {
  const key = variableKey(name);
  return name === name.trim() && WORD.exec(key)?.[0] === key && !FUNCTIONS.has(key) && unitNamed(key) === null;
}

export function evaluateFormula(text: string, options: FormulaOptions): Outcome<Amount> {
  if (text.length > MAX_FORMULA_LENGTH) return fail('formula.tooLong', { most: MAX_FORMULA_LENGTH });
  try {
    return succeed(new FormulaReader(text, options).read());
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, failure: error.failure };
    throw error;
  }
}

class FormulaReader {
  readonly #value: string;
  readonly #options: FormulaOptions;
  #rest: string;

  constructor(text: string, options: FormulaOptions) {
    this.#value = quoted(text);
    this.#options = options;
    this.#rest = respelled(text).replaceAll('÷', '/').replaceAll('·', '*');
  }

  read(): Amount {
    this.#take('=');
    const result = this.#sum();
    if (this.#rest !== '') throw this.#stuck();
    return result;
  }

  #sum(): Amount {
    let sum = this.#product();
    for (let sign = this.#take('+-'); sign; sign = this.#take('+-')) {
      const term = this.#product();
      sum = { ...plus(sum, sign === '+' ? term : negated(term)), kind: kindOfAll([sum, term]) };
    }
    return sum;
  }

  #product(): Amount {
    let product = this.#factor();
    for (let sign = this.#take('*/'); sign; sign = this.#take('*/')) {
      const factor = this.#factor();
      product = sign === '*' ? this.#multiplied(product, factor) : this.#divided(product, factor);
    }
    return product;
  }

  #multiplied(a: Amount, b: Amount): Amount {
    if (a.kind === 'length' && b.kind === 'length') throw this.#refusal('formula.units');
    return { ...times(a, b), kind: kindOfAll([a, b]) };
  }

  #divided(a: Amount, b: Amount): Amount {
    if (b.numerator === 0n) throw this.#refusal('formula.byZero');
    if (a.kind === 'number' && b.kind === 'length') throw this.#refusal('formula.units');
    const sign = b.numerator < 0n ? -1n : 1n;
    const quotient = times(a, { numerator: sign * b.denominator, denominator: sign * b.numerator });
    return { ...quotient, kind: b.kind === 'number' ? a.kind : b.kind === 'length' ? 'number' : 'either' };
  }

  #factor(): Amount {
    const sign = this.#take('+-');
    if (sign) return sign === '+' ? this.#factor() : negated(this.#factor());
    if (this.#take('(')) return this.#closed(this.#sum());
    const [name] = WORD.exec(this.#rest) ?? [];
    if (!name) return this.#literal();
    this.#skip(name);
    return this.#call(name) ?? this.#variable(name);
  }

  #call(name: string): Amount | undefined {
    const known = FUNCTIONS.get(name);
    if (!known) return undefined;
    if (!this.#take('(')) throw this.#stuck();
    const values = [this.#sum()];
    while (known.takesSeveral && this.#take(';,')) values.push(this.#sum());
    // In max(1,2) the comma is a decimal sign.
    if (known.takesSeveral && values.length < 2) throw this.#refusal('formula.twoValues', { name });
    return this.#closed({ ...known.of(values), kind: kindOfAll(values) });
  }

  #variable(name: string): Amount {
    const { unit, variables = [] } = this.#options;
    const found = variables.find((variable) => variableKey(variable.name) === name);
    if (!found) {
      const names = variables.map((variable) => variable.name).join(', ');
      throw this.#refusal(names ? 'formula.unknownName' : 'formula.noNames', { name, names });
    }
    const denominator = BigInt(found.kind === 'length' ? WRITTEN_UNIT_LENGTH[unit] : 1);
    return { numerator: BigInt(found.value), denominator, kind: 'either' };
  }

  #literal(): Amount {
    for (const pattern of LITERALS) {
      const [literal] = pattern.exec(this.#rest) ?? [];
      const amount = literal && this.#amountOf(literal);
      if (!amount) continue;
      const doubt = dashInDoubt(literal, this.#options.unit);
      if (doubt) throw new Refusal(doubt.code, doubt.values);
      this.#skip(literal);
      return amount;
    }
    throw this.#stuck();
  }

  #amountOf(literal: string): Amount | null {
    const { unit, decimal } = this.#options;
    const written = splitLength(literal);
    if (!written) return null;
    const fraction = parseFraction(written.digits);
    const digits = fraction ? succeed(fraction) : parseDigits(written.digits, literal, decimal);
    if (!digits) return null;
    if (!digits.ok) throw new Refusal(digits.failure.code, digits.failure.values);
    if (!written.unit) return { ...digits.value, kind: 'number' };
    const amount = plus(digits.value, { numerator: 12n * BigInt(written.feet ?? 0), denominator: 1n });
    const [numerator, denominator] = [written.unit, unit].map((each) => BigInt(WRITTEN_UNIT_LENGTH[each]));
    return { ...times(amount, { numerator, denominator }), kind: 'length' };
  }

  #closed(amount: Amount): Amount {
    if (!this.#take(')')) throw this.#stuck();
    return amount;
  }

  /** Takes the next character if it is one of `signs`. */
  #take(signs: string): string | undefined {
    const sign = this.#rest.at(0);
    if (!sign || !signs.includes(sign)) return undefined;
    this.#skip(sign);
    return sign;
  }

  #skip(text: string): void {
    this.#rest = this.#rest.slice(text.length).trimStart();
  }

  #stuck(): Refusal {
    return this.#rest
      ? this.#refusal('formula.stuck', { rest: quoted(this.#rest) })
      : this.#refusal('formula.unfinished');
  }

  #refusal(code: MessageCode, values?: MessageValues): Refusal {
    return new Refusal(code, { value: this.#value, ...values });
  }
}

function kindOfAll(amounts: readonly Amount[]): Amount['kind'] {
  return (['length', 'either'] as const).find((kind) => amounts.some((amount) => amount.kind === kind)) ?? 'number';
}

// Denominators are always positive.

function plus(a: Ratio, b: Ratio): Ratio {
  const numerator = a.numerator * b.denominator + b.numerator * a.denominator;
  return { numerator, denominator: a.denominator * b.denominator };
}

function times(a: Ratio, b: Ratio): Ratio {
  return { numerator: a.numerator * b.numerator, denominator: a.denominator * b.denominator };
}

function negated<Value extends Ratio>(value: Value): Value {
  return { ...value, numerator: -value.numerator };
}

function isLess(a: Ratio, b: Ratio): boolean {
  return a.numerator * b.denominator < b.numerator * a.denominator;
}

function floor({ numerator, denominator }: Ratio): Ratio {
  return { numerator: numerator / denominator - (numerator % denominator < 0n ? 1n : 0n), denominator: 1n };
}
