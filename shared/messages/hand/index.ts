import { defineMessages } from '../define.ts';

export const handMessages = defineMessages({});
