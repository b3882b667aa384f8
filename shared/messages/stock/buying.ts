import { defineMessages } from '../define.ts';

export const buyingMessages = defineMessages({
  'buying.supplier': { en: 'Supplier', hr: 'Dobavljač', de: 'Lieferant' },
  'buying.article': { en: 'Article no.', hr: 'Šifra artikla', de: 'Artikelnr.' },
  'buying.minStock': { en: 'Least stock', hr: 'Najmanja zaliha', de: 'Mindestbestand' },
  'buying.minStockHint': {
    en: 'To buy lists what is missing from this, after reservations',
    hr: 'Popis za nabavu navodi što do toga nedostaje nakon rezervacija',
    de: 'Der Einkauf zeigt, was nach den Reservierungen daran fehlt',
  },
  'buying.terms': {
    en: 'Supplier and least stock…',
    hr: 'Dobavljač i najmanja zaliha…',
    de: 'Lieferant und Mindestbestand…',
  },
  'buying.termsOf': { en: 'Buying: {row}', hr: 'Nabava: {row}', de: 'Einkauf: {row}' },
  'buying.saveTerms': { en: 'Save', hr: 'Spremi', de: 'Speichern' },
  'buying.forAllSizes': {
    en: 'Use this supplier for the other sizes too',
    hr: 'Primijeni ovog dobavljača i na ostale veličine',
    de: 'Diesen Lieferanten auch für die anderen Größen verwenden',
  },
  'buying.noSupplier': { en: 'No supplier', hr: 'Bez dobavljača', de: 'Ohne Lieferant' },
  'buying.amount': { en: 'Quantity', hr: 'Količina', de: 'Menge' },
  'buying.per': { en: 'Priced per', hr: 'Cijena po', de: 'Preiseinheit' },
  'buying.rate': { en: 'Price per unit', hr: 'Jedinična cijena', de: 'Preis je Einheit' },
  'buying.ordered': { en: 'On order', hr: 'Naručeno', de: 'Bestellt' },
  'buying.toOrder': { en: 'To order', hr: 'Za naručiti', de: 'Zu bestellen' },
  'buying.onOrder': { en: '{count, number} on order', hr: 'naručeno: {count, number}', de: '{count, number} bestellt' },
  'buying.forMinStock': {
    en: '{count, number} for the least stock',
    hr: '{count, number} za najmanju zalihu',
    de: '{count, number} für den Mindestbestand',
  },
  'buying.purchaseOrder': { en: 'Purchase order', hr: 'Narudžbenica', de: 'Bestellung' },
  'buying.orderedOn': {
    en: 'Ordered on {days}, and not yet delivered.',
    hr: 'Naručeno {days}, još nije isporučeno.',
    de: 'Bestellt am {days} und noch nicht geliefert.',
  },
  'buying.nothingFor': {
    en: 'Nothing is to be ordered from {supplier}.',
    hr: 'Od dobavljača {supplier} ne treba ništa naručiti.',
    de: 'Bei {supplier} ist nichts zu bestellen.',
  },
  'buying.mark': { en: 'Mark as ordered…', hr: 'Označi kao naručeno…', de: 'Als bestellt markieren…' },
  'buying.markTitle': { en: 'Ordered: {supplier}', hr: 'Naručeno: {supplier}', de: 'Bestellt: {supplier}' },
  'buying.markLead': {
    en: 'Enter what you have ordered, and 0 for a line that you have not.',
    hr: 'Upišite što ste naručili, a 0 za stavku koju niste.',
    de: 'Tragen Sie ein, was Sie bestellt haben, und 0 für nicht bestellte Positionen.',
  },
  'buying.markSubmit': { en: 'Mark as ordered', hr: 'Označi kao naručeno', de: 'Als bestellt markieren' },
  'buying.marked': {
    en: 'Lines marked as ordered: {count, number}.',
    hr: 'Stavke označene kao naručene: {count, number}.',
    de: 'Als bestellt markierte Positionen: {count, number}.',
  },
  'buying.cancel': { en: 'No longer on order', hr: 'Više nije naručeno', de: 'Nicht mehr bestellt' },
  'buying.cancelled': {
    en: '{material} is no longer on order.',
    hr: '{material} više nije naručen.',
    de: '{material} ist nicht mehr bestellt.',
  },
  'buying.changed': {
    en: 'Nothing was marked: what is on order of {material} has changed in another window. Check the list again.',
    hr: 'Ništa nije označeno: narudžba za {material} promijenjena je u drugom prozoru. Ponovno provjerite popis.',
    de: 'Nichts wurde markiert: Die Bestellung von {material} hat sich in einem anderen Fenster geändert. Prüfen Sie die Liste erneut.',
  },
  'buying.deliveryPrice': { en: 'New price', hr: 'Nova cijena', de: 'Neuer Preis' },
  'buying.deliveryPriceHint': {
    en: 'Leave it empty if the price has not changed',
    hr: 'Ostavite prazno ako se cijena nije promijenila',
    de: 'Leer lassen, wenn sich der Preis nicht geändert hat',
  },
  'buying.leastIs': {
    en: 'least stock {count, number}',
    hr: 'najmanja zaliha {count, number}',
    de: 'Mindestbestand {count, number}',
  },
  'buying.needed': { en: 'Needed', hr: 'Potrebno', de: 'Bedarf' },
  'buying.largerSheet': {
    en: '{material}: some panels fit no sheet, and need one of at least {length}.',
    hr: '{material}: neki dijelovi ne stanu ni na jednu ploču i trebaju ploču od barem {length}.',
    de: '{material}: Einige Teile passen auf keine Platte und brauchen eine von mindestens {length}.',
  },
});
