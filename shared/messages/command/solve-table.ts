import { defineMessages } from '../define.ts';

export const solveTableMessages = defineMessages({
  'solve.heading': {
    en: '{name} · {rounding, select, up {rounded up} down {rounded down, with a leftover plan} other {best whole plan}} · lengths in {unit, select, in {inches} other {{unit}}}',
    hr: '{name} · {rounding, select, up {zaokruženo naviše} down {zaokruženo naniže, s dopunskim planom} other {najbolji cijeli plan}} · duljine u {unit, select, in {inčima} other {{unit}}}',
    de: '{name} · {rounding, select, up {aufgerundet} down {abgerundet, mit Ergänzungsplan} other {bester ganzzahliger Plan}} · Längen in {unit, select, in {Zoll} other {{unit}}}',
  },
  'solve.noMaterial': { en: '(no material)', hr: '(bez materijala)', de: '(ohne Material)' },
  'solve.columnBars': { en: 'Bars', hr: 'Šipke', de: 'Stangen' },
  'solve.columnStock': { en: 'Stock', hr: 'Zaliha', de: 'Lager' },
  'solve.columnRemainder': { en: 'Remainder', hr: 'Ostatak', de: 'Rest' },
  'solve.columnPieces': { en: 'Pieces from each bar', hr: 'Komadi iz svake šipke', de: 'Stücke je Stange' },
  'solve.offcut': { en: 'offcut {length}', hr: 'iskoristivi ostatak {length}', de: 'Reststück {length}' },
  'solve.keep': { en: 'keep {length}', hr: 'sačuvati {length}', de: 'aufheben {length}' },
  'solve.leftoverPlan': { en: 'Leftover plan', hr: 'Dopunski plan', de: 'Ergänzungsplan' },
  'solve.surplus': { en: 'Surplus: {pieces}', hr: 'Višak: {pieces}', de: 'Überschuss: {pieces}' },
  'solve.uncut': {
    en: 'Uncut: {pieces} ({reason, select, too_long {too long for every bar} no_stock {not enough stock} other {time ran out before a place was found}})',
    hr: 'Neizrezano: {pieces} ({reason, select, too_long {predugo za svaku šipku} no_stock {nema dovoljno zalihe} other {vrijeme je isteklo prije nego što je nađeno mjesto}})',
    de: 'Nicht gesägt: {pieces} ({reason, select, too_long {zu lang für jede Stange} no_stock {Lager reicht nicht} other {die Zeit lief ab, bevor ein Platz gefunden war}})',
  },
  'solve.bars': {
    en: '{bars, plural, one {# bar} other {# bars}}',
    hr: '{bars, plural, one {# šipka} few {# šipke} other {# šipki}}',
    de: '{bars, plural, one {# Stange} other {# Stangen}}',
  },
  'solve.total': {
    en: 'Total: {bars, plural, one {# bar} other {# bars}}',
    hr: 'Ukupno: {bars, plural, one {# šipka} few {# šipke} other {# šipki}}',
    de: 'Gesamt: {bars, plural, one {# Stange} other {# Stangen}}',
  },
  'solve.price': { en: 'price {price}', hr: 'cijena {price}', de: 'Preis {price}' },
  'solve.partialPrice': {
    en: 'price {price}, leaving out the materials without a price',
    hr: 'cijena {price}, bez materijala koji nemaju cijenu',
    de: 'Preis {price}, ohne die Materialien ohne Preis',
  },
  'solve.yield': { en: 'yield {share}', hr: 'iskorištenje {share}', de: 'Ausbeute {share}' },
  'solve.setups': {
    en: '{setups, plural, one {# set-up} other {# set-ups}}',
    hr: '{setups, plural, one {# namještanje pile} few {# namještanja pile} other {# namještanja pile}}',
    de: '{setups, plural, one {# Rüstvorgang} other {# Rüstvorgänge}}',
  },
  'solve.proved': {
    en: '{priced, select, true {Proved optimal: no plan costs less} other {Proved optimal: no plan needs less new stock}}',
    hr: '{priced, select, true {Dokazano optimalno: nijedan plan nije jeftiniji} other {Dokazano optimalno: nijedan plan ne troši manje novih šipki}}',
    de: '{priced, select, true {Nachweislich optimal: Kein Plan kostet weniger} other {Nachweislich optimal: Kein Plan braucht weniger neues Material}}',
  },
  'solve.gap': {
    en: '{priced, select, true {At most {gap} dearer than the least possible} other {At most {gap} more stock than the least possible}}',
    hr: '{priced, select, true {Najviše {gap} skuplje od najniže moguće cijene} other {Najviše {gap} više materijala od najmanjeg mogućeg}}',
    de: '{priced, select, true {Höchstens {gap} teurer als das Minimum} other {Höchstens {gap} mehr Material als das Minimum}}',
  },
  'solve.mayCutMore': {
    en: 'More time may find a plan that cuts more',
    hr: 'Uz više vremena možda se nađe plan koji reže više',
    de: 'Mit mehr Zeit findet sich vielleicht ein Plan, der mehr sägt',
  },
  'solve.inTheory': {
    en: 'bars in theory: {bars}',
    hr: 'šipki u teoriji: {bars}',
    de: 'Stangen in der Theorie: {bars}',
  },
  'solve.everyOtherTurned': {
    en: '{pieces}, every other one turned',
    hr: '{pieces}, svaki drugi okrenut',
    de: '{pieces}, jedes zweite gedreht',
  },
  'solve.shortBy': {
    en: 'Stock is short for at least {length} of pieces',
    hr: 'Zalihe nedostaje za najmanje {length} komada',
    de: 'Der Bestand fehlt für mindestens {length} an Teilen',
  },
  'solve.fewestSetups': {
    en: 'fewest set-ups possible',
    hr: 'najmanje moguće namještanja pile',
    de: 'weniger Rüstvorgänge gehen nicht',
  },
});
