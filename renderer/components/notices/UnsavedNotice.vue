<script setup lang="ts">
import AppButton from '../buttons/AppButton.vue';
import type { Autosave } from '../../composables/use-autosave.ts';
import { say, t } from '../../composables/text.ts';
import NoticeBanner from './NoticeBanner.vue';

defineProps<{
  autosave: Autosave;
  /** Says what another window has saved, where the save was refused for that. */
  conflict?: string;
  discard?: () => void;
}>();
</script>

<template>
  <NoticeBanner v-if="autosave.failure.value" tone="danger">
    <template v-if="conflict">{{ conflict }}</template>
    <template v-else
      ><strong>{{ t('ui.unsaved') }}</strong> {{ say(autosave.failure.value) }}</template
    >
    <template #actions>
      <AppButton small :busy="autosave.saving.value" @click="autosave.retry">{{
        t(conflict ? 'rack.saveMine' : 'ui.retry')
      }}</AppButton>
      <AppButton v-if="discard" small variant="quiet" @click="discard">{{ t('rack.discardMine') }}</AppButton>
    </template>
  </NoticeBanner>
</template>
