import { onScopeDispose } from 'vue';

/** Puts what is being typed into its model, or writes a model to the database and gives false if that fails. */
type Flush = () => unknown;

const flushes = { typing: new Set<Flush>(), saving: new Set<Flush>() };
const holds = new Set<() => boolean>();

function addUntilDisposed<Entry>(entries: Set<Entry>, entry: Entry): void {
  entries.add(entry);
  onScopeDispose(() => entries.delete(entry));
}

/** Ends with the calling component. */
export function registerPendingSave(flush: Flush, stage: keyof typeof flushes = 'saving'): void {
  addUntilDisposed(flushes[stage], flush);
}

/** For work that will not save itself: a change of screen, a reload or a closing window then asks first. */
export function holdScreenWhile(wouldLoseWork: () => boolean): void {
  addUntilDisposed(holds, wouldLoseWork);
}

export function isScreenHeld(): boolean {
  return [...holds].some((wouldLoseWork) => wouldLoseWork());
}

export function flushTyping(): void {
  for (const commit of flushes.typing) commit();
}

/** Before the screen changes or the window closes. False if something would be lost. */
export async function flushPendingSaves(): Promise<boolean> {
  // Nothing is awaited before the saves start: a closing page gets no further turn.
  flushTyping();
  const saves = await Promise.allSettled([...flushes.saving].map(async (save) => save()));
  return saves.every((save) => save.status === 'fulfilled' && save.value !== false) && !isScreenHeld();
}
