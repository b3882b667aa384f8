<script setup lang="ts">
import { PackageX } from '@lucide/vue';
import { useRouter } from 'vue-router';
import type { PlanningResult } from '../../../shared/api/planning.ts';
import UncutNotice from '../../components/plan/UncutNotice.vue';
import AppButton from '../../components/buttons/AppButton.vue';
import EmptyState from '../../components/layout/EmptyState.vue';
import { t } from '../../composables/text.ts';
import { withPlan } from './material-choice.ts';

defineProps<{ result: PlanningResult; busy: boolean }>();
defineEmits<{ buy: []; cancel: [] }>();
const router = useRouter();
</script>

<template>
  <div class="step-body stack">
    <UncutNotice
      v-for="(material, position) in result.materials"
      :key="position"
      :material="withPlan(material)"
      :unit="result.unit"
      :currency="result.currency"
    />
    <EmptyState :icon="PackageX" :title="t('rounding.nothing')">
      {{ t('rounding.nothingText') }}
      <template #actions>
        <AppButton @click="$emit('cancel')">{{ t('rounding.back') }}</AppButton>
        <AppButton @click="router.push('/stock')">{{ t('rounding.toStock') }}</AppButton>
        <AppButton variant="primary" :busy @click="$emit('buy')">
          {{ t('rounding.toBuy') }}
        </AppButton>
      </template>
    </EmptyState>
  </div>
</template>
