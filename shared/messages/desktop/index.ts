import { doorMessages } from './doors.ts';
import { shellMessages } from './shell.ts';
import { storageMessages } from './storage.ts';

export const desktopMessages = { ...doorMessages, ...shellMessages, ...storageMessages };
