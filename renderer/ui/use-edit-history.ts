import { computed, shallowReactive, type ComputedRef } from 'vue';
import type { Outcome } from '../../shared/failure.ts';
import { succeeded } from './outcome.ts';
import { registerPendingSave } from './pending-saves.ts';
import { notify } from './toasts.ts';
import { useText } from './use-text.ts';

type Edit<Value = unknown> = () => Promise<Outcome<Value>>;

export interface EditHistory {
  /** One edit at a time, each followed by a reload, so that the next one sends the revision that the last one left. */
  apply: <Value>(edit: Edit<Value>) => Promise<Outcome<Value>>;
  /** With `announcement`, a toast offers the undo too. */
  remember: (undo: Edit, announcement?: string) => void;
  undoLast: () => Promise<void>;
  canUndo: ComputedRef<boolean>;
}

export function useEditHistory(reload: () => Promise<unknown>): EditHistory {
  const undos = shallowReactive<Edit[]>([]);
  let queue: Promise<unknown> = Promise.resolve();

  function apply<Value>(edit: Edit<Value>): Promise<Outcome<Value>> {
    const applied = queue.then(edit).finally(reload);
    queue = applied.catch(() => undefined);
    return applied;
  }

  /** The toast and the button may both ask for the same undo. */
  async function take(undo: Edit | undefined): Promise<boolean> {
    if (!undo || !undos.includes(undo)) return false;
    undos.splice(undos.indexOf(undo), 1);
    return succeeded(await apply(undo));
  }

  function remember(undo: Edit, announcement?: string): void {
    undos.push(undo);
    if (announcement) notify(announcement, { undo: () => take(undo) });
  }

  async function undoLast(): Promise<void> {
    await queue;
    if (await take(undos.at(-1))) notify(useText().t('rack.undone'));
  }

  registerPendingSave(() => queue);
  return { apply, remember, undoLast, canUndo: computed(() => undos.length > 0) };
}
