import { defineMessages } from '../define.ts';

export const officeMessages = defineMessages({});
