import { SNAPSHOT_VERSION, type PlanSnapshot } from '../../../../shared/snapshot/plan-snapshot.ts';
import { recordMaterial } from '../../../../shared/snapshot/record-material.ts';
import type { PlannedOrder } from './order.ts';

/** Several jobs share one sheet under the file's name, in millimetres unless they agree on a unit. */
export function sheetOf(planned: PlannedOrder[], fileName: string, madeAt: Date): PlanSnapshot {
  const [first] = planned;
  const several = planned.length > 1;
  let marksUsed = 0;
  const materials = planned.flatMap(({ order, materials }) => {
    const firstMark = marksUsed;
    marksUsed += order.parts.length;
    return materials.map(({ name: ownName, job, partRows, plan, relaxation }) => {
      const name = [several ? order.name : '', ownName].filter(Boolean).join(' · ');
      const stock = job.stock.map((row) => ({ ...row, stockId: 0, offcutNumber: null, location: '' }));
      const parts = partRows.map((row) => ({ ...order.parts[row], mark: firstMark + row, order: 0 }));
      return recordMaterial(
        {
          kind: 'bars',
          materialId: 0,
          name,
          kgPerMetre: null,
          bundleSize: 1,
          job: { ...job, stock, parts },
          fromShelf: [],
        },
        { plan, relaxation, shortage: null },
      );
    });
  });
  return {
    version: SNAPSHOT_VERSION,
    orders: [{ number: '', name: several ? fileName : first.order.name, customer: '', dueDate: null, note: '' }],
    planNumber: 1,
    recut: false,
    madeAt: madeAt.toISOString(),
    unit: planned.every(({ order }) => order.unit === first.order.unit) ? first.order.unit : 'mm',
    currency: null,
    materials,
  };
}
