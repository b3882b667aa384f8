<script setup lang="ts">
import { computed } from 'vue';
import { UNITS } from '../../../shared/values/length.ts';
import { useSettings } from '../../stores/settings.ts';
import SavedValue from '../../components/fields/SavedValue.vue';
import SelectField from '../../components/fields/SelectField.vue';
import { t } from '../../composables/text.ts';

const store = useSettings();
const units = computed(() => UNITS.map((value) => ({ value, label: t(`workshop.unit.${value}`) })));
</script>

<template>
  <SavedValue v-slot="{ field, error }" :value="store.settings.unit" :save="(unit) => store.save({ unit })">
    <SelectField v-bind="field" :error :label="t('workshop.unit')" :hint="t('workshop.unitHint')" :options="units" />
  </SavedValue>
</template>
