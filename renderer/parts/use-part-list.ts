import { shallowRef, type Ref } from 'vue';
import type { PartList, PartRow } from '../../shared/api/parts.ts';
import type { Message } from '../../shared/messages/translate.ts';
import { api } from '../api.ts';
import { useMaterials } from '../stores/materials.ts';
import { notifyFailure } from '../ui/outcome.ts';
import { useAutosave, type Autosave } from '../ui/use-autosave.ts';
import { changesBetween, isNoChange, mergeRows, withChanges, type RowChanges } from './row-changes.ts';
import { historyOf, record, type EditStep, type UndoHistory } from './undo-history.ts';

export interface EditedPartList {
  rows: Readonly<Ref<readonly PartRow[]>>;
  history: UndoHistory;
  autosave: Autosave;
  /** Set once another window's changes have been merged in: the rows in which both changed the same cell. */
  clashes: Ref<number[] | null>;
  /** One step of undo. */
  edit(rows: readonly PartRow[]): void;
  /** Both give the changes that they made. */
  undo(): Promise<RowChanges | undefined>;
  redo(): RowChanges | undefined;
  reload(): Promise<void>;
  recordImport(undo: () => Promise<unknown>): Promise<void>;
}

/** The rows on the screen, which save themselves. */
export function usePartList(list: PartList, onSaved: (list: PartList) => void): EditedPartList {
  const materials = useMaterials();
  const rows = shallowRef<PartRow[]>(list.rows);
  const clashes = shallowRef<number[] | null>(null);
  const history = historyOf(list.id);
  let saved = list;

  const autosave = useAutosave(() => !isNoChange(changesBetween(saved.rows, rows.value)), send);

  async function send(): Promise<Message | null> {
    const sent = rows.value;
    const changes = changesBetween(saved.rows, sent);
    const outcome = await api['parts/save']({ listId: list.id, revision: saved.revision, ...changes });
    if (!outcome.ok) return outcome.failure.code === 'edit.stale' ? mergeStored(true) : outcome.failure;
    saved = { id: list.id, revision: outcome.value.revision, rows: sent };
    onSaved(saved);
    return null;
  }

  async function mergeStored(fromOtherWindow: boolean): Promise<Message | null> {
    const [stored] = await Promise.all([api['parts/get']({ listId: list.id }), materials.reload()]);
    if (!stored.ok) return stored.failure;
    if (stored.value.revision <= saved.revision) return null;
    const merged = mergeRows(saved.rows, rows.value, stored.value.rows);
    saved = stored.value;
    rows.value = merged.rows;
    const ids = new Set(merged.rows.map((row) => row.id));
    history.done = history.done.filter((step) => !('rowId' in step) || ids.has(step.rowId));
    if (fromOtherWindow) {
      clashes.value = merged.clashes;
      // Older steps would put whole rows back over the other window's work.
      history.done = [];
      record(history, stepBetween(saved.rows, merged.rows));
    }
    onSaved(saved);
    return null;
  }

  async function reload(): Promise<void> {
    const failure = await mergeStored(false);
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
    await step.undo();
    await reload();
  }

  function redo(): RowChanges | undefined {
    const step = history.undone.at(-1);
    if (!step) return;
    history.undone = history.undone.slice(0, -1);
    history.done = [...history.done, step];
    return apply(step.forward);
  }

  async function recordImport(undoImport: () => Promise<unknown>): Promise<void> {
    await reload();
    const lastRow = saved.rows.at(-1);
    if (lastRow) record(history, { undo: undoImport, rowId: lastRow.id });
  }

  return { rows, history, autosave, clashes, edit, undo, redo, reload, recordImport };
}

function stepBetween(before: readonly PartRow[], after: readonly PartRow[]): EditStep {
  return { forward: changesBetween(before, after), back: changesBetween(after, before) };
}
