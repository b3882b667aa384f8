// The keys that work wherever the focus is. They listen on the window: an edit can remove the focused piece.
import { onBeforeUnmount, onMounted } from 'vue';
import { undoKeyOf, withControl } from '../../../composables/keys.ts';
import { topLayer } from '../../../composables/open-dialogs.ts';
import { askForNewBar } from './bar-actions.ts';
import { letGo, turnHeld } from './holding.ts';
import type { Workbench } from './workbench.ts';

export function useEditorKeys(bench: Workbench, root: () => HTMLElement | null, finish: () => void): void {
  function actionOf(event: KeyboardEvent): (() => void) | null {
    const key = event.key.toLowerCase();
    const direction = undoKeyOf(event);
    if (direction) return () => bench.history.take(direction);
    if (withControl(event)) return key === 'enter' ? finish : null;
    if (key === 'escape' && bench.held.value) return () => letGo(bench);
    if (event.altKey || isTyping(event)) return null;
    if (key === 'r' && bench.held.value) return () => turnHeld(bench);
    return key === 'n' ? () => askForNewBar(bench) : null;
  }

  function onKey(event: KeyboardEvent): void {
    const isCovered = !topLayer.value.contains(root()) || (event.target as HTMLElement).closest('[role=menu]');
    const action = isCovered ? null : actionOf(event);
    if (!action) return;
    // The screen behind has an undo of its own, and the dialog closes on Escape.
    event.preventDefault();
    event.stopPropagation();
    action();
  }

  onMounted(() => addEventListener('keydown', onKey, { capture: true }));
  onBeforeUnmount(() => removeEventListener('keydown', onKey, { capture: true }));
}

function isTyping({ target }: KeyboardEvent): boolean {
  return target instanceof HTMLInputElement;
}
