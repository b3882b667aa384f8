import { z } from 'zod';
import { inTransaction } from '../../../db/database.ts';
import { readPreference, writePreference } from '../../../db/tables/preferences.ts';
import type { Handlers } from '../../../shared/api/call.ts';
import { setAsideDraftSchema, type planEditorCalls, type SetAsideDraft } from '../../../shared/api/plan-editor.ts';
import type { Context } from '../context.ts';

/** Nothing else clears away a draft that nobody comes back to. */
const MAX_DRAFTS = 10;

export function planEditorHandlers(context: Context): Handlers<typeof planEditorCalls> {
  const drafts = (): SetAsideDraft[] => readPreference(context.db, 'hand.drafts', z.array(setAsideDraftSchema)) ?? [];
  return {
    'hand/draft': ({ key }) => drafts().find((draft) => draft.key === key) ?? null,

    'hand/saveDraft'({ key, layouts }) {
      inTransaction(context.db, () => {
        const latest = layouts ? [{ key, layouts, savedAt: context.now().toISOString() }] : [];
        const others = drafts().filter((draft) => draft.key !== key);
        writePreference(context.db, 'hand.drafts', [...latest, ...others].slice(0, MAX_DRAFTS));
      });
      return null;
    },
  };
}
