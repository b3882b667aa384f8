import { computed, shallowReactive, watch, type ComputedRef } from 'vue';
import type { StockFields, StockRow } from '../../../shared/api/stock.ts';
import { fail, succeed, type Outcome } from '../../../shared/failure.ts';
import type { MaterialKind } from '../../../shared/kinds/material-settings.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import { rowsThatFollow, type Rate } from '../../../shared/prices/rate.ts';
import type { StockKind } from '../../../shared/values/stock-kind.ts';
import { textOfCells } from '../../components/grid/clipboard-text.ts';
import { cellName, type CellBlock, type GridCell, type GridContent } from '../../components/grid/grid.ts';
import { useSelection, type GridSelection } from '../../components/grid/use-selection.ts';
import { notifyFailure } from '../../composables/outcome.ts';
import { holdScreenWhile, registerPendingSave } from '../../composables/pending-saves.ts';
import { say, t } from '../../composables/text.ts';
import { createAutosave, useAutosave, type Autosave } from '../../composables/use-autosave.ts';
import { useRack, type StockEdit } from '../../stores/rack.ts';
import { stockName } from '../../stores/stock-name.ts';
import { useUndo } from '../../stores/undo.ts';
import { gridColumn, pricedFields, readStockCell, stockCell, type StockColumn } from './stock-columns.ts';

interface Options {
  kind: StockKind;
  materialKind: MaterialKind;
  columns: readonly StockColumn[];
  rows(): readonly StockRow[];
  isShown(row: StockRow): boolean;
  /** Offers a new row of this material. */
  materialId?: number;
  importText(text: string): void;
}

/** Texts that are typed and not yet stored, by column. */
type Typed = Partial<Record<StockColumn, string>>;

/** One step of undo that waits to be saved. */
interface Pending {
  rows: { key: symbol; typed: Typed }[];
  /** Set for a new row, so that trying again cannot add it twice. */
  actionId?: string;
}

interface StockGrid {
  content: GridContent;
  selection: GridSelection;
  autosave: Autosave;
  /** Undefined for a row that is not stored yet. */
  rowAt(position: number): StockRow | undefined;
  /** The first cell that cannot be saved as it is, and why. */
  fault: ComputedRef<string | undefined>;
  /** What another window has saved, where a save was refused for that. */
  conflict: ComputedRef<string | undefined>;
  /** Adds the rows that have been typed, but for the one at `except`. */
  addNewRows(except?: number): void;
  /** Drops what is typed and will not save itself, and says whether there was any. */
  discard(): boolean;
}

