import { onScopeDispose } from 'vue';
import { useMenuCommand } from '../frame/menu-commands.ts';
import { openDialogs } from '../ui/open-dialogs.ts';

/** Ctrl+Z undoes the last saved edit, unless a field is being typed in: then it is that field's. */
export function useUndoKey(undo: () => unknown): void {
  const listening = new AbortController();
  const { signal } = listening;
  let typing = false;

  function press(event: KeyboardEvent): void {
    if (event.key === 'Enter') typing = false;
    if (event.key !== 'z' || !(event.ctrlKey || event.metaKey) || event.shiftKey) return;
    if (typing || openDialogs.length > 0) return;
    event.preventDefault();
    undo();
  }

  window.addEventListener('input', ({ target }) => (typing = (target as HTMLInputElement).type !== 'checkbox'), {
    signal,
  });
  window.addEventListener('focusout', () => (typing = false), { signal });
  window.addEventListener('keydown', press, { signal });
  useMenuCommand(['undo'], undo);
  onScopeDispose(() => listening.abort());
}
