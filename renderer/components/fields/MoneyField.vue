<script setup lang="ts">
import { locale } from '../../composables/text.ts';
import type { ParsedFieldProps } from './field.ts';
import ParsedField from './ParsedField.vue';
import { moneyCodec } from './value-codecs.ts';

const field = defineProps<ParsedFieldProps>();
const value = defineModel<number | null>({ required: true });
</script>

<template>
  <ParsedField v-bind="field" v-model="value" :codec="moneyCodec" :suffix="locale.currency" />
</template>
