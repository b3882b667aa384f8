// Which columns a table of parts has. Those of angles and of panels appear only once they are wanted.
import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue';
import type { PartRow } from '../../../shared/api/parts.ts';
import { isBanded } from '../../../shared/kinds/shape.ts';
import { EDGE_CELLS } from '../../../shared/panels/edging.ts';
import type { Unit } from '../../../shared/values/length.ts';
import { widthForNames, type GridColumn } from '../../components/grid/grid.ts';
import { t } from '../../composables/text.ts';
import { useMaterials } from '../../stores/materials.ts';
import { isEdgeCell, type PartColumn } from '../../stores/row-changes.ts';

/** `cut` is the size that the saw cuts, which follows from the others. */
export type ShownColumn = PartColumn | 'cut';

const BAR_CELLS: ShownColumn[] = ['label', 'material', 'length', 'quantity'];
const PANEL_CELLS: ShownColumn[] = ['label', 'material', 'length', 'width', 'quantity', 'grain', ...EDGE_CELLS, 'cut'];

/** Columns that can be shown though nothing fills them, and that come by themselves once something does. */
export interface OptionalColumns {
  shown: Ref<boolean>;
  filled: ComputedRef<boolean>;
}

export interface PartColumns {
  cells: ComputedRef<ShownColumn[]>;
  angles: OptionalColumns;
  panels: OptionalColumns;
  groups: OptionalColumns;
  /** Shows the columns that these rows of cells, copied from another table of parts, have beyond the plain ones. */
  makeRoomFor(lines: readonly string[][], firstColumn: number): void;
}

function optionalColumns(isFilled: () => boolean): OptionalColumns {
  const filled = computed(isFilled);
  const shown = shallowRef(filled.value);
  // At once, since the next key may be meant for one of them.
  watch(filled, () => (shown.value ||= filled.value), { flush: 'sync' });
  return { shown, filled };
}

/** `rows` includes the row that would come next, whose material may be a sheet material. */
export function usePartColumns(rows: () => readonly PartRow[]): PartColumns {
  const materials = useMaterials();
  const isPanel = (row: PartRow, byId: typeof materials.byId): boolean =>
    byId.get(row.materialId ?? 0)?.kind === 'panels' ||
    Boolean(row.width || isBanded(row)) ||
    Object.keys(row.unread).some((cell) => cell === 'width' || isEdgeCell(cell));
  const angles = optionalColumns(() =>
    rows().some((row) => row.angleStart || row.angleEnd || row.unread.angleStart || row.unread.angleEnd),
  );
  const panels = optionalColumns(() => {
    // Reading from the store for each of 5,000 rows would slow typing down.
    const { byId } = materials;
    return rows().some((row) => isPanel(row, byId));
  });
  const groups = optionalColumns(() => rows().some(({ group }) => group));
  const plain = computed(() => (panels.shown.value ? PANEL_CELLS : BAR_CELLS));
  const cells = computed((): ShownColumn[] => [
    ...plain.value,
    ...(groups.shown.value ? (['group', 'sideBySide'] as const) : []),
    ...(angles.shown.value ? (['angleStart', 'angleEnd'] as const) : []),
  ]);

  function makeRoomFor(lines: readonly string[][], firstColumn: number): void {
    const materialOf = (line: string[]): string => line[BAR_CELLS.indexOf('material') - firstColumn] ?? '';
    panels.shown.value ||= lines.some((line) => materials.named(materialOf(line))?.kind === 'panels');
    const beyond = lines.map((line) => line.slice(plain.value.length - firstColumn));
    // A tick is copied as 0 or 1, which an angle never is.
    const hasGroups = panels.shown.value && beyond.some(([, tick]) => tick === '0' || tick === '1');
    groups.shown.value ||= hasGroups;
    angles.shown.value ||= beyond.some((line) => line.slice(hasGroups ? 2 : 0).some(Boolean));
  }

  return { cells, angles, panels, groups, makeRoomFor };
}

export function partColumn(cell: ShownColumn, unit: Unit, withPanels: boolean): GridColumn {
  if (isEdgeCell(cell)) {
    return { label: t(`parts.${cell}`), hint: t('parts.edgeHint'), width: 'minmax(4.5rem, 9rem)' };
  }
  const names = widthForNames(useMaterials().active.map(({ name }) => name));
  const size = withPanels ? '5.75rem' : '7rem';
  const columns: Record<typeof cell, GridColumn> = {
    label: {
      label: t('parts.label'),
      width: withPanels ? 'minmax(6.5rem, 15rem)' : 'minmax(8rem, max(15rem, 30vw - 10rem))',
    },
    material: {
      label: t('parts.material'),
      width: withPanels ? `minmax(7rem, max(13rem, ${names}))` : `minmax(8rem, max(13rem, 25vw - 8rem, ${names}))`,
    },
    length: { label: t('parts.length', { unit }), width: size, numeric: true },
    width: { label: t('parts.width', { unit }), width: size, numeric: true },
    quantity: { label: t('parts.quantity'), width: withPanels ? '4.5rem' : '5.5rem', numeric: true },
    grain: { label: t('parts.grain'), hint: t('parts.grainHint'), width: '3.25rem', kind: 'checkbox' },
    cut: { label: t('parts.cutSize'), hint: t('parts.cutSizeHint'), width: '7.25rem', numeric: true, kind: 'readOnly' },
    group: { label: t('parts.group'), hint: t('parts.groupsHint'), width: '6rem' },
    sideBySide: { label: t('parts.sideBySide'), hint: t('parts.sideBySideHint'), width: '5.5rem', kind: 'checkbox' },
    angleStart: { label: t('list.column.angleStart'), width: '6.75rem', numeric: true },
    angleEnd: { label: t('list.column.angleEnd'), width: '6.75rem', numeric: true },
  };
  return columns[cell];
}
