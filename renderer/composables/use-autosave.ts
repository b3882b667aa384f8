import { shallowRef, type Ref } from 'vue';
import type { Message } from '../../shared/messages/translate.ts';
import { holdScreenWhile, registerPendingSave } from './pending-saves.ts';

export interface Autosave {
  save(): Promise<void>;
  saving: Readonly<Ref<boolean>>;
  failure: Readonly<Ref<Message | null>>;
}

/** Calls `send`, one call at a time, until nothing is unsaved or it gives a failure. */
export function useAutosave(isUnsaved: () => boolean, send: () => Promise<Message | null>): Autosave {
  const saving = shallowRef(false);
  const failure = shallowRef<Message | null>(null);
  let run = Promise.resolve();

  async function sendAll(): Promise<void> {
    saving.value = true;
    let refusal: Message | null = null;
    while (!refusal && isUnsaved()) refusal = await send();
    failure.value = refusal;
    saving.value = false;
  }

  function save(): Promise<void> {
    if (!saving.value) run = sendAll();
    return run;
  }

  registerPendingSave(save);
  holdScreenWhile(() => failure.value !== null);
  return { save, saving, failure };
}
