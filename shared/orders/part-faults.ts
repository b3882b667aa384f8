// What keeps rows of parts from being planned. The page and the main process judge alike.
import type { PartCell, PartRow, Sizing } from '../api/parts.ts';
import type { Material } from '../api/stock.ts';
import { bandingOf, edgesOf } from '../kinds/material-settings.ts';
import { isBanded } from '../kinds/shape.ts';
import type { Message } from '../messages/translate.ts';
import { cutSize } from '../panels/cutting-rules.ts';
import { EDGE_CELLS, NO_EDGING } from '../panels/edging.ts';
import type { Dimensions } from '../panels/job.ts';
import { MAX_SHEET_SIDE } from '../panels/limits.ts';
import { formulaFault, sizedRow } from './sizing.ts';

export interface PartFault {
  rowId: string;
  /** Counts from 1. */
  row: number;
  cell: PartCell;
  message: Message;
}

type CellFault = [PartCell, Message | null];

export type CompleteRow = PartRow & { materialId: number; length: number; quantity: number };

/** A material alone does not fill a row, nor does its grain: the table carries them down from the row above. */
export function isBlank(row: PartRow): boolean {
  const noValues = row.length === null && row.quantity === null && row.angleStart === 0 && row.angleEnd === 0;
  return (
    noValues &&
    !row.width &&
    !isBanded(row) &&
    !row.group &&
    row.label.trim() === '' &&
    Object.keys(row.unread).length === 0
  );
}

export function isComplete(row: PartRow): row is CompleteRow {
  return (
    row.materialId !== null && row.length !== null && row.quantity !== null && Object.keys(row.unread).length === 0
  );
}

/** Its own material, and its edgings. */
export function materialsOfRow({ materialId, edging }: Pick<PartRow, 'materialId' | 'edging'>): number[] {
  return [materialId, ...(edging ?? [])].filter((id) => id !== null);
}

/** With a product's `sizing`, its formulas are worked out first. */
export function partFaults(rows: readonly PartRow[], materials: readonly Material[], sizing?: Sizing): PartFault[] {
  return faultFinder(materials, sizing)(rows);
}

/** For a table that is being typed in: it judges each row once, so an edit must replace a row and not change it. */
export function faultFinder(
  materials: readonly Material[],
  sizing?: Sizing,
): (rows: readonly PartRow[]) => PartFault[] {
  const materialsById = new Map(materials.map((material) => [material.id, material]));
  const known = new WeakMap<PartRow, Omit<PartFault, 'row'>[]>();
  return (rows) =>
    rows.flatMap((row, position) => {
      let faults = known.get(row);
      if (!faults) known.set(row, (faults = rowFaults(sizedRow(row, sizing), materialsById, sizing)));
      return faults.map((fault) => ({ ...fault, row: position + 1 }));
    });
}

function rowFaults(row: PartRow, materials: ReadonlyMap<number, Material>, sizing?: Sizing): Omit<PartFault, 'row'>[] {
  if (isBlank(row)) return [];
  const lacksLength = row.length === null && materials.get(row.materialId ?? 0)?.kind !== 'item';
  const messages: CellFault[] = [
    ['material', materialFault(row, materials)],
    ['length', unreadFault(row, 'length') ?? (lacksLength ? { code: 'partFault.noLength' } : null)],
    ['quantity', unreadFault(row, 'quantity') ?? (row.quantity === null ? { code: 'partFault.noQuantity' } : null)],
    ['angleStart', unreadFault(row, 'angleStart')],
    ['angleEnd', unreadFault(row, 'angleEnd')],
    ['width', unreadFault(row, 'width')],
    ...EDGE_CELLS.map((cell): CellFault => [cell, unreadFault(row, cell)]),
    ...kindFaults(row, materials),
  ];
  return messages
    .flatMap(([cell, message]) =>
      message ? [{ rowId: row.id, cell, message: formulaFault(row, cell, sizing) ?? message }] : [],
    )
    .filter(({ cell }, at, all) => all.findIndex((fault) => fault.cell === cell) === at);
}

