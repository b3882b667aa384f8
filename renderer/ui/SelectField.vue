<script setup lang="ts" generic="Value">
import type { FieldProps, Option } from './field.ts';
import FieldFrame from './FieldFrame.vue';

defineProps<FieldProps & { options: readonly Option<Value>[] }>();
const chosen = defineModel<Value>({ required: true });
</script>

<template>
  <FieldFrame v-slot="{ control }" :label :hint :error :hide-label>
    <select v-model="chosen" v-bind="control">
      <option v-for="(option, position) in options" :key="position" :value="option.value" :disabled="option.disabled">
        {{ option.label }}
      </option>
    </select>
  </FieldFrame>
</template>

<style scoped>
select.control {
  padding-left: var(--space-1);
  text-overflow: ellipsis;
}
</style>
