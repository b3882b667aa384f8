// The options that say how a part list is read, which `parts` and `solve` share.
import { fail, succeed, type Outcome } from '../../../shared/failure.ts';
import { ENCODINGS, ROLES_OF } from '../../../shared/part-lists/list-reading.ts';
import { UNITS } from '../../../shared/values/length.ts';
import { quoted } from '../../../shared/values/parse-number.ts';
import type { PartFileOptions } from '../../app/imports/read-part-file.ts';
import type { Faults } from './faults.ts';

export const TEXT = { type: 'string' } as const;
export const COMMON_OPTIONS = {
  unit: TEXT,
  decimal: TEXT,
  sheet: TEXT,
  encoding: TEXT,
  columns: TEXT,
  lengths: TEXT,
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

export function readListOptions(
  values: Partial<Record<'unit' | 'decimal' | 'sheet' | 'encoding' | 'columns' | 'lengths', string>>,
  faults: Faults,
): PartFileOptions {
  const read = <Word extends string>(name: string, words: readonly Word[], text?: string): Word | undefined =>
    text === undefined ? undefined : faults.valueOr<Word | undefined>(undefined, () => `--${name}`, oneOf(words, text));
  return {
    unit: read('unit', UNITS, values.unit) ?? 'mm',
    decimal: read('decimal', ['point', 'comma'], values.decimal),
    encoding: read('encoding', ENCODINGS, values.encoding),
    sheet: values.sheet,
    rounded: read('lengths', ['exact', 'rounded'], values.lengths) === 'rounded',
    roles: values.columns?.split(',').map((word) => read('columns', ROLES_OF.parts, word || 'ignore') ?? 'ignore'),
  };
}

export function oneOf<Word extends string>(words: readonly Word[], text: string): Outcome<Word> {
  const word = words.find((candidate) => candidate.toLowerCase() === text.trim().toLowerCase());
  return word ? succeed(word) : fail('solve.notOneOf', { value: quoted(text), words: words.join(', ') });
}
