import { shallowRef, type Ref } from 'vue';
import type { Message } from '../../shared/messages/translate.ts';
import { registerPendingSave, trackSave, holdScreenWhile } from './pending-saves.ts';

export interface Autosave {
  /** Does nothing after a conflict with another window, which the user must settle. */
  save(): Promise<void>;
  retry(): Promise<void>;
  saving: Readonly<Ref<boolean>>;
  failure: Readonly<Ref<Message | null>>;
}

/** Calls `sendNext`, one call at a time, until nothing is unsaved or it gives a failure. */
export function createAutosave(isUnsaved: () => boolean, sendNext: () => Promise<Message | null>): Autosave {
  const saving = shallowRef(false);
  const failure = shallowRef<Message | null>(null);
  let run = Promise.resolve();

  async function sendAll(): Promise<void> {
    saving.value = true;
    let refusal: Message | null = null;
    while (!refusal && isUnsaved()) refusal = await sendNext();
    failure.value = refusal;
    saving.value = false;
  }

  function retry(): Promise<void> {
    if (!saving.value) run = trackSave(sendAll());
    return run;
  }

  return { save: () => (failure.value?.code === 'edit.stale' ? run : retry()), retry, saving, failure };
}

/** While the calling component lives, leaving the screen saves first, and asks if that fails. */
export function useAutosave(autosave: Autosave): Autosave {
  registerPendingSave(autosave.save);
  holdScreenWhile(() => autosave.failure.value !== null);
  return autosave;
}
