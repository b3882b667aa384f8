<!-- Narrows a list of `count` items, and appears only once that is long enough to need it. -->
<script setup lang="ts">
import TextField from './TextField.vue';

defineProps<{ label: string; count: number }>();
const search = defineModel<string>({ required: true });
</script>

<template>
  <TextField v-if="count >= 10 || search" v-model="search" type="search" :label :placeholder="label" hide-label />
</template>
