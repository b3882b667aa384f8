<script setup lang="ts">
import type { PDFDocumentProxy, RenderTask } from 'pdfjs-dist';
import { onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watch } from 'vue';
import { useWidth } from '../../composables/use-width.ts';

const { document, number } = defineProps<{ document: PDFDocumentProxy; number: number; label: string }>();
const emit = defineEmits<{ failed: [] }>();
const frame = useTemplateRef('frame');
const canvas = useTemplateRef('canvas');

/** Only pages near the view hold a picture, so a long sheet takes no more memory than a short one. */
const isNear = shallowRef(false);
const width = useWidth(frame);
/** For screen readers, which cannot read a canvas. */
const text = shallowRef('');

const nearness = new IntersectionObserver((entries) => (isNear.value = entries[entries.length - 1].isIntersecting), {
  scrollMargin: '600px',
});
onMounted(() => frame.value && nearness.observe(frame.value));
onBeforeUnmount(() => nearness.disconnect());

watch([() => document, canvas, width], async ([pdf, target], _, onCleanup) => {
  if (!target || !width.value) return;
  let task: RenderTask | undefined;
  let superseded = false;
  onCleanup(() => {
    superseded = true;
    task?.cancel();
  });
  try {
    const page = await pdf.getPage(number);
    if (superseded) return;
    // At twice the size, small print stays even on an ordinary screen.
    const scale = (width.value * Math.max(2, devicePixelRatio)) / page.getViewport({ scale: 1 }).width;
    const viewport = page.getViewport({ scale });
    target.width = viewport.width;
    target.height = viewport.height;
    task = page.render({ canvas: target, viewport });
    const [{ items }] = await Promise.all([page.getTextContent(), task.promise]);
    if (!superseded) text.value = items.map((item) => ('str' in item ? item.str : '')).join(' ');
  } catch {
    if (!superseded) emit('failed');
  }
});
</script>

<template>
  <div ref="frame" class="page" role="group" :aria-label="label">
    <template v-if="isNear">
      <canvas ref="canvas" aria-hidden="true" />
      <p class="visually-hidden">{{ text }}</p>
    </template>
  </div>
</template>

<style scoped>
.page {
  position: relative;
  flex: none;
  width: 100%;
  background: white;
  box-shadow: var(--shadow-floating);
}

canvas {
  position: absolute;
  width: 100%;
  height: 100%;
}
</style>
