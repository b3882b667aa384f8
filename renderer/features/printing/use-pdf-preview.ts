import { computed, onScopeDispose, shallowRef, watch, type ComputedRef, type ShallowRef } from 'vue';
import type { Outcome } from '../../../shared/failure.ts';

export interface PdfPreviewState<Value> {
  /** Of the last request that was answered. */
  outcome: ShallowRef<Outcome<Value> | undefined>;
  /** The outcome is not that of the present request. */
  stale: ComputedRef<boolean>;
  again(): void;
  /** Resolves once the outcome is that of the present request, or the component has gone. */
  settled(): Promise<void>;
}

/** Keeps a preview up with its request, one call at a time: quick changes skip what lies between them. */
export function usePdfPreview<Request, Value>(
  request: () => Request | null,
  make: (request: Request) => Promise<Outcome<Value>>,
): PdfPreviewState<Value> {
  const outcome = shallowRef<Outcome<Value>>();
  const wanted = computed(() => JSON.stringify(request()));
  const answered = shallowRef('');
  const stale = computed(() => answered.value !== wanted.value);
  let running: Promise<void> | null = null;
  let disposed = false;

  async function catchUp(): Promise<void> {
    for (let next = request(); next !== null && !disposed && answered.value !== wanted.value; next = request()) {
      const asked = wanted.value;
      const answer = await make(next);
      if (asked === wanted.value) [outcome.value, answered.value] = [answer, asked];
    }
  }

  async function settled(): Promise<void> {
    while (!disposed && request() !== null && stale.value)
      await (running ??= catchUp().finally(() => (running = null)));
  }

  watch([wanted, answered], settled, { immediate: true });
  onScopeDispose(() => (disposed = true));
  return { outcome, stale, settled, again: () => (answered.value = '') };
}
