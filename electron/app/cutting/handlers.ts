import type { Handlers } from '../../../shared/api/call.ts';
import { cuttingCalls } from '../../../shared/api/cutting.ts';
import type { Context } from '../context.ts';
import { storedPlan } from '../model/stored-plan.ts';
import { cutOutDamage } from './damaged-stretch.ts';
import { markCut, previewCut } from './mark-cut.ts';
import { sawList } from './saw-list.ts';
import { findScanned } from './scan.ts';
import { undoCut } from './undo-cut.ts';

export const cuttingHandlers = (context: Context): Handlers<typeof cuttingCalls> => ({
  'saw/list': (query) => sawList(context.db, query),
  'scan/find': ({ text }) => findScanned(context.db, text),
  'stock/damage': (damage) => cutOutDamage(context, damage),
  'plan/markCut': ({ id, ...options }) => ({ cutId: markCut(context, id, options), plan: storedPlan(context.db, id) }),
  'plan/previewCut': ({ id, only }) => previewCut(context.db, id, only),
  'plan/undoCut': ({ cutId }) => storedPlan(context.db, undoCut(context, cutId)),
});
