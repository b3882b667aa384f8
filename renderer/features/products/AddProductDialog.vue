<script setup lang="ts">
import { computed, ref } from 'vue';
import { RouterLink } from 'vue-router';
import type { ProductSummary } from '../../../shared/api/products.ts';
import type { Outcome } from '../../../shared/failure.ts';
import CountField from '../../components/fields/CountField.vue';
import SelectField from '../../components/fields/SelectField.vue';
import { t } from '../../composables/text.ts';
import FormDialog from '../../components/layout/FormDialog.vue';

const { products } = defineProps<{
  /** Those that the order does not hold yet. */
  products: readonly ProductSummary[];
  /** Says why, where there are none. */
  lacking: string;
  add: (productId: number, count: number) => Promise<Outcome<unknown>>;
}>();
const productId = ref(products.at(0)?.id);
const count = ref<number | null>(null);

const options = computed(() =>
  products.map(({ id, name, pieces }) => ({
    value: id,
    label: `${name} (${t('products.pieces', { count: pieces })})`,
  })),
);
</script>

<template>
  <FormDialog
    :title="t('products.addTitle')"
    :submit-label="productId ? t('rack.add') : undefined"
    :submit="() => add(productId ?? 0, count ?? 0)"
  >
    <div v-if="products.length > 0" class="choice">
      <SelectField v-model="productId" :label="t('products.product')" :options autofocus />
      <CountField v-model="count" :label="t('products.count')" />
    </div>
    <p v-else>
      {{ lacking }} <RouterLink to="/products">{{ t('products.goTo') }}</RouterLink>
    </p>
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
