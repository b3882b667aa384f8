import { defineMessages } from '../define.ts';

export const workshopMessages = defineMessages({
  'workshop.title': { en: 'Workshop', hr: 'Radionica', de: 'Werkstatt' },
  'workshop.name': { en: 'Workshop name', hr: 'Naziv radionice', de: 'Name der Werkstatt' },
  'workshop.nameHint': {
    en: 'Printed on the cut sheets.',
    hr: 'Ispisuje se na krojnim listama.',
    de: 'Steht auf den Schnittplänen.',
  },
  'workshop.language': { en: 'Language', hr: 'Jezik', de: 'Sprache' },
  'workshop.systemLanguage': {
    en: 'Same as this computer ({language})',
    hr: 'Kao na računalu ({language})',
    de: 'Wie dieser Computer ({language})',
  },
  'workshop.currency': { en: 'Currency', hr: 'Valuta', de: 'Währung' },
  'workshop.currencyHint': {
    en: 'Changing it converts no price.',
    hr: 'Promjena ne preračunava cijene.',
    de: 'Eine Änderung rechnet keine Preise um.',
  },
  'workshop.noCurrency': { en: 'No currency sign', hr: 'Bez oznake valute', de: 'Ohne Währungszeichen' },
  'workshop.dates': { en: 'Dates', hr: 'Datumi', de: 'Datum' },
  'workshop.dates.day-first': { en: 'Day first (31/12)', hr: 'Najprije dan (31/12)', de: 'Tag zuerst (31/12)' },
  'workshop.dates.month-first': {
    en: 'Month first (12/31)',
    hr: 'Najprije mjesec (12/31)',
    de: 'Monat zuerst (12/31)',
  },
  'workshop.unit': { en: 'Unit of length', hr: 'Jedinica duljine', de: 'Längeneinheit' },
  'workshop.unitHint': {
    en: 'For stock, products and new orders. Each order can have its own.',
    hr: 'Za zalihu, proizvode i nove naloge. Svaki nalog može imati svoju.',
    de: 'Für Lager, Produkte und neue Aufträge. Jeder Auftrag kann seine eigene haben.',
  },
  'workshop.unit.mm': { en: 'Millimetres (mm)', hr: 'Milimetri (mm)', de: 'Millimeter (mm)' },
  'workshop.unit.cm': { en: 'Centimetres (cm)', hr: 'Centimetri (cm)', de: 'Zentimeter (cm)' },
  'workshop.unit.m': { en: 'Metres (m)', hr: 'Metri (m)', de: 'Meter (m)' },
  'workshop.unit.in': {
    en: 'Inches, with fractions (in)',
    hr: 'Inči, s razlomcima (in)',
    de: 'Zoll, mit Brüchen (in)',
  },
});
