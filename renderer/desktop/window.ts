import type { MenuCommand } from '../../shared/api/transport.ts';
import type { Language } from '../../shared/language.ts';
import { bridge } from './bridge.ts';
import { hasCallTiedToPage } from './loopback-client.ts';

/**
 * Call once. When the window closes, the focused field is left and `save` runs; false from it means that
 * something is unsaved. In a browser, only the calls that it makes at once are sure to be sent.
 */
export function onBeforeClose(save: () => unknown): void {
  const saveAll = async (): Promise<boolean> => {
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    return (await save()) !== false;
  };
  if (bridge) return bridge.onBeforeClose(saveAll);
  addEventListener('beforeunload', () => void saveAll());
  // A listener of its own runs after the promises of the first have made their calls.
  addEventListener('beforeunload', (event) => hasCallTiedToPage() && event.preventDefault());
  addEventListener('pagehide', () => void saveAll());
}

export function onMenuCommand(listener: (command: MenuCommand) => void): void {
  bridge?.onMenuCommand((command) => {
    const isTyping = document.activeElement?.matches(':read-write:not([data-own-undo], [data-own-undo] *)');
    // No other way leads to a field's own undo. It answers false when there is nothing to take back.
    if ((command === 'undo' || command === 'redo') && isTyping && document.execCommand(command)) return;
    listener(command);
  });
}

export function setMenuLanguage(language: Language): void {
  bridge?.setMenuLanguage(language);
}
