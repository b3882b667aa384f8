<!-- Adds a product to an order, or gives one that is there another size. -->
<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import type { OrderProduct } from '../../../shared/api/orders.ts';
import type { PartList, Sizes } from '../../../shared/api/parts.ts';
import type { ProductSummary } from '../../../shared/api/products.ts';
import { fail, type Outcome } from '../../../shared/failure.ts';
import { FORMULA_CELLS, formulaFault, sizesOf, withSizes } from '../../../shared/orders/sizing.ts';
import CountField from '../../components/fields/CountField.vue';
import SelectField from '../../components/fields/SelectField.vue';
import SizeFields from '../../components/fields/SizeFields.vue';
import FormDialog from '../../components/layout/FormDialog.vue';
import { valueOrNotify } from '../../composables/outcome.ts';
import { say, t } from '../../composables/text.ts';
import { send, useQuery } from '../../stores/queries.ts';

const {
  products = [],
  line,
  save,
} = defineProps<{
  /** To choose from. */
  products?: readonly ProductSummary[];
  /** The line to change. */
  line?: OrderProduct;
  save: (productId: number, count: number, sizes: Sizes) => Promise<Outcome<unknown>>;
}>();
const productId = shallowRef(line?.productId ?? products.at(0)?.id);
const count = shallowRef(line?.count ?? null);
const sizes = shallowRef(sizesOf(line?.parts.sizing));

// An order's copy of a product comes with its formulas worked out, so they are read from its list.
const copy = shallowRef<PartList>();
if (line) void send('parts/get', { listId: line.parts.id }).then((outcome) => (copy.value = valueOrNotify(outcome)));
const { data: product } = useQuery('product/get', () => (!line && productId.value ? { id: productId.value } : null));
const list = computed(() =>
  line ? copy.value : product.value?.id === productId.value ? product.value?.parts : undefined,
);
const sizing = computed(() => list.value?.sizing && withSizes(list.value.sizing, sizes.value));

const options = computed(() =>
  products.map(({ id, name, pieces }) => ({
    value: id,
    label: `${name} (${t('products.pieces', { count: pieces })})`,
  })),
);

async function submit(): Promise<Outcome<unknown>> {
  for (const [position, row] of list.value?.rows.entries() ?? []) {
    const fault = FORMULA_CELLS.map((cell) => formulaFault(row, cell, sizing.value)).find(Boolean);
    if (fault) return fail('sizes.unfit', { row: position + 1, cause: say(fault) });
  }
  return save(productId.value ?? 0, count.value ?? 0, sizesOf(sizing.value));
}

watch(productId, () => (sizes.value = []));
</script>

<template>
  <FormDialog
    :title="line ? line.name : t('products.addTitle')"
    :submit-label="productId ? t(line ? 'sizes.save' : 'rack.add') : undefined"
    :submit
  >
    <div v-if="products.length > 0" class="choice">
      <SelectField v-model="productId" :label="t('products.product')" :options autofocus />
      <CountField v-model="count" :label="t('products.count')" />
    </div>
    <p v-else-if="!line">
      {{ t('products.noneHint') }} <RouterLink to="/products">{{ t('products.goTo') }}</RouterLink>
    </p>
    <div v-if="list?.sizing" :key="list.id" class="fields"><SizeFields v-model="sizes" :sizing="list.sizing" /></div>
  </FormDialog>
</template>

<style scoped>
.choice {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 8rem;
  align-items: start;
  gap: var(--space-3);
}
</style>
