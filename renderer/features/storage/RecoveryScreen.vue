<script setup lang="ts">
import { DatabaseBackup, FolderSymlink, RotateCw } from '@lucide/vue';
import { shallowRef } from 'vue';
import type { Backup, DataStatus } from '../../../shared/api/storage.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import FoldOut from '../../components/layout/FoldOut.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import ToastStack from '../../components/notices/ToastStack.vue';
import { format, say, t } from '../../composables/text.ts';
import { useDataStatus } from '../../stores/data-status.ts';
import BackupList from './BackupList.vue';
import CallButton from './CallButton.vue';
import FolderPath from './FolderPath.vue';
import RestoreDialog from './RestoreDialog.vue';
import RestoreFileButton from './RestoreFileButton.vue';

defineProps<{ status: DataStatus; problem: Message }>();
const data = useDataStatus();
const chosen = shallowRef<Backup>();
</script>

<template>
  <main>
    <div class="card stack">
      <h1>{{ t('recovery.title') }}</h1>
      <NoticeBanner tone="danger">{{ say(problem) }}</NoticeBanner>
      <FolderPath :path="status.folder" />

      <template v-if="status.rescue">
        <p v-if="status.rescue.newestGood">
          {{ t('recovery.offer', { time: format.dateAndTime(status.rescue.newestGood.madeAt) }) }}
        </p>
        <p v-else>{{ t('recovery.noBackup') }}</p>
        <div class="row">
          <AppButton
            v-if="status.rescue.newestGood"
            variant="primary"
            :icon="DatabaseBackup"
            @click="chosen = status.rescue.newestGood"
          >
            {{ t('recovery.restoreNewest') }}
          </AppButton>
          <RestoreFileButton />
        </div>
        <div>
          <BackupList />
          <FoldOut :title="t('recovery.withoutBackup')">
            <template v-if="problem.code === 'data.damaged'">
              <p>{{ t('recovery.damagedMeans') }}</p>
              <div class="row">
                <CallButton call="data/keepDamaged" @done="data.reload()">{{ t('recovery.keepDamaged') }}</CallButton>
              </div>
            </template>
            <p>{{ t('recovery.emptyMeans') }} {{ t('recovery.keptAside') }}</p>
            <div class="row">
              <CallButton call="data/startEmpty" variant="danger" @done="data.reload()">{{
                t('recovery.startEmpty')
              }}</CallButton>
            </div>
          </FoldOut>
        </div>
      </template>
      <p v-else-if="!status.canChangeFolder" class="muted">{{ t('data.folderFixed') }}</p>

      <div class="row other-ways">
        <AppButton v-if="problem.code !== 'data.damaged'" :icon="RotateCw" @click="data.reload()">{{
          t('ui.retry')
        }}</AppButton>
        <CallButton v-if="status.canChangeFolder" call="data/useFolder" :icon="FolderSymlink" @done="data.reload()">
          {{ t('dataView.useFolder') }}
        </CallButton>
        <CallButton call="log/save" variant="quiet" class="push-right">{{ t('about.saveLog') }}</CallButton>
      </div>
    </div>
    <RestoreDialog v-if="chosen" :source="chosen" @close="chosen = undefined" />
    <ToastStack />
  </main>
</template>

<style scoped>
main {
  display: flex;
  min-height: 100%;
  padding: var(--page-margin);
}

.card {
  width: min(44rem, 100%);
  margin: auto;
  padding: var(--space-5);
}

.other-ways {
  padding-top: var(--space-3);
  border-top: 1px solid var(--line);
}
</style>
