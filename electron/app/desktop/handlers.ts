import type { Handlers } from '../../../shared/api/call.ts';
import type { desktopCalls } from '../../../shared/api/desktop.ts';
import type { Context } from '../context.ts';

export const desktopHandlers: (context: Context) => Handlers<typeof desktopCalls> = () => ({});
