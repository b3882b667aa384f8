<script setup lang="ts">
import { useRouter } from 'vue-router';
import LoadFailure from '../../components/notices/LoadFailure.vue';
import OrderLinks from '../../components/orders/OrderLinks.vue';
import { useQuery } from '../../stores/queries.ts';
import PlanProgress from '../cutting/PlanProgress.vue';

const { planId } = defineProps<{
  planId: number;
  scanned?: { material: number; layout: number };
  /** Where nothing above it names its orders. */
  named?: boolean;
}>();
const router = useRouter();
const { data: plan, failure } = useQuery('plan/get', () => ({ id: planId }));
</script>

<template>
  <div class="stack">
    <LoadFailure :failure />
    <p v-if="plan && named"><OrderLinks :orders="plan.orders" /></p>
    <PlanProgress v-if="plan" :plan :scanned @recut="router.replace(`/saw/${$event.id}`)" />
  </div>
</template>
