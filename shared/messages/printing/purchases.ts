import { defineMessages } from '../define.ts';

export const purchaseMessages = defineMessages({
  'paper.purchases': { en: 'Purchase list', hr: 'Popis za nabavu', de: 'Einkaufsliste' },
  'paper.purchases.allOpen': { en: 'All open orders', hr: 'Svi otvoreni nalozi', de: 'Alle offenen Aufträge' },
  'paper.purchases.nothing': {
    en: 'Nothing needs to be bought.',
    hr: 'Ništa ne treba kupiti.',
    de: 'Es muss nichts gekauft werden.',
  },
  'paper.purchases.someUnpriced': {
    en: 'Bars without a price are left out.',
    hr: 'Šipke bez cijene nisu uračunate.',
    de: 'Stangen ohne Preis sind nicht enthalten.',
  },
  'paper.purchases.atLeast': {
    en: 'A bar of at least this length is needed.',
    hr: 'Potrebna je šipka barem ove duljine.',
    de: 'Benötigt wird eine Stange mit mindestens dieser Länge.',
  },
  'paper.purchases.longerBar': {
    en: '{material}: a bar of at least {length} is needed for {orders}.',
    hr: '{material}: za {orders} potrebna je šipka od barem {length}.',
    de: '{material}: Für {orders} wird eine Stange von mindestens {length} benötigt.',
  },
  'paper.purchases.shared': {
    en: 'Planned together with {orders}. These bars are for all of them, so buy them only once.',
    hr: 'Planirano zajedno s nalozima: {orders}. Ove su šipke za sve njih, pa ih kupite samo jednom.',
    de: 'Gemeinsam geplant mit {orders}. Diese Stangen gelten für alle, kaufen Sie sie also nur einmal.',
  },
  'paper.purchases.outOfDate': {
    en: 'Counted from a plan that is out of date: {orders}',
    hr: 'Izračunato prema zastarjelom planu: {orders}',
    de: 'Nach einem veralteten Plan gezählt: {orders}',
  },
  'paper.purchases.sheetAtLeast': {
    en: 'A sheet of at least this size is needed.',
    hr: 'Potrebna je ploča barem ove veličine.',
    de: 'Benötigt wird eine Platte mit mindestens diesem Maß.',
  },
  'paper.purchases.largerSheet': {
    en: '{material}: a sheet of at least {length} is needed for {orders}.',
    hr: '{material}: za {orders} potrebna je ploča od barem {length}.',
    de: '{material}: Für {orders} wird eine Platte von mindestens {length} benötigt.',
  },
});
