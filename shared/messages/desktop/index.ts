import { doorMessages } from './doors.ts';
import { storageMessages } from './storage.ts';

export const desktopMessages = { ...doorMessages, ...storageMessages };
