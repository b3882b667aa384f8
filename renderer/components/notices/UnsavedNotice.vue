<script setup lang="ts">
import AppButton from '../buttons/AppButton.vue';
import NoticeBanner from './NoticeBanner.vue';
import type { Autosave } from '../../composables/use-autosave.ts';
import { useText } from '../../composables/use-text.ts';

defineProps<{ autosave: Autosave }>();
const { t, say } = useText();
</script>

<template>
  <NoticeBanner v-if="autosave.failure.value" tone="danger">
    <strong>{{ t('ui.unsaved') }}</strong> {{ say(autosave.failure.value) }}
    <template #actions>
      <AppButton small :busy="autosave.saving.value" @click="autosave.save">{{ t('ui.retry') }}</AppButton>
    </template>
  </NoticeBanner>
</template>
