import { defineMessages } from '../define.ts';

/** A code that ends in `.sheets` takes the place of the same text for bars. */
export const sheetEditorMessages = defineMessages({
  'hand.turn': { en: 'Turn (R)', hr: 'Okreni (R)', de: 'Drehen (R)' },
  'hand.freeArea': { en: '{share} free', hr: 'slobodno {share}', de: '{share} frei' },
  'hand.place': {
    en: '{verdict}: remainder of {size}',
    hr: '{verdict}: ostatak {size}',
    de: '{verdict}: Rest von {size}',
  },
  'hand.tooManyStages': { en: 'Too many stages', hr: 'Previše stupnjeva', de: 'Zu viele Stufen' },
  'hand.did.turn': { en: 'Turned {pieces}.', hr: 'Okrenuto: {pieces}.', de: '{pieces} gedreht.' },
  'hand.held.turned': {
    en: '{pieces} will lie {turned, select, true {across} other {along}} the sheet. Choose where to put it.',
    hr: '{pieces} ležat će {turned, select, true {poprijeko na ploču} other {uzduž ploče}}. Odaberite odredište.',
    de: '{pieces} wird {turned, select, true {quer} other {längs}} zur Platte liegen. Wählen Sie das Ziel.',
  },
  'hand.held.turnedElsewhere': {
    en: 'It is held turned: choose another place.',
    hr: 'Držite ga okrenutog: odaberite drugo mjesto.',
    de: 'Es bleibt gedreht aufgenommen: Wählen Sie einen anderen Platz.',
  },
  'hand.refused.noRoom': {
    en: 'That does not fit: with cuts from edge to edge, the sheet is {missing} too {side, select, length {short} other {narrow}}.',
    hr: 'To ne stane: uz rezove od ruba do ruba ploča je {side, select, length {prekratka} other {preuska}} za {missing}.',
    de: 'Das passt nicht: Mit durchgehenden Schnitten ist die Platte {missing} zu {side, select, length {kurz} other {schmal}}.',
  },
  'hand.refused.tooManyStages': {
    en: 'The saw cannot free it there in {stages} stages of cuts from edge to edge.',
    hr: 'Pila ga ondje ne može izrezati u {stages} stupnja rezova od ruba do ruba.',
    de: 'Dort kann die Säge es nicht in {stages} Stufen durchgehender Schnitte heraussägen.',
  },
  'hand.refused.againstGrain': {
    en: '{part} cannot be turned: its grain must run along the sheet.',
    hr: '{part} se ne može okrenuti: god mora ići uzduž ploče.',
    de: '{part} lässt sich nicht drehen: Die Maserung muss längs der Platte laufen.',
  },
  'hand.bars.sheets': { en: 'Sheets', hr: 'Ploče', de: 'Platten' },
  'hand.scope.one.sheets': { en: 'one sheet', hr: 'jednu ploču', de: 'eine Platte' },
  'hand.scope.all.sheets': { en: 'all sheets of a layout', hr: 'sve ploče sheme', de: 'alle Platten des Musters' },
  'hand.addBar.sheets': { en: 'Add a sheet', hr: 'Dodaj ploču', de: 'Platte hinzufügen' },
  'hand.noLayouts.sheets': {
    en: 'No sheets yet. Drag a piece here from the tray, or add a sheet.',
    hr: 'Još nema ploča. Dovucite ovamo komad iz ladice ili dodajte ploču.',
    de: 'Noch keine Platten. Ziehen Sie ein Stück aus der Ablage hierher oder fügen Sie eine Platte hinzu.',
  },
  'hand.count.sheets': {
    en: 'Sheets of layout {number}',
    hr: 'Broj ploča sheme {number}',
    de: 'Platten von Schnittmuster {number}',
  },
  'hand.stock.bar.sheets': { en: 'sheet of {length}', hr: 'ploča od {length}', de: 'Platte à {length}' },
  'hand.otherStock.sheets': {
    en: 'Cut from another sheet…',
    hr: 'Reži iz druge ploče…',
    de: 'Aus anderer Platte sägen…',
  },
  'hand.fewer.sheets': {
    en: 'One sheet fewer of layout {number}',
    hr: 'Jedna ploča manje sheme {number}',
    de: 'Eine Platte weniger von Schnittmuster {number}',
  },
  'hand.more.sheets': {
    en: 'One sheet more of layout {number}',
    hr: 'Jedna ploča više sheme {number}',
    de: 'Eine Platte mehr von Schnittmuster {number}',
  },
  'hand.tray.count.sheets': {
    en: '{count, plural, one {# piece} other {# pieces}} on no sheet',
    hr: '{count, plural, one {# komad nije} few {# komada nisu} other {# komada nije}} ni na jednoj ploči',
    de: '{count, plural, one {# Stück} other {# Stück}} auf keiner Platte',
  },
  'hand.tray.empty.sheets': {
    en: 'Every piece is on a sheet. Drag pieces here to set them aside.',
    hr: 'Svi su komadi na pločama. Dovucite ih ovamo da ih odložite.',
    de: 'Jedes Stück liegt auf einer Platte. Ziehen Sie Stücke hierher, um sie beiseitezulegen.',
  },
  'hand.tray.plan.sheets': { en: 'Plan on new sheets', hr: 'Isplaniraj na nove ploče', de: 'Auf neue Platten planen' },
  'hand.hint.sheets': {
    en: 'Drag a panel to a free place, to another sheet or to the tray. Or click it, then click where it should go.',
    hr: 'Povucite element na slobodno mjesto, na drugu ploču ili u ladicu. Ili ga kliknite, a zatim kliknite kamo treba ići.',
    de: 'Ziehen Sie ein Teil auf einen freien Platz, eine andere Platte oder in die Ablage. Oder klicken Sie es an und dann sein Ziel.',
  },
  'hand.keys.sheets': {
    en: 'Keys: arrows go to a panel, Enter picks it up, arrows and Enter put it down, R turns it, Delete sends it to the tray.',
    hr: 'Tipke: strelice vode do elementa, Enter ga uzima, strelice i Enter ga spuštaju, R ga okreće, Delete ga šalje u ladicu.',
    de: 'Tasten: Pfeile führen zum Teil, Eingabe nimmt es auf, Pfeile und Eingabe legen es ab, R dreht es, Entf legt es in die Ablage.',
  },
  'hand.fitsNowhere.sheets': {
    en: 'On none of the unlocked sheets',
    hr: 'Ni na jednu otključanu ploču',
    de: 'Auf keine nicht gesperrte Platte',
  },
  'hand.toNewBar.sheets': { en: 'To a new sheet', hr: 'Na novu ploču', de: 'Auf neue Platte' },
  'hand.chooseStock.sheets': { en: 'Which sheet?', hr: 'Koja ploča?', de: 'Welche Platte?' },
  'hand.stock.column.sheets': { en: 'Sheet', hr: 'Ploča', de: 'Platte' },
  'hand.stock.allBars.sheets': {
    en: '{bars, plural, one {its # sheet} other {all # sheets}}',
    hr: '{bars, plural, one {# ploču} few {sve # ploče} other {svih # ploča}}',
    de: '{bars, plural, one {# Platte} other {alle # Platten}}',
  },
  'hand.leaveOut.text.sheets': {
    en: '{count, plural, one {# ordered piece is} other {# ordered pieces are}} on no sheet. The cut sheet will list what is in the tray as not cut.',
    hr: '{count, plural, one {# naručeni komad nije} few {# naručena komada nisu} other {# naručenih komada nije}} ni na jednoj ploči. Što je u ladici, na krojnoj će listi biti navedeno kao neizrezano.',
    de: '{count, plural, one {# bestelltes Stück liegt} other {# bestellte Stücke liegen}} auf keiner Platte. Was in der Ablage liegt, führt der Schnittplan als nicht gesägt auf.',
  },
  'hand.did.moveToLayout.sheets': {
    en: 'Moved {pieces} to layout {number}{bars, plural, =1 {} other {, on each of # sheets}}.',
    hr: 'Premješteno na shemu {number}: {pieces}{bars, plural, =1 {} one { po ploči, na # ploču} few { po ploči, na # ploče} other { po ploči, na # ploča}}.',
    de: '{pieces} auf Schnittmuster {number} verschoben{bars, plural, =1 {} other {, auf jede von # Platten}}.',
  },
  'hand.did.moveToTray.sheets': {
    en: 'Took {pieces} off {bars, plural, =1 {one sheet} other {each of # sheets}}.',
    hr: 'Skinuto: {pieces} {bars, plural, =1 {s jedne ploče} one {po ploči, s # ploče} few {po ploči, s # ploče} other {po ploči, s # ploča}}.',
    de: '{pieces} von {bars, plural, =1 {einer Platte} other {jeder von # Platten}} genommen.',
  },
  'hand.did.emptied.sheets': {
    en: '{bars, plural, =1 {The empty sheet was} other {The empty sheets were}} dropped.',
    hr: '{bars, plural, =1 {Prazna je ploča uklonjena} other {Prazne su ploče uklonjene}}.',
    de: '{bars, plural, =1 {Die leere Platte wurde} other {Die leeren Platten wurden}} entfernt.',
  },
  'hand.did.addBar.sheets': {
    en: 'Added an empty sheet as layout {number}.',
    hr: 'Dodana je prazna ploča kao shema {number}.',
    de: 'Eine leere Platte wurde als Schnittmuster {number} hinzugefügt.',
  },
  'hand.did.setCount.sheets': {
    en: 'Layout {number} now has {bars, plural, one {# sheet} other {# sheets}}.',
    hr: 'Shema {number} sada ima {bars, plural, one {# ploču} few {# ploče} other {# ploča}}.',
    de: 'Schnittmuster {number} hat jetzt {bars, plural, one {# Platte} other {# Platten}}.',
  },
  'hand.did.drop.sheets': {
    en: 'Dropped {bars, plural, one {# sheet} other {# sheets}}. Pieces that are now missing wait in the tray.',
    hr: '{bars, plural, one {Uklonjena je # ploča} few {Uklonjene su # ploče} other {Uklonjeno je # ploča}}. Komadi koji sada nedostaju čekaju u ladici.',
    de: '{bars, plural, one {# Platte} other {# Platten}} entfernt. Was jetzt fehlt, liegt in der Ablage.',
  },
  'hand.did.replan.sheets': {
    en: 'The rest is planned on {bars, plural, one {# sheet} other {# sheets}}.',
    hr: 'Ostalo je isplanirano na {bars, plural, one {# ploču} few {# ploče} other {# ploča}}.',
    de: 'Das Übrige ist auf {bars, plural, one {# Platte} other {# Platten}} geplant.',
  },
  'hand.refused.beyondOrder.sheets': {
    en: 'One sheet would hold more of {part} than was ordered.',
    hr: 'Na jednoj bi ploči bilo više komada {part} nego što je naručeno.',
    de: 'Eine Platte enthielte mehr von {part}, als bestellt ist.',
  },
  'hand.refused.tooManyBars.sheets': {
    en: 'That is more sheets than one plan can hold.',
    hr: 'Toliko ploča ne stane u jedan plan.',
    de: 'So viele Platten kann ein Plan nicht enthalten.',
  },
  'hand.refused.noPlace.sheets': {
    en: 'The pieces in the tray fit none of the sheets that are left.',
    hr: 'Komadi iz ladice ne stanu ni na jednu preostalu ploču.',
    de: 'Die Stücke in der Ablage passen auf keine der übrigen Platten.',
  },
});
