<script setup lang="ts">
import { Info, SearchX, Sparkles } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import AppButton from '../../components/buttons/AppButton.vue';
import TextField from '../../components/fields/TextField.vue';
import EmptyState from '../../components/layout/EmptyState.vue';
import PageFrame from '../../components/layout/PageFrame.vue';
import { t } from '../../composables/text.ts';
import { openExampleOrder } from '../order-list/new-order.ts';
import AboutDialog from './AboutDialog.vue';
import { helpTopics } from './topics.ts';

const route = useRoute();
const router = useRouter();
const search = shallowRef('');
const topics = computed(() => helpTopics(search.value));
</script>

<template>
  <PageFrame :title="t('appMenu.help')">
    <template #actions>
      <TextField
        v-model="search"
        class="search"
        type="search"
        :label="t('helpPage.search')"
        :placeholder="t('helpPage.search')"
        hide-label
      />
      <AppButton :icon="Sparkles" @click="openExampleOrder">{{ t('welcome.example') }}</AppButton>
      <AppButton :icon="Info" @click="router.replace('/help/about')">{{ t('appMenu.about') }}</AppButton>
    </template>
    <EmptyState v-if="topics.length === 0" :icon="SearchX" :title="t('rack.nothingFound')" role="status" />
    <!-- It has nothing else to focus, and the keyboard must be able to scroll it. -->
    <article v-else tabindex="0" :aria-label="t('appMenu.help')">
      <section v-for="{ name, title, points } in topics" :key="name" class="card stack">
        <h2>{{ title }}</h2>
        <component :is="name === 'first' ? 'ol' : 'ul'">
          <li v-for="line in points" :key="line">{{ line }}</li>
        </component>
      </section>
    </article>
    <AboutDialog v-if="route.params.about" @close="router.replace('/help')" />
  </PageFrame>
</template>

<style scoped>
.search {
  width: 16rem;
}

article {
  columns: 26rem 3;
  column-gap: var(--space-3);
}

section {
  gap: var(--space-2);
  margin-bottom: var(--space-3);
  break-inside: avoid;
}

ol,
ul {
  list-style: revert;
  padding-left: 1.25rem;
}

li + li {
  margin-top: var(--space-1);
}

li::marker {
  color: var(--accent);
  font-weight: 600;
}
</style>
