import { defineMessages } from '../define.ts';

export const paperMessages = defineMessages({});
