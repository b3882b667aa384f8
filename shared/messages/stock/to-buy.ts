import { defineMessages } from '../define.ts';

export const toBuyMessages = defineMessages({
  'toBuy.title': { en: 'To buy', hr: 'Za nabavu', de: 'Einkaufsliste' },
  'toBuy.lead': {
    en: 'The bars that open orders need beyond what is on the rack, at today’s prices.',
    hr: 'Šipke koje otvorenim nalozima trebaju povrh onoga što je na regalu, po današnjim cijenama.',
    de: 'Die Stangen, die offene Aufträge über den Bestand hinaus brauchen, zu heutigen Preisen.',
  },
  'toBuy.nothing': { en: 'Nothing to buy', hr: 'Ništa ne treba kupiti', de: 'Nichts einzukaufen' },
  'toBuy.nothingHint': {
    en: 'When a chosen plan needs more bars than the rack holds, they are listed here.',
    hr: 'Kad odabrani plan treba više šipki nego što ih je na regalu, bit će navedene ovdje.',
    de: 'Braucht ein gewählter Plan mehr Stangen, als im Regal liegen, stehen sie hier.',
  },
  'toBuy.nothingForOrder': {
    en: 'Nothing needs to be bought for this order.',
    hr: 'Za ovaj nalog ništa ne treba kupiti.',
    de: 'Für diesen Auftrag muss nichts gekauft werden.',
  },
  'toBuy.bars': { en: 'Bars', hr: 'Šipke', de: 'Stangen' },
  'toBuy.sum': { en: 'Sum', hr: 'Iznos', de: 'Summe' },
  'toBuy.orders': { en: 'For orders', hr: 'Za naloge', de: 'Für Aufträge' },
  'toBuy.total': { en: 'Total', hr: 'Ukupno', de: 'Gesamt' },
  'toBuy.kg': { en: '{kg} kg', hr: '{kg} kg', de: '{kg} kg' },
  'toBuy.forUncut': {
    en: '{count, number} of them for uncut parts',
    hr: 'od toga {count, number} za neizrezane dijelove',
    de: 'davon {count, number} für ungesägte Teile',
  },
  'toBuy.longerBar': {
    en: '{material}: some parts fit no bar, and need one of at least {length}.',
    hr: '{material}: neki dijelovi ne stanu ni na jednu šipku i trebaju šipku od najmanje {length}.',
    de: '{material}: Einige Teile passen auf keine Stange und brauchen eine von mindestens {length}.',
  },
  'toBuy.outOfDate': {
    en: 'These plans are out of date, so their needs may change:',
    hr: 'Ovi su planovi zastarjeli, pa se njihove potrebe mogu promijeniti:',
    de: 'Diese Pläne sind veraltet, ihr Bedarf kann sich noch ändern:',
  },
  'costs.title': { en: 'Cost', hr: 'Trošak', de: 'Kosten' },
  'costs.lead': {
    en: 'At the prices that the plans were made with, recuts included.',
    hr: 'Po cijenama s kojima su planovi izrađeni, uključujući ponovna rezanja.',
    de: 'Zu den Preisen der Pläne, Nachschnitte eingeschlossen.',
  },
  'costs.yield': { en: 'Yield', hr: 'Iskorištenje', de: 'Ausbeute' },
  'costs.scrap': { en: 'Of it scrap', hr: 'Od toga otpad', de: 'Davon Abfall' },
  'costs.offcuts': { en: 'Of it kept offcuts', hr: 'Od toga sačuvani ostaci', de: 'Davon Reststücke' },
  'costs.someUnpriced': {
    en: 'Costs leave out bars that have no price.',
    hr: 'Troškovi ne uključuju šipke bez cijene.',
    de: 'Die Kosten enthalten keine Stangen ohne Preis.',
  },
  'costs.metres': { en: '{length} m', hr: '{length} m', de: '{length} m' },
  'costs.feet': { en: '{length} ft', hr: '{length} ft', de: '{length} ft' },
  'costs.used': { en: 'Used', hr: 'Utrošeno', de: 'Verbraucht' },
  'costs.bars': { en: 'Cost of bars', hr: 'Trošak šipki', de: 'Kosten der Stangen' },
  'costs.someUnweighed': {
    en: 'Masses leave out materials that have no kg/m.',
    hr: 'Mase ne uključuju materijale bez kg/m.',
    de: 'Die Gewichte enthalten keine Materialien ohne kg/m.',
  },
});
