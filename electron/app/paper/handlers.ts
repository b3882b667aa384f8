import type { Handlers } from '../../../shared/api/call.ts';
import type { paperCalls } from '../../../shared/api/paper.ts';
import type { Context } from '../context.ts';

export const paperHandlers: (context: Context) => Handlers<typeof paperCalls> = () => ({});
