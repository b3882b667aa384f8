<script setup lang="ts">
import { Armchair, Plus } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import type { Product } from '../../../shared/api/products.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import EmptyState from '../../components/layout/EmptyState.vue';
import LoadFailure from '../../components/notices/LoadFailure.vue';
import PageFrame from '../../components/layout/PageFrame.vue';
import SideList from '../../components/layout/SideList.vue';
import { useChosen } from '../../composables/use-chosen.ts';
import { format, t } from '../../composables/text.ts';
import { useUndo } from '../../stores/undo.ts';
import { useQuery, send } from '../../stores/queries.ts';
import NewProductDialog from './NewProductDialog.vue';
import ProductEditor from './ProductEditor.vue';

const { productId } = defineProps<{ productId?: number }>();
const router = useRouter();
const { data: loaded, failure } = useQuery('product/list', () => ({}));
const products = computed(() => loaded.value ?? []);
const chosen = useChosen(products, () => productId);
const creating = shallowRef<{ suggestedName?: string; copyOf?: number } | null>(null);

useUndo().useAddress(() => chosen.value && `/products/${chosen.value.id}`);

function copy({ name, parts }: Product): void {
  creating.value = { suggestedName: t('products.copyName', { name }), copyOf: parts.id };
}

async function show({ id }: Product): Promise<void> {
  await router.replace(`/products/${id}`);
  creating.value = null;
  useUndo().history.record({ undo: () => send('product/remove', { id }), redo: () => send('product/restore', { id }) });
}
</script>

<template>
  <PageFrame :title="t('frame.products')" fill>
    <template #actions>
      <AppButton variant="primary" :icon="Plus" @click="creating = {}">{{ t('products.new') }}</AppButton>
    </template>
    <LoadFailure :failure />
    <SideList
      v-if="chosen"
      :label="t('frame.products')"
      :search-label="t('products.find')"
      :items="products"
      :chosen-id="chosen.id"
      :route-of="({ id }) => `/products/${id}`"
    >
      <template #item="{ item }">
        <span>{{ item.name }}</span>
        <span class="num small muted" :title="t('products.pieces', { count: item.pieces })" aria-hidden="true">{{
          format.number(item.pieces)
        }}</span>
      </template>
      <ProductEditor :key="chosen.id" :product-id="chosen.id" @copy="copy" />
    </SideList>
    <EmptyState v-else-if="loaded" :icon="Armchair" :title="t('products.none')">
      {{ t('products.noneHint') }}
      <template #actions>
        <AppButton :icon="Plus" @click="creating = {}">{{ t('rack.createFirst') }}</AppButton>
      </template>
    </EmptyState>
    <NewProductDialog v-if="creating" v-bind="creating" @created="show" @close="creating = null" />
  </PageFrame>
</template>
