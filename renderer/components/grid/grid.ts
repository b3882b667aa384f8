// What a grid knows of its content: columns, and cells as text.
import { t } from '../../composables/text.ts';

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
  /** Explains the heading when it is pointed at. */
  hint?: string;
  /** A CSS grid track. */
  width: string;
  numeric?: boolean;
  /** Text that can be typed, unless this says otherwise. A checkbox's text is 1 or 0. */
  kind?: 'readOnly' | 'checkbox';
  /** The first one is taken by Tab or Enter once something is typed. */
  suggest?: (typed: string) => Suggestion[];
}

export interface GridLink {
  text: string;
  title: string;
  /** A route. */
  to: string;
}

export interface GridCell {
  text: string;
  /** The value written so that it reads back the same in any table, where `text` would not. */
  exact?: string;
  /** Shown before the text, and not copied. It tells long texts apart in a narrow column. */
  lead?: string;
  /** Shown faintly in an empty cell. */
  placeholder?: string;
  fault?: string;
  /** A doubt that stops nothing. */
  warning?: string;
  /** Shown small after the text, and not copied. */
  detail?: string;
  links?: GridLink[];
}

/** `foreign` cells come from another program, whose decimal sign is unknown. */
export interface CellBlock extends CellPlace {
  texts: string[][];
  foreign?: boolean;
}

export interface GridContent {
  columns: readonly GridColumn[];
  rowCount: number;
  /** The last row is the empty one in which a new row begins. */
  endsInNewRow: boolean;
  cellsOf(row: number): GridCell[];
  /** What to call a row, if not by its number. */
  nameOf?(row: number): string;
  /** The part's letter to show beside a row's number. */
  markOf?(row: number): number | null;
  /** The block may reach over cells that are read-only, and past the last row and column. */
  write(block: CellBlock): void;
  insertRow?(before: number): void;
  removeRows?(top: number, bottom: number): void;
  /** Takes a paste from another program that is more than cells, and says whether it did. */
  takePaste?(text: string, place: CellPlace): boolean;
}

/** For screen readers, and for messages about the cell. */
export function cellName(content: GridContent, { row, column }: CellPlace): string {
  const { label } = content.columns[column];
  if (content.nameOf) return t('grid.namedCell', { column: label, row: content.nameOf(row) });
  return t('grid.cell', { column: label, row: row + 1 });
}

export function toggleCheckbox(content: GridContent, { row, column }: CellPlace): void {
  content.write({ row, column, texts: [[content.cellsOf(row)[column].text === '1' ? '0' : '1']] });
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

/** A width that holds the longest of these names, within reason. Names often differ only at their ends. */
export function widthForNames(names: readonly string[]): string {
  const longest = names.reduce((most, { length }) => Math.max(most, length), 0);
  return `min(${longest}ch + 1.5rem, 26rem)`;
}
