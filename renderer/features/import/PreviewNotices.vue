<script setup lang="ts">
import { computed } from 'vue';
import type { ListPreview } from '../../../shared/api/imports.ts';
import type { ReadingChoices } from '../../../shared/part-lists/list-reading.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { format, say, t } from '../../composables/text.ts';

const { preview } = defineProps<{ preview: ListPreview }>();
const emit = defineEmits<{ choose: [changes: ReadingChoices]; take: [ids: number[], taken: boolean] }>();

/** The two things that `1.250` can mean, each with the decimal sign that makes it so. */
const meanings = computed(() => {
  if (!preview.decimalQuestion) return [];
  const { value, digits } = preview.decimalQuestion;
  const [shown, other] = value.includes(digits) ? (['point', 'comma'] as const) : (['comma', 'point'] as const);
  return [
    { decimal: other, text: t('import.asThousands', { number: digits.replace('.', '') }) },
    { decimal: shown, text: t('import.asDecimals', { number: format.number(Number(digits), 3) }) },
  ];
});
</script>

<template>
  <NoticeBanner v-if="preview.refusal" tone="danger">{{ say(preview.refusal) }}</NoticeBanner>
  <NoticeBanner v-else-if="preview.columnQuestion" tone="warning">
    {{ say(preview.columnQuestion) }} {{ t('import.checkColumns') }}
    <template #actions>
      <AppButton small @click="emit('choose', { roles: preview.used.roles })">{{
        t('import.columnsAreRight')
      }}</AppButton>
    </template>
  </NoticeBanner>
  <NoticeBanner v-else-if="preview.decimalQuestion" tone="warning">
    {{ t('import.decimalQuestion', preview.decimalQuestion) }}
    <template #actions>
      <AppButton v-for="{ decimal, text } in meanings" :key="decimal" small @click="emit('choose', { decimal })">
        {{ text }}
      </AppButton>
    </template>
  </NoticeBanner>
  <NoticeBanner v-if="preview.warnings.length > 0" tone="warning">
    <p v-for="(warning, at) in preview.warnings" :key="at">
      {{ say(warning) }}
      <AppButton v-if="warning.leaveOut" small @click="emit('take', warning.leaveOut, false)">
        {{ t('import.leaveThemOut') }}
      </AppButton>
      <AppButton v-if="warning.takeIn" small @click="emit('take', warning.takeIn, true)">
        {{ t('import.takeThemIn') }}
      </AppButton>
      <AppButton v-if="warning.code === 'list.rows.unrounded'" small @click="emit('choose', { rounded: true })">
        {{ t('import.round', { step: preview.unit === 'in' ? '1/64 in' : `${format.number(0.1, 1)} mm` }) }}
      </AppButton>
    </p>
  </NoticeBanner>
</template>

<style scoped>
p + p {
  margin-top: var(--space-1);
}
</style>
