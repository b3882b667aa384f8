import { defineMessages } from '../define.ts';

export const screensMessages = defineMessages({});
