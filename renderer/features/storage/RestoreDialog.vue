<script setup lang="ts">
import { shallowRef } from 'vue';
import type { Backup } from '../../../shared/api/storage.ts';
import { fail } from '../../../shared/failure.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import AppDialog from '../../components/layout/AppDialog.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { format, say, t } from '../../composables/text.ts';
import { useDataStatus } from '../../stores/data-status.ts';
import { restoreFrom } from './restore-from.ts';

const { source } = defineProps<{ source: Backup | File }>();
const emit = defineEmits<{ close: [] }>();
const data = useDataStatus();
const failure = shallowRef<Message>();

async function restore(): Promise<void> {
  data.isReplacing = true;
  // A picked file may be gone by now, with its drive.
  const outcome = await restoreFrom(source).catch(() => fail('backup.gone'));
  if (outcome.ok) return data.reload('dataView.restored');
  failure.value = outcome.failure;
  data.isReplacing = false;
}
</script>

<template>
  <AppDialog :title="t('dataView.restoreTitle')" @close="data.isReplacing || emit('close')">
    <p class="source">
      {{
        'madeAt' in source
          ? t('dataView.restoreOf', { time: format.dateAndTime(source.madeAt) })
          : t('dataView.restoreOfFile', { name: source.name })
      }}
    </p>
    <p class="muted">{{ t(data.status?.rescue ? 'recovery.keptAside' : 'dataView.safetyCopy') }}</p>
    <NoticeBanner v-if="failure" tone="danger">{{ say(failure) }}</NoticeBanner>
    <template #actions>
      <AppButton :disabled="data.isReplacing" autofocus @click="emit('close')">{{ t('ui.cancel') }}</AppButton>
      <AppButton variant="primary" :busy="data.isReplacing" @click="restore">{{ t('dataView.restore') }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.source {
  overflow-wrap: anywhere;
}
</style>
