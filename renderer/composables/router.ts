import { createRouter, createWebHashHistory } from 'vue-router';
import { flushPendingSaves } from './pending-saves.ts';
import { t } from './text.ts';
import { dismissToast, notify } from './toasts.ts';

/** main.ts gives it the routes, so that screens can import it. */
export const router = createRouter({ history: createWebHashHistory(), routes: [] });

let leavesUnsaved = false;
let warning = 0;

router.beforeEach(async (to) => {
  dismissToast(warning);
  const saving = await flushPendingSaves();
  if (saving === 'saved' || leavesUnsaved) return true;
  const leave = async (): Promise<void> => {
    leavesUnsaved = true;
    await router.push(to).finally(() => (leavesUnsaved = false));
  };
  const action = { label: t('frame.leaveAnyway'), run: leave };
  warning = notify(t(saving === 'failed' ? 'frame.staying' : 'frame.stayingForEdits'), { tone: 'danger', action });
  return false;
});
