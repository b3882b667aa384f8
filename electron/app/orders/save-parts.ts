import { inTransaction, type Database } from '../../../db/database.ts';
import { orderOfList } from '../../../db/tables/orders.ts';
import {
  arrangePartRows,
  partListRevision,
  partRowIds,
  putPartRows,
  raisePartListRevision,
  removePartRows,
} from '../../../db/tables/part-lists.ts';
import { productOfList } from '../../../db/tables/products.ts';
import type { PartRow } from '../../../shared/api/parts.ts';
import { Refusal } from '../../../shared/failure.ts';
import { materialsOfRow } from '../../../shared/orders/part-faults.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { refuseIfStale } from '../records/edits.ts';
import { anyMaterial, required, requireOrder, requireProduct } from '../records/required.ts';

export interface PartsEdit {
  listId: number;
  /** Left out, the edit applies to the list however it stands. */
  revision?: number;
  put?: readonly PartRow[];
  remove?: readonly string[];
  sequence?: readonly string[];
}

/** Gives the list's new revision. */
export function saveParts(db: Database, { listId, revision, put = [], remove = [], sequence }: PartsEdit): number {
  return inTransaction(db, () => {
    const orderId = orderOfList(db, listId);
    if (orderId) requireOrder(db, orderId);
    else requireProduct(db, required(productOfList(db, listId), 'missing.parts'));
    if (revision !== undefined) refuseIfStale({ revision: partListRevision(db, listId) }, revision);
    for (const materialId of new Set(put.flatMap(materialsOfRow))) anyMaterial(db, materialId);

    removePartRows(db, listId, remove);
    putPartRows(db, listId, put);
    const rowIds = partRowIds(db, listId);
    if (rowIds.length > LIMITS.partRows) throw new Refusal('limit.partRows');
    // Rows that the sequence does not name, as after another window's edit, follow the rest.
    if (sequence) arrangePartRows(db, listId, [...new Set([...sequence, ...rowIds])]);
    return raisePartListRevision(db, listId);
  });
}
