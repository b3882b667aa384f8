<script setup lang="ts">
import type { PaperPreferences } from '../../../shared/api/printing.ts';
import { MACHINE_FORMATS, type MachineFormat } from '../../../shared/printing/machine-formats.ts';
import type { MachineProfile } from '../../../shared/printing/machine-profile.ts';
import CheckField from '../../components/fields/CheckField.vue';
import FoldOut from '../../components/layout/FoldOut.vue';
import { t } from '../../composables/text.ts';
import MachineProfileFields from './MachineProfileFields.vue';

const { preferences } = defineProps<{ preferences: PaperPreferences }>();
const emit = defineEmits<{
  change: [changes: { machineFormats?: MachineFormat[]; machineProfile?: Partial<MachineProfile> }];
}>();

function turn(format: MachineFormat, on: boolean): void {
  const machineFormats = MACHINE_FORMATS.filter((each) =>
    each === format ? on : preferences.machineFormats.includes(each),
  );
  emit('change', { machineFormats });
}
</script>

<template>
  <FoldOut :title="t('machine.files')">
    <p class="small muted">{{ t('machine.settings.hint') }} {{ t('machine.untried') }}</p>
    <CheckField
      v-for="format in MACHINE_FORMATS"
      :key="format"
      :model-value="preferences.machineFormats.includes(format)"
      :label="t(`machine.format.${format}`)"
      @update:model-value="(on) => turn(format, on)"
    />
    <MachineProfileFields
      v-if="preferences.machineFormats.includes('csv')"
      :profile="preferences.machineProfile"
      @change="(machineProfile) => emit('change', { machineProfile })"
    />
  </FoldOut>
</template>
