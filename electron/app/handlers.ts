import type { Handlers } from '../../shared/api/call.ts';
import type { Contract } from '../../shared/api/contract.ts';
import type { Context } from './context.ts';
import { desktopHandlers } from './desktop/handlers.ts';
import { handHandlers } from './hand/handlers.ts';
import { ordersHandlers } from './orders/handlers.ts';
import { paperHandlers } from './paper/handlers.ts';
import { partListsHandlers } from './part-lists/handlers.ts';
import { planningHandlers } from './planning/handlers.ts';
import { productsHandlers } from './products/handlers.ts';
import { rackHandlers } from './rack/handlers.ts';
import { reportsHandlers } from './reports/handlers.ts';
import { settingsHandlers } from './settings/handlers.ts';
import { stockHandlers } from './stock/handlers.ts';

export function allHandlers(context: Context): Handlers<Contract> {
  return {
    ...settingsHandlers(context),
    ...stockHandlers(context),
    ...rackHandlers(context),
    ...ordersHandlers(context),
    ...productsHandlers(context),
    ...planningHandlers(context),
    ...reportsHandlers(context),
    ...partListsHandlers(context),
    ...paperHandlers(context),
    ...handHandlers(context),
    ...desktopHandlers(context),
  };
}
