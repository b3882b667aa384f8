import { onScopeDispose } from 'vue';
import { onMenuCommand } from '../desktop/window.ts';
import { openDialogs } from '../ui/open-dialogs.ts';

let undoFromMenu: (() => unknown) | undefined;
onMenuCommand((command) => command === 'undo' && undoFromMenu?.());

/** Ctrl+Z undoes the last saved edit, unless a field is being typed in: then it is that field's. */
export function useUndoKey(undo: () => unknown): void {
  const listening = new AbortController();
  const { signal } = listening;
  let typing = false;
  const isOurs = (): boolean => !typing && openDialogs.length === 0;

  function press(event: KeyboardEvent): void {
    if (event.key === 'Enter') typing = false;
    if (event.key !== 'z' || !(event.ctrlKey || event.metaKey) || event.shiftKey || !isOurs()) return;
    event.preventDefault();
    undo();
  }

  window.addEventListener('input', ({ target }) => (typing = (target as HTMLInputElement).type !== 'checkbox'), {
    signal,
  });
  window.addEventListener('focusout', () => (typing = false), { signal });
  window.addEventListener('keydown', press, { signal });
  undoFromMenu = () => !signal.aborted && isOurs() && undo();
  onScopeDispose(() => listening.abort());
}
