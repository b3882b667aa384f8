import type { CallInput } from '../../shared/api/contract.ts';
import type { ImportedList } from '../../shared/api/imports.ts';
import type { Outcome } from '../../shared/failure.ts';
import { t } from '../composables/text.ts';
import { usePartLists } from './part-lists.ts';
import { send } from './queries.ts';
import { useUndo } from './undo.ts';

/** Adds a list, as one step of undo. `show` runs first, and may go to the screen whose history is to hold that step. */
export function importList(
  input: CallInput<'list/import'>,
  show: (list: ImportedList) => Promise<unknown>,
  afterUndo: (list: ImportedList) => unknown,
): Promise<Outcome<ImportedList>> {
  const { changeStored } = usePartLists();
  return changeStored(() =>
    send('list/import', input, async (list) => {
      await show(list);
      const { id } = list;
      useUndo().history.record({
        undo: () => changeStored(() => send('list/undo', { id }, () => afterUndo(list))),
        redo: () => changeStored(() => send('list/redo', { id })),
        doneText: t('import.done', { count: list.rows }),
        undoneText: t('import.undone'),
      });
    }),
  );
}
