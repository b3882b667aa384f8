// The columns of an exported list, by which the reader also knows such a list again.
import type { Translate } from '../messages/translate.ts';
import type { Unit } from '../values/length.ts';
import type { ListKind, Role } from './list-reading.ts';

export const EXPORTED_ROLES: Record<ListKind, Role[]> = {
  parts: ['label', 'material', 'length', 'quantity', 'angleStart', 'angleEnd'],
  stock: ['material', 'type', 'length', 'quantity', 'canBuy', 'price', 'location', 'label', 'angleStart', 'angleEnd'],
};

export function exportedHeadings(kind: ListKind, unit: Unit, t: Translate): string[] {
  return EXPORTED_ROLES[kind].map((role) => {
    // The German for a label on screens also heads the profiles in weldment lists, so the export has a word of its own.
    const name = t(role === 'label' ? 'import.labelHeading' : `list.column.${role}`);
    return role === 'length' ? `${name} (${unit})` : name;
  });
}
