<script setup lang="ts">
import { ref, shallowRef } from 'vue';
import type { Backup } from '../../../shared/api/storage.ts';
import { fail } from '../../../shared/failure.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import AppDialog from '../../components/layout/AppDialog.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { useText } from '../../composables/use-text.ts';
import { dataStatus, showOtherData } from './data-status.ts';
import { restoreFrom } from './restore-from.ts';

const { source } = defineProps<{ source: Backup | File }>();
const emit = defineEmits<{ close: [] }>();
const { t, say, format } = useText();
const busy = ref(false);
const failure = shallowRef<Message>();

async function restore(): Promise<void> {
  busy.value = true;
  // A picked file may be gone by now, with its drive.
  const outcome = await restoreFrom(source).catch(() => fail('backup.gone'));
  if (outcome.ok) return showOtherData();
  failure.value = outcome.failure;
  busy.value = false;
}
</script>

<template>
  <AppDialog :title="t('dataView.restoreTitle')" @close="busy || emit('close')">
    <p class="source">
      {{
        'madeAt' in source
          ? t('dataView.restoreOf', { time: format.dateAndTime(source.madeAt) })
          : t('dataView.restoreOfFile', { name: source.name })
      }}
    </p>
    <p class="muted">{{ t(dataStatus?.rescue ? 'recovery.keptAside' : 'dataView.safetyCopy') }}</p>
    <NoticeBanner v-if="failure" tone="danger">{{ say(failure) }}</NoticeBanner>
    <template #actions>
      <AppButton :disabled="busy" autofocus @click="emit('close')">{{ t('ui.cancel') }}</AppButton>
      <AppButton variant="primary" :busy @click="restore">{{ t('dataView.restore') }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.source {
  overflow-wrap: anywhere;
}
</style>
