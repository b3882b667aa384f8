import { defineMessages } from '../define.ts';

export const panelPaperMessages = defineMessages({
  'paper.sheets': {
    en: '{count, plural, one {# sheet} other {# sheets}}',
    hr: '{count, plural, one {# ploča} few {# ploče} other {# ploča}}',
    de: '{count, plural, one {# Platte} other {# Platten}}',
  },
  'paper.sheetsOf': {
    en: '{count, plural, one {# sheet} other {# sheets}} of {length}',
    hr: '{count, plural, one {# ploča} few {# ploče} other {# ploča}} od {length}',
    de: '{count, plural, one {# Platte} other {# Platten}} à {length}',
  },
  'paper.stacks': {
    en: '{count, plural, one {# stack} other {# stacks}} of {size}',
    hr: '{count, plural, one {# paket} few {# paketa} other {# paketa}} po {size}',
    de: '{count, plural, one {# Paket} other {# Pakete}} zu {size}',
  },
  'paper.sheetRunsOn': {
    en: 'The list for this layout goes on over the page.',
    hr: 'Popis za ovu shemu nastavlja se na sljedećoj stranici.',
    de: 'Die Liste für dieses Schnittmuster geht auf der nächsten Seite weiter.',
  },
});
