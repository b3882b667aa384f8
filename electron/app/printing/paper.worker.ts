// Makes one document and ends. Only this bundle loads the PDF library.
import { parentPort, workerData } from 'node:worker_threads';
import type { Language } from '../../../shared/messages/language.ts';
import type { PlanSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import { cutList } from '../../export/cut-list.ts';
import { cutSheet, cutSheets } from '../../export/cut-sheet/cut-sheet.ts';
import { labels } from '../../export/labels/labels.ts';
import { checkLogo } from '../../export/logo.ts';
import { purchaseSheet } from '../../export/purchase-sheet.ts';
import { purchaseTable, type Purchases } from '../../export/purchase-table.ts';
import { reportSheet } from '../../export/reports/report-sheet.ts';
import { machineFiles, oneMachineFile } from '../../export/saws/machine-files.ts';
import { tableFile, type TableFormat } from '../../export/table.ts';

const tasks = {
  cutSheet,
  cutSheets,
  cutList: (sheet: PlanSnapshot, language: Language, format: TableFormat) =>
    tableFile(cutList(sheet, language), format),
  labels,
  machineFiles,
  oneMachineFile,
  purchaseSheet,
  reportSheet,
  purchaseTable: (list: Purchases, language: Language, format: TableFormat) =>
    tableFile(purchaseTable(list, language), format),
  tableFile,
  checkLogo,
};
export type PaperTasks = typeof tasks;

const { task, inputs } = workerData as { task: keyof PaperTasks; inputs: unknown[] };
const run = tasks[task] as (...inputs: unknown[]) => unknown;
void Promise.resolve(run(...inputs)).then((result) => parentPort?.postMessage(result));
