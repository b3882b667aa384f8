import { undoKeyOf } from '../composables/keys.ts';
import { openDialogs } from '../composables/open-dialogs.ts';
import { useUndo } from '../stores/undo.ts';

/** Ctrl+Z and Ctrl+Y work the screen's history, unless a field is being typed in: then they are that field's. */
export function listenForUndoKeys(): void {
  const undo = useUndo();
  let typing = false;
  addEventListener('input', ({ target }) => {
    typing = (target as Element).matches(':read-write:not([data-own-undo])');
  });
  addEventListener('focusout', () => (typing = false));
  addEventListener('keydown', (event) => {
    if (event.key === 'Enter') typing = false;
    const direction = undoKeyOf(event);
    if (!direction || typing || event.defaultPrevented || openDialogs.length > undo.dialogDepth) return;
    event.preventDefault();
    void undo.history.take(direction);
  });
}
