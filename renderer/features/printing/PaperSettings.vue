<script setup lang="ts">
import { ImagePlus, Trash2 } from '@lucide/vue';
import { computed, shallowRef, useId, useTemplateRef } from 'vue';
import { succeed, type Outcome } from '../../../shared/failure.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import SegmentedField from '../../components/fields/SegmentedField.vue';
import SelectField from '../../components/fields/SelectField.vue';
import { say, t } from '../../composables/text.ts';
import { send } from '../../stores/queries.ts';
import { useUndo } from '../../stores/undo.ts';
import { csvStyleChoices, pageSizeChoices, paperLanguageChoices } from './choices.ts';
import { base64Of, logoPicture } from './logo-picture.ts';
import MachineSettings from './MachineSettings.vue';
import { usePaperPreferences } from './use-paper-preferences.ts';

const { preferences, change, sheetOption } = usePaperPreferences();
const paperLanguage = sheetOption('language');
const pageSize = sheetOption('pageSize');
const csv = computed({ get: () => preferences.value?.csv ?? null, set: (style) => change({ csv: style }) });
const csvChoices = computed(() => [{ value: null, label: t('paper.csv.usual') }, ...csvStyleChoices()]);

/** Typing has the field's own undo, so only a column that is added or removed is a step. */
async function changeForMachines(changes: Parameters<typeof change>[0]): Promise<void> {
  const [before = [], after] = [preferences.value?.machineProfile.columns, changes.machineProfile?.columns];
  if (after && after.length !== before.length) {
    useUndo().history.record({
      undo: () => change({ machineProfile: { columns: before } }).then(succeed),
      redo: () => change(changes).then(succeed),
    });
  }
  await change(changes);
}

const id = useId();
const picker = useTemplateRef('picker');
const logoBusy = shallowRef(false);
const logoFault = shallowRef('');

async function setLogo(image: string | null): Promise<void> {
  const before = preferences.value?.logo ? base64Of(preferences.value.logo) : null;
  const redo = (): Promise<Outcome<unknown>> => send('paper/setLogo', { image });
  logoBusy.value = true;
  const outcome = await useUndo().history.perform(redo, () => ({
    undo: () => send('paper/setLogo', { image: before }),
    redo,
    doneText: image ? undefined : t('paper.logo.removed'),
  }));
  logoBusy.value = false;
  logoFault.value = outcome.ok ? '' : say(outcome.failure);
}

async function takePicked(): Promise<void> {
  const file = picker.value?.files?.[0];
  if (!file) return;
  const image = await logoPicture(file);
  // So that the same file can be picked again.
  if (picker.value) picker.value.value = '';
  if (image) await setLogo(image);
  else logoFault.value = t('paper.logo.notAPicture');
}
</script>

<template>
  <section v-if="preferences" class="card stack" :aria-labelledby="id">
    <h2 :id>{{ t('paper.settings') }}</h2>
    <div class="fields">
      <SelectField v-model="paperLanguage" :label="t('paper.language')" :options="paperLanguageChoices()" />
      <SegmentedField v-model="pageSize" :label="t('paper.pageSize')" :options="pageSizeChoices()" />
    </div>
    <SelectField v-model="csv" :label="t('paper.csv')" :hint="t('paper.csv.hint')" :options="csvChoices" />
    <div class="row">
      <img v-if="preferences.logo" :src="preferences.logo" :alt="t('paper.logo')" />
      <AppButton :icon="ImagePlus" :busy="logoBusy" @click="picker?.click()">{{ t('paper.logo.choose') }}</AppButton>
      <AppButton v-if="preferences.logo" variant="quiet" :icon="Trash2" @click="setLogo(null)">
        {{ t('paper.logo.remove') }}
      </AppButton>
      <input ref="picker" hidden type="file" accept="image/png,image/jpeg" @change="takePicked" />
    </div>
    <p v-if="logoFault" class="small error" role="alert">{{ logoFault }}</p>
    <p v-else class="small muted">{{ t('paper.logo.hint') }}</p>
    <MachineSettings :preferences @change="changeForMachines" />
  </section>
</template>

<style scoped>
img {
  max-width: 12rem;
  max-height: 3.5rem;
  padding: var(--space-1);
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: white;
}
</style>
