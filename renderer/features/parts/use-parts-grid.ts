import { computed, shallowRef, watch, type ComputedRef } from 'vue';
import type { PartRow, Sizing } from '../../../shared/api/parts.ts';
import { marksOf } from '../../../shared/orders/order-rows.ts';
import { cutSizeOfRow, faultFinder, isBlank, type PartFault } from '../../../shared/orders/part-faults.ts';
import { formulaFault, sizedRow } from '../../../shared/orders/sizing.ts';
import type { Length, Unit } from '../../../shared/values/length.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import type {
  CellBlock,
  CellPlace,
  GridCell,
  GridColumn,
  GridContent,
  Suggestion,
} from '../../components/grid/grid.ts';
import { useSelection, type GridSelection } from '../../components/grid/use-selection.ts';
import { notifyFailure } from '../../composables/outcome.ts';
import { bareSize } from '../../composables/stock-words.ts';
import { format, language, say, t } from '../../composables/text.ts';
import { useMaterials } from '../../stores/materials.ts';
import type { PartListDraft } from '../../stores/part-lists.ts';
import { useQuery } from '../../stores/queries.ts';
import { cellValue, isEdgeCell, type PartColumn } from '../../stores/row-changes.ts';
import { expanded, isEdgeShorthand, lastEdging } from './edge-shorthand.ts';
import { sizeWarning } from './length-warnings.ts';
import { useMaterialRequests, type MaterialRequests } from './material-requests.ts';
import { materialSuggestions } from './material-suggestions.ts';
import { needsReader } from './needs-reader.ts';
import { cellText, emptyRow, whyUnread, withText, type Notation } from './part-cells.ts';
import { partColumn, usePartColumns, type PartColumns, type ShownColumn } from './part-columns.ts';

interface Options {
  unit(): Unit;
  lettered: boolean;
  marksEachRow?(): boolean;
  /** Goes before the material's own. */
  keptAllowance?(materialId: number): Length | undefined;
  /** A product's variables. */
  sizing?(): Sizing | undefined;
  importText(text: string): void;
}

export interface PartsGrid {
  content: GridContent;
  selection: GridSelection;
  columns: PartColumns;
  requests: MaterialRequests;
  faults: ComputedRef<PartFault[]>;
  /** Selects the next cell that needs mending, and says whether there is one. */
  goToFault(): boolean;
}

