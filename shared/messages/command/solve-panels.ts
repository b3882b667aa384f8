import { defineMessages } from '../define.ts';

export const solvePanelMessages = defineMessages({
  'solvePanels.noSheets': {
    en: 'There are panels, and no sheets to cut them from. Give a sheet size, like --sheet-stock 2800x2070.',
    hr: 'Ima pločastih elemenata, a nema ploča iz kojih bi se rezali. Navedite mjeru ploče, npr. --sheet-stock 2800x2070.',
    de: 'Es gibt Plattenteile, aber keine Platten dafür. Nennen Sie ein Plattenmaß, etwa --sheet-stock 2800x2070.',
  },
  'solvePanels.noSheetsOfMaterial': {
    en: '{named, select, true {The material “{material}” of panels row {row} has no sheets. Add a row of sheets for it.} other {Panels row {row} names no material, and so has no sheets. Name its material.}}',
    hr: '{named, select, true {Materijal „{material}” iz retka elemenata {row} nema ploča. Dodajte mu redak ploča.} other {Redak elemenata {row} ne navodi materijal pa nema ploča. Navedite materijal.}}',
    de: '{named, select, true {Das Material „{material}“ der Plattenteil-Zeile {row} hat keine Platten. Ergänzen Sie eine Plattenzeile.} other {Plattenteil-Zeile {row} nennt kein Material und hat daher keine Platten. Nennen Sie das Material.}}',
  },
  'solvePanels.mixedPrices': {
    en: 'The stock{named, select, true { of “{material}”} other {}} mixes new sheets with and without a price. Give a price to all of them, or to none.',
    hr: 'Zaliha{named, select, true { materijala „{material}”} other {}} sadrži nove ploče s cijenom i bez nje. Upišite cijenu svima ili nijednoj.',
    de: 'Das Lager{named, select, true { von „{material}“} other {}} enthält neue Platten mit und ohne Preis. Geben Sie allen einen Preis oder keiner.',
  },
  'solvePanels.notATuple': {
    en: '“{value}” is not a list of {count} lengths in square brackets.',
    hr: '„{value}” nije popis od {count} duljine u uglatim zagradama.',
    de: '„{value}“ ist keine Liste von {count} Längen in eckigen Klammern.',
  },
  'solvePanels.notTwoSides': {
    en: '“{value}” is not a length and a width. Write it like 2800x2070.',
    hr: '„{value}” nije duljina i širina. Upišite npr. 2800x2070.',
    de: '„{value}“ ist keine Länge mit Breite. Schreiben Sie etwa 2800x2070.',
  },
  'solvePanels.badSheetStock': {
    en: 'Write it as LENGTHxWIDTH[:PRICE[:COUNT]], like 2800x2070:62.50:12.',
    hr: 'Upišite u obliku DULJINAxŠIRINA[:CIJENA[:BROJ]], npr. 2800x2070:62.50:12.',
    de: 'Schreiben Sie LÄNGExBREITE[:PREIS[:ANZAHL]], etwa 2800x2070:62.50:12.',
  },
  'solvePanels.allEdging': {
    en: 'The edging is as thick as the panel is long or wide, so nothing is left to cut. Check its thickness and unit.',
    hr: 'Rubna traka debela je koliko je element dug ili širok, pa nema što izrezati. Provjerite debljinu i mjernu jedinicu.',
    de: 'Die Kanten sind so dick, wie das Teil lang oder breit ist, sodass nichts zu sägen bleibt. Prüfen Sie Dicke und Einheit.',
  },
  'solvePanels.atRow': {
    en: '{file}, row {row}',
    hr: '{file}, redak {row}',
    de: '{file}, Zeile {row}',
  },
  'solvePanels.edgingNotDeducted': {
    en: 'The list has banded edges and gives no thickness, so its panels are cut at their finished size. --edging 2 takes 2 off for each banded edge.',
    hr: 'Popis ima kantirane rubove, ali ne i njihovu debljinu, pa se elementi režu na gotovu mjeru. --edging 2 oduzima 2 za svaki kantirani rub.',
    de: 'Die Liste hat Kanten, nennt aber keine Dicke, daher werden die Teile auf Fertigmaß gesägt. --edging 2 zieht für jede Kante 2 ab.',
  },
  'solvePanels.layout': {
    en: 'Layout {layout}: {offcut, select, true {{count, plural, one {# offcut} other {# offcuts}}} other {{count, plural, one {# sheet} other {# sheets}}}} of {size}',
    hr: 'Shema {layout}: {offcut, select, true {{count, plural, one {# ostatak} few {# ostatka} other {# ostataka}}} other {{count, plural, one {# ploča} few {# ploče} other {# ploča}}}} {size}',
    de: 'Schnittmuster {layout}: {offcut, select, true {{count, plural, one {# Reststück} other {# Reststücke}}} other {{count, plural, one {# Platte} other {# Platten}}}} {size}',
  },
  'solvePanels.cut': {
    en: '{direction, select, rip {rip} other {crosscut}} at {fence}{repeat, plural, =1 {} other {, # times}}',
    hr: '{direction, select, rip {uzdužni rez} other {poprečni rez}} na {fence}{repeat, plural, =1 {} one {, # put} few {, # puta} other {, # puta}}',
    de: '{direction, select, rip {Längsschnitt} other {Querschnitt}} bei {fence}{repeat, plural, =1 {} other {, #-mal}}',
  },
  'solvePanels.cutSize': {
    en: '{cut} (finished {finished})',
    hr: '{cut} (gotova mjera {finished})',
    de: '{cut} (Fertigmaß {finished})',
  },
  'solvePanels.turned': {
    en: 'turned',
    hr: 'okrenuto',
    de: 'gedreht',
  },
  'solvePanels.pieces': {
    en: '{quantity} of {panel}',
    hr: '{quantity} kom. {panel}',
    de: '{quantity} St. {panel}',
  },
  'solvePanels.uncut': {
    en: 'Uncut: {pieces} ({reason, select, too_large {too large for every sheet} grain {it fits only across the grain} trim {it fits only an untrimmed sheet} grain_and_trim {it fits only across the grain of an untrimmed sheet} group {the fronts of its group fit no sheet together} no_stock {not enough stock} other {time ran out before a place was found}})',
    hr: 'Neizrezano: {pieces} ({reason, select, too_large {preveliko za svaku ploču} grain {stane samo poprijeko na smjer goda} trim {stane samo na neobrezanu ploču} grain_and_trim {stane samo poprijeko na smjer goda neobrezane ploče} group {fronte njegove grupe ne stanu zajedno ni na jednu ploču} no_stock {nema dovoljno zalihe} other {vrijeme je isteklo prije nego što je nađeno mjesto}})',
    de: 'Nicht gesägt: {pieces} ({reason, select, too_large {zu groß für jede Platte} grain {passt nur quer zur Maserung} trim {passt nur auf eine unbesäumte Platte} grain_and_trim {passt nur quer zur Maserung auf eine unbesäumte Platte} group {die Fronten seiner Gruppe passen zusammen auf keine Platte} no_stock {Lager reicht nicht} other {die Zeit lief ab, bevor ein Platz gefunden war}})',
  },
  'solvePanels.sheets': {
    en: '{sheets, plural, one {# sheet} other {# sheets}}',
    hr: '{sheets, plural, one {# ploča} few {# ploče} other {# ploča}}',
    de: '{sheets, plural, one {# Platte} other {# Platten}}',
  },
  'solvePanels.total': {
    en: 'Total: {sheets, plural, one {# sheet} other {# sheets}}',
    hr: 'Ukupno: {sheets, plural, one {# ploča} few {# ploče} other {# ploča}}',
    de: 'Gesamt: {sheets, plural, one {# Platte} other {# Platten}}',
  },
  'solvePanels.proved': {
    en: 'Proved optimal: no plan in {stages} stages {priced, select, true {costs less} other {needs less new stock}}',
    hr: 'Dokazano optimalno: nijedan plan u {stages} stupnja {priced, select, true {nije jeftiniji} other {ne troši manje novih ploča}}',
    de: 'Nachweislich optimal: Kein Plan in {stages} Stufen {priced, select, true {kostet weniger} other {braucht weniger neues Material}}',
  },
  'solvePanels.gap': {
    en: 'At most {gap} {priced, select, true {dearer} other {more stock}} than the least possible in {stages} stages',
    hr: 'Najviše {gap} {priced, select, true {skuplje} other {više materijala}} od najmanjeg mogućeg u {stages} stupnja',
    de: 'Höchstens {gap} {priced, select, true {teurer} other {mehr Material}} als das Minimum in {stages} Stufen',
  },
  'solvePanels.inTheory': {
    en: 'sheets in theory: {sheets}',
    hr: 'ploča u teoriji: {sheets}',
    de: 'Platten in der Theorie: {sheets}',
  },
});
