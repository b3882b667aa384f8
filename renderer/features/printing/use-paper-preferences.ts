import { computed, shallowRef, watch, type ComputedRef, type WritableComputedRef } from 'vue';
import type { CallInput } from '../../../shared/api/contract.ts';
import type { PaperPreferences } from '../../../shared/api/printing.ts';
import { DEFAULT_CUT_SHEET_OPTIONS, type CutSheetOptions } from '../../../shared/printing/paper-options.ts';
import { notifyFailure, succeeded } from '../../composables/outcome.ts';
import { send, useQuery } from '../../stores/queries.ts';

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
    const { sheet, labels, csv = stored.value.csv, machineFormats = stored.value.machineFormats } = chosen.value;
    const profile = { ...stored.value.machineProfile, ...chosen.value.machineProfile };
    return {
      ...stored.value,
      csv,
      machineFormats,
      machineProfile: { ...profile, columns: profile.columns.map(({ field, title = '' }) => ({ field, title })) },
      sheet: { ...stored.value.sheet, ...sheet },
      labels: { ...stored.value.labels, ...labels },
    };
  });
  watch(failure, (message) => message && notifyFailure(message));

  const change: Preferences['change'] = async (changes) => {
    const { sheet, machineProfile } = chosen.value;
    chosen.value = {
      ...chosen.value,
      ...changes,
      sheet: { ...sheet, ...changes.sheet },
      machineProfile: { ...machineProfile, ...changes.machineProfile },
    };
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
