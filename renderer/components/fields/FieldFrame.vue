<script setup lang="ts">
import { computed, useAttrs, useId, type HTMLAttributes } from 'vue';
import type { FieldProps } from './field.ts';

defineOptions({ inheritAttrs: false });
const { error = undefined, hint = undefined } = defineProps<FieldProps>();
const attrs: HTMLAttributes = useAttrs();
const id = useId();

/** Class and style place the whole field; all other attributes belong to its control. */
function controlAttributes(): Record<string, unknown> {
  return { ...attrs, class: 'control', style: undefined, id, ...described.value };
}

const described = computed(() => ({
  'aria-invalid': error ? true : undefined,
  'aria-describedby': error || hint ? `${id}-note` : undefined,
}));
</script>

<template>
  <div class="field" :class="attrs.class" :style="attrs.style">
    <label :for="id" class="field-label" :class="{ 'visually-hidden': hideLabel }">{{ label }}</label>
    <slot :control="controlAttributes()" />
    <p v-if="error" :id="`${id}-note`" class="small error" role="alert">{{ error }}</p>
    <p v-else-if="hint" :id="`${id}-note`" class="small muted">{{ hint }}</p>
  </div>
</template>

<style scoped>
.field {
  position: relative;
  display: flex;
  flex-direction: column;
  gap: 3px;
  min-width: 0;
}
</style>
