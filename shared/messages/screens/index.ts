import { diagramMessages } from './diagram.ts';
import { frameMessages } from './frame.ts';
import { partsMessages } from './parts.ts';
import { welcomeMessages } from './welcome.ts';

export const screensMessages = {
  ...diagramMessages,
  ...frameMessages,
  ...partsMessages,
  ...welcomeMessages,
};
