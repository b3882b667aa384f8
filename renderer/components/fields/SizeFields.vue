<!-- A field for each of a product's variables. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { Sizes, Sizing } from '../../../shared/api/parts.ts';
import { sizesOf, withSizes } from '../../../shared/orders/sizing.ts';
import CountField from './CountField.vue';
import LengthField from './LengthField.vue';

const { sizing } = defineProps<{ sizing: Sizing }>();
const sizes = defineModel<Sizes>({ required: true });
const variables = computed(() => withSizes(sizing, sizes.value).variables);

function set(name: string, value: number | null): void {
  if (value !== null) sizes.value = sizesOf(withSizes(sizing, [...sizes.value, { name, value }]));
}
</script>

<template>
  <template v-for="{ name, kind, value } in variables" :key="name">
    <LengthField
      v-if="kind === 'length'"
      :model-value="value"
      :label="name"
      :unit="sizing.unit"
      allow-zero
      @update:model-value="set(name, $event)"
    />
    <CountField v-else :model-value="value" :label="name" allow-zero @update:model-value="set(name, $event)" />
  </template>
</template>
