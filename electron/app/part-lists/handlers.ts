import type { Handlers } from '../../../shared/api/call.ts';
import type { partListsCalls } from '../../../shared/api/part-lists.ts';
import type { Context } from '../context.ts';

export const partListsHandlers: (context: Context) => Handlers<typeof partListsCalls> = () => ({});
