<!-- The products that an order holds beside its loose parts: 640 × chair frame. -->
<script setup lang="ts">
import { Armchair, Plus, RefreshCw, Ruler, Save, Trash2, TriangleAlert } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import type { CallInput } from '../../../shared/api/contract.ts';
import type { Order, OrderProduct } from '../../../shared/api/orders.ts';
import type { Sizes } from '../../../shared/api/parts.ts';
import type { Product, ProductSummary } from '../../../shared/api/products.ts';
import type { Outcome } from '../../../shared/failure.ts';
import { partFaults } from '../../../shared/orders/part-faults.ts';
import { sizedName, sizesOf } from '../../../shared/orders/sizing.ts';
import ActionMenu from '../../components/buttons/ActionMenu.vue';
import AppButton from '../../components/buttons/AppButton.vue';
import type { MenuItem } from '../../components/buttons/menu.ts';
import CountField from '../../components/fields/CountField.vue';
import SavedValue from '../../components/fields/SavedValue.vue';
import StateBadge from '../../components/notices/StateBadge.vue';
import { succeeded, valueOrNotify } from '../../composables/outcome.ts';
import { language, t } from '../../composables/text.ts';
import { notify } from '../../composables/toasts.ts';
import { useMaterials } from '../../stores/materials.ts';
import { latestRevision, send } from '../../stores/queries.ts';
import { useUndo } from '../../stores/undo.ts';
import NewProductDialog from './NewProductDialog.vue';
import ProductLineDialog from './ProductLineDialog.vue';

const { order } = defineProps<{ order: Order }>();

const router = useRouter();
const materials = useMaterials();
const known = shallowRef<ProductSummary[]>();
const savingParts = ref(false);

const resizing = shallowRef<OrderProduct>();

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
  parts.rows.reduce((sum, { length, quantity }) => sum + (length ? count * (quantity ?? 0) : 0), 0);
const nameOf = ({ name, parts }: OrderProduct): string => sizedName(name, parts.sizing, language.value);

/** Which line is meant, and the size that it is to have. */
type Meant = Pick<CallInput<'order/setProduct'>, 'productId' | 'lineId' | 'sizes'>;

const lineOf = ({ id, productId }: OrderProduct): Meant => ({ productId, lineId: id });

async function set(meant: Meant, count: number, replay: boolean, renew = false): Promise<Outcome<Order>> {
  const { id } = order;
  const revision = replay ? await latestRevision('order/get', id) : order.revision;
  return send('order/setProduct', { id, revision, ...meant, count, renew });
}

/** A count of 0 takes the product out. One that is added gets today's parts. */
function changeCount(meant: Meant, from: number, to: number, doneText?: string): Promise<Outcome<Order>> {
  return useUndo().history.perform(
    () => set(meant, to, false, from === 0),
    () => ({ undo: () => set(meant, from, true), redo: () => set(meant, to, true), doneText }),
  );
}

/** More of a size that the order holds already go to its line. */
function add(productId: number, count: number, sizes: Sizes): Promise<Outcome<Order>> {
  const same = order.products.find(
    (line) => line.productId === productId && JSON.stringify(sizesOf(line.parts.sizing)) === JSON.stringify(sizes),
  );
  return same ? changeCount(lineOf(same), same.count, same.count + count) : changeCount({ productId, sizes }, 0, count);
}

function resize(line: OrderProduct, sizes: Sizes): Promise<Outcome<Order>> {
  const to = (given: Sizes, replay: boolean) => () => set({ ...lineOf(line), sizes: given }, line.count, replay);
  return useUndo().history.perform(to(sizes, false), () => ({
    undo: to(sizesOf(line.parts.sizing), true),
    redo: to(sizes, true),
  }));
}

async function renew(line: OrderProduct): Promise<void> {
  const { id, revision } = order;
  const { productId, count, name } = line;
  const step = {
    undo: () => send('order/undoRenewal', { id, productId, lineId: line.id }),
    redo: () => set(lineOf(line), count, true, true),
    doneText: t('products.renewed', { name }),
  };
  const outcome = await useUndo().history.perform(
    () => set(lineOf(line), count, false, true),
    (renewed) => (renewed.revision === revision ? null : step),
  );
  if (valueOrNotify(outcome)?.revision === revision) notify(t('products.upToDate', { name }));
}

function menuOf(line: OrderProduct): MenuItem[] {
  const takeOut = async (): Promise<boolean> =>
    succeeded(await changeCount(lineOf(line), line.count, 0, t('products.takenOut', { name: nameOf(line) })));
  return [
    ...(line.parts.sizing ? [{ label: t('sizes.change'), icon: Ruler, run: () => (resizing.value = line) }] : []),
    { label: t('products.renew'), icon: RefreshCw, run: () => renew(line) },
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
  <div class="row" :class="{ several: order.products.length > 1 }" role="group" :aria-label="t('products.inOrder')">
    <div v-for="product in order.products" :key="product.id" class="product">
      <SavedValue
        v-slot="{ field, error }"
        :value="product.count"
        :save="(count, replay) => set(lineOf(product), count, replay)"
      >
        <CountField v-bind="field" :error :label="t('products.countOf', { name: nameOf(product) })" hide-label />
      </SavedValue>
      <span
        >× <strong>{{ nameOf(product) }}</strong></span
      >
      <StateBadge v-if="isFaulty(product)" tone="warning" :icon="TriangleAlert" :title="t('products.faulty')">{{
        t('products.needsMending')
      }}</StateBadge>
      <span v-else class="small muted">{{ t('products.pieces', { count: piecesInOrder(product) }) }}</span>
      <template v-if="order.changedLineIds.includes(product.id)">
        <StateBadge tone="warning" :icon="TriangleAlert" :title="t('products.changedHint')">{{
          t('products.changed')
        }}</StateBadge>
        <AppButton small :icon="RefreshCw" @click="renew(product)">{{ t('products.renew') }}</AppButton>
      </template>
      <ActionMenu :items="menuOf(product)" :label="t('history.actionsFor', { order: nameOf(product) })" small />
    </div>
    <ActionMenu :items="general" :text="t('frame.products')" :icon="Armchair" small />
    <ProductLineDialog v-if="known" :products="known" :save="add" @close="known = undefined" />
    <template v-for="line in resizing ? [resizing] : []" :key="line.id">
      <ProductLineDialog :line :save="(_, __, sizes) => resize(line, sizes)" @close="resizing = undefined" />
    </template>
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
.several {
  flex-basis: 100%;
  order: 1;
}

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
