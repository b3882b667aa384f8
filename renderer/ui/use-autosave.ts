import { shallowRef, type Ref } from 'vue';
import type { Message } from '../../shared/messages/translate.ts';
import { registerPendingSave } from './pending-saves.ts';

export interface Autosave {
  /** False if something is still unsaved. */
  save(): Promise<boolean>;
  saving: Readonly<Ref<boolean>>;
  failure: Readonly<Ref<Message | null>>;
}

/** Calls `send`, one call at a time, until nothing is unsaved or it gives a failure. */
export function useAutosave(isUnsaved: () => boolean, send: () => Promise<Message | null>): Autosave {
  const saving = shallowRef(false);
  const failure = shallowRef<Message | null>(null);
  let run = Promise.resolve(true);

  async function sendAll(): Promise<boolean> {
    saving.value = true;
    let refusal: Message | null = null;
    while (!refusal && isUnsaved()) refusal = await send();
    failure.value = refusal;
    saving.value = false;
    return refusal === null;
  }

  function save(): Promise<boolean> {
    if (!saving.value) run = sendAll();
    return run;
  }

  registerPendingSave(save);
  return { save, saving, failure };
}
