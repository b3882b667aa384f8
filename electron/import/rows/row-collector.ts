import type { Message } from '../../../shared/messages/translate.ts';
import type { ReadPanel, ReadRow, RowPlace, SkippedRow } from '../../../shared/part-lists/list-reading.ts';
import { quoted } from '../../../shared/values/parse-number.ts';
import { filledCells, type RowDoubt, type TableRow } from '../structure/table.ts';
import { looseMaterialKey } from '../words/loose-material-key.ts';
import { RowGroups } from './row-groups.ts';
import { TotalRows } from './total-rows.ts';

/** Collects the parts, the skipped rows and the doubts of one list. */
export class RowCollector {
  readonly rows: ReadRow[] = [];
  readonly panels: ReadPanel[] = [];
  readonly skipped: SkippedRow[] = [];
  readonly doubts = new Map<RowDoubt, RowPlace[]>();
  /** The guesses about whole columns. */
  readonly notices: Message[] = [];
  readonly totals = new TotalRows();
  readonly groups = new RowGroups();
  readonly maxRows: number;
  readonly #ids: Map<TableRow, number>;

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

  /** Once all rows are read: gives them the materials of their headings, and every material its first spelling. */
  settleMaterials(isOwnExport: boolean): void {
    for (const [row, doubt] of this.groups.nameMaterials()) this.doubt(row, doubt);
    const spellings = new Map<string, string>();
    for (const row of [...this.rows, ...this.panels]) {
      const key = isOwnExport ? row.material : looseMaterialKey(row.material);
      row.material = spellings.get(key) ?? row.material;
      spellings.set(key, row.material);
    }
  }

  doubt(row: TableRow, doubt: RowDoubt | undefined): void {
    if (!doubt) return;
    const places = this.doubts.get(doubt) ?? [];
    places.push({ id: this.idOf(row), row: row.number });
    this.doubts.set(doubt, places);
  }
}
