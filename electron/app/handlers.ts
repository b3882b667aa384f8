import type { Handlers } from '../../shared/api/call.ts';
import type { Contract } from '../../shared/api/contract.ts';
import type { Context } from './context.ts';
import { cuttingHandlers } from './cutting/handlers.ts';
import { importsHandlers } from './imports/handlers.ts';
import { stockHandlers } from './inventory/handlers.ts';
import { ledgerHandlers } from './inventory/ledger-handlers.ts';
import { orderFileHandlers } from './order-files/handlers.ts';
import { ordersHandlers } from './orders/handlers.ts';
import { productsHandlers } from './orders/product-handlers.ts';
import { planEditorHandlers } from './planning/editor-drafts.ts';
import { planningHandlers } from './planning/handlers.ts';
import { printingHandlers } from './printing/handlers.ts';
import { reportsHandlers } from './reports/handlers.ts';
import { settingsHandlers } from './settings/handlers.ts';
import { stocktakeHandlers } from './stocktake/handlers.ts';
import { storageHandlers } from './storage/handlers.ts';
import { undoHandlers } from './undo/handlers.ts';

export function allHandlers(context: Context): Handlers<Contract> {
  return {
    ...settingsHandlers(context),
    ...stockHandlers(context),
    ...ledgerHandlers(context),
    ...ordersHandlers(context),
    ...productsHandlers(context),
    ...planningHandlers(context),
    ...cuttingHandlers(context),
    ...reportsHandlers(context),
    ...importsHandlers(context),
    ...printingHandlers(context),
    ...planEditorHandlers(context),
    ...storageHandlers(context),
    ...undoHandlers(context),
    ...stocktakeHandlers(context),
    ...orderFileHandlers(context),
  };
}
