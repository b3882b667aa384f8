<script setup lang="ts">
import { onScopeDispose, shallowRef, useTemplateRef, watch } from 'vue';
import { topLayer } from '../../composables/open-dialogs.ts';
import { toasts } from '../../composables/toasts.ts';
import { t } from '../../composables/text.ts';
import ToastItem from './ToastItem.vue';

/** From the foot of the window: above the action bar. */
const BOTTOM = 68;
/** Room for the rest of the row, and for the note under a cell. */
const CLEARANCE = 40;

const stack = useTemplateRef('stack');
const atTop = shallowRef(false);
let frame = 0;

/** While the keyboard is in a row at their height, the toasts go to the top. A grid moves its input with no event. */
function avoidTyping(): void {
  cancelAnimationFrame(frame);
  if (toasts.value.length === 0) return void (atTop.value = false);
  frame = requestAnimationFrame(avoidTyping);
  const field = document.activeElement;
  // They stay put under the pointer, so that a button does not slip away from a click.
  if (!stack.value || stack.value.matches(':focus-within') || (atTop.value && stack.value.matches(':hover'))) return;
  const row = field?.matches('input, textarea, select') ? field.getBoundingClientRect() : null;
  const foot = innerHeight - BOTTOM;
  atTop.value = row !== null && row.top < foot && row.bottom + CLEARANCE > foot - stack.value.offsetHeight;
}

watch(toasts, avoidTyping, { flush: 'post', immediate: true });
onScopeDispose(() => cancelAnimationFrame(frame));
</script>

<template>
  <Teleport :to="topLayer">
    <section
      ref="stack"
      class="toasts"
      :style="atTop ? { top: 'var(--space-2)' } : { bottom: `${BOTTOM}px` }"
      :aria-label="t('ui.notices')"
      aria-live="polite"
    >
      <ToastItem v-for="toast in toasts" :key="toast.id" :toast />
    </section>
  </Teleport>
</template>

<style scoped>
.toasts {
  position: fixed;
  /* Clear of the side bar and of the buttons at the right. */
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
