<script setup lang="ts" generic="Item">
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/vue-virtual';
import { computed, nextTick, shallowRef, useTemplateRef } from 'vue';

const { items, keyOf, usualHeight, pinned } = defineProps<{
  items: readonly Item[];
  keyOf: (item: Item) => number;
  usualHeight: number;
  /** The key of an item that stays in the page when it is scrolled away, as the source of a drag must. */
  pinned: number | null;
}>();
defineSlots<{ default(props: { item: Item; position: number }): unknown; after(): unknown }>();

const scroller = useTemplateRef('scroller');
const focusedKey = shallowRef<number | null>(null);

const virtualizer = useVirtualizer(
  computed(() => {
    const keys = items.map(keyOf);
    const kept = [pinned, focusedKey.value].map((key) => (key === null ? -1 : keys.indexOf(key))).filter((n) => n >= 0);
    return {
      count: keys.length,
      getScrollElement: () => scroller.value,
      getItemKey: (position: number) => keys[position],
      estimateSize: () => usualHeight,
      overscan: 4,
      rangeExtractor: (range) => [...new Set([...defaultRangeExtractor(range), ...kept])].sort((a, b) => a - b),
    };
  }),
);

/** Scrolls to an item, and gives its element. */
async function reveal(position: number, align: 'auto' | 'start' = 'auto'): Promise<HTMLElement | null> {
  if (items.length === 0) return null;
  const within = Math.max(0, Math.min(position, items.length - 1));
  focusedKey.value = keyOf(items[within]);
  await nextTick();
  virtualizer.value.scrollToIndex(within, { align });
  return scroller.value?.querySelector(`[data-index="${within}"]`) ?? null;
}

defineExpose({ reveal });
</script>

<template>
  <div ref="scroller" class="scroller">
    <div class="extent" :style="{ height: `${virtualizer.getTotalSize()}px` }">
      <div
        v-for="{ key, index, start } in virtualizer.getVirtualItems()"
        :key="String(key)"
        :ref="(element) => virtualizer.measureElement(element as Element | null)"
        class="item"
        :data-index="index"
        :style="{ top: `${start}px` }"
        @focusin="focusedKey = Number(key)"
      >
        <slot :item="items[index]" :position="index" />
      </div>
    </div>
    <slot name="after" />
  </div>
</template>

<style scoped>
.scroller {
  min-height: 0;
  overflow: hidden auto;
}

.extent {
  position: relative;
}

.item {
  position: absolute;
  width: 100%;
}
</style>
