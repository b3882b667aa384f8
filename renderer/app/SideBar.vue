<script setup lang="ts">
import { Armchair, ChartColumn, CircleQuestionMark, ClipboardList, Scissors, Settings, Warehouse } from '@lucide/vue';
import { RouterLink, useRoute } from 'vue-router';
import { t } from '../composables/text.ts';
import mark from '../styles/mark.svg?no-inline';

const PLACES = [
  { path: '/orders', name: 'frame.orders', icon: ClipboardList },
  { path: '/saw', name: 'frame.saw', icon: Scissors },
  { path: '/stock', name: 'frame.stock', icon: Warehouse },
  { path: '/products', name: 'frame.products', icon: Armchair },
  { path: '/review', name: 'frame.review', icon: ChartColumn },
  { path: '/settings', name: 'frame.settings', icon: Settings },
  { path: '/help', name: 'frame.help', icon: CircleQuestionMark },
] as const;

const route = useRoute();
</script>

<template>
  <nav :aria-label="t('frame.navigation')">
    <p class="brand"><img :src="mark" alt="" width="26" height="26" /><span>Kroj</span></p>
    <RouterLink
      v-for="{ path, name, icon } in PLACES"
      :key="path"
      :to="path"
      :class="{ 'at-foot': path === '/settings' }"
      :aria-current="route.path.startsWith(path) ? 'page' : undefined"
    >
      <component :is="icon" :size="18" />
      {{ t(name) }}
    </RouterLink>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 2px;
  width: 168px;
  padding: var(--space-3) var(--space-2);
  overflow-y: auto;
  border-right: 1px solid var(--line);
  background: var(--surface-sunken);
}

.brand,
a {
  display: flex;
  align-items: center;
  gap: 10px;
}

.brand {
  padding: 3px 6px var(--space-4);
  font-size: 1.125rem;
  font-weight: 700;
  letter-spacing: -0.02em;
}

a {
  padding: 7px 10px;
  border-radius: var(--radius);
  color: var(--text-muted);
  font-weight: 500;
  text-decoration: none;
}

a:hover {
  background: var(--hover);
  color: var(--text);
}

a[aria-current] {
  background: var(--surface-raised);
  box-shadow:
    var(--shadow),
    0 0 0 1px var(--line);
  color: var(--accent);
}

.at-foot {
  margin-top: auto;
}

@media (max-width: 1000px) {
  nav {
    width: 84px;
    padding-inline: 3px;
  }

  .brand,
  a {
    flex-direction: column;
    gap: 2px;
  }

  .brand span {
    display: none;
  }

  a {
    padding-inline: 0;
    font-size: 0.6875rem;
  }
}
</style>
