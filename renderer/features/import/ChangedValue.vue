<script setup lang="ts">
import { t } from '../../composables/text.ts';

/** `before` is set where the import changes the value. */
defineProps<{ value: string; before?: string }>();
</script>

<template>
  <template v-if="before !== undefined && before !== value">
    <span class="visually-hidden">{{ t('import.changesFrom') }}</span>
    <s class="small muted">{{ before || '–' }}</s>
    <span class="visually-hidden">{{ t('import.changesTo') }}</span>
    <strong>{{ value }}</strong>
  </template>
  <template v-else>{{ value }}</template>
</template>

<style scoped>
s {
  display: block;
  overflow: hidden;
  text-overflow: ellipsis;
}
</style>
