import { defineMessages } from '../define.ts';

export const outcomeMessages = defineMessages({
  'hand.did.moveToLayout': {
    en: 'Moved {pieces} to layout {number}{bars, plural, =1 {} other {, on each of # bars}}.',
    hr: 'Premješteno na shemu {number}: {pieces}{bars, plural, =1 {} one { po šipki, na # šipku} few { po šipki, na # šipke} other { po šipki, na # šipki}}.',
    de: '{pieces} auf Schnittmuster {number} verschoben{bars, plural, =1 {} other {, auf jede von # Stangen}}.',
  },
  'hand.did.moveToTray': {
    en: 'Took {pieces} off {bars, plural, =1 {one bar} other {each of # bars}}.',
    hr: 'Skinuto: {pieces} {bars, plural, =1 {s jedne šipke} one {po šipki, s # šipke} few {po šipki, s # šipke} other {po šipki, s # šipki}}.',
    de: '{pieces} von {bars, plural, =1 {einer Stange} other {jeder von # Stangen}} genommen.',
  },
  'hand.did.emptied': {
    en: '{bars, plural, =1 {The empty bar was} other {The empty bars were}} dropped.',
    hr: '{bars, plural, =1 {Prazna je šipka uklonjena} other {Prazne su šipke uklonjene}}.',
    de: '{bars, plural, =1 {Die leere Stange wurde} other {Die leeren Stangen wurden}} entfernt.',
  },
  'hand.did.addBar': {
    en: 'Added an empty bar as layout {number}.',
    hr: 'Dodana je prazna šipka kao shema {number}.',
    de: 'Eine leere Stange wurde als Schnittmuster {number} hinzugefügt.',
  },
  'hand.did.setCount': {
    en: 'Layout {number} now has {bars, plural, one {# bar} other {# bars}}.',
    hr: 'Shema {number} sada ima {bars, plural, one {# šipku} few {# šipke} other {# šipki}}.',
    de: 'Schnittmuster {number} hat jetzt {bars, plural, one {# Stange} other {# Stangen}}.',
  },
  'hand.did.drop': {
    en: 'Dropped {bars, plural, one {# bar} other {# bars}}. Pieces that are now missing wait in the tray.',
    hr: '{bars, plural, one {Uklonjena je # šipka} few {Uklonjene su # šipke} other {Uklonjeno je # šipki}}. Komadi koji sada nedostaju čekaju u ladici.',
    de: '{bars, plural, one {# Stange} other {# Stangen}} entfernt. Was jetzt fehlt, liegt in der Ablage.',
  },
  'hand.did.setStock': {
    en: 'Layout {number} is cut from: {stock}.',
    hr: 'Shema {number} reže se iz: {stock}.',
    de: 'Schnittmuster {number} wird gesägt aus: {stock}.',
  },
  'hand.did.lock': {
    en: 'Locked layouts stay as they are when the rest is planned again.',
    hr: 'Zaključane sheme ostaju kakve jesu kad se ostalo ponovno planira.',
    de: 'Gesperrte Schnittmuster bleiben unverändert, wenn das Übrige neu geplant wird.',
  },
  'hand.did.unlock': { en: 'Unlocked.', hr: 'Otključano.', de: 'Entsperrt.' },
  'hand.did.replan': {
    en: 'The rest is planned on {bars, plural, one {# bar} other {# bars}}.',
    hr: 'Ostalo je isplanirano na {bars, plural, one {# šipku} few {# šipke} other {# šipki}}.',
    de: 'Das Übrige ist auf {bars, plural, one {# Stange} other {# Stangen}} geplant.',
  },
  'hand.did.restore': {
    en: 'The earlier changes are back.',
    hr: 'Ranije su izmjene vraćene.',
    de: 'Die früheren Änderungen sind wiederhergestellt.',
  },
  'hand.did.undo': { en: 'Undone.', hr: 'Poništeno.', de: 'Rückgängig gemacht.' },
  'hand.did.redo': { en: 'Redone.', hr: 'Ponovljeno.', de: 'Wiederholt.' },
  'hand.refused.doesNotFit': {
    en: 'That does not fit: the bar is {missing} too short.',
    hr: 'To ne stane: šipka je prekratka za {missing}.',
    de: 'Das passt nicht: Die Stange ist {missing} zu kurz.',
  },
  'hand.refused.tooManyLengths': {
    en: 'The saw takes at most {most, plural, one {# length} other {# different lengths}} per bar.',
    hr: 'Pila dopušta najviše {most, plural, one {# duljinu} few {# različite duljine} other {# različitih duljina}} po šipki.',
    de: 'Die Säge erlaubt höchstens {most, plural, one {# Länge} other {# verschiedene Längen}} je Stange.',
  },
  'hand.refused.beyondOrder': {
    en: 'One bar would hold more of {part} than was ordered.',
    hr: 'Na jednoj bi šipki bilo više komada {part} nego što je naručeno.',
    de: 'Eine Stange enthielte mehr von {part}, als bestellt ist.',
  },
  'hand.refused.noStock': {
    en: 'Not enough on the rack ({stock}): {onHand} free for this plan, {needed} needed.',
    hr: 'Nema dovoljno na regalu ({stock}): za ovaj plan slobodno {onHand}, potrebno {needed}.',
    de: 'Nicht genug im Regal ({stock}): {onHand} für diesen Plan frei, {needed} nötig.',
  },
  'hand.refused.tooManyBars': {
    en: 'That is more bars than one plan can hold.',
    hr: 'Toliko šipki ne stane u jedan plan.',
    de: 'So viele Stangen kann ein Plan nicht enthalten.',
  },
  'hand.refused.locked': {
    en: 'Layout {number} is locked. Click its padlock to change it.',
    hr: 'Shema {number} je zaključana. Kliknite njezin lokot da biste je mijenjali.',
    de: 'Schnittmuster {number} ist gesperrt. Klicken Sie auf sein Schloss, um es zu ändern.',
  },
  'hand.refused.notThere': {
    en: 'There are not that many pieces to move.',
    hr: 'Nema toliko komada za premještanje.',
    de: 'So viele Stücke gibt es dort nicht.',
  },
  'hand.refused.allLocked': {
    en: 'Every layout is locked and the tray is empty, so there is nothing to plan.',
    hr: 'Sve su sheme zaključane, a ladica je prazna, pa se nema što planirati.',
    de: 'Alle Schnittmuster sind gesperrt und die Ablage ist leer. Es gibt nichts zu planen.',
  },
  'hand.refused.editedMeanwhile': {
    en: 'You went on editing, so the new layouts were not used. Plan again when you are ready.',
    hr: 'U međuvremenu ste nastavili uređivati, pa nove sheme nisu primijenjene. Pokrenite planiranje ponovno.',
    de: 'Sie haben inzwischen weiter bearbeitet, daher wurden die neuen Schnittmuster nicht übernommen. Planen Sie bitte erneut.',
  },
  'hand.refused.noPlace': {
    en: 'The pieces in the tray fit none of the bars that are left.',
    hr: 'Komadi iz ladice ne stanu ni na jednu preostalu šipku.',
    de: 'Die Stücke in der Ablage passen auf keine der übrigen Stangen.',
  },
});
