<script setup lang="ts">
import { Upload } from '@lucide/vue';
import { shallowRef, useTemplateRef } from 'vue';
import AppButton from '../../components/buttons/AppButton.vue';
import { t } from '../../composables/text.ts';
import RestoreDialog from './RestoreDialog.vue';

const picker = useTemplateRef('picker');
const file = shallowRef<File>();

function picked(): void {
  if (!picker.value) return;
  file.value = picker.value.files?.[0];
  // Or picking the same file again would go unnoticed.
  picker.value.value = '';
}
</script>

<template>
  <AppButton :icon="Upload" @click="picker?.click()">{{ t('dataView.restoreFile') }}</AppButton>
  <input ref="picker" type="file" accept=".sqlite" hidden @change="picked" />
  <RestoreDialog v-if="file" :source="file" @close="file = undefined" />
</template>
