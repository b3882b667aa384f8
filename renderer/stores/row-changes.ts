// Differences between two states of a part list: what is saved, undone, and merged with another window's work.
import type { PartCell, PartRow } from '../../shared/api/parts.ts';
import { EDGE_CELLS, NO_EDGING, type Edging } from '../../shared/panels/edging.ts';

/** These cannot be unreadable. */
const PLAIN_FIELDS = ['label', 'group', 'grain', 'sideBySide'] as const;

export type PartColumn = (typeof PLAIN_FIELDS)[number] | PartCell;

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
  width: 'width',
} as const;
const CELLS = [...PLAIN_FIELDS, ...Object.keys(FIELDS), ...EDGE_CELLS] as PartColumn[];

function isPlainField(cell: string): cell is (typeof PLAIN_FIELDS)[number] {
  return PLAIN_FIELDS.some((field) => field === cell);
}

export function isEdgeCell(cell: string): cell is (typeof EDGE_CELLS)[number] {
  return EDGE_CELLS.some((edge) => edge === cell);
}

/** A length, a count, an angle or the id of a material. */
export function cellValue(row: PartRow, cell: PartCell): number | null {
  return (isEdgeCell(cell) ? row.edging?.[EDGE_CELLS.indexOf(cell)] : row[FIELDS[cell]]) ?? null;
}

function sameCell(one: PartRow, other: PartRow, cell: PartColumn): boolean {
  if (isPlainField(cell)) return (one[cell] || '') === (other[cell] || '');
  return cellValue(one, cell) === cellValue(other, cell) && one.unread[cell] === other.unread[cell];
}

function sameRow(one: PartRow, other: PartRow | undefined): boolean {
  return one === other || (other !== undefined && CELLS.every((cell) => sameCell(one, other, cell)));
}

/** Sets a cell's value, and its unread text if it has one. */
export function withCell(row: PartRow, cell: PartCell, value: number | null, unreadText?: string): PartRow {
  const unread = Object.entries({ ...row.unread, [cell]: unreadText }).filter(([, text]) => text !== undefined);
  const changed = isEdgeCell(cell)
    ? { edging: (row.edging ?? NO_EDGING).with(EDGE_CELLS.indexOf(cell), value) as Edging }
    : { [FIELDS[cell]]: value };
  return { ...row, ...changed, unread: Object.fromEntries(unread) };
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
      merged = isPlainField(cell)
        ? { ...merged, [cell]: ourRow[cell] }
        : withCell(merged, cell, cellValue(ourRow, cell), ourRow.unread[cell]);
    }
    return merged;
  });
  const rows = withChanges(theirs, { ...changes, put });
  return { rows, clashes: rows.flatMap((row, position) => (clashing.has(row.id) ? [position] : [])) };
}
