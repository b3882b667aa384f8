<script setup lang="ts">
import { api } from '../../transport/api.ts';
import { useText } from '../../composables/use-text.ts';
import OutputButtons from './OutputButtons.vue';

/** Null for the list over all open orders. */
defineProps<{ orderId: number | null }>();
const { language } = useText();
</script>

<template>
  <OutputButtons
    :outputs="['print', 'pdf', 'csv', 'xlsx']"
    :send="(as) => api['purchases/export']({ orderId, screenLanguage: language, as })"
  />
</template>
