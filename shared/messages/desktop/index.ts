import { dataViewMessages } from './data-views.ts';
import { doorMessages } from './doors.ts';
import { helpMessages } from './help.ts';
import { shellMessages } from './shell.ts';
import { storageMessages } from './storage.ts';

export const desktopMessages = {
  ...dataViewMessages,
  ...doorMessages,
  ...helpMessages,
  ...shellMessages,
  ...storageMessages,
};
