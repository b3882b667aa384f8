import type { Handlers } from '../../shared/api/call.ts';
import type { Contract } from '../../shared/api/contract.ts';
import type { Context } from './context.ts';
import { desktopHandlers } from './desktop/handlers.ts';
import { paperHandlers } from './paper/handlers.ts';
import { partListsHandlers } from './part-lists/handlers.ts';

export function allHandlers(context: Context): Handlers<Contract> {
  return { ...partListsHandlers(context), ...paperHandlers(context), ...desktopHandlers(context) };
}
