import { getCurrentScope, onScopeDispose } from 'vue';

/** Puts what is being typed into its model, or writes a model to the database and gives false if that fails. */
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

/** Before the screen changes or the window closes. False if something could not be saved. */
export async function flushPendingSaves(): Promise<boolean> {
  // Nothing is awaited before the saves start: a closing page gets no further turn.
  flushTyping();
  const saves = await Promise.allSettled([...flushes.saving].map(async (save) => save()));
  return saves.every((save) => save.status === 'fulfilled' && save.value !== false);
}
