<script setup lang="ts">
import { FileText } from '@lucide/vue';
import { shallowRef } from 'vue';
import { version } from '../../../package.json';
import mark from '../../styles/mark.svg?no-inline';
import AppDialog from '../../components/layout/AppDialog.vue';
import FoldOut from '../../components/layout/FoldOut.vue';
import { t } from '../../composables/text.ts';
import { bridge } from '../../transport/bridge.ts';
import CallButton from '../storage/CallButton.vue';

defineEmits<{ close: [] }>();

// Written by build/licences.js.
const licences = shallowRef<{ name: string; version: string; licence: string; text: string }[]>([]);
void fetch('licences.json').then(async (response) => (licences.value = await response.json()));
</script>

<template>
  <AppDialog :title="t('appMenu.about')" size="medium" @close="$emit('close')">
    <div class="name">
      <img :src="mark" alt="" width="48" height="48" />
      <div>
        <h3>Kroj {{ version }}</h3>
        <p class="muted">{{ t('about.what') }}</p>
      </div>
    </div>
    <p>{{ t('about.offline') }} {{ t('about.translations') }}</p>
    <FoldOut :title="t('about.licences')">
      <p v-if="bridge" class="muted">{{ t('about.electron') }}</p>
      <div>
        <FoldOut
          v-for="each in licences"
          :key="each.name"
          :title="[each.name, each.version, each.licence].filter(Boolean).join(' · ')"
        >
          <pre lang="en">{{ each.text }}</pre>
        </FoldOut>
      </div>
    </FoldOut>
    <template #actions>
      <CallButton call="log/save" :icon="FileText">{{ t('about.saveLog') }}</CallButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.name {
  display: flex;
  align-items: center;
  gap: var(--space-3);
}

h3 {
  font-size: var(--text-title);
}

pre {
  margin: 0 0 var(--space-3) var(--space-5);
  font-size: var(--text-small);
  white-space: pre-wrap;
}
</style>
