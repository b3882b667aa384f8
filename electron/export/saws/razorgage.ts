// A RazorGage part list. Its reader counts the commas of each row, so no text holds one.
import { machineUnit } from '../../../shared/printing/machine-formats.ts';
import type { BarSnapshot, PlanSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import { csvText } from '../table.ts';
import { bareText, decimalLength, partName, type MachineFile } from './machine-file.ts';

const TITLES = ['PartQty', 'PartName', 'Material', 'Width', 'Length', 'Thickness'];
const LONGEST_TEXT = 50;

/** The machine makes layouts of its own. A material's name tells its section, so width and thickness are 0. */
export function razorGage(sheet: PlanSnapshot, materials: readonly BarSnapshot[]): MachineFile {
  const rows = materials.flatMap(({ name, job, figures }) =>
    job.parts.flatMap((part, at) => {
      const quantity = figures.piecesCut[at];
      const length = decimalLength(part.length, machineUnit(sheet.unit));
      return quantity > 0
        ? [[quantity, bareText(partName(part), LONGEST_TEXT), bareText(name, LONGEST_TEXT), 0, length, 0]]
        : [];
    }),
  );
  const content = csvText([TITLES, ...rows], { separator: 'comma', decimal: 'point' });
  return { words: ['RazorGage'], extension: 'csv', content };
}
