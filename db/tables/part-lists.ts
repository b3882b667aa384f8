import type { PartList, PartRow, Sizing } from '../../shared/api/parts.ts';
import { Refusal } from '../../shared/failure.ts';
import type { Database } from '../database.ts';
import { all, asJsonColumn, column, insert, parseStored, run, update } from '../sql.ts';
import { withEdgingColumn, type WithPanelColumns } from './panel-columns.ts';

const CELLS =
  'label, materialId, length, quantity, angleStart, angleEnd, unread, width, grain, edging, grainGroup, sideBySide';

type StoredRow = WithPanelColumns<Omit<PartRow, 'unread' | 'group'>> & {
  unread: string | null;
  grainGroup: string | null;
};

export function createPartList(db: Database, rows: readonly PartRow[] = [], sizing?: Sizing | null): number {
  const id = insert(db, 'partLists', { revision: 0, sizing: asJsonColumn(sizing) });
  putPartRows(db, id, rows);
  return id;
}

export function partListRevision(db: Database, id: number): number {
  const [revision] = column<number>(db, 'SELECT revision FROM partLists WHERE id = ?', id);
  if (revision === undefined) throw new Refusal('missing.parts');
  return revision;
}

export function readPartList(db: Database, id: number): PartList {
  // The revision comes first: if another program saves in between, it is then too old rather than too new.
  const revision = partListRevision(db, id);
  const stored = all<StoredRow>(db, `SELECT id, ${CELLS} FROM parts WHERE listId = ? ORDER BY position`, id);
  const [sizing] = column<string | null>(db, 'SELECT sizing FROM partLists WHERE id = ?', id);
  return { id, revision, rows: stored.map(asPartRow), ...(sizing && { sizing: parseStored<Sizing>(sizing) }) };
}

export function setSizing(db: Database, id: number, sizing: Sizing | null): void {
  update(db, 'partLists', id, { sizing: asJsonColumn(sizing) });
}

function asPartRow({ width, grain, edging, grainGroup, sideBySide, ...row }: StoredRow): PartRow {
  return {
    ...row,
    unread: row.unread ? parseStored(row.unread) : {},
    ...(width && { width }),
    ...(grain && { grain: true }),
    ...(edging && { edging: parseStored(edging) }),
    ...(grainGroup && { group: grainGroup }),
    ...(sideBySide ? { sideBySide: true } : {}),
  };
}

export function partRowIds(db: Database, listId: number): string[] {
  return column(db, 'SELECT id FROM parts WHERE listId = ? ORDER BY position', listId);
}

/** New rows go to the end. */
export function putPartRows(db: Database, listId: number, rows: readonly PartRow[]): void {
  const [end] = column<number>(db, 'SELECT coalesce(max(position) + 1, 0) FROM parts WHERE listId = ?', listId);
  const values = CELLS.replace(/\w+/g, '@$&');
  const upsert = `INSERT INTO parts (listId, id, position, ${CELLS}) VALUES (@listId, @id, @position, ${values})
    ON CONFLICT DO UPDATE SET (${CELLS}) = (${values})`;
  rows.forEach((row, offset) => {
    const unread = Object.keys(row.unread).length > 0 ? JSON.stringify(row.unread) : null;
    const { width = null, grain = false, edging = null, group = '' } = row;
    const panel = withEdgingColumn({ width, grain: Number(grain), edging, grainGroup: group.trim() || null });
    run(db, upsert, {
      ...row,
      ...panel,
      sideBySide: Number(row.sideBySide ?? false),
      unread,
      listId,
      position: end + offset,
    });
  });
}

export function removePartRows(db: Database, listId: number, rowIds: readonly string[]): void {
  for (const id of rowIds) run(db, 'DELETE FROM parts WHERE listId = ? AND id = ?', listId, id);
}

export function arrangePartRows(db: Database, listId: number, rowIds: readonly string[]): void {
  const move = 'UPDATE parts SET position = @position WHERE listId = @listId AND id = @id AND position <> @position';
  rowIds.forEach((id, position) => run(db, move, { listId, id, position }));
}

export function raisePartListRevision(db: Database, id: number): number {
  return column<number>(db, 'UPDATE partLists SET revision = revision + 1 WHERE id = ? RETURNING revision', id)[0];
}

/** A new list with the same rows and variables. */
export function copyPartList(db: Database, id: number): number {
  const { rows, sizing } = readPartList(db, id);
  return createPartList(db, rows, sizing);
}
