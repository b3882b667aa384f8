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
  let latest: Promise<Outcome<Value>> | undefined;

  async function reload(): Promise<void> {
    const question = (latest = ask());
    const outcome = await question;
    if (question !== latest) return;
    failure.value = outcome.ok ? null : outcome.failure;
    if (outcome.ok) value.value = outcome.value;
  }

  watchEffect(reload);
  window.addEventListener('focus', reload);
  onScopeDispose(() => window.removeEventListener('focus', reload));
  return { value, failure, reload };
}
