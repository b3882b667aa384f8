import { computed, shallowReactive, shallowRef, watch, type ComputedRef, type Ref } from 'vue';
import type { PartRow } from '../../../shared/api/parts.ts';
import type { Material } from '../../../shared/api/stock.ts';
import { isBlank, partFaults, type PartFault } from '../../../shared/orders/part-faults.ts';
import type { Unit } from '../../../shared/values/length.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { materialKey } from '../../../shared/values/material-key.ts';
import type { CellBlock, CellPlace, GridCell, GridColumn, GridContent } from '../../components/grid/grid.ts';
import { useSelection, type GridSelection } from '../../components/grid/use-selection.ts';
import { notifyFailure } from '../../composables/outcome.ts';
import { language, say, t } from '../../composables/text.ts';
import { useMaterials } from '../../stores/materials.ts';
import type { PartListDraft } from '../../stores/part-lists.ts';
import { useQuery } from '../../stores/queries.ts';
import type { PartColumn } from '../../stores/row-changes.ts';
import { lengthWarning } from './length-warnings.ts';
import { materialSuggestions } from './material-suggestions.ts';
import { needsReader } from './needs-reader.ts';
import { cellText, emptyRow, whyUnread, withText, type Notation } from './part-cells.ts';

interface Options {
  unit(): Unit;
  lettered: boolean;
  importText(text: string): void;
}

export interface MaterialRequest {
  key: symbol;
  /** A name to create, or a material that lacks a bar. */
  material: Material | string;
  /** The cell that asked. */
  place?: CellPlace;
}

export interface PartsGrid {
  content: GridContent;
  selection: GridSelection;
  showsAngles: Ref<boolean>;
  hasAngles: ComputedRef<boolean>;
  /** Several, since typing goes on while a material is being stored. */
  materialRequests: Set<MaterialRequest>;
  requestMaterial(material: MaterialRequest['material']): void;
  /** Puts the name that the dialog has sent into the cells that asked for it. They get the material once it exists. */
  nameRequested(request: MaterialRequest, name: string): void;
  faults: ComputedRef<PartFault[]>;
  /** Selects the next cell that needs mending, and says whether there is one. */
  goToFault(): boolean;
}

const PLAIN_CELLS: PartColumn[] = ['label', 'material', 'length', 'quantity'];