/** Shows a part list as a grid. */
export function usePartsGrid(list: PartListDraft, options: Options): PartsGrid {
  const { rows } = list;
  const materials = useMaterials();
  /** The row being filled in, whose empty cells are no fault yet. */
  const unfinishedRowId = shallowRef<string | null>(null);

  const notation = computed<Notation>(() => ({
    unit: options.unit(),
    language: language.value,
    materialName: (id) => materials.byId.get(id)?.name ?? '',
    materialNamed: materials.named,
  }));
  const requests = useMaterialRequests(list, notation, (place, text) => write({ ...place, texts: [[text]] }));
  const shown = usePartColumns(() => [...rows.value, rowAfter(rows.value.at(-1))]);
  const { cells } = shown;

  function namesOf(isEdging: boolean): string[] {
    const known = isEdging ? materials.ofKind('edging') : materials.ofKind('bars', 'panels', 'item');
    const asked = [...requests.open].filter((request) => request.isEdging === isEdging).map(({ material }) => material);
    return [
      ...new Set([...known.map(({ name }) => name), ...requests.names.value.filter((name) => asked.includes(name))]),
    ];
  }

  function suggestions(typed: string, isEdging: boolean): Suggestion[] {
    if (isEdging && isEdgeShorthand(typed)) return [];
    const create = (name: string): void => requests.add(name, isEdging, selection.active.value);
    return materialSuggestions(namesOf(isEdging), typed, create, isEdging);
  }

  const columns = computed(() =>
    cells.value.map((cell): GridColumn => {
      const plain = partColumn(cell, options.unit(), shown.panels.shown.value);
      const takesFormula = options.sizing?.() && ['length', 'width', 'quantity'].includes(cell);
      const column = takesFormula ? { ...plain, width: 'minmax(9rem, 12rem)' } : plain;
      const namesMaterial = cell === 'material' || isEdgeCell(cell);
      return namesMaterial ? { ...column, suggest: (typed) => suggestions(typed, isEdgeCell(cell)) } : column;
    }),
  );

  const findFaults = computed(() => faultFinder(materials.all, options.sizing?.()));
  const allFaults = computed(() => findFaults.value(rows.value));
  const faults = computed(() =>
    allFaults.value.filter(({ row: number, cell }) => {
      const row = rows.value[number - 1];
      // A material that is just being made is no fault.
      if (requests.names.value.includes(row.unread[cell] ?? '')) return false;
      return row.id !== unfinishedRowId.value || cellText(row, cell, notation.value).text;
    }),
  );
  const faultsByRow = computed(() => Map.groupBy(faults.value, (fault) => fault.rowId));

  const stock = useQuery('stock/list', () => ({}));
  const stockByMaterial = computed(() => Map.groupBy(stock.data.value ?? [], (row) => row.materialId));

  /** A new row takes the material of the row above, even one that is only a name so far, or the workshop's only one. */
  function rowAfter(above: PartRow | undefined): PartRow {
    if (above?.unread.material) return withText(emptyRow(), 'material', above.unread.material, notation.value);
    const all = materials.ofKind('bars', 'panels');
    return emptyRow(materials.byId.get(above?.materialId ?? 0) ?? (all.length === 1 ? all[0] : undefined));
  }

  function warningOf(row: PartRow): string | undefined {
    return sizeWarning(row, materials.byId, stockByMaterial.value.get(row.materialId ?? 0) ?? [], options.unit());
  }

  /** What a formula comes to with the variables' usual values. It stands left of the formula. */
  function resultOf(row: PartRow, sized: PartRow, cell: PartColumn): string | undefined {
    if (cell !== 'length' && cell !== 'width' && cell !== 'quantity') return undefined;
    if (row.unread[cell] === undefined || sized.unread[cell] !== undefined) return undefined;
    const { text } = cellText(sized, cell, notation.value);
    return text || cell === 'quantity' ? `${text || 0} =` : undefined;
  }

  function thicknessText(edgingId: number | null): string | undefined {
    const thickness = materials.byId.get(edgingId ?? 0)?.thickness;
    return thickness ? format.length(thickness, options.unit() === 'in' ? 'in' : 'mm') : undefined;
  }

  function cellsOf(position: number): GridCell[] {
    const row: PartRow | undefined = rows.value[position];
    if (!row) {
      const material = cellText(rowAfter(rows.value.at(-1)), 'material', notation.value).text;
      const placeholders: Partial<Record<ShownColumn, string>> = { label: t('parts.nextPart'), material };
      return cells.value.map((cell) => ({ text: '', placeholder: placeholders[cell] }));
    }
    const sizing = options.sizing?.();
    const sized = sizedRow(row, sizing);
    const materialId = row.materialId ?? 0;
    const allowance = options.keptAllowance?.(materialId) ?? materials.byId.get(materialId)?.allowance ?? 0;
    const oversized = {
      ...sized,
      length: sized.length && sized.length + allowance,
      width: sized.width && sized.width + allowance,
    };
    return cells.value.map((cell) => {
      if (cell === 'cut') {
        const size = cutSizeOfRow(oversized, materials.byId);
        return { text: size && Math.min(size.length, size.width) > 0 ? bareSize(size, options.unit()) : '' };
      }
      const fault = faultsByRow.value.get(row.id)?.find((each) => each.cell === cell);
      return {
        ...cellText(row, cell, notation.value),
        detail: resultOf(row, sized, cell),
        fault:
          fault &&
          say(formulaFault(row, fault.cell, sizing) ?? whyUnread(row, fault.cell, notation.value) ?? fault.message),
        warning: cell === 'length' ? warningOf(oversized) : undefined,
        lead: isEdgeCell(cell) ? thicknessText(cellValue(row, cell)) : undefined,
      };
    });
  }

  function edit(newRows: PartRow[]): void {
    if (newRows.length > LIMITS.partRows) notifyFailure({ code: 'limit.partRows' });
    else list.edit(newRows);
  }

  function write({ row: top, column, texts, foreign }: CellBlock): void {
    if (top === rows.value.length && texts.every((line) => line.join('').trim() === '')) return;
    // What is copied from another list must not be lost, or land in other cells, for want of its columns.
    if (!foreign && texts.flat().length > 1) shown.makeRoomFor(texts, column);
    const newRows = [...rows.value];
    texts.slice(0, LIMITS.partRows + 1).forEach((line, offset) => {
      const at = top + offset;
      newRows[at] ??= rowAfter(newRows.at(-1));
      const edging = (): string | undefined => lastEdging(newRows.slice(0, at + 1), notation.value, namesOf(true));
      cells.value.slice(column, column + line.length).forEach((shownCell, i) => {
        for (const [cell, text] of shownCell === 'cut' ? [] : expanded(shownCell, line[i], edging)) {
          newRows[at] = withText(newRows[at], cell, text, notation.value, foreign);
        }
      });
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

  const marks = computed(() =>
    marksOf({ parts: { rows: rows.value }, products: [] }, materials.isItem, options.marksEachRow?.()),
  );

  const content: GridContent = {
    get columns() {
      return columns.value;
    },
    get rowCount() {
      return rows.value.length + 1;
    },
    endsInNewRow: true,
    cellsOf,
    markOf: (row) => (options.lettered ? (marks.value.get(rows.value[row]) ?? null) : null),
    write,
    insertRow: (before) => edit(rows.value.toSpliced(before, 0, rowAfter(rows.value[before - 1]))),
    removeRows: (top, bottom) => edit(rows.value.toSpliced(top, bottom - top + 1)),
    takePaste,
  };
  const selection = useSelection(() => content);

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

  return { content, selection, columns: shown, requests, faults, goToFault };
}
