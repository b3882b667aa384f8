<!-- The products that an order holds beside its loose parts: 640 × chair frame. -->
<script setup lang="ts">
import { Armchair, Plus, RefreshCw, Save, Trash2, TriangleAlert } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import type { Order, OrderProduct } from '../../../shared/api/orders.ts';
import type { Product, ProductSummary } from '../../../shared/api/products.ts';
import type { Outcome } from '../../../shared/failure.ts';
import { partFaults } from '../../../shared/orders/part-faults.ts';
import { useMaterials } from '../../stores/materials.ts';
import ActionMenu from '../../components/buttons/ActionMenu.vue';
import AppButton from '../../components/buttons/AppButton.vue';
import CountField from '../../components/fields/CountField.vue';
import type { MenuItem } from '../../components/buttons/menu.ts';
import { succeeded, valueOrNotify } from '../../composables/outcome.ts';
import SavedValue from '../../components/fields/SavedValue.vue';
import StateBadge from '../../components/notices/StateBadge.vue';
import { notify } from '../../composables/toasts.ts';
import { t } from '../../composables/text.ts';
import { useUndo } from '../../stores/undo.ts';
import { send, latestRevision } from '../../stores/queries.ts';
import AddProductDialog from './AddProductDialog.vue';
import NewProductDialog from './NewProductDialog.vue';

const { order } = defineProps<{ order: Order }>();

const router = useRouter();
const materials = useMaterials();
const known = shallowRef<ProductSummary[]>();
const savingParts = ref(false);

const addable = computed(() =>
  known.value?.filter(({ id }) => !order.products.some(({ productId }) => productId === id)),
);
const general = computed<MenuItem[]>(() => [
  {
    label: t('products.add'),
    icon: Plus,
    run: async () => (known.value = valueOrNotify(await send('product/list', {}))),
  },
  { label: t('products.fromParts'), icon: Save, run: () => (savingParts.value = true) },
]);

const isFaulty = ({ parts }: OrderProduct): boolean =>
  materials.all.length > 0 && partFaults(parts.rows, materials.all).length > 0;
const piecesInOrder = ({ parts, count }: OrderProduct): number =>
  count * parts.rows.reduce((sum, { quantity }) => sum + (quantity ?? 0), 0);

async function set(productId: number, count: number, replay: boolean, renew = false): Promise<Outcome<Order>> {
  const { id } = order;
  const revision = replay ? await latestRevision('order/get', id) : order.revision;
  return send('order/setProduct', { id, revision, productId, count, renew });
}

/** A count of 0 takes the product out. One that is added gets today's parts. */
function changeCount(productId: number, from: number, to: number, doneText?: string): Promise<Outcome<Order>> {
  return useUndo().history.perform(
    () => set(productId, to, false, from === 0),
    () => ({ undo: () => set(productId, from, true), redo: () => set(productId, to, true), doneText }),
  );
}

async function renew({ productId, count, name }: OrderProduct): Promise<void> {
  const { id, revision } = order;
  const step = {
    undo: () => send('order/undoRenewal', { id, productId }),
    redo: () => set(productId, count, true, true),
    doneText: t('products.renewed', { name }),
  };
  const outcome = await useUndo().history.perform(
    () => set(productId, count, false, true),
    (renewed) => (renewed.revision === revision ? null : step),
  );
  if (valueOrNotify(outcome)?.revision === revision) notify(t('products.upToDate', { name }));
}

function menuOf(product: OrderProduct): MenuItem[] {
  const { productId, count, name } = product;
  const takeOut = async (): Promise<boolean> =>
    succeeded(await changeCount(productId, count, 0, t('products.takenOut', { name })));
  return [
    { label: t('products.renew'), icon: RefreshCw, run: () => renew(product) },
    { label: t('products.takeOut'), icon: Trash2, danger: true, separated: true, run: takeOut },
  ];
}

function announce({ id, name }: Product): void {
  savingParts.value = false;
  notify(t('products.saved', { name }), {
    action: { label: t('products.show'), run: () => router.push(`/products/${id}`) },
  });
}
</script>

<template>
  <div class="row" role="group" :aria-label="t('products.inOrder')">
    <div v-for="product in order.products" :key="product.id" class="product">
      <SavedValue
        v-slot="{ field, error }"
        :value="product.count"
        :save="(count, replay) => set(product.productId, count, replay)"
      >
        <CountField v-bind="field" :error :label="t('products.countOf', { name: product.name })" hide-label />
      </SavedValue>
      <span
        >× <strong>{{ product.name }}</strong></span
      >
      <StateBadge v-if="isFaulty(product)" tone="warning" :icon="TriangleAlert" :title="t('products.faulty')">{{
        t('products.needsMending')
      }}</StateBadge>
      <span v-else class="small muted">{{ t('products.pieces', { count: piecesInOrder(product) }) }}</span>
      <template v-if="order.changedProductIds.includes(product.productId)">
        <StateBadge tone="warning" :icon="TriangleAlert" :title="t('products.changedHint')">{{
          t('products.changed')
        }}</StateBadge>
        <AppButton small :icon="RefreshCw" @click="renew(product)">{{ t('products.renew') }}</AppButton>
      </template>
      <ActionMenu :items="menuOf(product)" :label="t('history.actionsFor', { order: product.name })" small />
    </div>
    <ActionMenu :items="general" :text="t('frame.products')" :icon="Armchair" small />
    <AddProductDialog
      v-if="addable"
      :products="addable"
      :lacking="t(known?.length ? 'products.allInOrder' : 'products.noneHint')"
      :add="(productId, count) => changeCount(productId, 0, count)"
      @close="known = undefined"
    />
    <NewProductDialog
      v-if="savingParts"
      :suggested-name="order.name"
      :copy-of="order.parts.id"
      @created="announce"
      @close="savingParts = false"
    />
  </div>
</template>

<style scoped>
.product {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--space-2);
  padding: 2px;
  border: 1px solid var(--line);
  border-radius: calc(var(--radius) + 2px);
  background: var(--surface);
}

.product :deep(.control) {
  width: auto;
  min-width: 4.5rem;
  field-sizing: content;
  min-height: 26px;
  padding-block: 0;
}

.product :deep(.saved-value) {
  max-width: 16rem;
}
</style>
