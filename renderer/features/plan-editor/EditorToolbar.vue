<script setup lang="ts">
import { Inbox, Lock, LockOpen, Plus, RefreshCw } from '@lucide/vue';
import { computed } from 'vue';
import ActionMenu from '../../components/buttons/ActionMenu.vue';
import AppButton from '../../components/buttons/AppButton.vue';
import UndoButtons from '../../components/buttons/UndoButtons.vue';
import SegmentedField from '../../components/fields/SegmentedField.vue';
import { askForNewBar, emptyUnlocked, lock } from './workbench/bar-actions.ts';
import { letGo } from './workbench/holding.ts';
import { useWorkbench } from './workbench/workbench.ts';

defineProps<{ planning: boolean }>();
const emit = defineEmits<{ plan: [] }>();
const bench = useWorkbench();
const { t } = bench;
const { history, draft, scope } = bench;

const scopes = computed(() => (['one', 'all'] as const).map((value) => ({ value, label: t(`hand.scope.${value}`) })));
const menu = computed(() => {
  const { layouts } = draft.value;
  const allLocked = layouts.every(({ locked }) => locked);
  const noneLocked = !layouts.some(({ locked }) => locked);
  return [
    { label: t('hand.lockAll'), icon: Lock, disabled: allLocked, run: () => lock(bench, layouts, true) },
    { label: t('hand.unlockAll'), icon: LockOpen, disabled: noneLocked, run: () => lock(bench, layouts, false) },
    { label: t('hand.emptyRest'), icon: Inbox, disabled: allLocked, separated: true, run: () => emptyUnlocked(bench) },
  ];
});

function addEmptyBar(): void {
  letGo(bench);
  askForNewBar(bench);
}
</script>

<template>
  <div class="row">
    <UndoButtons :history />
    <span class="muted" aria-hidden="true">{{ t('hand.scope') }}</span>
    <SegmentedField v-model="scope" :label="t('hand.scope')" hide-label :options="scopes" />
    <span class="push-right" />
    <AppButton class="add-bar" :icon="Plus" @click="addEmptyBar">{{ t('hand.addBar') }}</AppButton>
    <AppButton :icon="RefreshCw" :busy="planning" :title="t('hand.replan.hint')" @click="emit('plan')">
      {{ t('hand.replan') }}
    </AppButton>
    <ActionMenu :items="menu" />
  </div>
</template>

<style scoped>
/* The end of the list has this button too. */
@media (max-width: 1000px) {
  .row > .add-bar {
    display: none;
  }
}
</style>
