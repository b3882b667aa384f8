import type { ReadPanel, ReadRow, RowPlace, SkippedRow } from '../../../shared/part-lists/list-reading.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import { quoted } from '../../../shared/values/parse-number.ts';
import { looseMaterialKey } from '../words/loose-material-key.ts';
import { filledCells, type RowDoubt, type TableRow } from '../structure/table.ts';
import { TotalRows } from './total-rows.ts';

/** Collects the parts, the skipped rows and the doubts of one list. */
export class RowCollector {
  readonly rows: ReadRow[] = [];
  readonly panels: ReadPanel[] = [];
  readonly skipped: SkippedRow[] = [];
  readonly doubts = new Map<RowDoubt, RowPlace[]>();
  readonly totals = new TotalRows();
  /** From a heading such as `Tube 40x40`, for the rows below it that name no material. */
  headingMaterial = '';
  readonly maxRows: number;
  readonly #ids: Map<TableRow, number>;
  readonly #spellings = new Map<string, string>();

  /** One row past `maxRows` is enough to refuse a list. */
  constructor(table: readonly TableRow[], maxRows: number) {
    this.maxRows = maxRows;
    this.#ids = new Map(table.map((row, id) => [row, id]));
  }

  idOf(row: TableRow): number {
    return this.#ids.get(row) ?? 0;
  }

  skip(row: TableRow, reason: Message): void {
    this.skipped.push({ id: this.idOf(row), row: row.number, text: quoted(filledCells(row).join(' · ')), reason });
  }

  /** Every spelling of a material becomes the first one. */
  take(row: ReadRow | ReadPanel): void {
    const key = looseMaterialKey(row.material);
    row.material = this.#spellings.get(key) ?? row.material;
    this.#spellings.set(key, row.material);
    if ('width' in row) this.panels.push(row);
    else this.rows.push(row);
  }

  doubt(row: TableRow, doubt: RowDoubt | undefined): void {
    if (!doubt) return;
    const places = this.doubts.get(doubt) ?? [];
    places.push({ id: this.idOf(row), row: row.number });
    this.doubts.set(doubt, places);
  }
}
