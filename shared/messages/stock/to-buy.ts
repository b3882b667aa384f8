import { defineMessages } from '../define.ts';

export const toBuyMessages = defineMessages({
  'toBuy.title': { en: 'To buy', hr: 'Za nabavu', de: 'Einkaufsliste' },
  'toBuy.lead': {
    en: 'What open orders need beyond the rack, at today’s prices.',
    hr: 'Što otvorenim nalozima treba povrh zalihe, po današnjim cijenama.',
    de: 'Was offene Aufträge über den Bestand hinaus brauchen, zu heutigen Preisen.',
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
  'toBuy.sum': { en: 'Total', hr: 'Iznos', de: 'Summe' },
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
  'costs.title': { en: 'Material cost', hr: 'Trošak materijala', de: 'Materialkosten' },
  'costs.lead': {
    en: 'What the order takes from the rack, less what it puts back. Recuts are included.',
    hr: 'Ono što nalog uzima s regala, umanjeno za ono što vraća. Uključena su ponovna rezanja.',
    de: 'Was der Auftrag aus dem Regal nimmt, abzüglich dessen, was er zurücklegt. Nachschnitte sind enthalten.',
  },
  'costs.yield': { en: 'Yield', hr: 'Iskorištenje', de: 'Ausbeute' },
  'costs.scrap': { en: 'Scrap', hr: 'Otpad', de: 'Abfall' },
  'costs.offcuts': { en: 'Offcuts ±', hr: 'Ostaci ±', de: 'Reststücke ±' },
  'costs.someUnpriced': {
    en: 'Costs leave out bars that have no price.',
    hr: 'Troškovi ne uključuju šipke bez cijene.',
    de: 'Die Kosten enthalten keine Stangen ohne Preis.',
  },
  'costs.metres': { en: '{length} m', hr: '{length} m', de: '{length} m' },
  'costs.feet': { en: '{length} ft', hr: '{length} ft', de: '{length} ft' },
  'costs.used': { en: 'Material used', hr: 'Utrošeni materijal', de: 'Materialverbrauch' },
  'costs.bars': {
    en: '{stock, select, sheets {New sheets} both {New bars + sheets} other {New bars}}',
    hr: '{stock, select, sheets {Nove ploče} both {Nove šipke + ploče} other {Nove šipke}}',
    de: '{stock, select, sheets {Neue Platten} both {Neue Stangen + Platten} other {Neue Stangen}}',
  },
  'costs.someUnweighed': {
    en: 'Weights leave out materials that have no kg/m.',
    hr: 'Težine ne uključuju materijale bez kg/m.',
    de: 'Die Gewichte enthalten keine Materialien ohne kg/m.',
  },
  'toBuy.heldFor': {
    en: '{count, number} reserved for {orderCount, plural, one {order} other {orders}} {orders}.',
    hr: '{count, number} rezervirano za {orderCount, plural, =1 {nalog} other {naloge}} {orders}.',
    de: '{count, number} reserviert für {orderCount, plural, one {Auftrag} other {die Aufträge}} {orders}.',
  },
  'toBuy.wasReserved': {
    en: 'Stock was reserved for {orderCount, plural, one {order} other {orders}} {orders}.',
    hr: 'Zaliha je bila rezervirana za {orderCount, plural, =1 {nalog} other {naloge}} {orders}.',
    de: 'Bestand war reserviert für {orderCount, plural, one {Auftrag} other {die Aufträge}} {orders}.',
  },
  'toBuy.sharedWith': {
    en: 'This is the list of the plan shared with {orderCount, plural, one {order} other {orders}} {orders}. Buy these bars once, for all of them.',
    hr: 'Ovo je popis za plan koji se dijeli s {orderCount, plural, =1 {nalogom} other {nalozima}} {orders}. Ove šipke kupite samo jednom, za sve.',
    de: 'Dies ist die Liste des gemeinsamen Plans mit {orderCount, plural, one {Auftrag} other {den Aufträgen}} {orders}. Kaufen Sie diese Stangen nur einmal, für alle.',
  },
  'toBuy.heldByOthers': {
    en: '{material}, {length}: the rack has {count, plural, one {# bar} other {# bars}} that this order could take now.',
    hr: '{material}, {length}: na regalu {count, plural, one {je # šipka koju} few {su # šipke koje} other {je # šipki koje}} ovaj nalog može odmah uzeti.',
    de: '{material}, {length}: Im Regal {count, plural, one {liegt # Stange} other {liegen # Stangen}}, die dieser Auftrag sofort nehmen könnte.',
  },
  'toBuy.mustThenBuy': {
    en: '{count, plural, one {# bar} other {# bars}} must then be bought for {orderCount, plural, one {order} other {orders}} {orders}.',
    hr: 'Za {orderCount, plural, =1 {nalog} other {naloge}} {orders} tada treba kupiti {count, plural, one {# šipku} few {# šipke} other {# šipki}}.',
    de: 'Für {orderCount, plural, one {Auftrag} other {die Aufträge}} {orders} {count, plural, one {muss dann # Stange} other {müssen dann # Stangen}} gekauft werden.',
  },
  'toBuy.take': { en: 'Take them for this order', hr: 'Uzmi ih za ovaj nalog', de: 'Für diesen Auftrag nehmen' },
  'toBuy.taken': {
    en: 'The bars are now reserved for this order.',
    hr: 'Šipke su sada rezervirane za ovaj nalog.',
    de: 'Die Stangen sind jetzt für diesen Auftrag reserviert.',
  },
  'costs.share': {
    en: 'Share of the material cost',
    hr: 'Udio u trošku materijala',
    de: 'Anteil an den Materialkosten',
  },
  'costs.sharedWith': {
    en: '{stock, select, sheets {Sheets shared with {orderCount, plural, one {order} other {orders}} {orders} are divided by the area of the pieces.} both {Bars and sheets shared with {orderCount, plural, one {order} other {orders}} {orders} are divided by the length or area of the pieces.} other {Bars shared with {orderCount, plural, one {order} other {orders}} {orders} are divided by the length of the pieces.}}',
    hr: '{stock, select, sheets {Ploče zajedničke s {orderCount, plural, =1 {nalogom} other {nalozima}} {orders} dijele se prema površini komada.} both {Šipke i ploče zajedničke s {orderCount, plural, =1 {nalogom} other {nalozima}} {orders} dijele se prema duljini ili površini komada.} other {Šipke koje dijeli s {orderCount, plural, =1 {nalogom} other {nalozima}} {orders} raspodijeljene su po duljini komada.}}',
    de: '{stock, select, sheets {Mit {orderCount, plural, one {Auftrag} other {den Aufträgen}} {orders} geteilte Platten werden nach der Fläche der Teile aufgeteilt.} both {Mit {orderCount, plural, one {Auftrag} other {den Aufträgen}} {orders} geteilte Stangen und Platten werden nach Länge oder Fläche der Teile aufgeteilt.} other {Mit {orderCount, plural, one {Auftrag} other {den Aufträgen}} {orders} geteilte Stangen sind nach der Länge der Stücke aufgeteilt.}}',
  },
  'costs.material': { en: 'Material cost', hr: 'Trošak materijala', de: 'Materialkosten' },
  'costs.barsUsed': { en: 'Their value', hr: 'Njihova vrijednost', de: 'Ihr Wert' },
  'costs.barsLength': {
    en: '{stock, select, sheets {Their area} both {Their length or area} other {Their length}}',
    hr: '{stock, select, sheets {Njihova površina} both {Njihova duljina ili površina} other {Njihova duljina}}',
    de: '{stock, select, sheets {Ihre Fläche} both {Ihre Länge oder Fläche} other {Ihre Länge}}',
  },
  'costs.surplus': { en: 'Surplus ±', hr: 'Višak ±', de: 'Überschuss ±' },
  'costs.explained': {
    en: 'Pieces and scrap make up the cost. + is what went back on the rack, and − what was taken from earlier orders’ leftovers.',
    hr: 'Trošak čine komadi i otpad. + je ono što je vraćeno na regal, a − ono što je uzeto od preostalog iz ranijih naloga.',
    de: 'Stücke und Abfall ergeben die Kosten. + ging zurück ins Regal, − wurde von Resten früherer Aufträge genommen.',
  },
  'costs.bookValue': {
    en: 'Book value: {amount}',
    hr: 'Knjigovodstvena vrijednost: {amount}',
    de: 'Buchwert: {amount}',
  },
  'costs.otherCurrencies': {
    en: 'Costs leave out the plans that were made in {currencies}.',
    hr: 'Troškovi ne uključuju planove izrađene u valuti {currencies}.',
    de: 'Die Kosten enthalten nicht die Pläne, die in {currencies} erstellt wurden.',
  },
});
