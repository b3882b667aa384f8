import { z } from 'zod';
import { inTransaction } from '../../../db/database.ts';
import { readPreference, writePreference } from '../../../db/preferences.ts';
import type { Handlers } from '../../../shared/api/call.ts';
import { setAsideDraftSchema, type handCalls, type SetAsideDraft } from '../../../shared/api/hand.ts';
import type { Context } from '../context.ts';

/** Nothing else clears away a draft that nobody comes back to. */
const MOST_DRAFTS = 10;

export function handHandlers(context: Context): Handlers<typeof handCalls> {
  const drafts = (): SetAsideDraft[] => readPreference(context.db, 'hand.drafts', z.array(setAsideDraftSchema)) ?? [];
  return {
    'hand/draft': ({ key }) => drafts().find((draft) => draft.key === key) ?? null,

    'hand/saveDraft'({ key, layouts }) {
      inTransaction(context.db, () => {
        const latest = layouts ? [{ key, layouts, savedAt: context.now().toISOString() }] : [];
        const others = drafts().filter((draft) => draft.key !== key);
        writePreference(context.db, 'hand.drafts', [...latest, ...others].slice(0, MOST_DRAFTS));
      });
      return null;
    },
  };
}
