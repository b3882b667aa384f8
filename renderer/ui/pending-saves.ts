import { getCurrentScope, onScopeDispose } from 'vue';

/** Puts what is being typed into its model, or writes a model to the database. */
type Flush = () => unknown;

const flushes = { typing: new Set<Flush>(), saving: new Set<Flush>() };

/** Ends with the calling component, or when the returned function is called. */
export function registerPendingSave(flush: Flush, stage: keyof typeof flushes = 'saving'): () => void {
  const unregister = (): void => void flushes[stage].delete(flush);
  flushes[stage].add(flush);
  if (getCurrentScope()) onScopeDispose(unregister);
  return unregister;
}

export function flushTyping(): void {
  for (const commit of flushes.typing) commit();
}

/** Before the screen changes or the window closes. */
export async function flushPendingSaves(): Promise<void> {
  // Nothing is awaited before the saves start: a closing page gets no further turn.
  flushTyping();
  await Promise.allSettled([...flushes.saving].map(async (save) => save()));
}
