// Why orders cannot be planned.
import type { Database } from '../../../db/database.ts';
import type { OrderRecord } from '../../../db/tables/orders.ts';
import type { PartList } from '../../../shared/api/parts.ts';
import type { OrderFault } from '../../../shared/api/planning.ts';
import { pricingOf } from '../../../shared/bars/cutting-rules.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import { partFaults } from '../../../shared/orders/part-faults.ts';
import { sizedName } from '../../../shared/orders/sizing.ts';
import type { MaterialJob } from '../../../shared/snapshot/plan-snapshot.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { listMaterials } from '../inventory/materials.ts';
import { rowsOf, type Contents, type Demand } from '../model/demand.ts';

/** `open` is what is still to be cut. */
export function orderFaults(
  db: Database,
  order: OrderRecord,
  contents: Contents,
  open: readonly Demand[],
): OrderFault[] {
  const ordered = new Set(rowsOf(contents).map((row) => row.materialId));
  const stillNeeded = new Set(open.flatMap((part) => [part.materialId, ...(part.edging ?? [])]));
  // A material of which all is cut may well have run out since.
  const materials = listMaterials(db).map((material) =>
    order.state === 'partly-cut' && !stillNeeded.has(material.id)
      ? { ...material, fault: null, archived: false }
      : material,
  );
  const faultsIn = (list: PartList, product: string | null): OrderFault[] =>
    partFaults(list.rows, materials, list.sizing).map(({ message, ...place }) => ({
      orderId: order.id,
      place: { ...place, product },
      message,
    }));
  const faults = [
    ...faultsIn(contents.parts, null),
    ...contents.products.flatMap(({ parts, name }) => faultsIn(parts, sizedName(name, parts.sizing))),
  ];
  if (faults.length > 0 || open.length > 0) return faults;
  const code = ordered.size > 0 ? 'orderFault.allCut' : 'orderFault.noParts';
  return [{ orderId: order.id, place: null, message: { code, values: { order: order.number } } }];
}

export function jobFaults({ name, job }: MaterialJob): Message[] {
  const values = { material: name };
  if (job.parts.length === 0) return [];
  if (job.stock.length > LIMITS.stockRows) return [{ code: 'limit.stockRows' }];
  return pricingOf(job.stock) === 'mixed' ? [{ code: 'partFault.mixedPricing', values }] : [];
}
