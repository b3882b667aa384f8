import { diagramMessages } from './diagram.ts';
import { editorMessages } from './editor.ts';
import { frameMessages } from './frame.ts';
import { partsMessages } from './parts.ts';
import { planViewMessages } from './plan-view.ts';
import { roundingMessages } from './rounding.ts';
import { welcomeMessages } from './welcome.ts';
import { workshopMessages } from './workshop.ts';

export const screensMessages = {
  ...diagramMessages,
  ...editorMessages,
  ...frameMessages,
  ...partsMessages,
  ...planViewMessages,
  ...roundingMessages,
  ...welcomeMessages,
  ...workshopMessages,
};
