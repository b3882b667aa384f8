<script setup lang="ts">
import { ListOrdered } from '@lucide/vue';
import { computed, shallowRef, watch } from 'vue';
import OrderLinks from '../../components/orders/OrderLinks.vue';
import AppButton from '../../components/buttons/AppButton.vue';
import EmptyState from '../../components/layout/EmptyState.vue';
import LoadFailure from '../../components/notices/LoadFailure.vue';
import { succeeded } from '../../composables/outcome.ts';
import StateBadge from '../../components/notices/StateBadge.vue';
import { ignoreSecondClick } from '../../composables/use-action.ts';
import { format, t } from '../../composables/text.ts';
import { stockName } from '../../stores/stock-name.ts';
import { useQuery, send } from '../../stores/queries.ts';
import { useRack } from '../../stores/rack.ts';

const TONES = { delivery: 'good', cut: 'info', correction: 'warning', reversal: 'neutral' } as const;

const { materialId, stockId } = defineProps<{ materialId?: number; stockId?: number }>();
const rack = useRack();
const { data: newest, failure } = useQuery('ledger/list', () => ({ materialId, stockId }));
const shown = shallowRef(newest.value);
watch(newest, (page) => (shown.value = page));

const anyReversible = computed(() => shown.value?.entries.some(({ reversible }) => reversible));

async function showOlder(): Promise<void> {
  const newer = shown.value;
  const older = await send('ledger/list', { materialId, stockId, before: newer?.entries.at(-1)?.id });
  if (!succeeded(older) || !newer || shown.value !== newer) return;
  shown.value = { entries: [...newer.entries, ...older.value.entries], more: older.value.more };
}
</script>

<template>
  <LoadFailure :failure />
  <EmptyState v-if="shown?.entries.length === 0" :icon="ListOrdered" :title="t('book.empty')">{{
    t('book.emptyHint')
  }}</EmptyState>
  <div
    v-else-if="shown"
    class="card flush"
    tabindex="0"
    role="group"
    :aria-label="t('rack.view.ledger')"
    @click.capture="ignoreSecondClick"
  >
    <table class="data-table">
      <thead>
        <tr>
          <th scope="col">{{ t('book.when') }}</th>
          <th scope="col">{{ t('book.entry') }}</th>
          <th v-if="!stockId" scope="col">{{ t('book.what') }}</th>
          <th scope="col" class="num">{{ t('book.change') }}</th>
          <th scope="col" class="num">{{ t('book.balance') }}</th>
          <th scope="col">{{ t('book.why') }}</th>
          <th v-if="anyReversible" scope="col">
            <span class="visually-hidden">{{ t('history.actions') }}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="entry in shown.entries" :key="entry.id">
          <td class="when muted">{{ format.dateAndTime(entry.at) }}</td>
          <td>
            <StateBadge :tone="TONES[entry.kind]">{{ t(`book.kind.${entry.kind}`) }}</StateBadge>
          </td>
          <td v-if="!stockId">{{ entry.material }} · {{ stockName({ ...entry, kind: entry.stockKind }) }}</td>
          <td class="num">{{ entry.change < 0 ? '−' : '+' }}{{ format.number(Math.abs(entry.change)) }}</td>
          <td class="num">{{ format.number(entry.balance) }}</td>
          <td class="why"><OrderLinks :orders="entry.orders" /> {{ entry.note }}</td>
          <td v-if="anyReversible" class="num">
            <AppButton v-if="entry.reversible" small variant="quiet" @click="rack.reverse(entry)">{{
              t('book.reverse')
            }}</AppButton>
          </td>
        </tr>
      </tbody>
    </table>
    <AppButton v-if="shown.more" class="older" small @click="showOlder">{{ t('book.older') }}</AppButton>
  </div>
</template>

<style scoped>
.when {
  width: 1%;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

@media (max-width: 1000px) {
  .when,
  thead .num {
    width: 1%;
    white-space: normal;
  }
}

.why {
  overflow-wrap: anywhere;
}

.older {
  margin: var(--space-2) var(--space-3);
}
</style>
