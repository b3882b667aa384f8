// From a stored order to the content of its file. Counts and locations stay behind: they are the sender's own.
import { z } from 'zod';
import { inOneView, type Database } from '../../../db/database.ts';
import { readPartList } from '../../../db/tables/part-lists.ts';
import { orderIdsOfPlan, readSnapshot } from '../../../db/tables/plans.ts';
import { productLines } from '../../../db/tables/products.ts';
import { barsOfMaterial } from '../../../db/tables/stock.ts';
import type { FileMaterial, FilePlan, OrderFile } from '../../../shared/api/office/order-file.ts';
import { partRow, type PartList } from '../../../shared/api/parts.ts';
import { materialFields } from '../../../shared/api/stock.ts';
import { bareLayout } from '../../../shared/kinds/editor/draft.ts';
import { sizeKey, type Size } from '../../../shared/kinds/shape.ts';
import { materialsOfRow } from '../../../shared/orders/part-faults.ts';
import type { LabelledStock, MaterialSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import type { Length } from '../../../shared/values/length.ts';
import { readContents } from '../model/demand.ts';
import { todaysMarks } from '../model/digests.ts';
import { outOfDateOf } from '../model/plan-summary.ts';
import { holds } from '../model/progress.ts';
import { anyMaterial, requireOrder, requirePlan } from '../records/required.ts';
import { readSettings } from '../settings/settings.ts';
import { renumbered } from './rows.ts';

// These leave out every other key of a stored record.
const rowCells = z.object(partRow.omit({ id: true }).shape);
const materialSettings = z.object(materialFields.omit({ name: true }).shape);

export function orderFileOf(db: Database, orderId: number): { file: OrderFile; planLeftOut: boolean } {
  return inOneView(db, () => {
    const order = requireOrder(db, orderId);
    const { number, name, customer, dueDate, note, unit, rackFirst, useShelf } = order;
    const { parts, allowances } = readContents(db, order);
    const products = productLines(db, orderId)
      .filter(({ count }) => count > 0)
      .map((line) => ({ ...line, list: readPartList(db, line.listId) }));
    const materialIds = [
      ...new Set([parts, ...products.map(({ list }) => list)].flatMap(({ rows }) => rows.flatMap(materialsOfRow))),
    ];
    const idOf = (id: number): number => materialIds.indexOf(id) + 1;
    const fileRows = ({ rows }: PartList): OrderFile['parts'] =>
      rows.map((row) => renumbered(rowCells.parse(row), idOf));

    const plan = order.planId === null ? null : requirePlan(db, order.planId);
    const hasPlan = plan !== null && holds(plan);
    const travels = hasPlan && orderIdsOfPlan(db, plan.id).length === 1 && !outOfDateOf(db, plan).includes('parts');
    const planned = (travels ? readSnapshot(db, plan.id).materials : []).filter(
      ({ materialId }) => idOf(materialId) > 0,
    );
    const markOf = todaysMarks(db, order);
    const file = {
      currency: readSettings(db).currency,
      details: { number, name, customer, dueDate, note, unit, rackFirst, useShelf },
      materials: materialIds.map((id) =>
        fileMaterial(
          db,
          id,
          allowances.get(id) ?? 0,
          planned.find(({ materialId }) => materialId === id),
        ),
      ),
      parts: fileRows(parts),
      products: products.map(({ name, count, sizes, list }) => ({
        name,
        count,
        sizing: list.sizing ?? null,
        sizes,
        parts: fileRows(list),
      })),
      plan: travels ? planned.map((material) => filePlan(material, idOf(material.materialId), markOf)) : null,
    };
    return { file, planLeftOut: hasPlan && !travels };
  });
}

/** With the saw and the sizes that its plan was made for, even if the material has changed since. */
function fileMaterial(db: Database, id: number, allowance: Length, planned?: MaterialSnapshot): FileMaterial {
  const material = anyMaterial(db, id);
  const { name, kind } = material;
  const types = barsOfMaterial(db, id)
    .sort((a, b) => a.id - b.id)
    .map(({ length, width, price, rate, supplier, article }) => ({ length, width, price, rate, supplier, article }));
  const gone = (planned ? usedStock(planned) : [])
    .filter((row) => !row.offcut && !types.some((type) => sizeKey(type) === sizeKey(row)))
    .map(({ length, width = null, price }) => ({ length, width, price, rate: null, supplier: '', article: '' }));
  return {
    name,
    kind,
    settings: { ...materialSettings.parse(material), allowance, ...(planned && sawOfPlan(planned)) },
    stock: [...types, ...gone],
  };
}

function sawOfPlan({ kind, job }: MaterialSnapshot): Partial<FileMaterial['settings']> {
  if (kind === 'bars') return { depth: null, grip: 0, ...job.saw };
  const { kerf, trim, stages, firstCut } = job.saw;
  const { deductThickness, preMilling } = job.banding;
  return { kerf, sheetTrim: trim, stages, firstCut, deductEdging: deductThickness, preMilling };
}

/** In the order in which the layouts first take them. */
function usedStock({ job, plan }: MaterialSnapshot): (LabelledStock & Size)[] {
  return [...new Set(plan.layouts.map(({ stock }) => job.stock[stock]))];
}

function filePlan(material: MaterialSnapshot, materialId: number, markOf: (mark: number) => number): FilePlan {
  const { job, plan } = material;
  const used = usedStock(material);
  return {
    materialId,
    rounding: plan.rounding,
    edited: plan.edited,
    stock: used.map(({ length, width = null, offcut }) => ({ length, width, offcut })),
    marks: job.parts.map(({ mark }) => markOf(mark)),
    layouts: plan.layouts.map((layout) => ({ ...bareLayout(layout), stock: used.indexOf(job.stock[layout.stock]) })),
  };
}
