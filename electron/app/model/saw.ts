import type { Database } from '../../../db/database.ts';
import { bandingOf, panelSawOf, sawOf } from '../../../shared/kinds/material-settings.ts';
import type { MaterialJob, SnapshotEdging } from '../../../shared/snapshot/plan-snapshot.ts';
import { anyMaterial } from '../records/required.ts';

/** Whether the settings that a job was made with still hold: the material's own, and those of its edgings. */
export function hasSameSettings(db: Database, planned: MaterialJob): boolean {
  const material = anyMaterial(db, planned.materialId);
  const isSame = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);
  if (planned.kind === 'bars') return isSame(sawOf(planned.job.saw), sawOf(material));
  const isSameEdging = ({ materialId, thickness, overlength }: SnapshotEdging): boolean => {
    const edging = anyMaterial(db, materialId);
    return edging.thickness === thickness && edging.overlength === overlength;
  };
  const { saw, banding } = planned.job;
  return isSame([saw, banding], [panelSawOf(material), bandingOf(material)]) && planned.edgings.every(isSameEdging);
}
