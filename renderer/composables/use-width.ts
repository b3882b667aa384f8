import { shallowRef, watch, type Ref } from 'vue';

const widths = new WeakMap<Element, Ref<number>>();

// One observer for all, so that a list of hundreds is measured in one pass.
const observer = new ResizeObserver((entries) => {
  for (const { target, contentRect } of entries) {
    const width = widths.get(target);
    if (width) width.value = contentRect.width;
  }
});

/** In pixels; 0 until the element has been laid out. */
export function useWidth(element: Readonly<Ref<Element | null>>): Readonly<Ref<number>> {
  const width = shallowRef(0);
  watch(element, (target, _, onCleanup) => {
    if (!target) return;
    widths.set(target, width);
    observer.observe(target);
    onCleanup(() => observer.unobserve(target));
  });
  return width;
}
