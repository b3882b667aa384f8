import { defineMessages } from '../define.ts';

export const stocktakeMessages = defineMessages({
  'rack.view.value': { en: 'Value and stocktake', hr: 'Vrijednost i inventura', de: 'Wert und Inventur' },
  'worth.title': { en: 'Stock value', hr: 'Vrijednost zaliha', de: 'Lagerwert' },
  'worth.day': { en: 'At the end of', hr: 'Na kraju dana', de: 'Am Ende des Tages' },
  'worth.today': { en: 'today', hr: 'danas', de: 'heute' },
  'worth.total': { en: 'Total value: {amount}', hr: 'Ukupna vrijednost: {amount}', de: 'Gesamtwert: {amount}' },
  'worth.someUnpriced': {
    en: 'What has no price is left out of the total.',
    hr: 'Ono što nema cijenu nije uračunato u zbroj.',
    de: 'Was keinen Preis hat, fehlt in der Summe.',
  },
  'worth.nothing': {
    en: 'Nothing was in stock on that day',
    hr: 'Toga dana nije bilo ničega na zalihi',
    de: 'An diesem Tag war nichts auf Lager',
  },
  'count.id': { en: 'Stock ID', hr: 'ID zalihe', de: 'Bestands-ID' },
  'count.onHand': { en: 'On hand', hr: 'Na stanju', de: 'Bestand' },
  'count.counted': { en: 'Counted', hr: 'Izbrojeno', de: 'Gezählt' },
  'count.difference': { en: 'Difference', hr: 'Razlika', de: 'Differenz' },
  'count.sheet': { en: 'Count sheet', hr: 'Inventurna lista', de: 'Zählliste' },
  'count.start': { en: 'Start a stocktake', hr: 'Započni inventuru', de: 'Inventur beginnen' },
  'count.lead': {
    en: 'Type or paste what was counted. A row that you leave empty stays as it is.',
    hr: 'Upišite ili zalijepite izbrojeno. Redak koji ostavite praznim ostaje kakav jest.',
    de: 'Tippen Sie die Zählung ein oder fügen Sie sie ein. Eine leere Zeile bleibt, wie sie ist.',
  },
  'count.import': { en: 'Import counts…', hr: 'Uvezi izbrojeno…', de: 'Zählung importieren…' },
  'count.imported': {
    en: 'Counts read: {count, number}. Check them, and then book them.',
    hr: 'Učitano redaka: {count, number}. Provjerite ih i zatim proknjižite.',
    de: 'Gelesene Zeilen: {count, number}. Prüfen Sie sie und buchen Sie dann.',
  },
  'count.book': {
    en: 'Book the differences ({count, number})',
    hr: 'Proknjiži razlike ({count, number})',
    de: 'Differenzen buchen ({count, number})',
  },
  'count.booked': {
    en: 'The stocktake is booked. Corrected rows: {count, number}.',
    hr: 'Inventura je proknjižena. Ispravljenih redaka: {count, number}.',
    de: 'Die Inventur ist gebucht. Korrigierte Zeilen: {count, number}.',
  },
  'count.note': { en: 'Stocktake', hr: 'Inventura', de: 'Inventur' },
  'count.hasMoved': {
    en: 'This stock has moved since the count began. Check that the figure is still right.',
    hr: 'Ova se zaliha promijenila otkako je brojenje počelo. Provjerite vrijedi li broj još.',
    de: 'Dieser Bestand hat sich seit Beginn der Zählung geändert. Prüfen Sie, ob die Zahl noch stimmt.',
  },
  'count.fault': {
    en: 'Row {row} of the file was not read. {cause}',
    hr: 'Redak {row} datoteke nije učitan. {cause}',
    de: 'Zeile {row} der Datei wurde nicht gelesen. {cause}',
  },
  'count.moreFaults': {
    en: 'Further rows that were not read: {count, number}.',
    hr: 'Još neučitanih redaka: {count, number}.',
    de: 'Weitere nicht gelesene Zeilen: {count, number}.',
  },
  'count.notASheet': {
    en: 'This file has no columns “Stock ID” and “Counted”. Save the count sheet as a spreadsheet, and fill that in.',
    hr: 'Ova datoteka nema stupce „ID zalihe” i „Izbrojeno”. Spremite inventurnu listu kao tablicu i nju ispunite.',
    de: 'Diese Datei hat keine Spalten „Bestands-ID“ und „Gezählt“. Speichern Sie die Zählliste als Tabelle und füllen Sie diese aus.',
  },
  'count.unknownRow': {
    en: 'No stock of this material has the ID “{id}”.',
    hr: 'Nijedna zaliha ovog materijala nema ID „{id}”.',
    de: 'Kein Bestand dieses Materials hat die ID „{id}“.',
  },
  'count.twice': {
    en: 'The ID {id} stands in an earlier row too.',
    hr: 'ID {id} stoji i u ranijem retku.',
    de: 'Die ID {id} steht schon in einer früheren Zeile.',
  },
  'count.changed': {
    en: 'Nothing was booked: a count of {material} has just changed to {onHand, number}. Check it, and book again.',
    hr: 'Ništa nije proknjiženo: stanje materijala {material} upravo se promijenilo na {onHand, number}. Provjerite i proknjižite ponovno.',
    de: 'Nichts wurde gebucht: Ein Bestand von {material} hat sich gerade auf {onHand, number} geändert. Prüfen Sie ihn und buchen Sie erneut.',
  },
  'count.cancelled': {
    en: 'The stocktake is cancelled, and {count, plural, one {its count is} other {its # counts are}} dropped.',
    hr: 'Inventura je otkazana. Odbačeni unosi: {count, number}.',
    de: 'Die Inventur ist abgebrochen. Verworfene Zählungen: {count, number}.',
  },
});
