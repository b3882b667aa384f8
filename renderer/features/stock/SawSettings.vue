<script setup lang="ts">
import type { Material, MaterialFields } from '../../../shared/api/stock.ts';
import type { Outcome } from '../../../shared/failure.ts';
import { useSettings } from '../../stores/settings.ts';
import CountField from '../../components/fields/CountField.vue';
import LengthField from '../../components/fields/LengthField.vue';
import SavedValue from '../../components/fields/SavedValue.vue';
import { format, t } from '../../composables/text.ts';
import ParsedField from '../../components/fields/ParsedField.vue';
import { numberCodec } from '../../components/fields/value-codecs.ts';

const LENGTHS = [
  { name: 'kerf', hint: 'rack.kerfHint' },
  { name: 'trimStart', hint: 'rack.trimHint' },
  { name: 'trimEnd', hint: 'rack.trimHint' },
  { name: 'minOffcut', hint: 'rack.minOffcutHint' },
] as const;

defineProps<{
  material: Material;
  save: <Field extends keyof MaterialFields>(field: Field, value: MaterialFields[Field]) => Promise<Outcome<unknown>>;
}>();
const workshop = useSettings();
</script>

<template>
  <section class="card fields" :aria-label="t('rack.saw')">
    <SavedValue
      v-for="{ name, hint } in LENGTHS"
      :key="name"
      v-slot="{ field, error }"
      :value="material[name]"
      :empty="0"
      :save="(length) => save(name, length)"
      :show="(length) => format.lengthWithUnit(length, workshop.settings.unit)"
    >
      <LengthField
        v-bind="field"
        :error
        :label="t(`rack.${name}`)"
        :hint="t(hint)"
        :unit="workshop.settings.unit"
        allow-zero
        optional
      />
    </SavedValue>
    <SavedValue
      v-slot="{ field, error }"
      :value="material.bundleSize"
      :empty="1"
      :save="(size) => save('bundleSize', size)"
    >
      <CountField v-bind="field" :error :label="t('rack.bundleSize')" :most="1000" optional />
    </SavedValue>
    <SavedValue
      v-slot="{ field, error }"
      :value="material.maxLengthsPerBar"
      :save="(most) => save('maxLengthsPerBar', most)"
    >
      <CountField
        v-bind="field"
        :error
        :label="t('rack.maxLengthsPerBar')"
        :placeholder="t('rack.noLimit')"
        :most="1000"
        optional
      />
    </SavedValue>
    <SavedValue
      v-slot="{ field, error }"
      :value="material.kgPerMetre"
      :save="(mass) => save('kgPerMetre', mass || null)"
      :show="(mass) => format.number(mass, 6)"
    >
      <ParsedField
        v-bind="field"
        :error
        :label="t('rack.kgPerMetre')"
        suffix="kg/m"
        :codec="numberCodec(100_000)"
        optional
      />
    </SavedValue>
  </section>
</template>

<style scoped>
.fields {
  grid-template-columns: repeat(auto-fill, minmax(11rem, 1fr));
  gap: var(--space-2) var(--space-4);
  padding-block: var(--space-3);
}
</style>
