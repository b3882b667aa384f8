import { zipSync } from 'fflate';
import type { Language } from '../../../shared/messages/language.ts';
import { translator, type Translate } from '../../../shared/messages/translate.ts';
import type { MachineChoice } from '../../../shared/printing/machine-formats.ts';
import type { PlanSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import { safeFileName } from '../file-name.ts';
import { orderName } from '../wording.ts';
import { dxf } from './dxf.ts';
import type { MachineFile } from './machine-file.ts';
import { profileCsv } from './profile-csv.ts';
import { ptx } from './ptx.ts';
import { razorGage } from './razorgage.ts';
import { tigerStop } from './tigerstop.ts';

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

export interface MachineStyle extends MachineChoice {
  language: Language;
  /** Each file's name begins with it. */
  mark: string;
}

/** In characters. The end of a name tells files apart, so it must not be what is cut off. */
const LONGEST_WORD = 24;

/** For all materials of the snapshot, which `machineRefusal` must have let pass. No two files have one name. */
export function machineFiles(sheet: PlanSnapshot, style: MachineStyle): NamedFile[] {
  const orders = sheet.orders.map(orderName).join('+');
  const taken = new Set<string>();
  return written(sheet, style, translator(style.language)).map(({ words, extension, content }) => {
    const short = [style.mark, orders, ...words].map((word) => [...word].slice(0, LONGEST_WORD).join(''));
    const first = safeFileName(short, extension);
    let name = first;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = first.replace(/\.\w+$/, ` (${copy})$&`);
    taken.add(name.toLowerCase());
    return { name, bytes: new TextEncoder().encode(content) };
  });
}

/** A window saves one file at a time, so several go into an archive. Null stands for its name. */
export function oneMachineFile(sheet: PlanSnapshot, style: MachineStyle): { name: string | null; bytes: Uint8Array } {
  const files = machineFiles(sheet, style);
  if (files.length === 1) return files[0];
  return { name: null, bytes: zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]))) };
}

function written(sheet: PlanSnapshot, { format, profile }: MachineChoice, t: Translate): MachineFile[] {
  const { materials } = sheet;
  const bars = materials.filter((material) => material.kind === 'bars');
  const panels = materials.filter((material) => material.kind === 'panels');
  switch (format) {
    case 'csv':
      return profileCsv(sheet, materials, profile, t);
    case 'tigerstop':
      return bars.map((material) => tigerStop(sheet, material, t));
    case 'razorgage':
      return [razorGage(sheet, bars)];
    case 'ptx':
      return panels.flatMap((material) => ptx(sheet, material, t));
    case 'dxf':
      return panels.flatMap((material) => dxf(sheet, material, t));
  }
}
