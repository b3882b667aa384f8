import { defineMessages } from '../define.ts';

export const rackMessages = defineMessages({});
