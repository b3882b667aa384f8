<script setup lang="ts" generic="Value extends string | number">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui';
import type { FieldOption } from '../fields/field.ts';

defineProps<{ label: string; options: readonly FieldOption<Value>[] }>();
const chosen = defineModel<Value>({ required: true });
</script>

<template>
  <TabsRoot v-model="chosen" class="page-tabs stack">
    <div class="head">
      <TabsList class="list" :aria-label="label">
        <TabsTrigger v-for="{ value, label: name, disabled } in options" :key="value" class="tab" :value :disabled>
          {{ name }}
        </TabsTrigger>
      </TabsList>
      <slot name="beside" />
    </div>
    <TabsContent v-if="$slots.default" :key="chosen" class="panel stack" :value="chosen" tabindex="-1">
      <slot />
    </TabsContent>
  </TabsRoot>
</template>

<style scoped>
.page-tabs,
.panel {
  min-height: 0;
}

.panel {
  flex: 1;
  outline: none;
}

.head {
  display: flex;
  align-items: start;
  justify-content: space-between;
  box-shadow: inset 0 -1px var(--line);
}

.list {
  display: flex;
  flex-wrap: wrap;
  gap: 0 var(--space-4);
}

.tab {
  height: 34px;
  padding: 0 2px;
  border: 0;
  border-bottom: 2px solid transparent;
  background: none;
  color: var(--text-muted);
  font-weight: 500;
  cursor: pointer;
}

.tab:hover,
.tab[aria-selected='true'] {
  color: var(--text);
}

.tab[aria-selected='true'] {
  border-color: var(--accent);
}
</style>
