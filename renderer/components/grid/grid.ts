// What a grid knows of its content: columns, and cells as text.
export const ROW_HEIGHT = 30;

export interface CellPlace {
  row: number;
  column: number;
}

/** All four bounds are included. */
export interface CellRange {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export interface Suggestion {
  /** What goes into the cell. */
  text: string;
  /** Shown in its place for a suggestion that does more, such as creating something. */
  action?: { label: string; run: () => void };
}

export interface GridColumn {
  label: string;
  /** A CSS grid track. */
  width: string;
  numeric?: boolean;
  /** The first one is taken by Tab or Enter once something is typed. */
  suggest?: (typed: string) => Suggestion[];
}

export interface GridCell {
  text: string;
  /** The value written so that it reads back the same in any table, where `text` would not. */
  exact?: string;
  /** Shown faintly in an empty cell. */
  placeholder?: string;
  fault?: string;
  /** A doubt that stops nothing. */
  warning?: string;
}

/** `foreign` cells come from another program, whose decimal sign is unknown. */
export interface CellBlock extends CellPlace {
  texts: string[][];
  foreign?: boolean;
}

/** The last row is the empty one in which a new row begins. */
export interface GridContent {
  columns: readonly GridColumn[];
  rowCount: number;
  cellsOf(row: number): GridCell[];
  /** The part's letter to show beside a row's number. */
  markOf(row: number): number | null;
  write(block: CellBlock): void;
  insertRow(before: number): void;
  removeRows(top: number, bottom: number): void;
  /** Takes a paste from another program that is more than cells, and says whether it did. */
  takePaste(text: string, place: CellPlace): boolean;
  undo(): void;
  redo(): void;
}

/** The class that colours a cell's fault or warning. */
export function toneOf(cell: GridCell): string {
  return cell.fault ? 'tone-danger' : 'tone-warning';
}

export function mapRange<Value>(range: CellRange, valuesOf: (row: number) => Value[]): Value[][] {
  return Array.from({ length: range.bottom - range.top + 1 }, (_, offset) =>
    valuesOf(range.top + offset).slice(range.left, range.right + 1),
  );
}
