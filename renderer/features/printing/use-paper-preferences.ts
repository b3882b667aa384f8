import { computed, shallowRef, type ShallowRef, type WritableComputedRef } from 'vue';
import type { CallInput } from '../../../shared/api/contract.ts';
import type { PaperPreferences } from '../../../shared/api/printing.ts';
import { DEFAULT_CUT_SHEET_OPTIONS, type CutSheetOptions } from '../../../shared/printing/paper-options.ts';
import { api } from '../../transport/api.ts';
import { succeeded, valueOrNotify } from '../../composables/outcome.ts';

export interface Preferences {
  /** Undefined until they are read. */
  preferences: ShallowRef<PaperPreferences | undefined>;
  /** Takes effect at once, so that a choice still holds for this print if it cannot be stored. */
  change(changes: CallInput<'paper/savePreferences'>): Promise<void>;
  /** For `v-model`. */
  sheetOption<Name extends keyof CutSheetOptions>(name: Name): WritableComputedRef<CutSheetOptions[Name]>;
}

/** Read anew for each screen that uses them: another window, or a restore, may have changed them. */
export function usePaperPreferences(): Preferences {
  const preferences = shallowRef<PaperPreferences>();
  void api['paper/preferences']({}).then((outcome) => (preferences.value = valueOrNotify(outcome)));

  const change: Preferences['change'] = async (changes) => {
    const before = preferences.value;
    if (!before) return;
    const sheet = { ...before.sheet, ...changes.sheet };
    preferences.value = { ...before, ...changes, sheet, labels: { ...before.labels, ...changes.labels } };
    succeeded(await api['paper/savePreferences'](changes));
  };

  return {
    preferences,
    change,
    sheetOption: (name) =>
      computed({
        get: () => (preferences.value?.sheet ?? DEFAULT_CUT_SHEET_OPTIONS)[name],
        set: (value) => change({ sheet: { [name]: value } }),
      }),
  };
}
