import { defineMessages } from '../define.ts';

export const valuesMessages = defineMessages({});