const UNREAD = {
  material: 'partFault.unknownMaterial',
  length: 'partFault.unreadLength',
  quantity: 'partFault.unreadQuantity',
  angleStart: 'partFault.unreadAngle',
  angleEnd: 'partFault.unreadAngle',
  width: 'partFault.unreadWidth',
  edgeL1: 'partFault.unknownEdging',
  edgeL2: 'partFault.unknownEdging',
  edgeW1: 'partFault.unknownEdging',
  edgeW2: 'partFault.unknownEdging',
} as const;

function unreadFault(row: PartRow, cell: PartCell): Message | null {
  const text = row.unread[cell];
  return text === undefined ? null : { code: UNREAD[cell], values: { text } };
}

function materialFault(row: PartRow, materials: ReadonlyMap<number, Material>): Message | null {
  if (row.unread.material !== undefined) return unreadFault(row, 'material');
  const material = row.materialId === null ? undefined : materials.get(row.materialId);
  if (!material) return { code: 'partFault.noMaterial' };
  const values = { material: material.name };
  if (material.archived) return { code: 'partFault.archivedMaterial', values };
  if (material.kind === 'edging') return { code: 'partFault.edgingAsMaterial', values };
  if (material.fault === 'no-stock') {
    return { code: material.kind === 'bars' ? 'partFault.noStock' : 'partFault.noSheets', values };
  }
  return material.fault === 'mixed-pricing' ? { code: 'partFault.mixedPricing', values } : null;
}

/** A panel needs a width and has no angles. A part of a bar has no width and no edging, and an item no size at all. */
function kindFaults(row: PartRow, materials: ReadonlyMap<number, Material>): CellFault[] {
  const material = row.materialId === null ? undefined : materials.get(row.materialId);
  if (!material || material.kind === 'edging') return [];
  const values = { material: material.name };
  const edges = EDGE_CELLS.flatMap((cell, at) => {
    const materialId = row.edging?.[at];
    return materialId ? { cell, edging: materials.get(materialId) } : [];
  });
  if (material.kind === 'item') {
    const sizes = (['length', 'width', 'angleStart', 'angleEnd'] as const).filter((cell) => row[cell]);
    return [...sizes, ...edges.map(({ cell }) => cell)].map((cell) => [cell, { code: 'items.notCut', values }]);
  }
  if (material.kind === 'bars') {
    const cells: PartCell[] = [...(row.width ? (['width'] as const) : []), ...edges.map(({ cell }) => cell)];
    return cells.map((cell) => [cell, { code: 'partFault.onlyForPanels', values }]);
  }
  const cut = cutSizeOfRow(row, materials);
  return [
    ...(['angleStart', 'angleEnd'] as const).map((cell): CellFault => [
      cell,
      row[cell] === 0 ? null : { code: 'partFault.onlyForBars', values },
    ]),
    ['width', row.width ? null : { code: 'partFault.noWidth' }],
    ...(['length', 'width'] as const).map((side): CellFault => {
      if ((row[side] ?? 0) > MAX_SHEET_SIDE) return [side, { code: 'limit.sheetSide' }];
      return [side, cut && cut[side] <= 0 ? { code: 'partFault.allEdging' } : null];
    }),
    ...edges.map(({ cell, edging }): CellFault => [cell, edgingFault(edging)]),
  ];
}

function edgingFault(edging: Material | undefined): Message | null {
  if (edging?.kind !== 'edging') return { code: 'partFault.unknownEdging', values: { text: edging?.name ?? '' } };
  const values = { material: edging.name };
  return edging.archived || edging.fault ? { code: 'partFault.archivedMaterial', values } : null;
}

/** What the saw cuts for a row of a sheet material. Null for any other row, and while a size is missing. */
export function cutSizeOfRow(row: PartRow, materials: ReadonlyMap<number, Material>): Dimensions | null {
  const { materialId, length, width, edging = NO_EDGING } = row;
  const material = materialId === null ? undefined : materials.get(materialId);
  if (material?.kind !== 'panels' || !length || !width) return null;
  const edges = edgesOf(edging, (id) => materials.get(id)?.thickness);
  return cutSize({ length, width, edges, grain: false, quantity: 1 }, bandingOf(material));
}
