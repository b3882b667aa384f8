import type { MenuCommand, Saving } from '../../shared/api/transport.ts';
import type { Language } from '../../shared/messages/language.ts';
import { flushPendingSaves, screenHold } from '../composables/pending-saves.ts';
import { bridge } from '../transport/bridge.ts';
import { hasCallTiedToPage } from '../transport/loopback-client.ts';

function saveAll(): Promise<Saving> {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  return flushPendingSaves();
}

/** The desktop's window waits for the saves. In a browser, only the calls made at once are sure to be sent. */
export function saveBeforeClosing(): void {
  if (bridge) return bridge.onBeforeClose(saveAll);
  addEventListener('beforeunload', () => void saveAll());
  // This is a second listener, so that it runs after the saves of the first have sent their calls.
  addEventListener('beforeunload', (event) => (hasCallTiedToPage() || screenHold()) && event.preventDefault());
  addEventListener('pagehide', () => void saveAll());
}

export function onMenuCommand(listener: (command: MenuCommand) => void): void {
  bridge?.onMenuCommand((command) => {
    const isTyping = document.activeElement?.matches(':read-write:not([data-own-undo], [data-own-undo] *)');
    // Only execCommand reaches a text field's own undo. It gives false when the field has nothing to undo.
    if ((command === 'undo' || command === 'redo') && isTyping && document.execCommand(command)) return;
    listener(command);
  });
}

export function setMenuLanguage(language: Language): void {
  bridge?.setMenuLanguage(language);
}
