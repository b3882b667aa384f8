<script setup lang="ts">
import { watch } from 'vue';
import { dismissToast, notify, toasts } from '../../composables/toasts.ts';
import { say, t } from '../../composables/text.ts';
import { useDataStatus } from '../../stores/data-status.ts';
import RecoveryScreen from './RecoveryScreen.vue';

const data = useDataStatus();

watch(
  () => data.status,
  (status, before) => {
    // The recovery screen says all that the calls which failed have said.
    if (data.blockingProblem) toasts.value.forEach(({ id }) => dismissToast(id));
    else if (status?.backupProblem && !before?.backupProblem) {
      notify(`${t('dataView.backupFailed')} ${say(status.backupProblem)}`, { tone: 'danger' });
    }
  },
);

const news = data.takeNews();
if (news) notify(t(news), { tone: news === 'data.replaced' ? 'danger' : 'good' });
</script>

<template>
  <RecoveryScreen v-if="data.status && data.blockingProblem" :status="data.status" :problem="data.blockingProblem" />
  <slot v-else-if="!data.isReloading" />
</template>
