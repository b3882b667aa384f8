<script setup lang="ts">
import { Redo2, Undo2 } from '@lucide/vue';
import { t } from '../../composables/text.ts';
import type { UndoHistory } from '../../composables/undo-history.ts';
import IconButton from './IconButton.vue';

defineProps<{ history: UndoHistory; small?: boolean }>();
const emit = defineEmits<{ taken: [] }>();
</script>

<template>
  <IconButton
    v-for="direction in ['undo', 'redo'] as const"
    :key="direction"
    :icon="direction === 'undo' ? Undo2 : Redo2"
    :label="t(`ui.${direction}`)"
    :small
    :disabled="!history.canTake(direction)"
    @click="(history.take(direction), emit('taken'))"
  />
</template>
