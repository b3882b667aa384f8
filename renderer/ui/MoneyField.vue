<script setup lang="ts">
import type { ParsedFieldProps } from './field.ts';
import ParsedField from './ParsedField.vue';
import { locale } from './use-text.ts';
import { moneyCodec } from './value-codecs.ts';

defineProps<ParsedFieldProps>();
const value = defineModel<number | null>({ required: true });
</script>

<template>
  <ParsedField
    v-model="value"
    :codec="moneyCodec"
    :suffix="locale.currency"
    :label
    :hint
    :error
    :hide-label
    :optional
  />
</template>
