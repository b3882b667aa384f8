<script setup lang="ts">
import { computed } from 'vue';
import { UNITS } from '../../../shared/values/length.ts';
import { ENCODINGS, SEPARATORS, type ReadingChoices, type Reading } from '../../../shared/part-lists/list-reading.ts';
import type { FieldOption } from '../../components/fields/field.ts';
import SelectField from '../../components/fields/SelectField.vue';
import { t } from '../../composables/text.ts';

const HEADER_ROWS_OFFERED = 20;

const { preview, isPasted } = defineProps<{ preview: Reading; isPasted: boolean }>();
const emit = defineEmits<{ choose: [changes: ReadingChoices] }>();

interface Guess {
  name: keyof ReadingChoices;
  label: string;
  options: FieldOption<unknown>[];
}

function guess<Name extends keyof ReadingChoices>(
  name: Name,
  label: string,
  values: readonly ReadingChoices[Name][],
  text: (value: ReadingChoices[Name]) => string = String,
): Guess {
  return {
    name,
    label,
    options: values.map((value) => ({ value: value ?? null, label: text(value), disabled: value === undefined })),
  };
}

const guesses = computed(() => {
  const { sheets, used, unitIsKnown } = preview;
  const rows = Array.from({ length: Math.max(used.headerRow + 5, HEADER_ROWS_OFFERED) + 1 }, (_, row) => row);
  const signs = used.decimal ? (['point', 'comma'] as const) : ([undefined, 'point', 'comma'] as const);
  const encodingName = (name = ''): string =>
    t('import.encodingName', { script: name.replace('windows-', 'cp'), name: name.toUpperCase() });
  return [
    sheets.length > 0 && guess('sheet', t('import.sheet'), sheets),
    used.encoding && !isPasted && guess('encoding', t('import.encoding'), ENCODINGS, encodingName),
    used.separator &&
      guess('separator', t('import.separator'), SEPARATORS, (name = 'tab') => t('import.separatorName', { name })),
    used.separator !== 'lines' &&
      guess('headerRow', t('import.header'), rows, (row = 0) => t('import.headerRow', { row })),
    guess('unit', t('import.unit', { known: String(unitIsKnown) }), UNITS),
    guess('decimal', t('import.decimal'), signs, (sign) => t('import.decimalName', { sign: sign ?? 'none' })),
  ].filter((shown) => typeof shown === 'object');
});
</script>

<template>
  <div class="guesses">
    <SelectField
      v-for="{ name, label, options } in guesses"
      :key="name"
      :label
      :options
      :model-value="preview.used[name] ?? null"
      @update:model-value="emit('choose', { [name]: $event })"
    />
    <p v-if="preview.usedRemembered" class="small muted">{{ t('import.remembered') }}</p>
  </div>
</template>

<style scoped>
.guesses {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2) var(--space-3);
  align-items: end;
}

.guesses > :not(p) {
  min-width: 7rem;
  max-width: 15rem;
}

p {
  line-height: var(--control-height);
}
</style>
