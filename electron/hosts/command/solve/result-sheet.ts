import type { PlanSnapshot, MaterialSnapshot } from '../../../../shared/snapshot/plan-snapshot.ts';
import type { PlannedOrder } from './order.ts';

/** Several jobs share one sheet under the file's name, in millimetres unless they agree on a unit. */
export function sheetOf(planned: PlannedOrder[], fileName: string, madeAt: Date): PlanSnapshot {
  const [first] = planned;
  const several = planned.length > 1;
  let marksUsed = 0;
  const materials = planned.flatMap(({ order, materials }) => {
    const firstMark = marksUsed;
    marksUsed += order.parts.length;
    return materials.map(({ name, job, partRows, plan, relaxation }): MaterialSnapshot => ({
      name: [several ? order.name : '', name].filter(Boolean).join(' · '),
      kgPerMetre: null,
      bundleSize: 1,
      job: {
        ...job,
        stock: job.stock.map((stock) => ({ ...stock, offcutNumber: null, location: '' })),
        parts: partRows.map((row) => ({ ...order.parts[row], mark: firstMark + row, order: 0 })),
      },
      plan,
      relaxation,
      newOffcutNumbers: plan.layouts.map(() => null),
      fromShelf: [],
    }));
  });
  return {
    orders: [{ number: '', name: several ? fileName : first.order.name, customer: '', dueDate: null, note: '' }],
    planNumber: 1,
    recut: false,
    madeAt: madeAt.toISOString(),
    unit: planned.every(({ order }) => order.unit === first.order.unit) ? first.order.unit : 'mm',
    currency: null,
    materials,
  };
}
