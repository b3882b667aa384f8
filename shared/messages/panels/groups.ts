import { defineMessages } from '../define.ts';

export const grainGroupMessages = defineMessages({
  'uncutView.group': {
    en: 'the fronts of its grain group fit no sheet together',
    hr: 'fronte njegove grupe goda ne stanu zajedno ni na jednu ploču',
    de: 'die Fronten seiner Maserungsgruppe passen zusammen auf keine Platte',
  },
  'paper.uncut.group': {
    en: 'the fronts of its grain group fit no sheet together',
    hr: 'fronte njegove grupe goda ne stanu zajedno ni na jednu ploču',
    de: 'die Fronten seiner Maserungsgruppe passen zusammen auf keine Platte',
  },
});
