<script setup lang="ts">
import type { PDFDocumentLoadingTask, PDFDocumentProxy } from 'pdfjs-dist';
import { onUnmounted, shallowRef, watch } from 'vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { t } from '../../composables/text.ts';
import PdfPage from './PdfPage.vue';

/** Screen pixels for each point of paper, at most: a little over life size. */
const LARGEST_SCALE = 1.45;

/** `pdf` is base64. The pages shown stay, paler, while `stale` says that new ones are being made. */
const { pdf } = defineProps<{ pdf: string | null; label: string; stale: boolean }>();
const shown = shallowRef<{ document: PDFDocumentProxy; width: number; height: number }>();
const failed = shallowRef(false);

watch(
  () => pdf,
  async (wanted, _, onCleanup) => {
    if (!wanted) return;
    let superseded = false;
    onCleanup(() => (superseded = true));
    let task: PDFDocumentLoadingTask | undefined;
    try {
      const { openPdf, workerFailed } = await import('./open-pdf.ts');
      task = openPdf(wanted);
      const document = await Promise.race([task.promise, workerFailed]);
      const { width, height } = (await document.getPage(1)).getViewport({ scale: 1 });
      if (superseded) return void task.destroy();
      shown.value = { document, width, height };
      failed.value = false;
    } catch {
      void task?.destroy();
      failed.value ||= !superseded;
    }
  },
  { immediate: true },
);

// The former document is destroyed only after its pages have been removed.
watch(shown, (_, before) => before?.document.loadingTask.destroy(), { flush: 'post' });
onUnmounted(() => shown.value?.document.loadingTask.destroy());
</script>

<template>
  <div class="preview stack" role="region" tabindex="0" :aria-label="label" :aria-busy="stale">
    <NoticeBanner v-if="failed" tone="warning">{{ t('paper.preview.failed') }}</NoticeBanner>
    <template v-else-if="shown">
      <PdfPage
        v-for="page in shown.document.numPages"
        :key="page"
        :class="{ stale }"
        :style="{ aspectRatio: shown.width / shown.height, maxWidth: `${shown.width * LARGEST_SCALE}px` }"
        :document="shown.document"
        :number="page"
        :label="t('paper.pageOf', { page, pages: shown.document.numPages })"
        @failed="failed = true"
      />
    </template>
    <p v-else class="muted">{{ t('paper.preview.making') }}</p>
  </div>
</template>

<style scoped>
.preview {
  position: relative;
  align-items: center;
  gap: var(--space-4);
  padding: var(--space-4);
  overflow: hidden scroll;
  border: 1px solid var(--line);
  border-radius: var(--radius-large);
  background: var(--surface-sunken);
}

.stale {
  opacity: 0.55;
  transition: opacity 0.2s 0.15s;
}
</style>
