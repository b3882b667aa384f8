<script setup lang="ts">
import { CircleAlert, CircleCheck, X } from '@lucide/vue';
import { onMounted, onUnmounted } from 'vue';
import AppButton from '../buttons/AppButton.vue';
import IconButton from '../buttons/IconButton.vue';
import { dismissToast, type Toast } from '../../composables/toasts.ts';
import { t } from '../../composables/text.ts';

const SECONDS_TO_READ = 5;
const SECONDS_TO_ACT = 15;

const { toast } = defineProps<{ toast: Toast }>();
let timer: number | undefined;

function hold(): void {
  clearTimeout(timer);
}

function countDown(): void {
  hold();
  if (toast.tone === 'danger') return;
  const seconds = toast.undo || toast.action ? SECONDS_TO_ACT : SECONDS_TO_READ;
  timer = setTimeout(() => dismissToast(toast.id), seconds * 1000);
}

function act(run: () => unknown): void {
  dismissToast(toast.id);
  run();
}

onMounted(countDown);
onUnmounted(hold);
</script>

<template>
  <div
    class="toast"
    :class="toast.tone"
    :role="toast.tone === 'danger' ? 'alert' : 'status'"
    @pointerenter="hold"
    @pointerleave="countDown"
    @focusin="hold"
    @focusout="countDown"
  >
    <component :is="toast.tone === 'danger' ? CircleAlert : CircleCheck" class="sign" :size="18" />
    <p>{{ toast.text }}</p>
    <AppButton v-if="toast.action" small @click="act(toast.action.run)">{{ toast.action.label }}</AppButton>
    <AppButton v-if="toast.undo" small @click="act(toast.undo)">{{ t('ui.undo') }}</AppButton>
    <IconButton :icon="X" :label="t('ui.dismiss')" small @click="dismissToast(toast.id)" />
  </div>
</template>

<style scoped>
.toast {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
  border: 1px solid var(--line-strong);
  border-radius: var(--radius-large);
  background: var(--surface-raised);
  box-shadow: var(--shadow-floating);
  pointer-events: auto;
}

p {
  flex: 1;
  overflow-wrap: anywhere;
}

.sign {
  color: var(--good);
}

.danger {
  border-color: var(--danger);
}

.danger .sign {
  color: var(--danger);
}
</style>
