<script setup lang="ts">
import { language } from '../../composables/text.ts';
import { send } from '../../stores/queries.ts';
import OutputButtons from './OutputButtons.vue';

/** Null for the list over all open orders. */
defineProps<{ orderId: number | null }>();
</script>

<template>
  <OutputButtons
    :outputs="['print', 'pdf', 'csv', 'xlsx']"
    :send="(as) => send('purchases/export', { orderId, screenLanguage: language, as })"
  />
</template>
