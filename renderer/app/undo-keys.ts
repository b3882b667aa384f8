import { onScopeDispose } from 'vue';
import { useMenuCommand } from './menu-commands.ts';
import { withControl } from '../components/grid/grid-keys.ts';
import { openDialogs } from '../composables/open-dialogs.ts';
import type { EditHistory } from '../composables/undo-history.ts';

/** Ctrl+Z and Ctrl+Y undo and redo saved edits, unless a field is being typed in: then they are that field's. */
export function useUndoKeys({ takeLast }: EditHistory): void {
  const listening = new AbortController();
  const { signal } = listening;
  let typing = false;

  function press(event: KeyboardEvent): void {
    if (event.key === 'Enter') typing = false;
    const key = event.key.toLowerCase();
    if ((key !== 'z' && key !== 'y') || !withControl(event) || typing || openDialogs.length > 0) return;
    event.preventDefault();
    void takeLast(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  }

  window.addEventListener('input', ({ target }) => (typing = (target as HTMLInputElement).type !== 'checkbox'), {
    signal,
  });
  window.addEventListener('focusout', () => (typing = false), { signal });
  window.addEventListener('keydown', press, { signal });
  useMenuCommand(['undo', 'redo'], (command) => takeLast(command === 'undo' ? 'undo' : 'redo'));
  onScopeDispose(() => listening.abort());
}
