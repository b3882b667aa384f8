// The columns of an exported list, by which the reader also knows such a list again.
import type { Translate } from '../messages/translate.ts';
import { EDGE_CELLS } from '../panels/edging.ts';
import type { Unit } from '../values/length.ts';
import type { ListKind, Role } from './list-reading.ts';

const ROLES: Record<ListKind, Role[]> = {
  parts: ['label', 'material', 'length', 'quantity', 'angleStart', 'angleEnd'],
  stock: ['material', 'type', 'length', 'quantity', 'canBuy', 'price', 'location', 'label', 'angleStart', 'angleEnd'],
};

/** These follow the width, in a list of parts that has panels. */
const PANEL_COLUMNS = ['grain', ...EDGE_CELLS, 'group', 'sideBySide'] as const;

export const EXPORTED_GROUP_COLUMN = ROLES.parts.length + 1 + PANEL_COLUMNS.indexOf('group');

export function exportedColumns(
  kind: ListKind,
  withPanels: boolean,
  unit: Unit,
  t: Translate,
): { role: Role; heading: string }[] {
  const columns = ROLES[kind].map((role) => {
    // The German for a label on screens also heads the profiles in weldment lists, so the export has a word of its own.
    const name = t(role === 'label' ? 'import.labelHeading' : `list.column.${role}`);
    return { role, heading: role === 'length' ? `${name} (${unit})` : name };
  });
  if (!withPanels) return columns;
  const ofParts = PANEL_COLUMNS.map((cell) => ({ role: 'ignore' as const, heading: t(`parts.${cell}`) }));
  return [...columns, { role: 'section', heading: t('parts.width', { unit }) }, ...(kind === 'parts' ? ofParts : [])];
}
