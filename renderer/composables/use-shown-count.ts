import { computed, onScopeDispose, shallowRef, type ComputedRef } from 'vue';

const ROWS_PER_FRAME = 100;

/** A long list shows its first rows, and on request grows to all of them a little each frame. */
export function useShownCount(total: () => number, atFirst: number): { shown: ComputedRef<number>; showAll(): void } {
  const limit = shallowRef(atFirst);
  let frame = 0;

  function showAll(): void {
    limit.value += ROWS_PER_FRAME;
    if (limit.value < total()) frame = requestAnimationFrame(showAll);
  }

  onScopeDispose(() => cancelAnimationFrame(frame));
  return { shown: computed(() => Math.min(limit.value, total())), showAll };
}
