import { textOfCells } from '../grid/clipboard-text.ts';

type Cell = HTMLTableCellElement;

export interface CellRange {
  /** Tells whether the key was one that changes the range. */
  press: (event: KeyboardEvent) => boolean;
  /** For a press of the mouse, and for its moves. */
  point: (event: MouseEvent) => void;
  copy: (event: ClipboardEvent) => void;
  clear: () => void;
}

const STEPS: Record<string, [down: number, right: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

const cellAt = (target: EventTarget | null): Cell | null => (target as Element | null)?.closest('tbody td') ?? null;
const rowOf = (cell: Cell): HTMLTableRowElement => cell.parentElement as HTMLTableRowElement;
const between = <Item>(items: Item[], a: number, b: number): Item[] => items.slice(Math.min(a, b), Math.max(a, b) + 1);

/** Without the rows that only hold a button, or offer a new row. */
function rowsBeside(cell: Cell): HTMLTableRowElement[] {
  const { rows } = rowOf(cell).parentElement as HTMLTableSectionElement;
  return [...rows].filter((row) => row.cells.length > 1 && !row.classList.contains('new'));
}

function textOf(cell: Cell): string {
  const input = cell.querySelector('input');
  if (input) return input.type === 'checkbox' ? String(Number(input.checked)) : input.value;
  return cell.querySelector('button') ? '' : cell.innerText.split('\n')[0];
}

/** A block of cells in a table of fields, from the field that has the focus to a far corner, which can be copied. */
export function useCellRange(): CellRange {
  let corner: Cell | null = null;
  let block: Cell[][] = [];

  function clear(): void {
    for (const cell of block.flat()) delete cell.dataset.inRange;
    [corner, block] = [null, []];
  }

  function reach(from: Cell, to: Cell): void {
    clear();
    const rows = rowsBeside(from);
    const [first, last] = [from, to].map((cell) => rows.indexOf(rowOf(cell)));
    if (from === to || first < 0 || last < 0) return;
    corner = to;
    block = between(rows, first, last).map((row) => between([...row.cells], from.cellIndex, to.cellIndex));
    for (const cell of block.flat()) cell.dataset.inRange = '';
  }

  function press(event: KeyboardEvent): boolean {
    const [input, from, step] = [event.target as HTMLInputElement, cellAt(event.target), STEPS[event.key]];
    if (event.key === 'Escape') clear();
    if (!from || !step || !event.shiftKey) return false;
    // Until the text is selected up to its edge, these keys are the field's.
    const inText =
      step[1] < 0 ? input.selectionStart : step[1] > 0 && (input.selectionEnd ?? Infinity) < input.value.length;
    if (inText && !corner) return false;
    const [rows, at] = [rowsBeside(from), corner ?? from];
    const far = event.ctrlKey || event.metaKey ? 1e6 : 1;
    const moved = (position: number, by: number, count: number): number =>
      Math.min(Math.max(position + by * far, 0), count - 1);
    const cells = rows[moved(rows.indexOf(rowOf(at)), step[0], rows.length)]?.cells;
    if (cells) reach(from, cells[moved(at.cellIndex, step[1], cells.length)]);
    corner?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    return true;
  }

  function point(event: MouseEvent): void {
    const [from, to] = [cellAt(document.activeElement), cellAt(event.target)];
    if (event.buttons !== 1 || !from || !to) return;
    if (event.type === 'mousedown' && !event.shiftKey) return clear();
    reach(from, to);
    if (corner) event.preventDefault();
  }

  function copy(event: ClipboardEvent): void {
    if (!corner) return;
    event.clipboardData?.setData('text/plain', textOfCells(block.map((cells) => cells.map(textOf))));
    event.preventDefault();
  }

  return { press, point, copy, clear };
}
