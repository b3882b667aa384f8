<script setup lang="ts">
import type { PlanningResult } from '../../../shared/api/planning.ts';
import type { Plan } from '../../../shared/bars/plan.ts';
import { succeed } from '../../../shared/failure.ts';
import PlanEditor from './PlanEditor.vue';

const { result, material } = defineProps<{ runId: string; result: PlanningResult; material: number; plan: Plan }>();
const emit = defineEmits<{ done: [plan: Plan]; close: [] }>();
const planned = result.materials[material];
const { name, job, solution } = planned;
</script>

<template>
  <PlanEditor
    :name
    :job
    :grain="planned.kind === 'panels' && planned.grain"
    :plan
    :original="solution.plans[plan.rounding]"
    :unit="result.unit"
    :currency="result.currency"
    :source="{ of: { runId }, material }"
    :subject="{ orders: result.orders.map(({ number }) => number), name, rounding: plan.rounding }"
    :keep="(edited) => succeed(emit('done', edited))"
    @close="emit('close')"
  />
</template>
