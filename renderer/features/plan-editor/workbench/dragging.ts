// The browser's own drag and drop, which scrolls the list by itself, as a way to hold and put down.
import type { Move, Place } from '../../../../shared/kinds/editor/move-pieces.ts';
import { hold, letGo, putDown, quantityHeld } from './holding.ts';
import type { Workbench } from './workbench.ts';

const DRAG_TYPE = 'application/x-kroj-pieces';

/** Drags all that is held if this part is among it, and else one piece. */
export function startDrag(bench: Workbench, event: DragEvent, from: Place, part: number): void {
  if (quantityHeld(bench, from, part) === 0) {
    letGo(bench);
    hold(bench, from, part, 1);
  }
  if (!bench.held.value || !event.dataTransfer) return event.preventDefault();
  event.dataTransfer.setData(DRAG_TYPE, '');
  event.dataTransfer.effectAllowed = 'move';
  // On the element itself: it hears the end of the drag even after a drop has removed it from the page.
  event.target?.addEventListener('dragend', () => bench.stockQuestion.value || letGo(bench), { once: true });
}

/** Listeners for `v-on`. A place that will refuse still takes the drop, so that it can say why. */
export function dropZone(onDrop: () => void): Record<string, (event: DragEvent) => void> {
  const forPieces = (act: (zone: HTMLElement) => void) => (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes(DRAG_TYPE)) return;
    event.preventDefault();
    event.stopPropagation();
    act(event.currentTarget as HTMLElement);
  };
  const enter = forPieces((zone) => zone.toggleAttribute('data-dragged-over', true));
  return {
    dragenter: enter,
    dragover: enter,
    dragleave: forPieces((zone) => zone.removeAttribute('data-dragged-over')),
    drop: forPieces((zone) => {
      zone.removeAttribute('data-dragged-over');
      onDrop();
    }),
  };
}

export function dropZoneAt(bench: Workbench, to: Move['to']): ReturnType<typeof dropZone> {
  return dropZone(() => putDown(bench, to));
}
