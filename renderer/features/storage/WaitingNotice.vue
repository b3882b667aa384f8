<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { t } from '../../composables/text.ts';
import { isWaitingForData } from '../../stores/data-status.ts';

const popover = useTemplateRef('popover');

// A popover lies above an open dialog too.
watchPostEffect(() => popover.value?.showPopover());
</script>

<template>
  <div v-if="isWaitingForData" ref="popover" popover="manual">
    <NoticeBanner tone="warning">{{ t('dataView.waiting') }}</NoticeBanner>
  </div>
</template>

<style scoped>
[popover] {
  inset: var(--space-2) 0 auto;
  max-width: min(36rem, 90vw);
  margin: 0 auto;
  padding: 0;
  border: 0;
  border-radius: var(--radius);
  color: inherit;
  background: var(--surface);
  pointer-events: none;
}
</style>
