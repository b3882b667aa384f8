<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import { RouterView, useRoute } from 'vue-router';
import HatchPatterns from '../components/diagram/HatchPatterns.vue';
import QuestionDialog from '../components/layout/QuestionDialog.vue';
import ToastStack from '../components/notices/ToastStack.vue';
import OrderFileOpener from '../features/order-file/OrderFileOpener.vue';
import DataGate from '../features/storage/DataGate.vue';
import SideBar from './SideBar.vue';

const route = useRoute();
const main = useTemplateRef('main');

// The keyboard goes on in the new screen, unless that screen has placed the focus itself.
watch(
  () => route.path,
  () => {
    if (!document.activeElement?.closest('main, dialog')) main.value?.focus();
  },
  { flush: 'post' },
);
</script>

<template>
  <DataGate>
    <div class="frame">
      <SideBar />
      <main ref="main" tabindex="-1"><RouterView /></main>
      <OrderFileOpener />
      <QuestionDialog />
      <ToastStack />
      <HatchPatterns />
    </div>
  </DataGate>
</template>

<style scoped>
.frame {
  display: flex;
  height: 100%;
}

main {
  position: relative;
  flex: 1;
  min-width: 0;
  overflow: auto;
}
</style>
