<script setup lang="ts">
import { Archive, ArchiveRestore, Combine, X } from '@lucide/vue';
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import type { OrderSummary } from '../../../shared/api/orders.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import IconButton from '../../components/buttons/IconButton.vue';
import { t } from '../../composables/text.ts';
import { OPEN_STATES } from './order-query.ts';

const MAX_TOGETHER = 100;

const { orders } = defineProps<{ orders: readonly OrderSummary[] }>();
const emit = defineEmits<{ archive: [orders: readonly OrderSummary[], archived: boolean]; clear: [] }>();
const router = useRouter();

const current = computed(() => orders.filter(({ archived }) => !archived));
const obstacle = computed(() => {
  if (orders.some(({ state }) => !OPEN_STATES.includes(state))) return t('history.selectOpen');
  if (orders.length > MAX_TOGETHER) return t('history.selectFewer', { most: MAX_TOGETHER });
  return orders.length < 2 ? t('history.selectMore') : null;
});

function planTogether(): void {
  const ids = orders.map(({ id }) => id).sort((a, b) => a - b);
  void router.push(`/orders/together/${ids.join('/')}`);
}
</script>

<template>
  <div class="row">
    <IconButton :icon="X" :label="t('history.selectNone')" @click="emit('clear')" />
    <strong role="status">{{ t('history.selected', { count: orders.length }) }}</strong>
    <AppButton v-if="current.length > 0" :icon="Archive" @click="emit('archive', current, true)">
      {{ t('history.doArchive') }}
    </AppButton>
    <AppButton v-else :icon="ArchiveRestore" @click="emit('archive', orders, false)">
      {{ t('history.unarchive') }}
    </AppButton>
    <AppButton variant="primary" :icon="Combine" :disabled="obstacle !== null" @click="planTogether">
      {{ t('history.planTogether') }}
    </AppButton>
    <span class="small muted">{{ obstacle }}</span>
  </div>
</template>
