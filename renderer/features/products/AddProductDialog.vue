<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { RouterLink } from 'vue-router';
import type { ProductSummary } from '../../../shared/api/products.ts';
import type { Outcome } from '../../../shared/failure.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import AppDialog from '../../components/layout/AppDialog.vue';
import CountField from '../../components/fields/CountField.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import SelectField from '../../components/fields/SelectField.vue';
import { useAction } from '../../composables/use-action.ts';
import { useText } from '../../composables/use-text.ts';

const { products, add } = defineProps<{
  /** Those that the order does not hold yet. */
  products: readonly ProductSummary[];
  /** Says why, where there are none. */
  lacking: string;
  add: (productId: number, count: number) => Promise<Outcome<unknown>>;
}>();
const emit = defineEmits<{ close: [] }>();
const { t, say } = useText();
const { busy, run } = useAction();
const productId = ref(products.at(0)?.id);
const count = ref<number | null>(null);
const failure = shallowRef<Message | null>(null);

const options = computed(() =>
  products.map(({ id, name, pieces }) => ({
    value: id,
    label: `${name} (${t('products.pieces', { count: pieces })})`,
  })),
);

async function submit(): Promise<void> {
  const [id, howMany] = [productId.value, count.value];
  if (id === undefined || howMany === null) return;
  const outcome = await run(() => add(id, howMany));
  if (outcome?.ok) emit('close');
  else if (outcome) failure.value = outcome.failure;
}
</script>

<template>
  <AppDialog :title="t('products.addTitle')" @submit="submit" @close="emit('close')">
    <div v-if="products.length > 0" class="choice">
      <SelectField v-model="productId" :label="t('products.product')" :options autofocus />
      <CountField v-model="count" :label="t('products.count')" />
    </div>
    <p v-else>
      {{ lacking }} <RouterLink to="/products">{{ t('products.goTo') }}</RouterLink>
    </p>
    <NoticeBanner v-if="failure" tone="danger">{{ say(failure) }}</NoticeBanner>
    <template #actions>
      <AppButton @click="emit('close')">{{ t('ui.cancel') }}</AppButton>
      <AppButton v-if="products.length > 0" type="submit" variant="primary" :busy>{{ t('rack.add') }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.choice {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 8rem;
  align-items: start;
  gap: var(--space-3);
}
</style>
