import { defineMessages } from '../define.ts';
import { mitreMessages } from './mitres.ts';

export const diagramMessages = defineMessages({
  ...mitreMessages,
  'diagram.trim': { en: 'trim {length}', hr: 'obrez {length}', de: 'Anschnitt {length}' },
  'diagram.scrap': { en: 'scrap {length}', hr: 'otpad {length}', de: 'Abfall {length}' },
  'diagram.offcut': { en: 'offcut {length}', hr: 'iskoristivi ostatak {length}', de: 'Reststück {length}' },
});
