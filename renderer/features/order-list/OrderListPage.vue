<script setup lang="ts">
import { Archive, ChevronLeft, ChevronRight, Plus, SearchX } from '@lucide/vue';
import { computed, useTemplateRef, watch } from 'vue';
import type { OrderSummary } from '../../../shared/api/orders.ts';
import ListImport from '../import/ListImport.vue';
import AppButton from '../../components/buttons/AppButton.vue';
import EmptyState from '../../components/layout/EmptyState.vue';
import IconButton from '../../components/buttons/IconButton.vue';
import LoadFailure from '../../components/notices/LoadFailure.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import PageFrame from '../../components/layout/PageFrame.vue';
import { t } from '../../composables/text.ts';
import type { MenuItem } from '../../components/buttons/menu.ts';
import { useQuery } from '../../stores/queries.ts';
import { newOrder } from './new-order.ts';
import WelcomePanel from './WelcomePanel.vue';
import { useOrderActions } from './order-actions.ts';
import { useOrderQuery } from './order-query.ts';
import { useOrderList } from './use-order-list.ts';
import OrderFilters from './OrderFilters.vue';
import OrderTable from './OrderTable.vue';
import SelectionBar from './SelectionBar.vue';

const list = useOrderQuery();
const table = useTemplateRef('table');

const { found: query, archiveMatches, selected, select, clearSelection } = useOrderList();
const { data: found, failure } = query;
const { data: anyOrder } = useQuery('order/list', () => ({ archived: null, limit: 1 }));
const isFirstStart = computed(() => anyOrder.value?.orders.length === 0);
const actions = useOrderActions();

/** An action may change orders that are ticked, so it ends the selection. */
function menuOf(order: OrderSummary): MenuItem[] {
  return actions.menuOf(order).map((item) => ({ ...item, run: () => (clearSelection(), item.run()) }));
}

const range = computed(() => {
  const { offset } = list.query;
  if (!found.value || (offset === 0 && !found.value.more)) return null;
  return { first: offset + 1, last: offset + found.value.orders.length };
});

watch(
  () => list.query,
  () => table.value?.$el.parentElement.scrollTo(0, 0),
);
</script>

<template>
  <PageFrame :title="t('frame.orders')" fill>
    <template v-if="found && anyOrder && !isFirstStart" #actions>
      <ListImport :target="{ kind: 'order' }" />
      <AppButton variant="primary" :icon="Plus" @click="newOrder">{{ t('history.new') }}</AppButton>
    </template>
    <LoadFailure :failure />
    <WelcomePanel v-if="isFirstStart"
      ><template #import><ListImport :target="{ kind: 'order' }" /></template
    ></WelcomePanel>
    <template v-else-if="found && anyOrder">
      <OrderFilters @down="table?.focus()" />
      <NoticeBanner v-if="archiveMatches && found.orders.length > 0">
        {{ t('history.alsoInArchive') }}
        <template #actions>
          <AppButton small :icon="Archive" @click="list.filters.archived = null">{{
            t('history.showArchived')
          }}</AppButton>
        </template>
      </NoticeBanner>
      <div v-if="found.orders.length > 0" class="card flush">
        <OrderTable ref="table" :orders="found.orders" :selected :menu-of @select="select" />
      </div>
      <EmptyState
        v-else
        :icon="SearchX"
        :title="t(list.isFiltered || list.filters.archived ? 'history.noMatch' : 'history.allArchived')"
      >
        <template v-if="list.isFiltered" #default>{{
          t(archiveMatches ? 'history.onlyInArchive' : 'history.noMatchHint')
        }}</template>
        <template v-if="archiveMatches || (!list.isFiltered && list.filters.archived === false)" #actions>
          <AppButton :icon="Archive" @click="list.filters.archived = null">{{ t('history.showArchived') }}</AppButton>
        </template>
      </EmptyState>
      <div v-if="selected.length > 0 || range" class="row">
        <SelectionBar
          v-if="selected.length > 0"
          :orders="selected"
          @archive="(orders, archived) => (clearSelection(), actions.archive(orders, archived))"
          @clear="clearSelection()"
        />
        <div v-if="range" class="row push-right">
          <span class="muted" role="status">{{ t('history.range', range) }}</span>
          <IconButton
            :icon="ChevronLeft"
            :label="t('history.previous')"
            :disabled="list.page === 0"
            @click="list.page--"
          />
          <IconButton :icon="ChevronRight" :label="t('history.next')" :disabled="!found.more" @click="list.page++" />
        </div>
      </div>
    </template>
  </PageFrame>
</template>
