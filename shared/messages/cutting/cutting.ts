import { defineMessages } from '../define.ts';

export const cuttingMessages = defineMessages({
  'cutting.title': { en: 'Book what is cut', hr: 'Knjiženje izrezanog', de: 'Gesägtes buchen' },
  'cutting.lead': {
    en: 'Marking as cut books the bars out of the rack, and the new offcuts and surplus parts in.',
    hr: 'Označavanjem kao izrezano šipke se skidaju s regala, a novi ostaci i višak dodaju.',
    de: 'Das Markieren bucht die Stangen aus, Reststücke und Überschuss ein.',
  },
  'cutting.progress': {
    en: '{cut, number} of {bars, plural, one {# bar} other {# bars}} cut',
    hr: 'Izrezano {cut, number} od {bars, plural, one {# šipke} few {# šipke} other {# šipki}}',
    de: '{cut, number} von {bars, plural, one {# Stange} other {# Stangen}} gesägt',
  },
  'cutting.markAll': { en: 'Mark all as cut', hr: 'Označi sve kao izrezano', de: 'Alles als gesägt markieren' },
  'cutting.markRest': {
    en: 'Mark the rest as cut',
    hr: 'Označi preostalo kao izrezano',
    de: 'Alles Übrige als gesägt markieren',
  },
  'cutting.mark': { en: 'Mark as cut', hr: 'Označi kao izrezano', de: 'Als gesägt markieren' },
  'cutting.markNamed': {
    en: 'Mark as cut: {name}',
    hr: 'Označi kao izrezano: {name}',
    de: 'Als gesägt markieren: {name}',
  },
  'cutting.done': { en: 'Cut', hr: 'Izrezano', de: 'Gesägt' },
  'cutting.byLayout': { en: 'Layout by layout', hr: 'Shema po shema', de: 'Nach Schnittmustern' },
  'cutting.layout': { en: 'Layout {number}', hr: 'Shema {number}', de: 'Schnittmuster {number}' },
  'cutting.leftover': { en: 'Leftover plan', hr: 'Dopunski plan', de: 'Ergänzungsplan' },
  'cutting.fromShelf': {
    en: '{count, plural, one {# piece} other {# pieces}} from the surplus shelf',
    hr: '{count, plural, one {# komad} few {# komada} other {# komada}} s police s viškom',
    de: '{count, number} Stück aus dem Überschussregal',
  },
  'cutting.marked': {
    en: '{bars, plural, =0 {The pieces from the shelf are booked} one {# bar is booked as cut} other {# bars are booked as cut}}.',
    hr: '{bars, plural, =0 {Komadi s police su proknjiženi} one {# šipka proknjižena je kao izrezana} few {# šipke proknjižene su kao izrezane} other {# šipki proknjiženo je kao izrezano}}.',
    de: '{bars, plural, =0 {Die Teile aus dem Regal sind gebucht} one {# Stange ist als gesägt gebucht} other {# Stangen sind als gesägt gebucht}}.',
  },
  'cutting.already': {
    en: 'That was already marked as cut, so nothing was booked again.',
    hr: 'To je već bilo označeno kao izrezano, pa ništa nije ponovno proknjiženo.',
    de: 'Das war schon als gesägt markiert und wurde nicht noch einmal gebucht.',
  },
  'cutting.undone': {
    en: 'The cut is undone, and the rack is as it was before.',
    hr: 'Rezanje je poništeno, a regal je kakav je bio prije.',
    de: 'Die Buchung ist zurückgenommen, das Regal ist wie zuvor.',
  },
  'cutting.bookings': { en: 'Bookings', hr: 'Knjiženja', de: 'Buchungen' },
  'cutting.bars': {
    en: '{bars, plural, one {# bar} other {# bars}}',
    hr: '{bars, plural, one {# šipka} few {# šipke} other {# šipki}}',
    de: '{bars, plural, one {# Stange} other {# Stangen}}',
  },
  'cutting.delivered': {
    en: '{count, number} not on the rack, so booked as delivered',
    hr: '{count, number} nije bilo na regalu, pa je proknjiženo kao isporuka',
    de: '{count, number} nicht im Regal, daher als Lieferung gebucht',
  },
  'cutting.undoNamed': {
    en: 'Undo the booking: {name}',
    hr: 'Poništi knjiženje: {name}',
    de: 'Buchung rückgängig machen: {name}',
  },
  'cutting.left.offcut': {
    en: 'Offcuts that this plan left',
    hr: 'Ostaci od ovog plana',
    de: 'Reststücke aus diesem Plan',
  },
  'cutting.left.surplus': {
    en: 'Surplus that this plan left',
    hr: 'Višak od ovog plana',
    de: 'Überschuss aus diesem Plan',
  },
  'cutting.leftHint': {
    en: 'Correct them to what was really left, and say where they lie.',
    hr: 'Ispravite ih prema onome što je stvarno ostalo i upišite gdje leže.',
    de: 'Korrigieren Sie sie auf das, was wirklich übrig blieb, und tragen Sie den Lagerort ein.',
  },
  'recut.open': { en: 'Recut spoiled pieces…', hr: 'Ponovno izreži oštećene komade…', de: 'Ausschuss nachsägen…' },
  'recut.title': { en: 'Recut spoiled pieces', hr: 'Ponovno rezanje oštećenih komada', de: 'Ausschuss nachsägen' },
  'recut.lead': {
    en: 'Enter how many of each part were spoiled. They get a small further plan of the same order.',
    hr: 'Upišite koliko je komada kojeg dijela oštećeno. Za njih se izrađuje mali dodatni plan istog naloga.',
    de: 'Tragen Sie ein, wie viele Stück je Teil Ausschuss sind. Sie erhalten einen kleinen weiteren Plan im selben Auftrag.',
  },
  'recut.waiting': {
    en: 'Spoiled pieces of this order are still to be recut.',
    hr: 'Oštećene komade ovog naloga još treba ponovno izrezati.',
    de: 'Ausschuss dieses Auftrags ist noch nachzusägen.',
  },
  'recut.find': { en: 'Find a part', hr: 'Pronađi dio', de: 'Teil suchen' },
  'recut.part': { en: 'Part', hr: 'Dio', de: 'Teil' },
  'recut.inPlan': { en: 'In this plan', hr: 'U ovom planu', de: 'In diesem Plan' },
  'recut.spoiled': { en: 'Spoiled', hr: 'Oštećeno', de: 'Ausschuss' },
  'recut.more': {
    en: '{count, number} more; search to find them.',
    hr: 'Ima ih još {count, number}; pronađite ih pretragom.',
    de: '{count, number} weitere; nutzen Sie die Suche.',
  },
  'recut.none': {
    en: 'Enter at least one spoiled piece.',
    hr: 'Upišite barem jedan oštećeni komad.',
    de: 'Tragen Sie mindestens ein Stück ein.',
  },
  'recut.plan': { en: 'Plan the recut', hr: 'Planiraj ponovno rezanje', de: 'Nachschnitt planen' },
  'together.title': { en: 'Plan together', hr: 'Zajedničko planiranje', de: 'Gemeinsam planen' },
  'together.savesBars': {
    en: 'Together, these orders need {saved, plural, one {# bar} other {# bars}} fewer: {together, number} instead of {apart, number}.',
    hr: 'Zajedno ovi nalozi trebaju {saved, plural, one {# šipku} few {# šipke} other {# šipki}} manje: {together, number} umjesto {apart, number}.',
    de: 'Gemeinsam brauchen diese Aufträge {saved, plural, one {# Stange} other {# Stangen}} weniger: {together, number} statt {apart, number}.',
  },
  'together.savesNoBars': {
    en: 'Together, these orders need {together, plural, one {# bar} other {# bars}}; apart, they need {apart, number}.',
    hr: 'Zajedno ovi nalozi trebaju {together, plural, one {# šipku} few {# šipke} other {# šipki}}, a odvojeno {apart, number}.',
    de: 'Gemeinsam brauchen diese Aufträge {together, plural, one {# Stange} other {# Stangen}}, einzeln {apart, number}.',
  },
  'together.savesMoney': { en: 'That saves {amount}.', hr: 'Ušteda je {amount}.', de: 'Das spart {amount}.' },
  'together.savesLength': {
    en: 'That saves {length} of material.',
    hr: 'Ušteda je {length} materijala.',
    de: 'Das spart {length} Material.',
  },
  'together.notComparable': {
    en: 'Some parts stay uncut, so this is not a full comparison.',
    hr: 'Neki dijelovi ostaju neizrezani, pa usporedba nije potpuna.',
    de: 'Einige Teile bleiben ungesägt, der Vergleich ist daher unvollständig.',
  },
  'together.keepsOrder': {
    en: 'Each piece keeps its order on the sheet.',
    hr: 'Svaki komad na krojnoj listi zadržava svoj nalog.',
    de: 'Jedes Stück behält auf dem Schnittplan seinen Auftrag.',
  },
  'together.ofMaterial': {
    en: '{material}: {together, number} instead of {apart, number}',
    hr: '{material}: {together, number} umjesto {apart, number}',
    de: '{material}: {together, number} statt {apart, number}',
  },
  'cutting.hasUncut': {
    en: 'This plan leaves parts uncut. Once their bars are on the rack, plan again: whatever is marked as cut is then left out.',
    hr: 'Ovaj plan ostavlja neke dijelove neizrezane. Kad šipke za njih budu na regalu, planirajte ponovno: izostavit će se sve što je označeno kao izrezano.',
    de: 'Dieser Plan lässt Teile ungesägt. Planen Sie neu, sobald die Stangen dafür im Regal liegen: Was als gesägt markiert ist, entfällt dann.',
  },
  'together.notCompared': {
    en: 'The search was stopped before these orders were compared with cutting them apart.',
    hr: 'Traženje je zaustavljeno prije usporedbe s odvojenim rezanjem ovih naloga.',
    de: 'Die Suche wurde angehalten, bevor diese Aufträge mit dem einzelnen Sägen verglichen waren.',
  },
});
