import { parseArgs } from 'node:util';
import { listTotals, ROLES_OF, type ReadRow } from '../../../shared/part-lists/list-reading.ts';
import { formatLength, formatLengthWithUnit } from '../../../shared/values/format-length.ts';
import { lengthInUnit, type Unit } from '../../../shared/values/length.ts';
import { readPartFile, type PartFile } from '../../app/imports/read-part-file.ts';
import type { Resources } from '../../app/resources.ts';
import { Faults, STATUS, t } from './faults.ts';
import { readInputFile } from './input-file.ts';
import { COMMON_OPTIONS, readListOptions } from './list-options.ts';
import { aligned, lengthAndAngles } from './text-table.ts';

type ReadPartFile = Extract<PartFile, { ok: true }>;

export async function runParts(args: string[], resources: Resources): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: COMMON_OPTIONS, allowPositionals: true });
  if (values.help) {
    console.log(t('list.command.usage', { roles: ROLES_OF.parts.join(', ') }));
    return STATUS.done;
  }
  const faults = new Faults();
  if (positionals.length !== 1) faults.report(t('list.command.oneFile'));
  const options = readListOptions(values, faults);
  if (faults.count > 0) return STATUS.badInput;

  const file = await readPartFile(await readInputFile(positionals[0]), options, resources);
  for (const line of file.ok ? file.notes : file.faults) console.error(line);
  if (!file.ok) return STATUS.badInput;
  console.log(values.json ? asJson(file, options.unit) : asTable(file, options.unit));
  return STATUS.done;
}

function asJson({ parts, panels, skipped, notes }: ReadPartFile, unit: Unit): string {
  return JSON.stringify({
    parts: parts.map(({ label, material, length, quantity, angleStart, angleEnd }) => ({
      label,
      material,
      length: lengthInUnit(length, unit),
      quantity,
      ...(angleStart || angleEnd ? { angleStart, angleEnd } : {}),
    })),
    panels: panels.map(({ label, material, length, width, quantity, grain, edging }) => ({
      label,
      material,
      length: lengthInUnit(length, unit),
      width: lengthInUnit(width, unit),
      quantity,
      grain,
      edging,
    })),
    skipped: skipped.map(({ row, reason }) => ({ row, reason })),
    warnings: notes,
  });
}

function asTable({ parts, panels, skipped }: ReadPartFile, unit: Unit): string {
  const cells = (part: ReadRow): string[] => [
    String(part.row),
    String(part.quantity),
    lengthAndAngles(part, unit),
    part.label,
    part.material,
  ];
  const [quantity, length, label, material] = (['quantity', 'length', 'label', 'material'] as const).map((role) =>
    t(`list.column.${role}`),
  );
  const rows = [[t('list.row'), quantity, `${length} (${unit})`, label, material], ...parts.map(cells)];
  const totals = listTotals(parts);
  const sum = t('list.sum', { ...totals, length: formatLengthWithUnit(totals.length, unit).replace('\u00a0', ' ') });
  const panelLines = panels.map(({ row, quantity, length, width, label, material }) => {
    const size = [length, width].map((side) => formatLength(side, unit)).join(' × ');
    return t('list.command.panel', { row, quantity, size, names: [label, material].filter(Boolean).join(' · ') });
  });
  const skippedLines = skipped.map((row) => t('list.command.skipped', row));
  return [...aligned(rows, 3), '', sum, ...skippedLines, ...panelLines].join('\n');
}
