import { defineMessages } from '../define.ts';

export const supplierMessages = defineMessages({
  'supplier.lead': {
    en: 'List a supplier’s lengths and prices. Kroj plans past orders again with each, and shows what they would have cost. Nothing is booked.',
    hr: 'Navedite dobavljačeve duljine i cijene. Kroj sa svakom ponovno planira prošle naloge i pokazuje koliko bi stajali. Ništa se ne knjiži.',
    de: 'Tragen Sie Längen und Preise eines Lieferanten ein. Kroj plant frühere Aufträge mit jeder Länge neu und zeigt, was sie gekostet hätten. Gebucht wird nichts.',
  },
  'supplier.offers': { en: 'The supplier’s lengths', hr: 'Dobavljačeve duljine', de: 'Längen des Lieferanten' },
  'supplier.offer': { en: 'offer {number}', hr: 'ponuda {number}', de: 'Angebot {number}' },
  'supplier.removeOffer': {
    en: 'Remove offer {number}',
    hr: 'Ukloni ponudu {number}',
    de: 'Angebot {number} entfernen',
  },
  'supplier.needsPrice': { en: 'Enter its price.', hr: 'Upišite cijenu.', de: 'Geben Sie den Preis ein.' },
  'supplier.needsLength': { en: 'Enter its length.', hr: 'Upišite duljinu.', de: 'Geben Sie die Länge ein.' },
  'supplier.needsOffer': {
    en: 'Enter at least one length with its price.',
    hr: 'Upišite barem jednu duljinu s cijenom.',
    de: 'Geben Sie mindestens eine Länge mit Preis ein.',
  },
  'supplier.needsOrder': {
    en: 'Choose at least one order.',
    hr: 'Odaberite barem jedan nalog.',
    de: 'Wählen Sie mindestens einen Auftrag.',
  },
  'supplier.orders': { en: 'Orders to plan again', hr: 'Nalozi za ponovno planiranje', de: 'Neu zu planende Aufträge' },
  'supplier.allOrders': {
    en: 'All ({chosen, number} of {count, number} chosen)',
    hr: 'Svi (odabrano {chosen, number} od {count, number})',
    de: 'Alle ({chosen, number} von {count, number} gewählt)',
  },
  'supplier.latestOnly': {
    en: 'Only the latest {count, number} are listed.',
    hr: 'Navedeno je samo zadnjih {count, number}.',
    de: 'Nur die letzten {count, number} sind aufgeführt.',
  },
  'supplier.noOrders': {
    en: 'No order has used this material yet.',
    hr: 'Nijedan nalog još nije koristio ovaj materijal.',
    de: 'Noch kein Auftrag hat dieses Material verwendet.',
  },
  'supplier.compare': { en: 'Compare', hr: 'Usporedi', de: 'Vergleichen' },
  'supplier.stop': { en: 'Stop', hr: 'Zaustavi', de: 'Anhalten' },
  'supplier.working': {
    en: 'Planning… You can go on working meanwhile.',
    hr: 'Planiranje… U međuvremenu možete nastaviti raditi.',
    de: 'Wird geplant … Sie können inzwischen weiterarbeiten.',
  },
  'supplier.result': {
    en: 'What {count, plural, one {# order} other {# orders}} would have cost in {material}',
    hr: '{material}: trošak za {count, plural, one {# nalog} few {# naloga} other {# naloga}}',
    de: 'Was {count, plural, one {# Auftrag} other {# Aufträge}} an {material} gekostet {count, plural, one {hätte} other {hätten}}',
  },
  'supplier.boughtAs': { en: 'Bar length', hr: 'Duljina šipke', de: 'Stangenlänge' },
  'supplier.mixed': { en: 'All these lengths, mixed', hr: 'Sve ove duljine zajedno', de: 'Alle diese Längen gemischt' },
  'supplier.difference': { en: 'Difference', hr: 'Razlika', de: 'Unterschied' },
  'supplier.remark': { en: 'Remark', hr: 'Napomena', de: 'Hinweis' },
  'supplier.cheapest': {
    en: 'Cheapest single length',
    hr: 'Najjeftinija pojedina duljina',
    de: 'Günstigste Einzellänge',
  },
  'supplier.uncut': {
    en: 'Too short for {count, plural, one {# piece} other {# pieces}}',
    hr: 'Prekratka za {count, plural, one {# komad} few {# komada} other {# komada}}',
    de: 'Zu kurz für {count, number} Stück',
  },
  'supplier.notProved': {
    en: 'A cheaper plan may exist',
    hr: 'Možda postoji jeftiniji plan',
    de: 'Ein günstigerer Plan ist möglich',
  },
  'supplier.partial': {
    en: '{done, number} of {count, number} orders',
    hr: '{done, number} od {count, number} naloga',
    de: '{done, number} von {count, number} Aufträgen',
  },
  'supplier.tooMany': {
    en: 'At most {most, number} lengths can be compared at once.',
    hr: 'Odjednom se može usporediti najviše {most, number} duljina.',
    de: 'Höchstens {most, number} Längen lassen sich auf einmal vergleichen.',
  },
  'supplier.current': {
    en: 'Your own bars, at today’s prices',
    hr: 'Vaše šipke, po današnjim cijenama',
    de: 'Ihre Stangen, zu heutigen Preisen',
  },
  'supplier.likeWithLike': {
    en: 'Every row plans the same parts from new bars, without offcuts or recuts.',
    hr: 'Svaki redak planira iste dijelove iz novih šipki, bez ostataka i ponovnih rezanja.',
    de: 'Jede Zeile plant dieselben Teile aus neuen Stangen, ohne Reststücke und Nachschnitte.',
  },
  'supplier.stale': {
    en: 'Lengths, prices or orders have changed since this comparison. Choose Compare again.',
    hr: 'Duljine, cijene ili nalozi promijenjeni su nakon ove usporedbe. Ponovno odaberite „Usporedi”.',
    de: 'Längen, Preise oder Aufträge haben sich seit diesem Vergleich geändert. Wählen Sie erneut „Vergleichen“.',
  },
  'supplier.onlyBars': {
    en: 'Only lengths of bars can be compared.',
    hr: 'Uspoređivati se mogu samo duljine šipki.',
    de: 'Nur Stangenlängen lassen sich vergleichen.',
  },
});
