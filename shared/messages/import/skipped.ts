import { defineMessages } from '../define.ts';

export const listSkipMessages = defineMessages({
  'list.skip.title': { en: 'Above the header', hr: 'Iznad zaglavlja', de: 'Über der Kopfzeile' },
  'list.skip.header': { en: 'Another header', hr: 'Još jedno zaglavlje', de: 'Weitere Kopfzeile' },
  'list.skip.text': { en: 'Text, with no length', hr: 'Tekst, bez duljine', de: 'Text ohne Länge' },
  'list.skip.material': {
    en: 'Names the material of the rows below',
    hr: 'Navodi materijal redaka ispod',
    de: 'Nennt das Material der folgenden Zeilen',
  },
  'list.skip.noLength': { en: 'No length', hr: 'Nema duljine', de: 'Keine Länge' },
  'list.skip.total': { en: 'A total or subtotal', hr: 'Zbroj ili međuzbroj', de: 'Summe oder Zwischensumme' },
  'list.skip.sheet': { en: 'Sheet goods', hr: 'Pločasti materijal', de: 'Plattenware' },
  'list.skip.edge': { en: 'Edge banding', hr: 'Rubna traka', de: 'Kantenband' },
  'list.skip.hardware': { en: 'Hardware', hr: 'Okov', de: 'Beschlag' },
  'list.skip.veneer': { en: 'Veneer', hr: 'Furnir', de: 'Furnier' },
  'list.skip.disabled': { en: 'Disabled in the file', hr: 'Isključeno u datoteci', de: 'In der Datei deaktiviert' },
  'list.skip.stock': { en: 'Stock, not a part', hr: 'Zaliha, a ne dio', de: 'Lagerware, kein Teil' },
  'list.skip.struck': {
    en: 'Struck through',
    hr: 'Precrtano',
    de: 'Durchgestrichen',
  },
  'list.skip.merged': {
    en: 'Merged with the row above',
    hr: 'Spojeno s retkom iznad',
    de: 'Mit der Zeile darüber verbunden',
  },
  'list.skip.otherTable': {
    en: 'In a table without lengths',
    hr: 'U tablici bez duljina',
    de: 'In einer Tabelle ohne Längen',
  },
  'list.skip.byUser': { en: 'Left out by you', hr: 'Vi ste ga izostavili', de: 'Von Ihnen ausgelassen' },
});
