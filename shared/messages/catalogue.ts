import { desktopMessages } from './desktop/index.ts';
import { handMessages } from './hand/index.ts';
import { officeMessages } from './office/index.ts';
import { paperMessages } from './paper/index.ts';
import { partListsMessages } from './part-lists/index.ts';
import { planningMessages } from './planning/index.ts';
import { rackMessages } from './rack/index.ts';
import { screensMessages } from './screens/index.ts';
import { valuesMessages } from './values/index.ts';
import { failureMessages } from './failures.ts';

export const catalogue = {
  ...failureMessages,
  ...valuesMessages,
  ...planningMessages,
  ...officeMessages,
  ...screensMessages,
  ...rackMessages,
  ...handMessages,
  ...partListsMessages,
  ...paperMessages,
  ...desktopMessages,
};

export type MessageCode = keyof typeof catalogue;
