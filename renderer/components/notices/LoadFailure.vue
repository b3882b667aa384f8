<script setup lang="ts">
import type { Message } from '../../../shared/messages/translate.ts';
import AppButton from '../buttons/AppButton.vue';
import NoticeBanner from './NoticeBanner.vue';
import { useText } from '../../composables/use-text.ts';

defineProps<{ failure: Message | null }>();
const emit = defineEmits<{ retry: [] }>();
const { t, say } = useText();
</script>

<template>
  <NoticeBanner v-if="failure" tone="danger">
    {{ say(failure) }}
    <template #actions>
      <AppButton small @click="emit('retry')">{{ t('ui.retry') }}</AppButton>
    </template>
  </NoticeBanner>
</template>
