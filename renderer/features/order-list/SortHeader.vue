<script setup lang="ts">
import { ArrowDown, ArrowUp } from '@lucide/vue';
import { computed } from 'vue';
import { t } from '../../composables/text.ts';
import { useOrderQuery, type OrderSort } from './order-query.ts';

const { sort } = defineProps<{ sort: OrderSort }>();
const list = useOrderQuery();

const direction = computed(() => {
  if (list.sorting.sort !== sort) return undefined;
  return list.sorting.descending ? 'descending' : 'ascending';
});
</script>

<template>
  <th scope="col" :aria-sort="direction">
    <button type="button" @click="list.sortBy(sort)">
      {{ t(`history.${sort}`) }}
      <component :is="direction === 'descending' ? ArrowDown : ArrowUp" :size="13" />
    </button>
  </th>
</template>

<style scoped>
button {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  min-height: 24px;
  padding: 0;
  border: 0;
  background: none;
  cursor: pointer;
}

button:hover,
[aria-sort] button {
  color: var(--text);
}

th:not([aria-sort]) svg {
  visibility: hidden;
}
</style>
