import { onScopeDispose, shallowRef, watchEffect, type ShallowRef } from 'vue';
import type { Outcome } from '../../shared/failure.ts';
import type { Message } from '../../shared/messages/translate.ts';

export interface Loaded<Value> {
  /** Undefined until the first answer. The last answer stays while the next is on its way. */
  value: ShallowRef<Value | undefined>;
  failure: ShallowRef<Message | null>;
  reload: () => Promise<void>;
}

/** Asks again when something that `ask` reads changes, and when the user comes back from another window. */
export function useLoaded<Value>(ask: () => Promise<Outcome<Value>>): Loaded<Value> {
  const value = shallowRef<Value>();
  const failure = shallowRef<Message | null>(null);
  let questions = 0;
  let latest = Promise.resolve();

  async function load(question: number): Promise<void> {
    const outcome = await ask();
    // Whoever waits for a question that was overtaken waits for the newer one.
    if (question !== questions) return latest;
    failure.value = outcome.ok ? null : outcome.failure;
    if (outcome.ok) value.value = outcome.value;
  }

  const reload = (): Promise<void> => (latest = load(++questions));

  watchEffect(reload);
  window.addEventListener('focus', reload);
  onScopeDispose(() => window.removeEventListener('focus', reload));
  return { value, failure, reload };
}
