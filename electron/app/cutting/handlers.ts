import type { Handlers } from '../../../shared/api/call.ts';
import { cuttingCalls } from '../../../shared/api/cutting.ts';
import type { Context } from '../context.ts';
import { storedPlan } from '../model/stored-plan.ts';
import { markCut } from './mark-cut.ts';
import { undoCut } from './undo-cut.ts';

export const cuttingHandlers = (context: Context): Handlers<typeof cuttingCalls> => ({
  'plan/markCut': ({ id, only }) => ({ cutId: markCut(context, id, only), plan: storedPlan(context.db, id) }),
  'plan/undoCut': ({ cutId }) => storedPlan(context.db, undoCut(context, cutId)),
});