/** Shows a part list as a grid. */
export function usePartsGrid(list: PartListDraft, options: Options): PartsGrid {
  const { rows } = list;
  const materials = useMaterials();
  /** The row being filled in, whose empty cells are no fault yet. */
  const unfinishedRowId = shallowRef<string | null>(null);
  const materialRequests = shallowReactive(new Set<MaterialRequest>());
  const requestedNames = computed(() =>
    [...materialRequests].flatMap(({ material }) => (typeof material === 'string' && material ? [material] : [])),
  );
  const hasAngles = computed(() =>
    rows.value.some((row) => row.angleStart || row.angleEnd || row.unread.angleStart || row.unread.angleEnd),
  );
  const showsAngles = shallowRef(hasAngles.value);
  const cells = computed<PartColumn[]>(() =>
    showsAngles.value ? [...PLAIN_CELLS, 'angleStart', 'angleEnd'] : PLAIN_CELLS,
  );

  const notation = computed<Notation>(() => ({
    unit: options.unit(),
    language: language.value,
    materialName: (id) => materials.byId.get(id)?.name ?? '',
    materialNamed: (name) => materials.named(name)?.id,
  }));

  const columns = computed(() => {
    const suggest: GridColumn['suggest'] = (typed) => {
      const names = new Set([...materials.active.map(({ name }) => name), ...requestedNames.value]);
      return materialSuggestions([...names], typed, (name) => requestMaterial(name, selection.active.value));
    };
    const all: Record<PartColumn, GridColumn> = {
      label: { label: t('parts.label'), width: 'minmax(8rem, max(15rem, 30vw - 10rem))' },
      material: { label: t('parts.material'), width: 'minmax(8rem, max(13rem, 25vw - 8rem))', suggest },
      length: { label: t('parts.length', { unit: options.unit() }), width: '7rem', numeric: true },
      quantity: { label: t('parts.quantity'), width: '5.5rem', numeric: true },
      angleStart: { label: t('list.column.angleStart'), width: '6.75rem', numeric: true },
      angleEnd: { label: t('list.column.angleEnd'), width: '6.75rem', numeric: true },
    };
    return cells.value.map((cell) => all[cell]);
  });

  const allFaults = computed(() => partFaults(rows.value, materials.all));
  const faults = computed(() =>
    allFaults.value.filter(({ row: number, cell }) => {
      const row = rows.value[number - 1];
      // A material that is just being made is no fault.
      if (cell === 'material' && requestedNames.value.includes(row.unread.material ?? '')) return false;
      return row.id !== unfinishedRowId.value || cellText(row, cell, notation.value).text;
    }),
  );
  const faultsByRow = computed(() => Map.groupBy(faults.value, (fault) => fault.rowId));

  const stock = useQuery('stock/list', () => ({}));
  const stockByMaterial = computed(() => Map.groupBy(stock.data.value ?? [], (row) => row.materialId));

  function requestMaterial(material: MaterialRequest['material'], place?: CellPlace): void {
    materialRequests.add(shallowReactive({ key: Symbol(), material, place }));
  }

  function nameRequested(request: MaterialRequest, name: string): void {
    const { material: typed, place } = request;
    if (typeof typed !== 'string') return;
    request.material = name;
    if (typed === '') return place && write({ ...place, texts: [[name]] });
    const hasAsked = (row: PartRow): boolean => materialKey(row.unread.material ?? '') === materialKey(typed);
    edit(rows.value.map((row) => (hasAsked(row) ? withText(row, 'material', name, notation.value) : row)));
  }

  /** A new row takes the material of the row above, even one that is only a name so far, or the workshop's only one. */
  function rowAfter(above: PartRow | undefined): PartRow {
    if (above?.unread.material) return withText(emptyRow(null), 'material', above.unread.material, notation.value);
    return emptyRow(above?.materialId ?? (materials.active.length === 1 ? materials.active[0].id : null));
  }

  function warningOf(row: PartRow): string | undefined {
    const material = materials.byId.get(row.materialId ?? 0);
    return material && lengthWarning(row, material, stockByMaterial.value.get(material.id) ?? [], options.unit());
  }

  function cellsOf(position: number): GridCell[] {
    const row: PartRow | undefined = rows.value[position];
    if (!row) {
      const material = cellText(rowAfter(rows.value.at(-1)), 'material', notation.value).text;
      const placeholders: Partial<Record<PartColumn, string>> = { label: t('parts.nextPart'), material };
      return cells.value.map((cell) => ({ text: '', placeholder: placeholders[cell] }));
    }
    return cells.value.map((cell) => {
      const fault = faultsByRow.value.get(row.id)?.find((each) => each.cell === cell);
      return {
        ...cellText(row, cell, notation.value),
        fault: fault && say(whyUnread(row, fault.cell, notation.value) ?? fault.message),
        warning: cell === 'length' ? warningOf(row) : undefined,
      };
    });
  }

  function edit(newRows: PartRow[]): void {
    if (newRows.length > LIMITS.partRows) notifyFailure({ code: 'limit.partRows' });
    else list.edit(newRows);
  }

  function write({ row: top, column, texts, foreign }: CellBlock): void {
    if (top === rows.value.length && texts.every((line) => line.join('').trim() === '')) return;
    // Angles copied from another list must not be lost for want of their columns.
    if (!foreign && texts.some((line) => line.slice(PLAIN_CELLS.length - column).some(Boolean)))
      showsAngles.value = true;
    const newRows = [...rows.value];
    texts.slice(0, LIMITS.partRows + 1).forEach((line, offset) => {
      newRows[top + offset] = cells.value
        .slice(column, column + line.length)
        .reduce(
          (row, cell, i) => withText(row, cell, line[i], notation.value, foreign),
          newRows[top + offset] ?? rowAfter(newRows.at(-1)),
        );
    });
    const before: PartRow | undefined = rows.value[top];
    if (texts.length === 1 && (!before || isBlank(before))) unfinishedRowId.value = newRows[top].id;
    edit(newRows);
  }

  function takePaste(text: string, { row, column }: CellPlace): boolean {
    const taken = needsReader(text, {
      column,
      columnCount: cells.value.length,
      atEnd: rows.value.slice(row).every(isBlank),
    });
    if (taken) options.importText(text);
    return taken;
  }

  /** As on the sheet: a blank row takes no letter. */
  const marks = computed(() => {
    let next = 0;
    return rows.value.map((row) => (isBlank(row) ? null : next++));
  });

  const content: GridContent = {
    get columns() {
      return columns.value;
    },
    get rowCount() {
      return rows.value.length + 1;
    },
    endsInNewRow: true,
    cellsOf,
    markOf: (row) => (options.lettered ? (marks.value[row] ?? null) : null),
    write,
    insertRow: (before) => edit(rows.value.toSpliced(before, 0, rowAfter(rows.value[before - 1]))),
    removeRows: (top, bottom) => edit(rows.value.toSpliced(top, bottom - top + 1)),
    takePaste,
  };
  const selection = useSelection(() => content);

  // A material that was unknown when it was typed may since have been made, here or under Stock.
  watch(
    () => materials.all,
    () => {
      const isKnownNow = (row: PartRow): boolean => Boolean(materials.named(row.unread.material ?? ''));
      const resolved = (row: PartRow): PartRow => withText(row, 'material', row.unread.material ?? '', notation.value);
      list.edit(rows.value.map((row) => (row.unread.material && isKnownNow(row) ? resolved(row) : row)));
    },
    { immediate: true },
  );
  watch(hasAngles, () => (showsAngles.value ||= hasAngles.value));
  watch(selection.active, ({ row }) => {
    if (rows.value[row]?.id !== unfinishedRowId.value) unfinishedRowId.value = null;
  });

  // Another window may move the rows under a cell that is being typed in.
  watch(
    list.merged,
    (merge) => {
      if (!merge) return;
      const { row, column } = selection.active.value;
      const moved = rows.value.findIndex(({ id }) => id === merge.before[row]?.id);
      if (moved !== row) selection.select({ row: moved < 0 ? rows.value.length : moved, column });
    },
    { flush: 'sync' },
  );
  watch(list.restored, ({ rowId }) => {
    const row = rows.value.findIndex(({ id }) => id === rowId);
    if (row >= 0) selection.select({ row, column: selection.active.value.column });
  });

  function goToFault(): boolean {
    unfinishedRowId.value = null;
    const fault = faults.value.find(({ row }) => row - 1 > selection.active.value.row) ?? faults.value.at(0);
    if (fault) selection.select({ row: fault.row - 1, column: cells.value.indexOf(fault.cell) });
    return Boolean(fault);
  }

  return {
    content,
    selection,
    showsAngles,
    hasAngles,
    materialRequests,
    requestMaterial,
    nameRequested,
    faults,
    goToFault,
  };
}
