import { computed, shallowRef, type WritableComputedRef, watch, type ComputedRef } from 'vue';
import type { CallInput } from '../../../shared/api/contract.ts';
import type { PaperPreferences } from '../../../shared/api/printing.ts';
import { DEFAULT_CUT_SHEET_OPTIONS, type CutSheetOptions } from '../../../shared/printing/paper-options.ts';
import { succeeded, notifyFailure } from '../../composables/outcome.ts';
import { useQuery, send } from '../../stores/queries.ts';

interface Preferences {
  /** Undefined until they are read. */
  preferences: ComputedRef<PaperPreferences | undefined>;
  /** Takes effect at once, so that a choice still holds for this print if it cannot be stored. */
  change(changes: CallInput<'paper/savePreferences'>): Promise<void>;
  /** For `v-model`. */
  sheetOption<Name extends keyof CutSheetOptions>(name: Name): WritableComputedRef<CutSheetOptions[Name]>;
}

export function usePaperPreferences(): Preferences {
  const { data: stored, failure } = useQuery('paper/preferences', () => ({}));
  const chosen = shallowRef<CallInput<'paper/savePreferences'>>({});
  const preferences = computed(() => {
    if (!stored.value) return undefined;
    const { sheet, labels, csv = stored.value.csv } = chosen.value;
    return {
      ...stored.value,
      csv,
      sheet: { ...stored.value.sheet, ...sheet },
      labels: { ...stored.value.labels, ...labels },
    };
  });
  watch(failure, (message) => message && notifyFailure(message));

  const change: Preferences['change'] = async (changes) => {
    chosen.value = { ...chosen.value, ...changes, sheet: { ...chosen.value.sheet, ...changes.sheet } };
    succeeded(await send('paper/savePreferences', changes));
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
