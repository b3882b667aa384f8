import { defineMessages } from '../define.ts';

export const desktopMessages = defineMessages({});
