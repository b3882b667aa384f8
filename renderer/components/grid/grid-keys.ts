// The keys of a grid while no cell is being typed in. They are a spreadsheet's.
import { withControl } from '../../composables/keys.ts';
import { type CellPlace, type GridContent, toggleCheckbox } from './grid.ts';
import { clear, fillDown, removeRows } from './range-actions.ts';
import type { GridSelection } from './use-selection.ts';

function destination(event: KeyboardEvent, { row, column }: CellPlace, rowsInView: number): CellPlace | undefined {
  const far = withControl(event);
  const step = far ? Infinity : 1;
  const destinations: Record<string, CellPlace> = {
    ArrowUp: { row: row - step, column },
    ArrowDown: { row: row + step, column },
    ArrowLeft: { row, column: column - step },
    ArrowRight: { row, column: column + step },
    PageUp: { row: row - rowsInView, column },
    PageDown: { row: row + rowsInView, column },
    Home: { row: far ? 0 : row, column: 0 },
    End: { row: far ? Infinity : row, column: Infinity },
  };
  return destinations[event.key];
}

function command(event: KeyboardEvent, content: GridContent, selection: GridSelection): (() => void) | undefined {
  const { top, bottom } = selection.range.value;
  const commands: Record<string, () => void> = {
    enter: () => selection.stepDown(1),
    'shift+enter': () => selection.stepDown(-1),
    delete: () => clear(content, selection),
    backspace: () => clear(content, selection),
    insert: () => content.insertRow?.(top),
    'shift+ ': () => selection.selectRows(top, bottom),
    'control+delete': () => removeRows(content, selection),
    'control+backspace': () => removeRows(content, selection),
    'control+a': () => selection.selectRows(0, Infinity),
    'control+d': () => fillDown(content, selection),
  };
  if (content.columns[selection.active.value.column].kind === 'checkbox') {
    commands[' '] = () => toggleCheckbox(content, selection.active.value);
  }
  return commands[`${withControl(event) ? 'control+' : ''}${event.shiftKey ? 'shift+' : ''}${event.key.toLowerCase()}`];
}

/** Says whether the key was the grid's. */
export function pressKey(
  event: KeyboardEvent,
  content: GridContent,
  selection: GridSelection,
  rowsInView: number,
): boolean {
  if (event.key === 'Tab') return selection.stepAcross(event.shiftKey ? -1 : 1);
  if (event.altKey) return false;
  const { active, corner, select } = selection;
  const place = destination(event, event.shiftKey ? corner.value : active.value, rowsInView);
  if (place) select(event.shiftKey ? active.value : place, place);
  const run = command(event, content, selection);
  run?.();
  return Boolean(place ?? run);
}
