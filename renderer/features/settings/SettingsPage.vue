<script setup lang="ts">
import DataSettings from '../storage/DataSettings.vue';
import PaperSettings from '../printing/PaperSettings.vue';
import PageFrame from '../../components/layout/PageFrame.vue';
import { t } from '../../composables/text.ts';
import WorkshopSettings from './WorkshopSettings.vue';
</script>

<template>
  <PageFrame :title="t('frame.settings')">
    <div class="sections stack">
      <WorkshopSettings />
      <PaperSettings />
      <DataSettings />
    </div>
  </PageFrame>
</template>

<style scoped>
.sections {
  max-width: 52rem;
}
</style>
