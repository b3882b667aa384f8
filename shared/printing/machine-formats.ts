// The files that Kroj writes for machines, and what each of them cannot say.
import { hasSlantedEnds } from '../bars/measurable-length.ts';
import { isNested } from '../bars/mitres/poses.ts';
import { piecesIn } from '../bars/plan-figures.ts';
import type { MessageCode } from '../messages/catalogue.ts';
import type { Message, MessageValues } from '../messages/translate.ts';
import type { Slice } from '../panels/plan.ts';
import type { LabelledPart, MaterialSnapshot, PanelSnapshot } from '../snapshot/plan-snapshot.ts';
import { UNIT_LENGTH, type Unit } from '../values/length.ts';
import type { MachineField, MachineProfile } from './machine-profile.ts';

export const MACHINE_FORMATS = ['csv', 'tigerstop', 'razorgage', 'ptx', 'dxf'] as const;
export type MachineFormat = (typeof MACHINE_FORMATS)[number];

export interface MachineChoice {
  format: MachineFormat;
  /** It counts only for `csv`. */
  profile: MachineProfile;
}

type Reason = [code: MessageCode, values?: MessageValues];

const KIND_OF_FORMAT = { csv: null, tigerstop: 'bars', razorgage: 'bars', ptx: 'panels', dxf: 'panels' } as const;

/** Of the rows or outlines for one material. */
const MAX_ENTRIES = 200_000;
/** The ranges of the format's fields. */
const PTX_LIMITS = { patterns: 5000, cuts: 5000, quantity: 99_999, mm: 9999.9, in: 999.9 };

/** Whether the format is for this kind of material, and the plan cuts any of it. */
export function isMeantFor(format: MachineFormat, material: MaterialSnapshot): boolean {
  return (KIND_OF_FORMAT[format] ?? material.kind) === material.kind && material.plan.layouts.length > 0;
}

/** Machines know millimetres and decimal inches. */
export function machineUnit(unit: Unit): 'mm' | 'in' {
  return unit === 'in' ? 'in' : 'mm';
}

/** Why these materials cannot be written together; null if they can. */
export function machineRefusal(
  choice: MachineChoice,
  materials: readonly MaterialSnapshot[],
  unit: Unit,
): Message | null {
  const { format, profile } = choice;
  if (materials.length === 0) return { code: 'machine.nothing', values: { kind: KIND_OF_FORMAT[format] ?? 'any' } };
  const refusal = materials.map((material) => materialRefusal(choice, material, unit)).find(Boolean);
  const areMixedUp = format === 'csv' && materials.length > 1 && !profile.filePerMaterial && !has(profile, 'material');
  return refusal ?? (areMixedUp ? { code: 'machine.needsMaterial' } : null);
}

export function materialRefusal(choice: MachineChoice, material: MaterialSnapshot, unit: Unit): Message | null {
  const [code, values] = reasonAgainst(choice, material, unit) ?? [];
  return code ? { code, values: { material: material.name, named: String(material.name !== ''), ...values } } : null;
}

function reasonAgainst({ format, profile }: MachineChoice, material: MaterialSnapshot, unit: Unit): Reason | null {
  if (!isMeantFor(format, material)) return ['machine.nothing', { kind: KIND_OF_FORMAT[format] ?? 'any' }];
  if (format === 'csv') return reasonAgainstProfile(profile, material);
  const { layouts } = material.plan;
  if (material.kind === 'bars') {
    if (hasSlantedEnds(partsCut(material))) return ['machine.onlySquare'];
    return format === 'tigerstop' ? ifTooMany(layouts.map(({ count, cuts }) => count * cuts.length)) : null;
  }
  return format === 'ptx' ? reasonAgainstPtx(material, unit) : ifTooMany(layouts.map(({ cuts }) => piecesIn(cuts)));
}

function reasonAgainstProfile(profile: MachineProfile, material: MaterialSnapshot): Reason | null {
  const isMitred = hasSlantedEnds(partsCut(material));
  if (!has(profile, 'length')) return ['machine.needsLength'];
  if (material.kind === 'panels' && !has(profile, 'width')) return ['machine.needsWidth'];
  if (isMitred && !(has(profile, 'angleStart') && has(profile, 'angleEnd'))) return ['machine.needsAngles'];
  if (profile.rows === 'piece') return ifTooMany(material.figures.piecesCut);
  if (!has(profile, 'quantity')) return ['machine.needsQuantity'];
  const orderMatters =
    material.kind === 'bars'
      ? isNested({ saw: material.job.saw, parts: partsCut(material) })
      : material.job.parts.some(({ group }) => group);
  return orderMatters ? ['machine.needsOrder'] : null;
}

function reasonAgainstPtx({ job, plan, figures }: PanelSnapshot, orderUnit: Unit): Reason | null {
  const unit = machineUnit(orderUnit);
  const sides = plan.layouts.flatMap(({ stock }) => [job.stock[stock].length, job.stock[stock].width]);
  if (sides.some((side) => side > PTX_LIMITS[unit] * UNIT_LENGTH[unit])) {
    return ['machine.ptxTooLong', { most: PTX_LIMITS[unit], unit }];
  }
  // A slice has a record, and may have one more for its trim and one for the waste beside its panel.
  const records = (content: Slice['content']): number =>
    Array.isArray(content) ? content.reduce((sum, slice) => sum + 2 + records(slice.content), 0) : 1;
  const fits =
    plan.layouts.length <= PTX_LIMITS.patterns &&
    plan.layouts.every(({ strips }) => records(strips) < PTX_LIMITS.cuts) &&
    [...figures.piecesCut, ...figures.barsUsed].every((count) => count <= PTX_LIMITS.quantity);
  return fits ? null : ['machine.ptxTooMany', PTX_LIMITS];
}

function ifTooMany(counts: readonly number[]): Reason | null {
  const count = counts.reduce((sum, each) => sum + each, 0);
  return count > MAX_ENTRIES ? ['machine.tooMany', { count, most: MAX_ENTRIES }] : null;
}

function partsCut({ job, figures }: MaterialSnapshot): LabelledPart[] {
  return job.parts.filter((_, part) => figures.piecesCut[part] > 0);
}

function has({ columns }: MachineProfile, field: MachineField): boolean {
  return columns.some((column) => column.field === field);
}
