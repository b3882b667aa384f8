import type { GridSelection } from './use-selection.ts';

interface Editor {
  commit(): void;
  amend(): void;
  focus(): void;
}

/** A row's head has no column, and a column's head no row. */
function placeOf({ target }: MouseEvent): { row?: number; column?: number } {
  const numberIn = (name: 'row' | 'column'): number | undefined => {
    const holder = target instanceof Element ? target.closest<HTMLElement>(`[data-${name}]`) : null;
    return holder ? Number(holder.dataset[name]) : undefined;
  };
  return { row: numberIn('row'), column: numberIn('column') };
}

/** Gives the handler of a mouse button going down: click, Shift-click, drag and double click. */
export function useGridMouse(selection: GridSelection, editor: () => Editor | null): (event: MouseEvent) => void {
  const { active, corner, select } = selection;

  return (press) => {
    if ((press.target as Element).closest('a, button')) return;
    press.preventDefault();
    editor()?.commit();
    editor()?.focus();
    if (press.button !== 0) return;
    const { row, column } = placeOf(press);
    const start = press.shiftKey ? active.value : { row: row ?? 0, column: column ?? 0 };
    const reach = (to: ReturnType<typeof placeOf>): void =>
      select(
        { row: row === undefined ? 0 : start.row, column: column === undefined ? 0 : start.column },
        {
          row: row === undefined ? Infinity : (to.row ?? corner.value.row),
          column: column === undefined ? Infinity : (to.column ?? corner.value.column),
        },
      );
    reach({ row, column });

    const opens = press.detail === 2 || (press.target as Element).closest('[data-opens]');
    // The editor must first have moved to the cell.
    if (opens && row !== undefined && column !== undefined) return queueMicrotask(() => editor()?.amend());
    const drag = (move: MouseEvent): void => reach(placeOf(move));
    addEventListener('mouseover', drag);
    addEventListener('mouseup', () => removeEventListener('mouseover', drag), { once: true });
  };
}
