<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { language } from '../../composables/text.ts';
import { send } from '../../stores/queries.ts';
import OutputButtons from './OutputButtons.vue';

/** The plans whose cut sheets go into one PDF, in this order. */
defineProps<{ planIds: number[] }>();
const buttons = useTemplateRef('buttons');
defineExpose({ print: () => buttons.value?.run('print'), savePdf: () => buttons.value?.run('pdf') });
</script>

<template>
  <OutputButtons
    ref="buttons"
    print-first
    :outputs="['print', 'pdf']"
    :disabled="planIds.length === 0"
    :send="
      (as, evenIfOutOfDate) => send('sheet/exportMany', { planIds, screenLanguage: language, as, evenIfOutOfDate })
    "
  />
</template>
