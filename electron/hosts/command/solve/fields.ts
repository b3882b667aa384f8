import { fail, succeed, type Outcome } from '../../../../shared/failure.ts';
import type { DecimalSign } from '../../../../shared/messages/language.ts';
import type { Message } from '../../../../shared/messages/translate.ts';
import { quoted } from '../../../../shared/values/parse-number.ts';
import { t, type Faults } from '../faults.ts';
import { oneOf } from '../list-options.ts';

export type Parse<Value> = (text: string, decimal?: DecimalSign) => Outcome<Value>;

const PLAIN_DIGITS = { useGrouping: false, maximumSignificantDigits: 17 } as const;
const OTHER_NAMES: Record<string, string[] | undefined> = {
  cost: ['price'],
  quantity: ['qty', 'count', 'amount'],
  trimStart: ['trim'],
  angleStart: ['angle', 'startangle'],
  angleEnd: ['endangle'],
  edges: ['edging'],
};

/** The keys of one JSON object. Null counts as missing. */
export class Fields {
  private readonly values: Record<string, unknown>;
  private readonly place: () => string;
  private readonly decimal: DecimalSign | undefined;
  private readonly faults: Faults;

  static of(value: unknown, place: () => string, decimal: DecimalSign | undefined, faults: Faults): Fields | null {
    if (typeof value === 'object' && value !== null && !Array.isArray(value)) {
      return new Fields({ ...value }, place, decimal, faults);
    }
    faults.add(place(), { code: 'solve.notAnObject', values: { value: shown(value) } });
    return null;
  }

  private constructor(
    values: Record<string, unknown>,
    place: () => string,
    decimal: DecimalSign | undefined,
    faults: Faults,
  ) {
    this.values = values;
    this.place = place;
    this.decimal = decimal;
    this.faults = faults;
  }

  required(key: string, parse: Parse<number>): number {
    return this.faults.valueOr(0, () => `${this.place()}, ${key}`, this.parsed(this.at(key) ?? '', parse));
  }

  optional<Value>(key: string, usual: Value, parse: Parse<Value>): Value {
    const value = this.at(key) ?? null;
    return value === null
      ? usual
      : this.faults.valueOr(usual, () => `${this.place()}, ${key}`, this.parsed(value, parse));
  }

  name(key: string): string {
    return this.optional(key, '', succeed).trim().normalize();
  }

  /** A list of exactly so many values. */
  tuple(key: string, count: number, parse: Parse<number>): number[] | null {
    const values = this.at(key) ?? null;
    if (values === null) return null;
    if (Array.isArray(values) && values.length === count) {
      const place = (n: number) => (): string => `${this.place()}, ${key}[${n}]`;
      return values.map((value: unknown, n) => this.faults.valueOr(0, place(n), this.parsed(value ?? 0, parse)));
    }
    this.fault(key, { code: 'solvePanels.notATuple', values: { value: shown(values), count } });
    return null;
  }

  flag(key: string, usual: boolean): boolean {
    return this.optional(key, String(usual), (text) => oneOf(['true', 'false'], text)) === 'true';
  }

  fault(key: string, message: Message): void {
    this.faults.add(`${this.place()}, ${key}`, message);
  }

  list<Row>(key: 'stock' | 'parts' | 'sheets' | 'panels', read: (row: Fields) => Row): Row[] {
    const rows = this.at(key) ?? [];
    if (!Array.isArray(rows)) {
      this.fault(key, { code: 'solve.notAList', values: { value: shown(rows) } });
      return [];
    }
    return rows.flatMap((value: unknown, n) => {
      const place = (): string => t('solve.atRow', { place: this.place(), list: key, row: n + 1, position: n });
      const row = Fields.of(value, place, this.decimal, this.faults);
      return row ? [read(row)] : [];
    });
  }

  /** Other keys are ignored, but `Kerf` in place of `kerf` must not go unnoticed. */
  private at(key: string): unknown {
    if (Object.hasOwn(this.values, key)) return this.values[key];
    const found = Object.keys(this.values).find((other) => isSlipFor(key, other));
    if (found) this.faults.warn(found, () => `${this.place()}: ${t('door.ignoredKey', { found: quoted(found), key })}`);
    return undefined;
  }

  private parsed<Value>(value: unknown, parse: Parse<Value>): Outcome<Value> {
    if (typeof value === 'object') return fail('solve.notAValue', { value: shown(value) });
    if (typeof value !== 'number') return parse(String(value), this.decimal);
    const digits = String(value);
    return parse(digits.includes('e') ? value.toLocaleString('en', PLAIN_DIGITS) : digits, 'point');
  }
}

function isSlipFor(key: string, other: string): boolean {
  const plain = (name: string): string => name.toLowerCase().replace(/[-_ ]|s$/g, '');
  return plain(other) === plain(key) || Boolean(OTHER_NAMES[key]?.includes(plain(other)));
}

/** Only the outermost level, since a value can be nested past any stack. */
function shown(value: unknown): string {
  if (Array.isArray(value)) return '[…]';
  return typeof value === 'object' && value !== null ? '{…}' : quoted(String(value));
}
