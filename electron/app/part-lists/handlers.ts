import type { Handlers } from '../../../shared/api/call.ts';
import type { partListsCalls } from '../../../shared/api/part-lists.ts';
import { undoAddition } from '../additions/add.ts';
import type { Context } from '../context.ts';
import { exportList } from './export-list.ts';
import { importList } from './import-list.ts';
import { previewList } from './preview.ts';

export function partListsHandlers(context: Context): Handlers<typeof partListsCalls> {
  return {
    'list/preview': (source) => previewList(context, source),
    'list/import': (input) => importList(context, input),
    'list/undo': ({ id }) => {
      undoAddition(context, id);
      return null;
    },
    'list/export': (input) => exportList(context, input),
  };
}
