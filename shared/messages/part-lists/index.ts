import { listColumnMessages } from './columns.ts';
import { listCommandMessages } from './command.ts';
import { listFaultMessages } from './faults.ts';
import { importMessages } from './preview.ts';
import { listRemarkMessages } from './remarks.ts';

export const partListsMessages = {
  ...listFaultMessages,
  ...listRemarkMessages,
  ...listColumnMessages,
  ...listCommandMessages,
  ...importMessages,
};
