import { columnMessages } from './columns.ts';
import { cutSheetMessages } from './cut-sheet.ts';
import { labelMessages } from './labels.ts';
import { printingMessages } from './printing.ts';
import { purchaseMessages } from './purchases.ts';

export const paperMessages = {
  ...cutSheetMessages,
  ...columnMessages,
  ...labelMessages,
  ...purchaseMessages,
  ...printingMessages,
};
