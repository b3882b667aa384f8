<!-- One of a material's settings that is a length, a tick or a choice. It saves itself. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { Material } from '../../../shared/api/stock.ts';
import CheckField from '../../components/fields/CheckField.vue';
import LengthField from '../../components/fields/LengthField.vue';
import SavedValue from '../../components/fields/SavedValue.vue';
import SelectField from '../../components/fields/SelectField.vue';
import { format, t } from '../../composables/text.ts';
import { useSettings } from '../../stores/settings.ts';
import { CHOICES, HINTS, type SaveSetting, type SettingName } from './material-settings.ts';

const { material, name } = defineProps<{ material: Material; name: SettingName; save: SaveSetting }>();
const workshop = useSettings();

const words = computed(() => {
  const [values, hint] = [{ kind: material.kind }, HINTS[name]];
  return { label: t(`rack.${name}`, values), hint: hint && t(hint, values) };
});
</script>

<template>
  <SavedValue
    v-if="name === 'grain' || name === 'deductEdging'"
    v-slot="{ field }"
    class="wide"
    :value="material[name]"
    :save="(isOn) => save(name, isOn)"
  >
    <CheckField v-bind="{ ...field, ...words }" />
  </SavedValue>
  <SavedValue
    v-else-if="name === 'stages' || name === 'firstCut' || name === 'turning'"
    v-slot="{ field, error }"
    :value="material[name]"
    :save="(choice) => save(name, choice)"
    :show="(choice) => t('rack.choice', { choice: `${name}_${choice}` })"
  >
    <SelectField
      v-bind="{ ...field, ...words, error }"
      :options="CHOICES[name].map((value) => ({ value, label: t('rack.choice', { choice: `${name}_${value}` }) }))"
    />
  </SavedValue>
  <SavedValue
    v-else
    v-slot="{ field, error }"
    :value="material[name]"
    :empty="name === 'depth' || name === 'thickness' ? null : 0"
    :save="(length) => save(name, length)"
    :show="(length) => format.lengthWithUnit(length, workshop.settings.unit)"
  >
    <LengthField
      v-bind="{ ...field, ...words, error }"
      :unit="workshop.settings.unit"
      :allow-zero="name !== 'depth' && name !== 'thickness'"
      optional
    />
  </SavedValue>
</template>

<style scoped>
.wide {
  grid-column: span 2;
}
</style>
