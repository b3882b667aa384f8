<script setup lang="ts">
import type { StoredPlan } from '../../../shared/api/plans.ts';
import type { Plan } from '../../../shared/bars/plan.ts';
import type { Outcome } from '../../../shared/failure.ts';
import { send } from '../../stores/queries.ts';
import PlanEditor from './PlanEditor.vue';

const props = defineProps<{ plan: StoredPlan; material: number }>();
const emit = defineEmits<{ revised: [plan: StoredPlan]; close: [] }>();

// The edits belong to the plan as it was opened, even if the screen behind reloads.
const { id, sheet } = props.plan;
const recorded = sheet.materials[props.material];
const { name, job, plan: opened } = recorded;
const actionId = crypto.randomUUID();

async function revise({ layouts }: Plan): Promise<Outcome<StoredPlan>> {
  const outcome = await send('plan/revise', { actionId, id, edits: [{ material: props.material, layouts }] });
  if (outcome.ok) emit('revised', outcome.value);
  return outcome;
}
</script>

<template>
  <PlanEditor
    :name
    :job
    :grain="recorded.kind === 'panels' && recorded.grain"
    :plan="opened"
    :original="opened"
    :unit="sheet.unit"
    :currency="sheet.currency"
    :source="{ of: { planId: id }, material }"
    :subject="{ id, material }"
    :keep="revise"
    @close="emit('close')"
  />
</template>
