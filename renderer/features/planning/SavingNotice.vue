<script setup lang="ts">
import { computed } from 'vue';
import type { PlanningResult } from '../../../shared/api/planning.ts';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { t } from '../../composables/text.ts';
import { savingText } from './saving-text.ts';

const { result } = defineProps<{ result: PlanningResult }>();
const saving = computed(() => savingText(result));
</script>

<template>
  <NoticeBanner :tone="saving.isGood ? 'good' : 'neutral'">
    <strong>{{ saving.headline }}</strong>
    {{ saving.amount }} {{ t('together.keepsOrder') }}
    <p v-if="saving.byMaterial.length > 0" class="small">{{ saving.byMaterial.join(' · ') }}</p>
  </NoticeBanner>
</template>
