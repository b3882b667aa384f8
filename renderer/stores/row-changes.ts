// Differences between two states of a part list: what is saved, undone, and merged with another window's work.
import type { PartCell, PartRow } from '../../shared/api/parts.ts';

export type PartColumn = 'label' | PartCell;

interface RowChanges {
  /** Changed rows, and new ones, which go to the end. */
  put: PartRow[];
  remove: string[];
  /** All row ids in their new order; only where rows were inserted or moved. */
  sequence?: string[];
}

const FIELDS = {
  material: 'materialId',
  length: 'length',
  quantity: 'quantity',
  angleStart: 'angleStart',
  angleEnd: 'angleEnd',
} as const;
const CELLS = ['label', ...Object.keys(FIELDS)] as PartColumn[];

function sameCell(one: PartRow, other: PartRow, cell: PartColumn): boolean {
  if (cell === 'label') return one.label === other.label;
  return one[FIELDS[cell]] === other[FIELDS[cell]] && one.unread[cell] === other.unread[cell];
}

function sameRow(one: PartRow, other: PartRow | undefined): boolean {
  return one === other || (other !== undefined && CELLS.every((cell) => sameCell(one, other, cell)));
}

/** Sets a cell's value, and its unread text if it has one. */
export function withCell(row: PartRow, cell: PartCell, value: number | null, unreadText?: string): PartRow {
  const unread = Object.entries({ ...row.unread, [cell]: unreadText }).filter(([, text]) => text !== undefined);
  return { ...row, [FIELDS[cell]]: value, unread: Object.fromEntries(unread) };
}

function byId(rows: readonly PartRow[]): Map<string, PartRow> {
  const map = new Map<string, PartRow>();
  for (const row of rows) map.set(row.id, row);
  return map;
}

export function changesBetween(before: readonly PartRow[], after: readonly PartRow[]): RowChanges {
  // Typing leaves every row in its place, and needs no look-ups.
  if (before.every((row, position) => row.id === after[position]?.id)) {
    return { put: after.filter((row, position) => !sameRow(row, before[position])), remove: [] };
  }
  const [old, now] = [byId(before), byId(after)];
  const inOrder = before.filter((row) => now.has(row.id)).every((row, position) => row.id === after[position].id);
  return {
    put: after.filter((row) => !sameRow(row, old.get(row.id))),
    remove: before.filter((row) => !now.has(row.id)).map((row) => row.id),
    sequence: inOrder ? undefined : after.map((row) => row.id),
  };
}

export function isNoChange({ put, remove, sequence }: RowChanges): boolean {
  return put.length === 0 && remove.length === 0 && !sequence;
}

/** Rows that the changes know nothing of stay; after a new sequence, they come last. */
export function withChanges(rows: readonly PartRow[], { put, remove, sequence = [] }: RowChanges): PartRow[] {
  const changed = byId([...rows, ...put]);
  for (const id of remove) changed.delete(id);
  return [...new Set([...sequence, ...changed.keys()])].flatMap((id) => changed.get(id) ?? []);
}

/**
 * Our changes since `base`, made again on `theirs`, cell by cell. Where both changed a cell ours stands, and
 * `clashes` has the row's position.
 */
export function mergeRows(
  base: readonly PartRow[],
  ours: readonly PartRow[],
  theirs: readonly PartRow[],
): { rows: PartRow[]; clashes: number[] } {
  const changes = changesBetween(base, ours);
  const [baseRows, theirRows] = [byId(base), byId(theirs)];
  const clashing = new Set<string>();
  const put = changes.put.map((ourRow) => {
    const [baseRow, theirRow] = [baseRows.get(ourRow.id), theirRows.get(ourRow.id)];
    if (!baseRow || !theirRow) return ourRow;
    let merged = theirRow;
    for (const cell of CELLS.filter((each) => !sameCell(ourRow, baseRow, each))) {
      if (!sameCell(theirRow, baseRow, cell) && !sameCell(theirRow, ourRow, cell)) clashing.add(ourRow.id);
      merged =
        cell === 'label'
          ? { ...merged, label: ourRow.label }
          : withCell(merged, cell, ourRow[FIELDS[cell]], ourRow.unread[cell]);
    }
    return merged;
  });
  const rows = withChanges(theirs, { ...changes, put });
  return { rows, clashes: rows.flatMap((row, position) => (clashing.has(row.id) ? [position] : [])) };
}
