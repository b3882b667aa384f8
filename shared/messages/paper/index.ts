import { columnMessages } from './columns.ts';
import { cutSheetMessages } from './cut-sheet.ts';

export const paperMessages = { ...cutSheetMessages, ...columnMessages };
