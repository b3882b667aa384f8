<script setup lang="ts">
import { watchEffect } from 'vue';

const { title } = defineProps<{
  title: string;
  /** The content takes exactly the window's height and scrolls by itself, as a grid does. */
  fill?: boolean;
}>();

watchEffect(() => (document.title = `${title} · Kroj`));
</script>

<template>
  <div class="page">
    <header>
      <div class="heading">
        <h1 class="ellipsis">{{ title }}</h1>
        <slot name="beside" />
      </div>
      <div v-if="$slots.actions" class="row push-right"><slot name="actions" /></div>
    </header>
    <div class="content stack" :class="{ fill }"><slot /></div>
  </div>
</template>

<style scoped>
.page {
  display: flex;
  flex-direction: column;
  height: 100%;
}

header {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--space-2) var(--space-4);
  padding: var(--space-3) var(--page-margin) var(--space-2);
}

.heading {
  display: flex;
  flex: 1 1 10rem;
  align-items: center;
  gap: var(--space-3);
  min-width: 0;
  min-height: var(--control-height);
}

.content {
  --bleed: var(--page-margin);
  position: relative;
  flex: 1;
  min-height: 0;
  padding: var(--space-1) var(--page-margin) var(--space-4);
  overflow: auto;
}

.content:not(.fill) > :deep(*) {
  flex-shrink: 0;
}
</style>
