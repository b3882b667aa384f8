<script setup lang="ts">
import type { ParsedFieldProps } from './field.ts';
import ParsedField from './ParsedField.vue';
import { numberCodec } from './value-codecs.ts';

const { most = 1_000_000, ...field } = defineProps<ParsedFieldProps & { most?: number; suffix?: string }>();
const value = defineModel<number | null>({ required: true });
</script>

<template>
  <ParsedField v-bind="field" v-model="value" :codec="numberCodec(most)" />
</template>
