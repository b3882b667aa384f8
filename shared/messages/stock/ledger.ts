import { defineMessages } from '../define.ts';

export const ledgerMessages = defineMessages({
  'book.when': { en: 'Date', hr: 'Datum', de: 'Datum' },
  'book.entry': { en: 'Entry', hr: 'Knjiženje', de: 'Buchung' },
  'book.what': { en: 'Item', hr: 'Stavka', de: 'Artikel' },
  'book.change': { en: 'Change', hr: 'Promjena', de: 'Änderung' },
  'book.balance': { en: 'On hand after', hr: 'Stanje nakon', de: 'Bestand danach' },
  'book.why': { en: 'Order or note', hr: 'Nalog ili napomena', de: 'Auftrag oder Notiz' },
  'book.kind.delivery': { en: 'Delivery', hr: 'Isporuka', de: 'Lieferung' },
  'book.kind.cut': { en: 'Cut', hr: 'Rezanje', de: 'Zuschnitt' },
  'book.kind.correction': { en: 'Correction', hr: 'Ispravak', de: 'Korrektur' },
  'book.kind.reversal': { en: 'Reversal', hr: 'Storno', de: 'Storno' },
  'book.reverse': { en: 'Reverse', hr: 'Storniraj', de: 'Stornieren' },
  'book.reversed': { en: 'The entry is reversed.', hr: 'Knjiženje je stornirano.', de: 'Die Buchung ist storniert.' },
  'book.older': { en: 'Show older entries', hr: 'Prikaži starija knjiženja', de: 'Ältere Buchungen anzeigen' },
  'book.lead': {
    en: 'Every change of a count is one entry here.',
    hr: 'Svaka promjena stanja ovdje je jedno knjiženje.',
    de: 'Jede Bestandsänderung ist hier eine Buchung.',
  },
  'book.empty': { en: 'No entries yet', hr: 'Još nema knjiženja', de: 'Noch keine Buchungen' },
  'book.emptyHint': {
    en: 'Deliveries, corrections and whatever is marked as cut will be listed here.',
    hr: 'Ovdje će biti navedene isporuke, ispravci i sve što je označeno kao izrezano.',
    de: 'Hier erscheinen Lieferungen, Korrekturen und alles, was als gesägt gebucht wird.',
  },
  'book.standing': {
    en: 'On hand: {onHand, number}. Reserved: {reserved, number}. Free: {free, number}.',
    hr: 'Na stanju: {onHand, number}. Rezervirano: {reserved, number}. Slobodno: {free, number}.',
    de: 'Bestand: {onHand, number}. Reserviert: {reserved, number}. Frei: {free, number}.',
  },
  'book.reservedFor': {
    en: '{count, number} reserved for',
    hr: '{count, number} rezervirano za',
    de: '{count, number} reserviert für',
  },
});
