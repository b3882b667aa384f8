// Each change is written to the database as it is made, and offered again if the editor ended without a decision.
import { shallowRef, watch, type ShallowRef } from 'vue';
import type { SetAsideDraft } from '../../../../shared/api/plan-editor.ts';
import { bareLayout, cutAlike, planLayouts, type PlanDraft } from '../../../../shared/kinds/editor/draft.ts';
import { registerPendingSave } from '../../../composables/pending-saves.ts';
import { t } from '../../../composables/text.ts';
import { createAutosave } from '../../../composables/use-autosave.ts';
import { send } from '../../../stores/queries.ts';
import type { Workbench } from './workbench.ts';

export interface SetAside {
  /** From an earlier time in the editor, where it differs from the plan. */
  offer: ShallowRef<SetAsideDraft | null>;
  takeOffer(): void;
  declineOffer(): void;
  /** The changes are stored as a plan. */
  forget(): void;
  /** The changes made since the editor opened are thrown away. Earlier ones stay set aside. */
  discard(): void;
}

/**
 * `subject` tells this plan from others, also after a restart. `isUnstoredEdit`: the plan was itself edited by hand,
 * and is in no stored plan yet.
 */
export function useSetAside(bench: Workbench, subject: unknown, isUnstoredEdit: boolean): SetAside {
  // The job is in the key, so a draft is never offered for other parts, stock or saw settings.
  const key = digestOf(JSON.stringify([subject, bench.job]));
  const offer = shallowRef<SetAsideDraft | null>(null);

  // The stored draft is read before any is written over it.
  const read = key.then(async (key) => {
    const found = await send('hand/draft', { key });
    if (found.ok && found.value && !cutAlike(bench.job, planLayouts(found.value.layouts), bench.plan.layouts)) {
      offer.value = found.value;
    }
  });

  let unsaved: (() => SetAsideDraft['layouts'] | null) | null = null;
  const autosave = createAutosave(
    () => unsaved !== null,
    async () => {
      await read;
      const layouts = unsaved?.() ?? null;
      unsaved = null;
      const outcome = await send('hand/saveDraft', { key: await key, layouts });
      return outcome.ok ? null : outcome.failure;
    },
  );

  function save(layouts: typeof unsaved): void {
    unsaved = layouts;
    void autosave.save();
  }

  const opened = isUnstoredEdit ? layoutsOf(bench.draft.value) : null;
  const earlier = (): SetAsideDraft['layouts'] | null => offer.value?.layouts ?? opened;
  const present = (): SetAsideDraft['layouts'] | null =>
    bench.changed.value ? layoutsOf(bench.draft.value) : earlier();

  watch(bench.draft, () => save(present));
  // A failure stays silent until then: the changes are still on the screen, and closing the editor asks first.
  registerPendingSave(async () => {
    if (autosave.saving.value) await autosave.save();
    return !bench.changed.value || !autosave.failure.value;
  });

  return {
    offer,
    takeOffer() {
      const layouts = offer.value?.layouts.map((layout, id) => ({ ...layout, id })) ?? [];
      bench.setDraft({ layouts, nextId: layouts.length });
      bench.held.value = offer.value = null;
      bench.tell(t('hand.did.restore'));
    },
    declineOffer() {
      offer.value = null;
      save(present);
    },
    forget: () => save(() => null),
    discard: () => save(earlier),
  };
}

function layoutsOf({ layouts }: PlanDraft): SetAsideDraft['layouts'] {
  return layouts.map((layout) => ({ ...bareLayout(layout), locked: layout.locked }));
}

async function digestOf(text: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  return btoa(String.fromCharCode(...new Uint8Array(digest)));
}
