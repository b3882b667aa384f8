import { shallowReactive } from 'vue';
import type { RowChanges } from './row-changes.ts';

export interface EditStep {
  forward: RowChanges;
  back: RowChanges;
}

/** An import also makes materials, so the main process undoes it. Once `rowId` is gone, it has been undone. */
export interface ImportStep {
  undo(): Promise<unknown>;
  rowId: string;
}

export interface UndoHistory {
  done: (EditStep | ImportStep)[];
  undone: EditStep[];
}

const MOST_STEPS = 200;
let last: { listId: number; history: UndoHistory } | undefined;

/** That of the list opened last is kept, so that undo still works after a look at the plan or the stock. */
export function historyOf(listId: number): UndoHistory {
  if (last?.listId !== listId) last = { listId, history: shallowReactive({ done: [], undone: [] }) };
  return last.history;
}

export function record(history: UndoHistory, step: EditStep | ImportStep): void {
  history.done = [...history.done, step].slice(-MOST_STEPS);
  history.undone = [];
}
