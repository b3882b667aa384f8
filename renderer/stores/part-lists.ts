import { shallowRef, watch, type Ref } from 'vue';
import type { PartList, PartRow } from '../../shared/api/parts.ts';
import type { Message } from '../../shared/messages/translate.ts';
import { api } from '../transport/api.ts';
import { useMaterials } from './materials.ts';
import { notifyFailure } from '../composables/outcome.ts';
import { useAutosave, type Autosave } from '../composables/use-autosave.ts';
import { changesBetween, isNoChange, mergeRows, withChanges, type RowChanges } from './row-changes.ts';
import { historyOf, record, type EditStep, type ImportStep, type UndoHistory } from '../features/parts/undo-history.ts';

export interface EditedPartList {
  rows: Readonly<Ref<readonly PartRow[]>>;
  history: UndoHistory;
  autosave: Autosave;
  /** Set once another window's changes have been merged in: the rows in which both changed the same cell. */
  clashes: Ref<number[] | null>;
  /** Hears of each such merge, with the rows as they were before it. */
  onMerge(listener: (before: readonly PartRow[]) => void): void;
  /** One step of undo. */
  edit(rows: readonly PartRow[]): void;
  /** Both give the changes that they made. */
  undo(): Promise<RowChanges | undefined>;
  redo(): RowChanges | undefined;
  reload(): Promise<void>;
  recordImport(undo: () => Promise<unknown>): Promise<void>;
}

/** The rows on the screen, which save themselves. `lastRead` is the list as its owner has last read it. */
export function usePartList(lastRead: () => PartList, onSaved: (list: PartList) => void): EditedPartList {
  const list = lastRead();
  const materials = useMaterials();
  const rows = shallowRef<PartRow[]>(list.rows);
  const clashes = shallowRef<number[] | null>(null);
  const history = historyOf(list.id, rows);
  const mergeListeners: ((before: readonly PartRow[]) => void)[] = [];
  let saved = list;
  let ownReloads = 0;

  const isUnsaved = (): boolean => !isNoChange(changesBetween(saved.rows, rows.value));
  const autosave = useAutosave(isUnsaved, send);

  async function send(): Promise<Message | null> {
    const sent = rows.value;
    const changes = changesBetween(saved.rows, sent);
    const outcome = await api['parts/save']({ listId: list.id, revision: saved.revision, ...changes });
    if (!outcome.ok) return outcome.failure.code === 'edit.stale' ? read(mergeOtherWindow) : outcome.failure;
    saved = { id: list.id, revision: outcome.value.revision, rows: sent };
    onSaved(saved);
    return null;
  }

  async function read(take: (stored: PartList) => void): Promise<Message | null> {
    const [stored] = await Promise.all([api['parts/get']({ listId: list.id }), materials.reload()]);
    if (stored.ok) take(stored.value);
    return stored.ok ? null : stored.failure;
  }

  /** Gives the rows that clash. */
  function merge(stored: PartList): number[] {
    const merged = mergeRows(saved.rows, rows.value, stored.rows);
    saved = stored;
    rows.value = merged.rows;
    onSaved(saved);
    return merged.clashes;
  }

  /** Its revision may be lower than ours, where that window has restored a backup. */
  function mergeOtherWindow(stored: PartList): void {
    const before = rows.value;
    clashes.value = merge(stored);
    // Older steps would put whole rows back over the other window's work.
    history.done = [];
    history.undone = [];
    if (isUnsaved()) record(history, stepBetween(saved.rows, rows.value));
    for (const listener of mergeListeners) listener(before);
  }

  function mergeImport(stored: PartList): void {
    if (stored.revision <= saved.revision) return;
    merge(stored);
    const ids = new Set(rows.value.map((row) => row.id));
    history.done = history.done.filter((step) => 'back' in step || !step.rowId || ids.has(step.rowId));
  }

  /** Takes in what this window has changed through the main process: an import, or its undo. */
  async function reload(change?: () => Promise<unknown>): Promise<void> {
    ownReloads++;
    await change?.();
    const failure = await read(mergeImport);
    ownReloads--;
    if (failure) notifyFailure(failure);
  }

  function apply(changes: RowChanges): RowChanges {
    rows.value = withChanges(rows.value, changes);
    void autosave.save();
    return changes;
  }

  function edit(newRows: readonly PartRow[]): void {
    const step = stepBetween(rows.value, newRows);
    if (isNoChange(step.forward)) return;
    record(history, step);
    rows.value = [...newRows];
    void autosave.save();
  }

  async function undo(): Promise<RowChanges | undefined> {
    const step = history.done.at(-1);
    history.done = history.done.slice(0, -1);
    if (!step) return;
    if ('back' in step) {
      history.undone = [...history.undone, step];
      return apply(step.back);
    }
    history.undone = [];
    await autosave.save();
    await reload(step.undo);
  }

  function redo(): RowChanges | undefined {
    const step = history.undone.at(-1);
    if (!step) return;
    history.undone = history.undone.slice(0, -1);
    history.done = [...history.done, step];
    return apply(step.forward);
  }

  async function recordImport(undoImport: () => Promise<unknown>): Promise<void> {
    // Before the rows are read, or an undo as they appear would take back an earlier step.
    const step: ImportStep = { undo: undoImport };
    record(history, step);
    await reload();
    step.rowId = saved.rows.at(-1)?.id;
  }

  // While a call of ours is under way, a newer revision may be our own.
  watch(lastRead, (stored) => {
    if (stored.revision <= saved.revision || autosave.saving.value || ownReloads > 0) return;
    mergeOtherWindow(stored);
    void materials.reload();
  });

  const onMerge: EditedPartList['onMerge'] = (listener) => void mergeListeners.push(listener);
  return { rows, history, autosave, clashes, onMerge, edit, undo, redo, reload, recordImport };
}

function stepBetween(before: readonly PartRow[], after: readonly PartRow[]): EditStep {
  return { forward: changesBetween(before, after), back: changesBetween(after, before) };
}
