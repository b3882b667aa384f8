import { parse, resolve } from 'node:path';
import { Refusal } from '../../../shared/failure.ts';
import type { PlanSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import { writeWholeFile } from '../../app/files.ts';
import type { Resources } from '../../app/resources.ts';
import { createSolverPool, type SolverPool } from '../../app/workers/solver-pool.ts';
import { Faults, STATUS, t } from './faults.ts';
import { isJobFile, jobEntries, readJobText } from './solve/job-file.ts';
import { readOrder } from './solve/job-json.ts';
import { readListOrder } from './solve/list-order.ts';
import { readSettings, type SolveSettings } from './solve/options.ts';
import { materialsOf, type CommandOrder, type PlannedOrder } from './solve/order.ts';
import { sheetMaterialsOf } from './solve/panel-order.ts';
import { resultJson } from './solve/result-json.ts';
import { sheetOf } from './solve/result-sheet.ts';
import { resultTable } from './solve/result-table.ts';

export async function runSolve(args: string[], resources: Resources): Promise<number> {
  const faults = new Faults();
  const settings = readSettings(args, faults);
  if (settings.help) {
    console.log(t('solve.usage'));
    return STATUS.done;
  }
  checkPaths(settings, faults);
  if (faults.count > 0) return STATUS.badInput;
  const forMachine =
    (settings.machine ?? settings.machineOut ?? settings.machineProfile) ? await import('./machine-output.ts') : null;
  const machine = await forMachine?.readMachineOutput(settings, faults);
  const orders = await readOrders(settings, faults, resources);
  if (faults.count > 0) return STATUS.badInput;

  const pool = createSolverPool(resources);
  const forPaper: PlannedOrder[] = [];
  let status = STATUS.done;
  try {
    for (const order of orders) {
      try {
        const planned = await plan(order, pool, settings);
        console.log(settings.json ? resultJson(planned) : resultTable(planned));
        const { materials, sheetMaterials } = planned;
        if ([...materials, ...sheetMaterials].some(({ plan }) => plan.uncut.length > 0)) status = STATUS.uncut;
        if (settings.pdf || settings.csv || machine) forPaper.push(planned);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        faults.add(order.name, error.failure);
        return error.failure.code === 'solver.crashed' ? STATUS.crashed : STATUS.badInput;
      }
    }
  } finally {
    await pool.close();
  }
  if (forPaper.length === 0) return status;
  const sheet = sheetOf(forPaper, parse(settings.files[0]).name, new Date());
  await writePaper(sheet, settings, resources);
  if (machine) await forMachine?.writeMachineFiles(sheet, machine, settings, faults, resources);
  return faults.count > 0 ? STATUS.badInput : status;
}

function checkPaths({ files, pdf, csv }: SolveSettings, faults: Faults): void {
  if (files.length !== 1) return faults.report(t('solve.oneFile', { files: files.length }));
  const taken = new Set([resolve(files[0])]);
  for (const [option, path] of Object.entries({ pdf, csv })) {
    if (path === undefined) continue;
    if (taken.has(resolve(path))) faults.add(`--${option}`, { code: 'solve.wouldOverwrite', values: { file: path } });
    taken.add(resolve(path));
  }
}

async function readOrders(
  settings: SolveSettings,
  faults: Faults,
  resources: Resources,
): Promise<Iterable<CommandOrder>> {
  const [path] = settings.files;
  if (!isJobFile(path)) return readListOrder(settings, faults, resources);
  const text = await readJobText(path);
  function* orders(): Generator<CommandOrder> {
    for (const entry of jobEntries(path, text, faults)) {
      const order = readOrder(entry, settings, faults);
      if (order) yield order;
    }
  }
  // Every job is checked before the first is planned, and then read again in its turn.
  for (const entry of jobEntries(path, text, faults)) readOrder(entry, settings, faults);
  return orders();
}

async function plan(
  order: CommandOrder,
  pool: SolverPool,
  { rounding, timeLimit }: SolveSettings,
): Promise<PlannedOrder> {
  const materials = materialsOf(order).map(async (material) => ({
    ...material,
    ...(await pool.solveFor(rounding, material.job, { timeLimit }).solution),
  }));
  const sheetMaterials = sheetMaterialsOf(order.sheetGoods, order.unit).map(async (material) => ({
    ...material,
    ...(await pool.solveFor(rounding, material.job, { timeLimit }).solution),
  }));
  const [bars, sheets] = await Promise.all([Promise.all(materials), Promise.all(sheetMaterials)]);
  return { order, materials: bars, sheetMaterials: sheets };
}

async function writePaper(sheet: PlanSnapshot, { pdf, csv }: SolveSettings, resources: Resources): Promise<void> {
  const { cutListCsv, cutSheetPdf } = await import('../../app/printing/documents.ts');
  if (pdf) await writeWholeFile(pdf, await cutSheetPdf(resources, sheet));
  if (csv) await writeWholeFile(csv, await cutListCsv(resources, sheet));
}
