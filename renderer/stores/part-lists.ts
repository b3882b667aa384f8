import { defineStore } from 'pinia';
import { shallowRef, watch, nextTick, onScopeDispose, type Ref } from 'vue';
import type { PartRow, PartList } from '../../shared/api/parts.ts';
import type { Message } from '../../shared/messages/translate.ts';
import { type Autosave, createAutosave, useAutosave } from '../composables/use-autosave.ts';
import { invalidate, send } from './queries.ts';
import { changesBetween, isNoChange, mergeRows } from './row-changes.ts';
import { useUndo } from './undo.ts';

/** A list of parts as it stands on the screen. It saves itself, and takes in what another window has saved. */
export interface PartListDraft {
  rows: Readonly<Ref<readonly PartRow[]>>;
  autosave: Autosave;
  /** Set by each merge of another window's edits: the rows before it, and those in which both changed one cell. */
  merged: Ref<{ before: readonly PartRow[]; clashes: number[] } | null>;
  /** The first row that the last undo or redo changed. */
  restored: Readonly<Ref<{ rowId?: string }>>;
  /** One step of undo. */
  edit(rows: readonly PartRow[]): void;
  /** Takes the list as a query has read it. */
  accept(stored: PartList, quietly: boolean): void;
}

function createDraft(list: PartList): PartListDraft {
  const undo = useUndo();
  const listId = list.id;
  const rows = shallowRef<readonly PartRow[]>(list.rows);
  const merged: PartListDraft['merged'] = shallowRef(null);
  const restored = shallowRef({});
  let saved: { revision: number; rows: readonly PartRow[] } = list;
  /** Set while the stored list must be read before anything is written. */
  let pendingRead: { quietly: boolean } | null = null;

  const isEdited = (): boolean => !isNoChange(changesBetween(saved.rows, rows.value));
  const autosave = createAutosave(
    () => pendingRead !== null || isEdited(),
    () => (pendingRead ? read(pendingRead.quietly) : write()),
  );

  async function write(): Promise<Message | null> {
    const sent = rows.value;
    const outcome = await send('parts/save', { listId, revision: saved.revision, ...changesBetween(saved.rows, sent) });
    if (outcome.ok) saved = { revision: outcome.value.revision, rows: sent };
    else if (outcome.failure.code === 'edit.stale') pendingRead = { quietly: false };
    else return outcome.failure;
    return null;
  }

  async function read(quietly: boolean): Promise<Message | null> {
    const [outcome] = await Promise.all([send('parts/get', { listId }), invalidate(['material/list'])]);
    if (!outcome.ok) return outcome.failure;
    pendingRead = null;
    if (outcome.value.revision !== saved.revision) merge(outcome.value, quietly);
    return null;
  }

  function merge(stored: PartList, quietly: boolean): void {
    const before = rows.value;
    const { rows: both, clashes } = mergeRows(saved.rows, before, stored.rows);
    [saved, rows.value] = [stored, both];
    if (quietly) return;
    merged.value = { before, clashes };
    // Older steps would put old values back over the other window's. The one step that is left gives way to it.
    undo.history.clear();
    if (isEdited()) record(stored.rows, both);
  }

  function accept(stored: PartList, quietly: boolean): void {
    if (stored.revision === saved.revision) return;
    // Otherwise the answer may be older than our own last save, or come from a restored backup. Reading again tells.
    if (stored.revision > saved.revision && !autosave.saving.value) merge(stored, quietly);
    else pendingRead ??= { quietly };
    void autosave.save();
  }

  function record(before: readonly PartRow[], after: readonly PartRow[]): void {
    const move = (from: readonly PartRow[], to: readonly PartRow[]) => (): void => {
      rows.value = rows.value === from ? to : mergeRows(from, to, rows.value).rows;
      restored.value = { rowId: changesBetween(from, to).put.at(0)?.id };
      void autosave.save();
    };
    undo.history.record({ undo: move(after, before), redo: move(before, after) });
  }

  function edit(newRows: readonly PartRow[]): void {
    if (isNoChange(changesBetween(rows.value, newRows))) return;
    record(rows.value, newRows);
    rows.value = newRows;
    void autosave.save();
  }

  return { rows, autosave, merged, restored, edit, accept };
}

/** A draft outlives its table, as the steps of undo that change it do. */
export const usePartLists = defineStore('part-lists', () => {
  const drafts = new Map<number, PartListDraft>();
  let ownChanges = 0;

  /** For the table of one list. `stored` is that list as its query has last read it. */
  function useDraft(stored: () => PartList): PartListDraft {
    const { id } = stored();
    const draft = drafts.get(id) ?? createDraft(stored());
    const { history } = useUndo();
    drafts.set(id, draft);
    draft.merged.value = null;
    draft.accept(stored(), true);
    watch(stored, (list) => draft.accept(list, ownChanges > 0));
    useAutosave(draft.autosave);
    onScopeDispose(() => {
      if (!draft.autosave.failure.value) return;
      // The user has chosen to leave without these edits.
      drafts.delete(id);
      history.clear();
    });
    return draft;
  }

  /** Wraps a call that changes stored lists, as an import does, so that it is not taken for another window's work. */
  async function changeStored<Value>(change: () => Promise<Value>): Promise<Value> {
    await Promise.all([...drafts.values()].map(({ autosave }) => autosave.save()));
    ownChanges++;
    const value = await change();
    await nextTick();
    ownChanges--;
    return value;
  }

  return { useDraft, changeStored };
});
