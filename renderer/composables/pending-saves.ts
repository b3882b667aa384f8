import { onScopeDispose } from 'vue';
import type { Saving } from '../../shared/api/transport.ts';

/** Puts what is being typed into its model, or writes a model to the database and gives false if that fails. */
type Flush = () => unknown;

const flushes = { typing: new Set<Flush>(), saving: new Set<Flush>() };
const holds = { failed: new Set<() => boolean>(), 'set-aside': new Set<() => boolean>() };
const running = new Set<Promise<unknown>>();
type Hold = keyof typeof holds;

function addUntilDisposed<Entry>(entries: Set<Entry>, entry: Entry): void {
  entries.add(entry);
  onScopeDispose(() => entries.delete(entry));
}

/** Ends with the calling component. */
export function registerPendingSave(flush: Flush, stage: keyof typeof flushes = 'saving'): void {
  addUntilDisposed(flushes[stage], flush);
}

/** A change of screen and a closing window wait for it. */
export function trackSave<Value>(save: Promise<Value>): Promise<Value> {
  running.add(save);
  return save.finally(() => running.delete(save));
}

/** For work that will not save itself: a change of screen, a reload or a closing window then asks first. */
export function holdScreenWhile(hasWork: () => boolean, kind: Hold = 'failed'): void {
  addUntilDisposed(holds[kind], hasWork);
}

/** Why the screen should not be left, if there is a reason. A failed save comes first. */
export function screenHold(): Hold | undefined {
  return (['failed', 'set-aside'] as const).find((kind) => [...holds[kind]].some((hasWork) => hasWork()));
}

export function flushTyping(): void {
  for (const commit of flushes.typing) commit();
}

/** Before the screen changes or the window closes. */
export async function flushPendingSaves(): Promise<Saving> {
  // Nothing is awaited before the saves start: a closing page gets no further turn.
  flushTyping();
  const saves = await Promise.allSettled([...flushes.saving].map(async (save) => save()));
  await Promise.allSettled(running);
  if (saves.some((save) => save.status === 'rejected' || save.value === false)) return 'failed';
  return screenHold() ?? 'saved';
}
