import { defineMessages } from '../define.ts';

export const partListsMessages = defineMessages({});
