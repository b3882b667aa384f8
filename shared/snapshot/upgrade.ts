// Every stored plan is read through `upgradeSnapshot`.
import type { BarSnapshot, PlanSnapshot, Shortage } from './plan-snapshot.ts';
import { figuredPlan } from './record-material.ts';

/** It had no figures, and kept the ids of the database in lists beside its materials. */
interface Version1 extends Omit<PlanSnapshot, 'version' | 'materials'> {
  version: 1;
  materials: BarSnapshot[];
  links: { materialId: number; stockIds: number[]; shelfIds: number[]; shortage: Shortage | null }[];
}

export function upgradeSnapshot(stored: Version1 | PlanSnapshot): PlanSnapshot {
  return stored.version === 1 ? fromVersion1(stored) : stored;
}

/** Today's rules still give the figures that version 1 printed. A test in test/release fails once they do not. */
function fromVersion1({ links, materials, ...head }: Version1): PlanSnapshot {
  const upgraded = materials.map((material, position): BarSnapshot => {
    const { materialId, stockIds, shelfIds, shortage } = links[position];
    const stock = material.job.stock.map((row, at) => ({ ...row, stockId: stockIds[at] }));
    const fromShelf = material.fromShelf.map((pieces, at) => ({ ...pieces, stockId: shelfIds[at] }));
    const job = { ...material.job, stock };
    // It did not record whether the rack came into its proof, so the claim names the rack wherever it could have.
    const rackFirst = job.rackFirst && stock.some(({ onHand, offcut, price }) => onHand > 0 && (!offcut || price));
    const figured = figuredPlan(job, { ...material.plan, rackFirst });
    return { ...material, kind: 'bars', materialId, shortage, job, fromShelf, ...figured };
  });
  return { ...head, version: 2, materials: upgraded };
}
