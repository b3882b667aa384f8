import type { UndoDirection } from './undo-history.ts';

/** Ctrl, or Command on a Mac. AltGr, which types letters, also reports Ctrl on Windows. */
export function withControl(event: KeyboardEvent): boolean {
  return (event.ctrlKey || event.metaKey) && !event.altKey;
}

export function undoKeyOf(event: KeyboardEvent): UndoDirection | undefined {
  const key = withControl(event) && event.key.toLowerCase();
  if (key === 'z') return event.shiftKey ? 'redo' : 'undo';
  return key === 'y' ? 'redo' : undefined;
}
