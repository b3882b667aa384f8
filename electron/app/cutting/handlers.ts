import type { Handlers } from '../../../shared/api/call.ts';
import { cuttingCalls } from '../../../shared/api/cutting.ts';
import type { Context } from '../context.ts';
import { storedPlan } from '../model/stored-plan.ts';
import { markCut, previewCut } from './mark-cut.ts';
import { undoCut } from './undo-cut.ts';

export const cuttingHandlers = (context: Context): Handlers<typeof cuttingCalls> => ({
  'plan/markCut': ({ id, ...options }) => ({ cutId: markCut(context, id, options), plan: storedPlan(context.db, id) }),
  'plan/previewCut': ({ id, only }) => previewCut(context.db, id, only),
  'plan/undoCut': ({ cutId }) => storedPlan(context.db, undoCut(context, cutId)),
});
