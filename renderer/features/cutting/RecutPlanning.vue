<script setup lang="ts">
import type { PlanningStart } from '../../../shared/api/planning.ts';
import type { StoredPlan } from '../../../shared/api/plans.ts';
import type { Outcome } from '../../../shared/failure.ts';
import RoundingView from '../planning/RoundingView.vue';
import AppDialog from '../../components/layout/AppDialog.vue';
import { t } from '../../composables/text.ts';

defineProps<{ start: () => Promise<Outcome<PlanningStart>> }>();
const emit = defineEmits<{ chosen: [plan: StoredPlan]; close: [] }>();
</script>

<template>
  <AppDialog :title="t('recut.title')" size="full" @close="emit('close')">
    <RoundingView :start @chosen="emit('chosen', $event)" @cancel="emit('close')" />
  </AppDialog>
</template>
