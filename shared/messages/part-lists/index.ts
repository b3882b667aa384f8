import { listColumnMessages } from './columns.ts';
import { listCommandMessages } from './command.ts';
import { listFaultMessages } from './faults.ts';
import { importMessages } from './preview.ts';
import { listSkipMessages } from './skipped.ts';
import { listWarningMessages } from './warnings.ts';

export const partListsMessages = {
  ...listFaultMessages,
  ...listSkipMessages,
  ...listWarningMessages,
  ...listColumnMessages,
  ...listCommandMessages,
  ...importMessages,
};
