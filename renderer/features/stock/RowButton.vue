<!-- A button in a table's row. A narrow window needs the room for figures, and shows its icon alone. -->
<script setup lang="ts">
import type { Component } from 'vue';
import AppButton from '../../components/buttons/AppButton.vue';

defineProps<{ icon: Component; label: string; iconOnly?: boolean }>();
</script>

<template>
  <AppButton small :icon :aria-label="label" :title="label">
    <span v-if="!iconOnly">{{ label }}</span>
  </AppButton>
</template>

<style scoped>
@media (max-width: 1200px) {
  span {
    display: none;
  }
}
</style>
