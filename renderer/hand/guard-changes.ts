import { onScopeDispose } from 'vue';
import { bridge } from '../desktop/bridge.ts';
import { registerPendingSave } from '../ui/pending-saves.ts';

/** Edits by hand do not save themselves, so a change of screen, a reload or a closing window asks first. */
export function guardChanges(areUnkept: () => boolean): void {
  registerPendingSave(() => !areUnkept());
  // The desktop's window asks on that answer. A browser cannot wait for it.
  if (bridge) return;
  const ask = (event: Event): void => void (areUnkept() && event.preventDefault());
  addEventListener('beforeunload', ask);
  onScopeDispose(() => removeEventListener('beforeunload', ask));
}
