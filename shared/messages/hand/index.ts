import { editorMessages } from './editor.ts';
import { outcomeMessages } from './outcomes.ts';

export const handMessages = { ...editorMessages, ...outcomeMessages };