/** Shows stock rows as a grid. An edit is saved at once; a new row when it is left. */
export function useStockGrid({ kind, materialKind, columns, materialId, ...options }: Options): StockGrid {
  const rack = useRack();
  const stored = computed(() => new Map(options.rows().map((row) => [rack.keyOf(row), row])));
  /** Unreadable cells, and new rows until they are left. */
  const drafts = shallowReactive(new Map<symbol, Typed>());
  const queue = shallowReactive<Pending[]>([]);
  const autosave = useAutosave(createAutosave(() => queue.length > 0, saveNext));

  // Rows keep their places while they are on the screen, and new ones come last.
  const seen = new Set<symbol>();
  const keys = computed(() => {
    const queued = queue.flatMap(({ rows }) => rows.map(({ key }) => key));
    const shown = [...stored.value].flatMap(([key, row]) => (options.isShown(row) ? [key] : []));
    const present = new Set([...shown, ...queued, ...drafts.keys()]);
    for (const key of [...stored.value.keys(), ...present]) seen.add(key);
    return [...seen].filter((key) => present.has(key));
  });
  const queuedTexts = computed(() => {
    const texts = new Map<symbol, Typed>();
    for (const { key, typed } of queue.flatMap(({ rows }) => rows)) texts.set(key, { ...texts.get(key), ...typed });
    return texts;
  });
  const noSize: Typed = { length: '', ...(materialKind === 'panels' && { width: '' }) };
  const isNew = (key: symbol): boolean => !stored.value.has(key) && !queuedTexts.value.has(key);
  const rowAt = (position: number): StockRow | undefined => stored.value.get(keys.value[position]);
  const entriesOf = (typed: Typed): [StockColumn, string][] => Object.entries(typed) as [StockColumn, string][];

  function read(typed: Typed, row?: StockRow): Outcome<Partial<StockFields>> {
    const cells = entriesOf(typed).map(([column, text]) => readStockCell(text, column, row));
    return cells.find(({ ok }) => !ok) ?? succeed(Object.assign({}, ...cells.map((cell) => cell.ok && cell.value)));
  }

  function cellsOf(position: number): GridCell[] {
    const [key, row] = [keys.value[position], rowAt(position)];
    const typed = { ...queuedTexts.value.get(key), ...drafts.get(key) };
    const placeholders: Typed = { length: t('rack.newLength'), onHand: kind === 'bar' ? '0' : '1' };
    return columns.map((column) => {
      const text = typed[column];
      if (text === undefined && row) return stockCell(row, column);
      if (text === undefined) return { text: column === 'canBuy' ? '1' : '', placeholder: placeholders[column] };
      const reading = readStockCell(text, column, row);
      const isYetToCome = text === '' && !row && position === selection.active.value.row;
      return { text, fault: reading.ok || isYetToCome ? undefined : say(reading.failure) };
    });
  }

  function enqueue(pending: Pending): void {
    queue.push(pending);
    useUndo().history.waitFor(autosave.save());
  }

  async function saveNext(): Promise<Message | null> {
    const [pending] = queue;
    const outcome = await save(pending);
    if (!outcome.ok) return outcome.failure;
    if (queue[0] === pending) queue.shift();
    return null;
  }

  /** On the rows as they stand by now, since an earlier edit has raised their revisions. */
  async function save({ rows, actionId }: Pending): Promise<Outcome<unknown>> {
    const edits: StockEdit[] = [];
    for (const { key, typed } of rows) {
      const row = stored.value.get(key);
      const fields = read(typed, actionId ? undefined : row);
      if (!fields.ok) return fields;
      if (actionId && materialId) return rack.add(key, { length: 0, ...fields.value, actionId, materialId, kind });
      if (!row) return fail('rack.rowGone');
      edits.push({ row, changes: fields.value });
    }
    const [{ row, changes }] = edits;
    if (rows.length > 1 || entriesOf(rows[0].typed).length > 1)
      return rack.save(edits, (count) => t('rack.pasted', { count }));
    const followers = changes.rate && kind === 'bar' ? editsThatFollow(row, changes.rate) : [];
    if (followers.length > 0) return rack.save([...edits, ...followers], (count) => t('price.spread', { count }));
    if (changes.onHand === undefined) return rack.save(edits);
    return rack.correction(row, { actionId: crypto.randomUUID(), count: changes.onHand, note: '' });
  }

  function editsThatFollow(given: StockRow, rate: Rate): StockEdit[] {
    return rowsThatFollow(options.rows(), given).flatMap((row) => {
      const fields = pricedFields(rate, row);
      return fields.ok ? { row, changes: fields.value } : [];
    });
  }

  function addNewRows(except = -1): void {
    for (const [key, typed] of drafts) {
      if (!isNew(key) || key === keys.value[except] || !read(typed).ok) continue;
      enqueue({ rows: [{ key, typed }], actionId: crypto.randomUUID() });
      drafts.delete(key);
    }
  }

  function setDraft(key: symbol, typed: Typed): void {
    const entries = entriesOf(typed).filter(([, text]) => text !== undefined);
    if (entries.some(([, text]) => text !== '' || !isNew(key))) drafts.set(key, Object.fromEntries(entries));
    else drafts.delete(key);
  }

  function writeCell(key: symbol, column: StockColumn, text: string): void {
    const draft = drafts.get(key);
    // A new row cannot do without its size, and takes the usual value for any other empty cell.
    if (isNew(key)) return setDraft(key, { ...noSize, ...draft, [column]: text || noSize[column] });
    const isReadable = readStockCell(text, column, stored.value.get(key)).ok;
    setDraft(key, { ...draft, [column]: isReadable ? undefined : text });
    if (isReadable) enqueue({ rows: [{ key, typed: { [column]: text } }] });
  }

  /** Whole or not at all. A blank cell changes nothing, unless the block is one that empties cells. */
  function writeBlock({ row: top, column: left, texts }: CellBlock): void {
    const isEmptying = texts.flat().every((text) => text.trim() === '');
    const count = keys.value.length - top;
    if (!rowAt(top) && isEmptying) return void drafts.delete(keys.value[top]);
    if (!rowAt(top)) return options.importText(textOfCells(texts));
    if (texts.length > count)
      return notifyFailure({ code: 'rack.pasteTooTall', values: { pasted: texts.length, count } });
    const rows = texts.map((_, down) => ({ key: keys.value[top + down], typed: {} as Typed }));
    for (const [down, { key, typed }] of rows.entries()) {
      for (const [across, column] of columns.slice(left, left + texts[down].length).entries()) {
        const text = texts[down][across].trim();
        if (content.columns[left + across].kind === 'readOnly' || (text === '' && (!isEmptying || column in noSize)))
          continue;
        const reading = readStockCell(text, column, stored.value.get(key));
        const cell = (): string => cellName(content, { row: top + down, column: left + across });
        if (!reading.ok)
          return notifyFailure({ code: 'rack.pasteUnread', values: { cell: cell(), reason: say(reading.failure) } });
        typed[column] = text;
      }
    }
    for (const { key, typed } of rows)
      setDraft(key, Object.fromEntries(entriesOf(drafts.get(key) ?? {}).filter(([column]) => !(column in typed))));
    enqueue({ rows });
  }

  const gridColumns = computed(() =>
    columns.map((column) => {
      const isByRate = column === 'barPrice' && options.rows().some(({ rate }) => rate);
      return { ...gridColumn(column, kind, materialKind), ...(isByRate && { label: t('rack.price') }) };
    }),
  );
  const content: GridContent = {
    get columns() {
      return gridColumns.value;
    },
    get rowCount() {
      return materialId ? keys.value.length + 1 : Math.max(1, keys.value.length);
    },
    endsInNewRow: Boolean(materialId),
    cellsOf,
    nameOf(position) {
      const row = rowAt(position);
      return row ? stockName(row) : t(`rack.new.${kind}`, { kind: materialKind });
    },
    write(block) {
      const { row, column, texts } = block;
      if (row >= keys.value.length && !materialId) return;
      if (texts.flat().length > 1) writeBlock(block);
      else if (content.columns[column].kind !== 'readOnly')
        writeCell(keys.value[row] ?? Symbol(), columns[column], texts[0][0].trim());
    },
    removeRows(top, bottom) {
      const removed = keys.value.slice(top, bottom + 1);
      const rows = removed.flatMap((key) => stored.value.get(key) ?? []);
      for (const key of removed) drafts.delete(key);
      if (rows.length > 0) void rack.remove(rows);
    },
  };
  const selection = useSelection(() => content);

  const fault = computed(() => {
    const places = [...drafts.keys()].flatMap((key) => {
      const row = keys.value.indexOf(key);
      return cellsOf(row).flatMap(({ fault }, column) =>
        fault ? [`${cellName(content, { row, column })}. ${fault}`] : [],
      );
    });
    return places.at(0);
  });

  const conflict = computed(() => {
    if (autosave.failure.value?.code !== 'edit.stale') return undefined;
    const cells = (queue.at(0)?.rows ?? []).flatMap(({ key, typed }) =>
      entriesOf(typed).map(([column]) => ({ key, column })),
    );
    const row = cells.length === 1 && cells[0].column !== 'canBuy' && stored.value.get(cells[0].key);
    const value = row && stockCell(row, cells[0].column).text;
    return value ? t('rack.staleValueNow', { value }) : t('rack.staleValue');
  });

  function discard(): boolean {
    const [hadDrafts, hadFailed] = [drafts.size > 0, autosave.failure.value !== null];
    drafts.clear();
    if (hadFailed) {
      queue.shift();
      void autosave.retry();
    }
    return hadDrafts || hadFailed;
  }

  watch(selection.active, ({ row }) => addNewRows(row), { flush: 'sync' });
  registerPendingSave(() => addNewRows());
  holdScreenWhile(() => drafts.size > 0);

  return { content, selection, autosave, rowAt, fault, conflict, addNewRows, discard };
}
