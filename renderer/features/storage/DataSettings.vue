<script setup lang="ts">
import { Download, FolderInput, FolderOpen, FolderSymlink } from '@lucide/vue';
import { onMounted } from 'vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { notify } from '../../composables/toasts.ts';
import { say, t } from '../../composables/text.ts';
import { useDataStatus } from '../../stores/data-status.ts';
import BackupList from './BackupList.vue';
import CallButton from './CallButton.vue';
import FolderPath from './FolderPath.vue';
import RestoreFileButton from './RestoreFileButton.vue';

const data = useDataStatus();

onMounted(() => data.refetch());
</script>

<template>
  <section class="card stack">
    <h2>{{ t('dataView.backups') }}</h2>
    <p class="muted">{{ t('dataView.rotation') }}</p>
    <NoticeBanner v-if="data.status?.backupProblem" tone="warning">
      {{ t('dataView.backupFailed') }} {{ say(data.status.backupProblem) }}
    </NoticeBanner>
    <div class="row">
      <CallButton call="backup/save" :icon="Download" @done="notify(t('dataView.saved'))">
        {{ t('dataView.save') }}
      </CallButton>
      <RestoreFileButton />
    </div>
    <BackupList />
  </section>

  <section v-if="data.status" class="card stack">
    <h2>{{ t('dataView.folder') }}</h2>
    <FolderPath :path="data.status.folder" />
    <p class="muted">{{ t(data.status.canChangeFolder ? 'dataView.sharing' : 'data.folderFixed') }}</p>
    <div v-if="data.status.canShowFolder" class="row">
      <CallButton call="data/showFolder" :icon="FolderOpen">{{ t('dataView.showFolder') }}</CallButton>
      <template v-if="data.status.canChangeFolder">
        <CallButton call="data/move" :icon="FolderInput" @done="notify(t('dataView.moved'))">{{
          t('dataView.move')
        }}</CallButton>
        <CallButton call="data/useFolder" :icon="FolderSymlink" @done="data.reload()">
          {{ t('dataView.useFolder') }}
        </CallButton>
      </template>
    </div>
  </section>
</template>
