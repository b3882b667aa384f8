import { diagramMessages } from './diagram.ts';
import { frameMessages } from './frame.ts';
import { welcomeMessages } from './welcome.ts';

export const screensMessages = {
  ...diagramMessages,
  ...frameMessages,
  ...welcomeMessages,
};
