// Every call, declared once. Handlers, the renderer's client and both transports derive from this.
import type { z } from 'zod';
import type { ResultOf } from './call.ts';
import { cuttingCalls } from './cutting.ts';
import { importsCalls } from './imports.ts';
import { ledgerCalls } from './ledger.ts';
import { estimateCalls } from './office/estimate.ts';
import { orderFileCalls } from './office/order-file.ts';
import { reportExportCalls } from './office/report-export.ts';
import { stocktakeCalls } from './office/stocktake.ts';
import { ordersCalls } from './orders.ts';
import { partsCalls } from './parts.ts';
import { planEditorCalls } from './plan-editor.ts';
import { planningCalls } from './planning.ts';
import { plansCalls } from './plans.ts';
import { printingCalls } from './printing.ts';
import { productsCalls } from './products.ts';
import { reportsCalls } from './reports.ts';
import { settingsCalls } from './settings.ts';
import { stockCalls } from './stock.ts';
import { storageCalls } from './storage.ts';
import { undoCalls } from './undo.ts';

export const contract = {
  ...settingsCalls,
  ...stockCalls,
  ...partsCalls,
  ...ordersCalls,
  ...planningCalls,
  ...plansCalls,
  ...cuttingCalls,
  ...ledgerCalls,
  ...productsCalls,
  ...reportsCalls,
  ...importsCalls,
  ...printingCalls,
  ...planEditorCalls,
  ...storageCalls,
  ...undoCalls,
  ...stocktakeCalls,
  ...estimateCalls,
  ...reportExportCalls,
  ...orderFileCalls,
};

export type Contract = typeof contract;
export type CallName = keyof Contract;
export type CallInput<Name extends CallName> = z.input<Contract[Name]['input']>;
export type CallResult<Name extends CallName> = ResultOf<Contract[Name]>;
