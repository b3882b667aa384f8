<!-- Stays one button once it is done, so that the keyboard keeps its place. -->
<script setup lang="ts">
import { Check } from '@lucide/vue';
import AppButton from '../../components/buttons/AppButton.vue';
import { t } from '../../composables/text.ts';

defineProps<{ name: string; done: boolean }>();
const emit = defineEmits<{ mark: [] }>();
</script>

<template>
  <AppButton
    small
    :class="{ done }"
    :variant="done ? 'quiet' : 'plain'"
    :icon="done ? Check : undefined"
    :aria-disabled="done"
    :aria-label="done ? `${t('cutting.done')}: ${name}` : t('cutting.markNamed', { name })"
    @click="done || emit('mark')"
  >
    {{ t(done ? 'cutting.done' : 'cutting.mark') }}
  </AppButton>
</template>

<style scoped>
.button.done,
.button.done:hover {
  background: var(--good-soft);
  color: var(--good);
  cursor: default;
}
</style>
