import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import { formatLength, formatLengthWithUnit } from '../../../shared/format-length.ts';
import { lengthInUnit, UNITS, type Unit } from '../../../shared/length.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { ENCODINGS, ROLES_OF, type ReadRow } from '../../../shared/list-reading.ts';
import { errorCode } from '../../app/explain-error.ts';
import { readPartFile, type PartFile, type PartFileOptions } from '../../app/part-lists/read-part-file.ts';
import type { Resources } from '../../app/resources.ts';
import { Faults, t } from './solve/faults.ts';
import { oneOf } from './solve/options.ts';

const BAD_INPUT = 2;
const TEXT = { type: 'string' } as const;
const OPTIONS = {
  unit: TEXT,
  decimal: TEXT,
  sheet: TEXT,
  encoding: TEXT,
  columns: TEXT,
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

type ReadPartFile = Extract<PartFile, { ok: true }>;

export async function runParts(args: string[], resources: Resources): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) {
    console.log(t('list.command.usage'));
    return 0;
  }
  const faults = new Faults();
  if (positionals.length !== 1) faults.report(t('list.command.usage'));
  const options = readListOptions(values, faults);
  if (faults.count > 0) return BAD_INPUT;

  const file = await readPartList(positionals[0], options, resources);
  for (const line of file.ok ? file.notes : file.faults) console.error(line);
  if (!file.ok) return BAD_INPUT;
  console.log(values.json ? asJson(file, options.unit) : asTable(file, options.unit));
  return 0;
}

export function readListOptions(
  values: Partial<Record<'unit' | 'decimal' | 'sheet' | 'encoding' | 'columns', string>>,
  faults: Faults,
): PartFileOptions {
  const read = <Word extends string>(name: string, words: readonly Word[], text?: string): Word | undefined =>
    text === undefined ? undefined : faults.valueOr<Word | undefined>(undefined, () => `--${name}`, oneOf(words, text));
  const lowerRoles = ROLES_OF.parts.map((role) => role.toLowerCase());
  return {
    unit: read('unit', UNITS, values.unit) ?? 'mm',
    decimal: read('decimal', ['point', 'comma'], values.decimal),
    encoding: read('encoding', ENCODINGS, values.encoding),
    sheet: values.sheet,
    roles: values.columns
      ?.split(',')
      .map((word) => ROLES_OF.parts[lowerRoles.indexOf(read('columns', lowerRoles, word || 'ignore') ?? 'ignore')]),
  };
}

export async function readPartList(path: string, options: PartFileOptions, resources: Resources): Promise<PartFile> {
  let bytes: Uint8Array;
  try {
    // One byte past the limit is enough to refuse a file, however large it is.
    bytes = await buffer(createReadStream(path, { end: LIMITS.fileBytes, highWaterMark: 1 << 20 }));
  } catch (error) {
    return { ok: false, faults: [t('list.command.cannotOpen', { path, cause: errorCode(error) })] };
  }
  return readPartFile(bytes, options, resources);
}

function asJson({ parts, skipped, notes }: ReadPartFile, unit: Unit): string {
  return JSON.stringify({
    parts: parts.map(({ label, material, length, quantity, angleStart, angleEnd }) => ({
      label,
      material,
      length: lengthInUnit(length, unit),
      quantity,
      ...(angleStart || angleEnd ? { angleStart, angleEnd } : {}),
    })),
    skipped: skipped.map(({ row, reason }) => ({ row, reason })),
    warnings: notes,
  });
}

function asTable({ parts, skipped }: ReadPartFile, unit: Unit): string {
  const cells = (part: ReadRow): string[] => [
    String(part.row),
    String(part.quantity),
    formatLength(part.length, unit) +
      (part.angleStart || part.angleEnd ? ` (${part.angleStart}°/${part.angleEnd}°)` : ''),
    part.label,
    part.material,
  ];
  const [quantity, length, label, material] = (['quantity', 'length', 'label', 'material'] as const).map((role) =>
    t(`list.column.${role}`),
  );
  const rows = [[t('list.row'), quantity, `${length} (${unit})`, label, material], ...parts.map(cells)];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const padded = (cell: string, column: number): string => cell[column < 3 ? 'padStart' : 'padEnd'](widths[column]);
  const sum = t('list.sum', {
    rows: parts.length,
    pieces: parts.reduce((total, part) => total + part.quantity, 0),
    length: formatLengthWithUnit(
      parts.reduce((total, part) => total + part.quantity * part.length, 0),
      unit,
    ).replace('\u00a0', ' '),
  });
  const table = rows.map((row) => row.map(padded).join('   ').trimEnd());
  return [...table, '', sum, ...skipped.map((row) => t('list.command.skipped', row))].join('\n');
}
