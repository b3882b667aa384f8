// A job's values pass through the readers of typed values, so that a file and a cell obey the same rules.
import { fail, succeed, type Outcome } from '../../../../shared/failure.ts';
import { UNITS, type Length } from '../../../../shared/length.ts';
import { LIMITS } from '../../../../shared/limits.ts';
import { parseAngle } from '../../../../shared/parse-angle.ts';
import { parseLength, type LengthOptions } from '../../../../shared/parse-length.ts';
import { parseMoney } from '../../../../shared/parse-money.ts';
import { quoted } from '../../../../shared/parse-number.ts';
import { parseQuantity } from '../../../../shared/parse-quantity.ts';
import type { DecimalSign } from '../../../../shared/language.ts';
import { t, type Faults } from './faults.ts';
import type { JobEntry } from './job-file.ts';
import { oneOf, type SolveSettings } from './options.ts';
import { orderFaults, type Order, type OrderPart, type OrderStock } from './order.ts';

type Parse<Value> = (text: string, decimal?: DecimalSign) => Outcome<Value>;

/** Null after faults. */
export function readOrder(entry: JobEntry, settings: SolveSettings, faults: Faults): Order | null {
  const faultsBefore = faults.count;
  const job = Fields.of(entry.value, () => entry.place, settings.decimal, faults);
  if (!job) return null;

  const unit = job.optional('unit', settings.unit, (text) => oneOf(UNITS, text));
  const length =
    (options?: Partial<LengthOptions>): Parse<Length> =>
    (text, decimal) =>
      parseLength(text, { unit, decimal, ...options });
  const pieces: Parse<number> = (text, decimal) => parseQuantity(text, { decimal });
  const bars: Parse<number> = (text, decimal) =>
    parseQuantity(text, { decimal, allowZero: true, most: LIMITS.stockCount });
  const sawLength = (key: 'kerf' | 'trimStart' | 'trimEnd' | 'minOffcut'): Length =>
    job.optional(key, settings.saw[key], length({ allowZero: true }));

  const name = job.optional('name', '', succeed) || entry.name;
  const saw = {
    kerf: sawLength('kerf'),
    trimStart: sawLength('trimStart'),
    trimEnd: sawLength('trimEnd'),
    minOffcut: sawLength('minOffcut'),
    maxLengthsPerBar: job.optional('maxLengthsPerBar', settings.saw.maxLengthsPerBar, pieces),
  };
  const stock = job.list('stock', (row): OrderStock => {
    const quantity = row.optional('quantity', null, bars);
    return {
      length: row.required('length', length({ side: 'down' })),
      price: row.optional('cost', null, (text, decimal) => parseMoney(text, { decimal })),
      onHand: quantity ?? 0,
      canBuy: quantity === null,
      offcut: row.optional('offcut', 'false', (text) => oneOf(['true', 'false'], text)) === 'true',
      material: row.name('material') || null,
    };
  });
  const parts = job.list('parts', (row): OrderPart => ({
    length: row.required('length', length()),
    quantity: row.required('quantity', pieces),
    angleStart: row.optional('angleStart', 0, parseAngle),
    angleEnd: row.optional('angleEnd', 0, parseAngle),
    label: row.name('label'),
    material: row.name('material'),
  }));
  if (faults.count > faultsBefore) return null;

  const order = { name, unit, saw, stock: stock.length > 0 ? stock : settings.stock, parts };
  for (const fault of orderFaults(order)) faults.add(entry.place, fault);
  return faults.count > faultsBefore ? null : order;
}

const PLAIN_DIGITS = { useGrouping: false, maximumSignificantDigits: 17 } as const;

/** The keys of one JSON object. Null counts as missing. */
class Fields {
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
    return this.faults.valueOr(0, () => `${this.place()}, ${key}`, this.parsed(this.values[key] ?? '', parse));
  }

  optional<Value>(key: string, usual: Value, parse: Parse<Value>): Value {
    const value = this.values[key] ?? null;
    return value === null
      ? usual
      : this.faults.valueOr(usual, () => `${this.place()}, ${key}`, this.parsed(value, parse));
  }

  name(key: string): string {
    return this.optional(key, '', succeed).trim().normalize();
  }

  list<Row>(key: 'stock' | 'parts', read: (row: Fields) => Row): Row[] {
    const rows = this.values[key] ?? [];
    if (!Array.isArray(rows)) {
      this.faults.add(`${this.place()}, ${key}`, { code: 'solve.notAList', values: { value: shown(rows) } });
      return [];
    }
    return rows.flatMap((value: unknown, n) => {
      const place = (): string => t('solve.atRow', { place: this.place(), list: key, row: n + 1, position: n });
      const row = Fields.of(value, place, this.decimal, this.faults);
      return row ? [read(row)] : [];
    });
  }

  private parsed<Value>(value: unknown, parse: Parse<Value>): Outcome<Value> {
    if (typeof value === 'object') return fail('solve.notAValue', { value: shown(value) });
    if (typeof value !== 'number') return parse(String(value), this.decimal);
    const digits = String(value);
    return parse(digits.includes('e') ? value.toLocaleString('en', PLAIN_DIGITS) : digits, 'point');
  }
}

/** Only the outermost level, since a value can be nested past any stack. */
function shown(value: unknown): string {
  if (Array.isArray(value)) return '[…]';
  return typeof value === 'object' && value !== null ? '{…}' : quoted(String(value));
}
