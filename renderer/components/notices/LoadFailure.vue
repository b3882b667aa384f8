<script setup lang="ts">
import type { Message } from '../../../shared/messages/translate.ts';
import AppButton from '../buttons/AppButton.vue';
import { say, t } from '../../composables/text.ts';
import { invalidate } from '../../stores/queries.ts';
import NoticeBanner from './NoticeBanner.vue';

defineProps<{ failure: Message | null }>();
</script>

<template>
  <NoticeBanner v-if="failure" tone="danger">
    {{ say(failure) }}
    <template #actions>
      <AppButton small @click="invalidate()">{{ t('ui.retry') }}</AppButton>
    </template>
  </NoticeBanner>
</template>
