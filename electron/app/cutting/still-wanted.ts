import type { Database } from '../../../db/database.ts';
import { readContents, rowsOf, serve, stillToCut } from '../model/demand.ts';
import { owedParts, type MaterialProgress } from '../model/progress.ts';
import { anyOrder } from '../records/required.ts';

/**
 * An order may have been edited since its plan was made. What it no longer wants is then not owed to it: sawn pieces
 * become surplus, and shelved ones stay on the shelf. `orderIds` are as the snapshot's orders.
 */
export function asStillWanted(
  db: Database,
  materials: readonly MaterialProgress[],
  orderIds: readonly number[],
): MaterialProgress[] {
  const wanted = orderIds.map((id, position) => {
    // The saw went by the sheet, whatever allowance the material has got since.
    const allowances = materials.flatMap(({ materialId, job, fromShelf }) => {
      const part = [...job.parts, ...fromShelf].find(({ order }) => order === position);
      return part ? { id: materialId, allowance: part.allowance ?? 0 } : [];
    });
    return stillToCut(db, id, rowsOf(readContents(db, anyOrder(db, id), allowances)));
  });
  return materials.map((material) => {
    const { materialId, openShelf } = material;
    const sawn = owedParts(material);
    const promised = [...openShelf, ...sawn].map((pieces, position) => ({ ...pieces, materialId, position }));
    const taken = promised.map(() => 0);
    for (const [order, ofOrder] of Map.groupBy(promised, (pieces) => pieces.order)) {
      for (const { supply, quantity } of serve(wanted[order], ofOrder).served) taken[supply.position] += quantity;
    }
    return {
      ...material,
      openShelf: openShelf.map((pieces, position) => ({ ...pieces, quantity: taken[position] })),
      owed: taken.slice(openShelf.length),
    };
  });
}
