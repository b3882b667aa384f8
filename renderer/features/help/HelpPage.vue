<script setup lang="ts">
import { Info } from '@lucide/vue';
import { useRoute, useRouter } from 'vue-router';
import AppButton from '../../components/buttons/AppButton.vue';
import PageFrame from '../../components/layout/PageFrame.vue';
import { t } from '../../composables/text.ts';
import AboutDialog from './AboutDialog.vue';

const TOPICS = ['first', 'typing', 'lists', 'rounding', 'saw', 'sheet', 'rack', 'byHand', 'data', 'keys'] as const;

const route = useRoute();
const router = useRouter();
</script>

<template>
  <PageFrame :title="t('appMenu.help')">
    <template #actions>
      <AppButton :icon="Info" @click="router.replace('/help/about')">{{ t('appMenu.about') }}</AppButton>
    </template>
    <!-- It has nothing else to focus, and the keyboard must be able to scroll it. -->
    <article tabindex="0" :aria-label="t('appMenu.help')">
      <section v-for="topic in TOPICS" :key="topic" class="card stack">
        <h2>{{ t(`helpPage.${topic}`) }}</h2>
        <component :is="topic === 'first' ? 'ol' : 'ul'">
          <li v-for="line in t(`helpPage.${topic}.text`).split('\n')" :key="line">{{ line }}</li>
        </component>
      </section>
    </article>
    <AboutDialog v-if="route.params.about" @close="router.replace('/help')" />
  </PageFrame>
</template>

<style scoped>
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
