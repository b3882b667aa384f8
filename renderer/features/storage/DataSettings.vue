<script setup lang="ts">
import { Download, FolderInput, FolderOpen, FolderSymlink } from '@lucide/vue';
import { onMounted } from 'vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { notify } from '../../composables/toasts.ts';
import { useText } from '../../composables/use-text.ts';
import BackupList from './BackupList.vue';
import CallButton from './CallButton.vue';
import { dataStatus, refreshDataStatus, showOtherData } from './data-status.ts';
import FolderPath from './FolderPath.vue';
import RestoreFileButton from './RestoreFileButton.vue';

const { t, say } = useText();

async function moved(): Promise<void> {
  await refreshDataStatus();
  notify(t('dataView.moved'));
}

onMounted(refreshDataStatus);
</script>

<template>
  <section class="card stack">
    <h2>{{ t('dataView.backups') }}</h2>
    <p class="muted">{{ t('dataView.rotation') }}</p>
    <NoticeBanner v-if="dataStatus?.backupProblem" tone="warning">
      {{ t('dataView.backupFailed') }} {{ say(dataStatus.backupProblem) }}
    </NoticeBanner>
    <div class="row">
      <CallButton call="backup/save" :icon="Download" @done="notify(t('dataView.saved'))">
        {{ t('dataView.save') }}
      </CallButton>
      <RestoreFileButton />
    </div>
    <BackupList />
  </section>

  <section v-if="dataStatus" class="card stack">
    <h2>{{ t('dataView.folder') }}</h2>
    <FolderPath :path="dataStatus.folder" />
    <p class="muted">{{ t(dataStatus.canChangeFolder ? 'dataView.sharing' : 'data.folderFixed') }}</p>
    <div v-if="dataStatus.canShowFolder" class="row">
      <CallButton call="data/showFolder" :icon="FolderOpen">{{ t('dataView.showFolder') }}</CallButton>
      <template v-if="dataStatus.canChangeFolder">
        <CallButton call="data/move" :icon="FolderInput" @done="moved">{{ t('dataView.move') }}</CallButton>
        <CallButton call="data/useFolder" :icon="FolderSymlink" @done="showOtherData">
          {{ t('dataView.useFolder') }}
        </CallButton>
      </template>
    </div>
  </section>
</template>
