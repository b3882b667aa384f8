import { shallowReactive, type Ref } from 'vue';
import type { PartRow } from '../../../shared/api/parts.ts';
import { changesBetween, isNoChange, type RowChanges } from '../../stores/row-changes.ts';

export interface EditStep {
  forward: RowChanges;
  back: RowChanges;
}

/** An import also makes materials, so the main process undoes it. Once `rowId` is gone, it has been undone. */
export interface ImportStep {
  undo(): Promise<unknown>;
  rowId?: string;
}

export interface UndoHistory {
  done: (EditStep | ImportStep)[];
  undone: EditStep[];
}

const MAX_STEPS = 200;
let last: { listId: number; rows: Readonly<Ref<PartRow[]>>; history: UndoHistory } | undefined;

/** That of the list opened last is kept while its rows stay the same, so that undo still works after a look at the plan. */
export function historyOf(listId: number, rows: Readonly<Ref<PartRow[]>>): UndoHistory {
  const kept = last?.listId === listId && isNoChange(changesBetween(last.rows.value, rows.value)) && last.history;
  last = { listId, rows, history: kept || shallowReactive({ done: [], undone: [] }) };
  return last.history;
}

export function record(history: UndoHistory, step: EditStep | ImportStep): void {
  history.done = [...history.done, step].slice(-MAX_STEPS);
  history.undone = [];
}
