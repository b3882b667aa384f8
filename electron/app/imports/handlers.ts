import type { Handlers } from '../../../shared/api/call.ts';
import type { importsCalls } from '../../../shared/api/imports.ts';
import type { Context } from '../context.ts';
import { undoAddition } from './add-rows.ts';
import { exportList } from './export-list.ts';
import { importList } from './import-list.ts';
import { previewList } from './preview.ts';

export function importsHandlers(context: Context): Handlers<typeof importsCalls> {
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
