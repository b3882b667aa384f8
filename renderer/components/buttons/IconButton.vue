<script setup lang="ts">
import type { Component } from 'vue';
import AppButton from './AppButton.vue';

defineProps<{ icon: Component; label: string; small?: boolean }>();
</script>

<template>
  <AppButton class="icon-button" variant="quiet" :icon :small :aria-label="label" :title="label" />
</template>

<style scoped>
.button.icon-button {
  width: var(--control-height);
  padding: 0;
}
</style>
