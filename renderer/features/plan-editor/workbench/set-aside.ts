// Each change is written to the database as it is made, and offered again if the editor ended without a decision.
import { shallowRef, watch, type ShallowRef } from 'vue';
import type { SetAsideDraft } from '../../../../shared/api/plan-editor.ts';
import { cutAlike, planLayouts } from '../../../../shared/bars/editor/draft.ts';
import { advance } from '../../../../shared/bars/editor/history.ts';
import { api } from '../../../transport/api.ts';
import { registerPendingSave } from '../../../composables/pending-saves.ts';
import { useText } from '../../../composables/use-text.ts';
import type { Workbench } from './workbench.ts';

export interface SetAside {
  /** From an earlier sitting, where it differs from the plan. */
  offer: ShallowRef<SetAsideDraft | null>;
  takeOffer(): void;
  declineOffer(): void;
  /** The changes are stored as a plan, or thrown away on purpose. */
  forget(): void;
}

/** `subject` tells this plan from others, also after a restart. */
export function useSetAside(bench: Workbench, subject: unknown): SetAside {
  // The job is in the key, so a draft is never offered for other parts, stock or saw settings.
  const key = digestOf(JSON.stringify([subject, bench.job]));
  const offer = shallowRef<SetAsideDraft | null>(null);

  // One call at a time and the reading first, so that no draft is overtaken by an older one.
  let calls: Promise<boolean> = key.then(async (key) => {
    const found = await api['hand/draft']({ key });
    if (found.ok && found.value && !cutAlike(planLayouts(found.value.layouts), bench.plan.layouts)) {
      offer.value = found.value;
    }
    return true;
  });
  // A failure stays silent: the changes are still on the screen, and closing it asks first.
  const save = (layouts: () => SetAsideDraft['layouts'] | null): void => {
    calls = calls.then(async () => (await api['hand/saveDraft']({ key: await key, layouts: layouts() })).ok);
  };
  const present = (): SetAsideDraft['layouts'] | null =>
    bench.changed.value
      ? bench.draft.value.layouts.map(({ stock, count, cuts, leftover, locked }) => ({
          stock,
          count,
          cuts,
          leftover,
          locked,
        }))
      : (offer.value?.layouts ?? null);
  watch(bench.draft, () => save(present));
  registerPendingSave(() => !bench.changed.value || calls);

  return {
    offer,
    takeOffer() {
      const layouts = offer.value?.layouts.map((layout, id) => ({ ...layout, id })) ?? [];
      bench.history.value = advance(bench.history.value, { layouts, nextId: layouts.length });
      bench.held.value = offer.value = null;
      bench.tell(useText().t('hand.did.restore'));
    },
    declineOffer() {
      offer.value = null;
      save(present);
    },
    forget: () => save(() => null),
  };
}

async function digestOf(text: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  return btoa(String.fromCharCode(...new Uint8Array(digest)));
}
