<script setup lang="ts">
import { ref } from 'vue';
import type { CallName } from '../../../shared/api/contract.ts';
import { send } from '../../stores/queries.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import { valueOrNotify } from '../../composables/outcome.ts';

const { call } = defineProps<{ call: Extract<CallName, `data/${string}` | 'backup/save' | 'log/save'> }>();
/** `done` stays out where the call fails, or the user declines its dialog. */
const emit = defineEmits<{ done: [] }>();
const busy = ref(false);

async function run(): Promise<void> {
  busy.value = true;
  const answer = valueOrNotify<unknown>(await send(call, {}));
  busy.value = false;
  if (answer !== undefined && answer !== false) emit('done');
}
</script>

<template>
  <AppButton :busy @click="run"><slot /></AppButton>
</template>
