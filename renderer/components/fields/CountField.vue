<script setup lang="ts">
import type { ParsedFieldProps } from './field.ts';
import ParsedField from './ParsedField.vue';
import { countCodec } from './value-codecs.ts';

const { allowZero, most, ...field } = defineProps<ParsedFieldProps & { allowZero?: boolean; most?: number }>();
const value = defineModel<number | null>({ required: true });
</script>

<template>
  <ParsedField v-bind="field" v-model="value" :codec="countCodec({ allowZero, most })" />
</template>
