import { defineMessages } from '../define.ts';

export const supplierMessages = defineMessages({
  'supplier.lead': {
    en: '{stock, select, sheets {List a supplier’s sheet sizes and prices. Kroj plans past orders again with each, and shows what they would have cost. Nothing is booked.} other {List a supplier’s lengths and prices. Kroj plans past orders again with each, and shows what they would have cost. Nothing is booked.}}',
    hr: '{stock, select, sheets {Navedite dobavljačeve formate ploča i cijene. Kroj sa svakim ponovno planira prošle naloge i pokazuje koliko bi stajali. Ništa se ne knjiži.} other {Navedite dobavljačeve duljine i cijene. Kroj sa svakom ponovno planira prošle naloge i pokazuje koliko bi stajali. Ništa se ne knjiži.}}',
    de: '{stock, select, sheets {Tragen Sie Plattenformate und Preise eines Lieferanten ein. Kroj plant frühere Aufträge mit jedem Format neu und zeigt, was sie gekostet hätten. Gebucht wird nichts.} other {Tragen Sie Längen und Preise eines Lieferanten ein. Kroj plant frühere Aufträge mit jeder Länge neu und zeigt, was sie gekostet hätten. Gebucht wird nichts.}}',
  },
  'supplier.offers': {
    en: '{stock, select, sheets {The supplier’s sheet sizes} other {The supplier’s lengths}}',
    hr: '{stock, select, sheets {Dobavljačevi formati} other {Dobavljačeve duljine}}',
    de: '{stock, select, sheets {Formate des Lieferanten} other {Längen des Lieferanten}}',
  },
  'supplier.offer': { en: 'offer {number}', hr: 'ponuda {number}', de: 'Angebot {number}' },
  'supplier.removeOffer': {
    en: 'Remove offer {number}',
    hr: 'Ukloni ponudu {number}',
    de: 'Angebot {number} entfernen',
  },
  'supplier.needsPrice': { en: 'Enter its price.', hr: 'Upišite cijenu.', de: 'Geben Sie den Preis ein.' },
  'supplier.needsLength': { en: 'Enter its length.', hr: 'Upišite duljinu.', de: 'Geben Sie die Länge ein.' },
  'supplier.needsOffer': {
    en: 'Enter at least one size with its price.',
    hr: 'Upišite barem jednu mjeru s cijenom.',
    de: 'Geben Sie mindestens ein Maß mit Preis ein.',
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
  'supplier.boughtAs': {
    en: '{stock, select, sheets {Sheet size} other {Bar length}}',
    hr: '{stock, select, sheets {Format ploče} other {Duljina šipke}}',
    de: '{stock, select, sheets {Plattenformat} other {Stangenlänge}}',
  },
  'supplier.mixed': {
    en: '{stock, select, sheets {All these sizes, mixed} other {All these lengths, mixed}}',
    hr: '{stock, select, sheets {Svi ovi formati zajedno} other {Sve ove duljine zajedno}}',
    de: '{stock, select, sheets {Alle diese Formate gemischt} other {Alle diese Längen gemischt}}',
  },
  'supplier.difference': { en: 'Difference', hr: 'Razlika', de: 'Unterschied' },
  'supplier.remark': { en: 'Remark', hr: 'Napomena', de: 'Hinweis' },
  'supplier.cheapest': {
    en: '{stock, select, sheets {Cheapest single size} other {Cheapest single length}}',
    hr: '{stock, select, sheets {Najjeftiniji pojedini format} other {Najjeftinija pojedina duljina}}',
    de: '{stock, select, sheets {Günstigstes Einzelformat} other {Günstigste Einzellänge}}',
  },
  'supplier.uncut': {
    en: '{stock, select, sheets {Too small for {count, plural, one {# piece} other {# pieces}}} other {Too short for {count, plural, one {# piece} other {# pieces}}}}',
    hr: '{stock, select, sheets {Premalen za {count, plural, one {# komad} few {# komada} other {# komada}}} other {Prekratka za {count, plural, one {# komad} few {# komada} other {# komada}}}}',
    de: '{stock, select, sheets {Zu klein für {count, number} Stück} other {Zu kurz für {count, number} Stück}}',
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
    en: 'At most {most, number} offers can be compared at once.',
    hr: 'Odjednom se može usporediti najviše {most, number} ponuda.',
    de: 'Höchstens {most, number} Angebote lassen sich auf einmal vergleichen.',
  },
  'supplier.current': {
    en: '{stock, select, sheets {Your own sheets, at today’s prices} other {Your own bars, at today’s prices}}',
    hr: '{stock, select, sheets {Vaše ploče, po današnjim cijenama} other {Vaše šipke, po današnjim cijenama}}',
    de: '{stock, select, sheets {Ihre Platten, zu heutigen Preisen} other {Ihre Stangen, zu heutigen Preisen}}',
  },
  'supplier.likeWithLike': {
    en: '{stock, select, sheets {Every row plans the same parts from new sheets, without offcuts, recuts or edging.} other {Every row plans the same parts from new bars, without offcuts or recuts.}}',
    hr: '{stock, select, sheets {Svaki redak planira iste dijelove iz novih ploča, bez ostataka, ponovnih rezanja i rubne trake.} other {Svaki redak planira iste dijelove iz novih šipki, bez ostataka i ponovnih rezanja.}}',
    de: '{stock, select, sheets {Jede Zeile plant dieselben Teile aus neuen Platten, ohne Reststücke, Nachschnitte und Kanten.} other {Jede Zeile plant dieselben Teile aus neuen Stangen, ohne Reststücke und Nachschnitte.}}',
  },
  'supplier.stale': {
    en: 'Sizes, prices or orders have changed since this comparison. Choose Compare again.',
    hr: 'Mjere, cijene ili nalozi promijenjeni su nakon ove usporedbe. Ponovno odaberite „Usporedi”.',
    de: 'Maße, Preise oder Aufträge haben sich seit diesem Vergleich geändert. Wählen Sie erneut „Vergleichen“.',
  },
  'supplier.notCut': {
    en: 'Only bars and sheets can be compared.',
    hr: 'Uspoređivati se mogu samo šipke i ploče.',
    de: 'Nur Stangen und Platten lassen sich vergleichen.',
  },
  'supplier.wrongKind': {
    en: '{kind, select, panels {Offer {number} needs a width, since the material is sheets.} other {Offer {number} has a width, but the material is bars.}}',
    hr: '{kind, select, panels {Ponudi {number} treba širina jer su materijal ploče.} other {Ponuda {number} ima širinu, a materijal su šipke.}}',
    de: '{kind, select, panels {Angebot {number} braucht eine Breite, denn das Material sind Platten.} other {Angebot {number} hat eine Breite, aber das Material sind Stangen.}}',
  },
  'supplier.needsWidth': { en: 'Enter its width.', hr: 'Upišite širinu.', de: 'Geben Sie die Breite ein.' },
  'supplier.count': {
    en: '{stock, select, sheets {Sheets} other {Bars}}',
    hr: '{stock, select, sheets {Ploče} other {Šipke}}',
    de: '{stock, select, sheets {Platten} other {Stangen}}',
  },
});
