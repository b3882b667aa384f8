<script setup lang="ts" generic="Value">
import { ChevronDown } from '@lucide/vue';
import type { FieldProps, FieldOption } from './field.ts';
import FieldFrame from './FieldFrame.vue';

defineProps<FieldProps & { options: readonly FieldOption<Value>[] }>();
const chosen = defineModel<Value>({ required: true });
</script>

<template>
  <FieldFrame v-slot="{ control }" :label :hint :error :hide-label>
    <div class="with-arrow">
      <select v-model="chosen" v-bind="control">
        <option v-for="(option, position) in options" :key="position" :value="option.value" :disabled="option.disabled">
          {{ option.label }}
        </option>
      </select>
      <ChevronDown class="muted" :size="14" />
    </div>
  </FieldFrame>
</template>

<style scoped>
.with-arrow {
  position: relative;
  display: flex;
  align-items: center;
}

select.control {
  padding-right: 28px;
  text-overflow: ellipsis;
  appearance: none;
}

svg {
  position: absolute;
  right: var(--space-2);
  pointer-events: none;
}
</style>
