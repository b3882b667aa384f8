import { frameMessages } from './frame.ts';

export const screensMessages = {
  ...frameMessages,
};
