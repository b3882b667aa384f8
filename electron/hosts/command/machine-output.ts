// The machine files of `kroj solve`. It is loaded only when they are asked for.
import { mkdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { machineProfileSchema } from '../../../shared/api/printing.ts';
import { isMeantFor, machineRefusal, type MachineChoice } from '../../../shared/printing/machine-formats.ts';
import { DEFAULT_MACHINE_PROFILE, type MachineProfile } from '../../../shared/printing/machine-profile.ts';
import type { PlanSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import { errorCode } from '../../app/explain-error.ts';
import { writeWholeFile } from '../../app/files.ts';
import { filesForMachine } from '../../app/printing/documents.ts';
import type { Resources } from '../../app/resources.ts';
import { t, type Faults } from './faults.ts';
import { readJobText } from './solve/job-file.ts';
import type { SolveSettings } from './solve/options.ts';

export interface MachineOutput extends MachineChoice {
  folder: string;
}

/** Null after a fault. */
export async function readMachineOutput(settings: SolveSettings, faults: Faults): Promise<MachineOutput | null> {
  const { machine: format, machineOut: folder, machineProfile: path } = settings;
  if (!format || !folder) faults.report(t('machine.needsOptions'));
  else if (path && format !== 'csv') faults.add('--machine-profile', { code: 'machine.profileOnlyForCsv' });
  else return { format, folder, profile: path ? await readProfile(path, faults) : DEFAULT_MACHINE_PROFILE };
  return null;
}

/** Writes all of the files, or says why it writes none. */
export async function writeMachineFiles(
  sheet: PlanSnapshot,
  { folder, ...choice }: MachineOutput,
  { files, pdf, csv, machineProfile }: SolveSettings,
  faults: Faults,
  resources: Resources,
): Promise<void> {
  const place = `--machine ${choice.format}`;
  const materials = sheet.materials.filter((material) => isMeantFor(choice.format, material));
  const refusal = machineRefusal(choice, materials, sheet.unit);
  if (refusal) return faults.add(place, refusal);
  const others = sheet.materials.filter(
    (material) => material.plan.layouts.length > 0 && !materials.includes(material),
  );
  if (others.length > 0) faults.warn(place, () => `${place}: ${t('machine.leftOut', { kind: others[0].kind })}`);

  const made = await filesForMachine(resources, { ...sheet, materials }, choice);
  const taken = [...files, pdf, csv, machineProfile].flatMap((path) => (path ? [resolve(path)] : []));
  const clash = made.map(({ name }) => join(folder, name)).find((path) => taken.includes(resolve(path)));
  if (clash) return faults.add('--machine-out', { code: 'solve.wouldOverwrite', values: { file: clash } });
  try {
    await mkdir(folder, { recursive: true });
  } catch (error) {
    return faults.add('--machine-out', { code: 'machine.noFolder', values: { folder, cause: errorCode(error) } });
  }
  for (const { name, bytes } of made) await writeWholeFile(join(folder, name), bytes);
}

/** What the file leaves out is as in the usual profile. */
async function readProfile(path: string, faults: Faults): Promise<MachineProfile> {
  const text = await readJobText(path);
  const complain = (place: string, cause: string): void =>
    faults.add(place, { code: 'machine.badProfile', values: { cause } });
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    complain(path, error instanceof Error ? error.message : '');
    return DEFAULT_MACHINE_PROFILE;
  }
  const read = machineProfileSchema.partial().safeParse(json);
  for (const issue of read.error?.issues ?? [])
    complain([path, issue.path.join('.')].filter(Boolean).join(', '), issue.message);
  return { ...DEFAULT_MACHINE_PROFILE, ...read.data };
}
