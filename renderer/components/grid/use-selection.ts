import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue';
import type { CellPlace, CellRange, GridContent } from './grid.ts';

export interface GridSelection {
  /** The cell that typing goes to. */
  active: Readonly<Ref<CellPlace>>;
  /** The corner across from it, which Shift and the mouse move. */
  corner: Readonly<Ref<CellPlace>>;
  range: ComputedRef<CellRange>;
  select(active: CellPlace, corner?: CellPlace): void;
  selectRows(first: number, last: number): void;
  /** As Tab does, passing over cells that are read-only. False at either end of the grid. */
  stepAcross(step: 1 | -1): boolean;
  /** As Enter does: back to the column in which a run of Tabs began. */
  stepDown(step: 1 | -1): void;
}

export function useSelection(content: () => Pick<GridContent, 'rowCount' | 'columns'>): GridSelection {
  const firstColumn = content().columns.findIndex(({ kind }) => kind !== 'readOnly');
  const active = shallowRef<CellPlace>({ row: 0, column: Math.max(0, firstColumn) });
  const corner = shallowRef(active.value);
  let firstTabbedColumn: number | null = null;

  const range = computed(() => ({
    top: Math.min(active.value.row, corner.value.row),
    bottom: Math.max(active.value.row, corner.value.row),
    left: Math.min(active.value.column, corner.value.column),
    right: Math.max(active.value.column, corner.value.column),
  }));

  function inside({ row, column }: CellPlace): CellPlace {
    const clamp = (value: number, count: number): number => Math.max(0, Math.min(value, count - 1));
    return { row: clamp(row, content().rowCount), column: clamp(column, content().columns.length) };
  }

  function select(newActive: CellPlace, newCorner = newActive): void {
    active.value = inside(newActive);
    corner.value = inside(newCorner);
    firstTabbedColumn = null;
  }

  function stepAcross(step: 1 | -1): boolean {
    const width = content().columns.length;
    const { row, column } = active.value;
    let next = row * width + column + step;
    const end = content().rowCount * width;
    while (next < end && content().columns[next % width]?.kind === 'readOnly') next += step;
    if (next < 0 || next >= end) return false;
    const first = firstTabbedColumn ?? column;
    select({ row: Math.floor(next / width), column: next % width });
    if (active.value.row === row) firstTabbedColumn = Math.min(first, active.value.column);
    return true;
  }

  watch(
    () => [content().rowCount, content().columns.length],
    () => {
      for (const place of [active, corner]) {
        const { row, column } = inside(place.value);
        if (row !== place.value.row || column !== place.value.column) place.value = { row, column };
      }
    },
  );

  return {
    active,
    corner,
    range,
    select,
    selectRows: (first, last) => select({ row: first, column: 0 }, { row: last, column: Infinity }),
    stepAcross,
    stepDown: (step) => select({ row: active.value.row + step, column: firstTabbedColumn ?? active.value.column }),
  };
}
