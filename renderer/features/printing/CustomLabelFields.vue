<script setup lang="ts">
import { computed } from 'vue';
import { LABEL_LIMITS, type LabelFormat } from '../../../shared/printing/label-formats.ts';
import CountField from '../../components/fields/CountField.vue';
import ParsedField from '../../components/fields/ParsedField.vue';
import SegmentedField from '../../components/fields/SegmentedField.vue';
import { t } from '../../composables/text.ts';
import { pageSizeChoices } from './choices.ts';
import { millimetresCodec } from './millimetres-codec.ts';

const MEASURES = [
  { name: 'width', codec: millimetresCodec(LABEL_LIMITS.leastWidth, LABEL_LIMITS.side) },
  { name: 'height', codec: millimetresCodec(LABEL_LIMITS.leastHeight, LABEL_LIMITS.side) },
  { name: 'gapAcross', codec: millimetresCodec(0, LABEL_LIMITS.gap) },
  { name: 'gapDown', codec: millimetresCodec(0, LABEL_LIMITS.gap) },
] as const;

const format = defineModel<LabelFormat>({ required: true });
const carriers = computed(() => [{ value: 'roll' as const, label: t('labels.carrier.roll') }, ...pageSizeChoices()]);
const onSheet = computed(() => format.value.carrier !== 'roll');

function set<Name extends keyof LabelFormat>(name: Name, value: LabelFormat[Name] | null): void {
  if (value !== null) format.value = { ...format.value, [name]: value };
}
</script>

<template>
  <SegmentedField
    :model-value="format.carrier"
    :label="t('labels.carrier')"
    :options="carriers"
    @update:model-value="set('carrier', $event)"
  />
  <div class="fields">
    <ParsedField
      v-for="{ name, codec } in onSheet ? MEASURES : MEASURES.slice(0, 2)"
      :key="name"
      :model-value="format[name]"
      :codec
      :label="t(`labels.${name}`)"
      @update:model-value="set(name, $event)"
    />
    <CountField
      v-for="name in onSheet ? (['columns', 'rows'] as const) : []"
      :key="name"
      :model-value="format[name]"
      :most="LABEL_LIMITS.grid"
      :label="t(`labels.${name}`)"
      @update:model-value="set(name, $event)"
    />
  </div>
</template>
