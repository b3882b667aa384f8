<script setup lang="ts">
import type { SafeSide, Unit } from '../../../shared/values/length.ts';
import type { ParsedFieldProps } from './field.ts';
import ParsedField from './ParsedField.vue';
import { lengthCodec } from './value-codecs.ts';

const { unit, side, allowZero, ...field } = defineProps<
  ParsedFieldProps & { unit: Unit; side?: SafeSide; allowZero?: boolean }
>();
const value = defineModel<number | null>({ required: true });
</script>

<template>
  <ParsedField v-bind="field" v-model="value" :codec="lengthCodec(unit, { side, allowZero })" :suffix="unit" />
</template>
