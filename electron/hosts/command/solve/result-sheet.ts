import { cutSize } from '../../../../shared/panels/cutting-rules.ts';
import {
  SNAPSHOT_VERSION,
  type BarSnapshot,
  type LabelledPanel,
  type PanelSnapshot,
  type PlanSnapshot,
  type SnapshotEdging,
} from '../../../../shared/snapshot/plan-snapshot.ts';
import { recordBars, recordPanels } from '../../../../shared/snapshot/record-material.ts';
import { formatLengthWithUnit } from '../../../../shared/values/format-length.ts';
import type { ListedPanel } from './list-order.ts';
import type { CommandOrder, PlannedOrder, SolvedMaterial } from './order.ts';
import type { SolvedSheetMaterial } from './panel-order.ts';

/** What only the app knows of a material, and of its stock. */
const NO_RECORD = { materialId: 0, kgPerMetre: null, bundleSize: 1, fromShelf: [] };
const NO_ROW = { stockId: 0, offcutNumber: null, location: '' };

/** Several jobs share one sheet under the file's name, in millimetres unless they agree on a unit. */
export function sheetOf(planned: PlannedOrder[], fileName: string, madeAt: Date): PlanSnapshot {
  const [first] = planned;
  const several = planned.length > 1;
  let marksUsed = 0;
  const materials = planned.flatMap(({ order, materials, sheetMaterials }) => {
    const firstMark = marksUsed;
    marksUsed += order.parts.length + order.sheetGoods.panels.length;
    return [
      ...materials.map((material) => barsOf(order, material, firstMark)),
      ...sheetMaterials.map((material) => panelsOf(order, material, firstMark + order.parts.length)),
    ].map((material) => ({
      ...material,
      name: [several ? order.name : '', material.name].filter(Boolean).join(' · '),
    }));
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

function barsOf(order: CommandOrder, solved: SolvedMaterial, firstMark: number): BarSnapshot {
  const { name, job, partRows, plan, relaxation } = solved;
  const stock = job.stock.map((row) => ({ ...row, ...NO_ROW }));
  const parts = partRows.map((row) => ({ ...order.parts[row], mark: firstMark + row, order: 0 }));
  return recordBars(
    { ...NO_RECORD, kind: 'bars', name, job: { ...job, stock, parts } },
    { plan, relaxation, shortage: null },
  );
}

/** A job knows an edging by its thickness alone, and a part list by its name. */
function panelsOf(order: CommandOrder, solved: SolvedSheetMaterial, firstMark: number): PanelSnapshot {
  const { name, job, partRows, plan, relaxation } = solved;
  const edgings = new Map<string, SnapshotEdging>();
  const edgingOf = ({ edges, edgingNames }: ListedPanel, edge: number): number | null => {
    const thickness = edges[edge];
    const name = edgingNames?.[edge] ?? (thickness > 0 ? formatLengthWithUnit(thickness, order.unit) : null);
    if (name === null) return null;
    const unstocked = { overlength: 0, stockId: 0, price: null, onHand: 0 };
    const edging = edgings.get(name) ?? { materialId: edgings.size + 1, name, thickness, ...unstocked };
    edgings.set(name, edging);
    return edging.materialId;
  };
  const parts = partRows.map((row): LabelledPanel => {
    const panel = order.sheetGoods.panels[row];
    const [a, b, c, d] = [0, 1, 2, 3].map((edge) => edgingOf(panel, edge));
    const cut = cutSize(panel, job.banding);
    return { ...panel, angleStart: 0, angleEnd: 0, mark: firstMark + row, order: 0, cut, edging: [a, b, c, d] };
  });
  const stock = job.stock.map((row) => ({ ...row, ...NO_ROW }));
  const sheets = { thickness: null, grain: parts.some(({ grain }) => grain), edgings: [...edgings.values()] };
  return recordPanels(
    { ...NO_RECORD, ...sheets, kind: 'panels', name, job: { ...job, stock, parts } },
    { plan, relaxation, shortage: null },
  );
}
