<!-- The products that an order holds beside its loose parts: 640 × chair frame. -->
<script setup lang="ts">
import { Armchair, List, Plus, RefreshCw, Save, Trash2, TriangleAlert } from '@lucide/vue';
import { computed, nextTick, ref, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import type { Order, OrderProduct } from '../../../shared/api/orders.ts';
import type { Product, ProductSummary } from '../../../shared/api/products.ts';
import type { Outcome } from '../../../shared/failure.ts';
import { partFaults } from '../../../shared/orders/part-faults.ts';
import { api } from '../../transport/api.ts';
import { useMaterials } from '../../stores/materials.ts';
import ActionMenu from '../../components/buttons/ActionMenu.vue';
import CountField from '../../components/fields/CountField.vue';
import type { MenuItem } from '../../components/buttons/menu.ts';
import { succeeded, valueOrNotify } from '../../composables/outcome.ts';
import SavedValue from '../../components/fields/SavedValue.vue';
import StateBadge from '../../components/notices/StateBadge.vue';
import { notify } from '../../composables/toasts.ts';
import { useText } from '../../composables/use-text.ts';
import AddProductDialog from './AddProductDialog.vue';
import NewProductDialog from './NewProductDialog.vue';
import ProductPartsDialog from './ProductPartsDialog.vue';

const { order } = defineProps<{ order: Order }>();
const emit = defineEmits<{ changed: [order: Order] }>();
const { t } = useText();
const router = useRouter();
const materials = useMaterials();
const known = shallowRef<ProductSummary[]>();
const shown = shallowRef<OrderProduct>();
const savingParts = ref(false);

const addable = computed(() =>
  known.value?.filter(({ id }) => !order.products.some(({ productId }) => productId === id)),
);
const general = computed<MenuItem[]>(() => [
  {
    label: t('products.add'),
    icon: Plus,
    run: async () => (known.value = valueOrNotify(await api['product/list']({}))),
  },
  { label: t('products.fromParts'), icon: Save, run: () => (savingParts.value = true) },
]);

const isFaulty = ({ parts }: OrderProduct): boolean =>
  materials.all.length > 0 && partFaults(parts.rows, materials.all).length > 0;
const piecesInOrder = ({ parts, count }: OrderProduct): number =>
  count * parts.rows.reduce((sum, { quantity }) => sum + (quantity ?? 0), 0);

/** A refusal often means that the window shows an old state, so the order is shown anew either way. */
async function showAfter(edit: Promise<Outcome<Order>>): Promise<Outcome<Order>> {
  const outcome = await edit;
  const fresh = outcome.ok ? outcome : await api['order/get']({ id: order.id });
  if (fresh.ok) emit('changed', fresh.value);
  await nextTick();
  return outcome;
}

function set(productId: number, count: number, renew = false): Promise<Outcome<Order>> {
  return showAfter(api['order/setProduct']({ id: order.id, revision: order.revision, productId, count, renew }));
}

function menuOf(product: OrderProduct): MenuItem[] {
  const { productId, count, name } = product;
  const undoRenewal = async (): Promise<unknown> =>
    succeeded(await showAfter(api['order/undoRenewal']({ id: order.id, productId })));
  const renew = async (): Promise<void> => {
    const { revision } = order;
    const renewed = valueOrNotify(await set(productId, count, true));
    if (renewed?.revision === revision) notify(t('products.upToDate', { name }));
    else if (renewed) notify(t('products.renewed', { name }), { undo: undoRenewal });
  };
  const undo = async (): Promise<unknown> => succeeded(await set(productId, count));
  const takeOut = async (): Promise<unknown> =>
    succeeded(await set(productId, 0)) && notify(t('products.takenOut', { name }), { undo });
  return [
    { label: t('products.showParts'), icon: List, run: () => (shown.value = product) },
    { label: t('products.renew'), icon: RefreshCw, run: renew },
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
      <SavedValue v-slot="{ field, error }" :value="product.count" :save="(count) => set(product.productId, count)">
        <CountField v-bind="field" :error :label="t('products.countOf', { name: product.name })" hide-label />
      </SavedValue>
      <span
        >× <strong>{{ product.name }}</strong></span
      >
      <StateBadge v-if="isFaulty(product)" tone="warning" :icon="TriangleAlert" :title="t('products.faulty')">{{
        t('products.needsMending')
      }}</StateBadge>
      <span v-else class="small muted">{{ t('products.pieces', { count: piecesInOrder(product) }) }}</span>
      <ActionMenu :items="menuOf(product)" :label="t('history.actionsFor', { order: product.name })" small />
    </div>
    <ActionMenu :items="general" :text="t('frame.products')" :icon="Armchair" small />
    <AddProductDialog
      v-if="addable"
      :products="addable"
      :lacking="t(known?.length ? 'products.allInOrder' : 'products.noneHint')"
      :add="(productId, count) => set(productId, count, true)"
      @close="known = undefined"
    />
    <NewProductDialog
      v-if="savingParts"
      :suggested-name="order.name"
      :copy-of="order.parts.id"
      @created="announce"
      @close="savingParts = false"
    />
    <ProductPartsDialog
      v-if="shown"
      :product="shown"
      :unit="order.unit"
      :faulty="isFaulty(shown)"
      @close="shown = undefined"
    />
  </div>
</template>

<style scoped>
.product {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  padding: 2px;
  border: 1px solid var(--line);
  border-radius: calc(var(--radius) + 2px);
  background: var(--surface);
}

.product :deep(.control) {
  width: 4.5rem;
  min-height: 26px;
  padding-block: 0;
}

.product :deep(.saved-value) {
  max-width: 16rem;
}
</style>
