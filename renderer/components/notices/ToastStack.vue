<script setup lang="ts">
import { topLayer } from '../../composables/open-dialogs.ts';
import { toasts } from '../../composables/toasts.ts';
import { t } from '../../composables/text.ts';
import ToastItem from './ToastItem.vue';
</script>

<template>
  <Teleport :to="topLayer">
    <section class="toasts" :aria-label="t('ui.notices')" aria-live="polite">
      <ToastItem v-for="toast in toasts" :key="toast.id" :toast />
    </section>
  </Teleport>
</template>

<style scoped>
.toasts {
  position: fixed;
  /* Above the action bar, and clear of the side bar and of the buttons at the right. */
  bottom: 68px;
  left: 50%;
  translate: -50%;
  z-index: 30;
  display: grid;
  justify-items: center;
  width: max-content;
  gap: var(--space-2);
  max-width: min(32rem, 55vw);
  pointer-events: none;
}
</style>
