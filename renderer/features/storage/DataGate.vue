<script setup lang="ts">
import { watch } from 'vue';
import { dismissToast, notify, toasts } from '../../composables/toasts.ts';
import { useText } from '../../composables/use-text.ts';
import { dataStatus, refreshDataStatus } from './data-status.ts';
import RecoveryScreen from './RecoveryScreen.vue';

const { t, say } = useText();

watch(dataStatus, (status, before) => {
  // The recovery screen says all that the calls which failed have said.
  if (status?.problem) toasts.value.forEach(({ id }) => dismissToast(id));
  else if (status?.backupProblem && !before) {
    notify(`${t('dataView.backupFailed')} ${say(status.backupProblem)}`, { tone: 'danger' });
  }
});
void refreshDataStatus();
</script>

<template>
  <RecoveryScreen v-if="dataStatus?.problem" :status="dataStatus" :problem="dataStatus.problem" />
  <slot v-else />
</template>
