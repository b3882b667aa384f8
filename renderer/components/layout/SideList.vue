<!-- A list to choose from, beside what is chosen. -->
<script setup lang="ts" generic="Item extends { id: number; name: string }">
import { computed, ref } from 'vue';
import { RouterLink } from 'vue-router';
import { hasWords } from '../../composables/has-words.ts';
import { t } from '../../composables/text.ts';
import SearchField from '../fields/SearchField.vue';

const { items } = defineProps<{
  label: string;
  searchLabel: string;
  items: readonly Item[];
  chosenId: number | undefined;
  routeOf: (item: Item) => string;
}>();
const search = ref('');

const shown = computed(() => items.filter(({ name }) => hasWords(name, search.value)));

function step(event: KeyboardEvent, side: 'nextElementSibling' | 'previousElementSibling'): void {
  const neighbour = (event.target as HTMLElement)[side];
  if (neighbour instanceof HTMLElement) neighbour.focus();
}
</script>

<template>
  <div class="side-list">
    <div class="stack">
      <SearchField v-model="search" :label="searchLabel" :count="items.length" />
      <nav
        :aria-label="label"
        @keydown.down.prevent="step($event, 'nextElementSibling')"
        @keydown.up.prevent="step($event, 'previousElementSibling')"
      >
        <RouterLink
          v-for="(item, position) in shown"
          :key="item.id"
          :to="routeOf(item)"
          :aria-current="item.id === chosenId ? 'true' : undefined"
          :tabindex="item.id === chosenId || position === 0 ? 0 : -1"
          replace
        >
          <slot name="item" :item />
        </RouterLink>
      </nav>
      <p v-if="shown.length === 0" class="muted">{{ t('rack.nothingFound') }}</p>
    </div>
    <div class="chosen stack"><slot /></div>
  </div>
</template>

<style scoped>
.side-list {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(8rem, 17%) minmax(0, 1fr);
  gap: var(--space-4);
  min-height: 0;
}

nav,
.chosen {
  position: relative;
  overflow: auto;
}

a {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: var(--space-2);
  padding: 6px var(--space-2);
  border-radius: var(--radius);
  color: inherit;
  outline-offset: -2px;
  overflow-wrap: anywhere;
  text-decoration: none;
}

a:hover {
  background: var(--hover);
}

a[aria-current] {
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 600;
}
</style>
