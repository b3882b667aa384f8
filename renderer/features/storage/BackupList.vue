<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { Backup } from '../../../shared/api/storage.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import FoldOut from '../../components/layout/FoldOut.vue';
import { format, t } from '../../composables/text.ts';
import { useQuery } from '../../stores/queries.ts';
import RestoreDialog from './RestoreDialog.vue';

const listed = useQuery('backup/list', () => ({}));
const backups = computed(() => listed.data.value ?? []);
const chosen = shallowRef<Backup>();
</script>

<template>
  <FoldOut v-if="backups.length > 0" :title="t('dataView.backupCount', { count: backups.length })">
    <table class="data-table">
      <thead>
        <tr>
          <th>{{ t('dataView.madeAt') }}</th>
          <th>{{ t('dataView.reason') }}</th>
          <th class="num">{{ t('dataView.size') }}</th>
          <td />
        </tr>
      </thead>
      <tbody>
        <tr v-for="backup in backups" :key="backup.name">
          <td>{{ format.dateAndTime(backup.madeAt) }}</td>
          <td>{{ t(`dataView.reason.${backup.reason}`) }}</td>
          <td class="num">{{ format.number(backup.bytes / 2 ** 20, 1) }} MB</td>
          <td class="num">
            <AppButton small @click="chosen = backup">{{ t('dataView.restore') }}…</AppButton>
          </td>
        </tr>
      </tbody>
    </table>
  </FoldOut>
  <RestoreDialog v-if="chosen" :source="chosen" @close="chosen = undefined" />
</template>
