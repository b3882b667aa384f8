// What keeps rows of parts from being planned. The page and the main process judge alike.
import type { PartCell, PartRow } from '../api/parts.ts';
import type { Material } from '../api/stock.ts';
import type { Message } from '../messages/translate.ts';

export interface PartFault {
  rowId: string;
  /** Counts from 1. */
  row: number;
  cell: PartCell;
  message: Message;
}

export type CompleteRow = PartRow & { materialId: number; length: number; quantity: number };

/** A material alone does not fill a row: the table carries it down from the row above. */
export function isBlank(row: PartRow): boolean {
  const noValues = row.length === null && row.quantity === null && row.angleStart === 0 && row.angleEnd === 0;
  return noValues && row.label.trim() === '' && Object.keys(row.unread).length === 0;
}

export function isComplete(row: PartRow): row is CompleteRow {
  return (
    row.materialId !== null && row.length !== null && row.quantity !== null && Object.keys(row.unread).length === 0
  );
}

export function partFaults(rows: readonly PartRow[], materials: readonly Material[]): PartFault[] {
  const materialsById = new Map(materials.map((material) => [material.id, material]));
  return rows.flatMap((row, position) => {
    if (isBlank(row)) return [];
    const messages: [PartCell, Message | null][] = [
      ['material', materialFault(row, materialsById)],
      ['length', unreadFault(row, 'length') ?? (row.length === null ? { code: 'partFault.noLength' } : null)],
      ['quantity', unreadFault(row, 'quantity') ?? (row.quantity === null ? { code: 'partFault.noQuantity' } : null)],
      ['angleStart', unreadFault(row, 'angleStart')],
      ['angleEnd', unreadFault(row, 'angleEnd')],
    ];
    return messages.flatMap(([cell, message]) =>
      message ? [{ rowId: row.id, row: position + 1, cell, message }] : [],
    );
  });
}

const UNREAD = {
  material: 'partFault.unknownMaterial',
  length: 'partFault.unreadLength',
  quantity: 'partFault.unreadQuantity',
  angleStart: 'partFault.unreadAngle',
  angleEnd: 'partFault.unreadAngle',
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
  if (material.fault === 'no-stock') return { code: 'partFault.noStock', values };
  return material.fault === 'mixed-pricing' ? { code: 'partFault.mixedPricing', values } : null;
}
