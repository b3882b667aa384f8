import { defineMessages } from '../define.ts';

export const listRemarkMessages = defineMessages({
  'list.skip.title': { en: 'Above the header', hr: 'Iznad zaglavlja', de: 'Über der Kopfzeile' },
  'list.skip.header': { en: 'Another header', hr: 'Još jedno zaglavlje', de: 'Weitere Kopfzeile' },
  'list.skip.text': { en: 'Text, with no length', hr: 'Tekst, bez duljine', de: 'Text ohne Länge' },
  'list.skip.material': {
    en: 'Names the material of the rows below',
    hr: 'Navodi materijal redaka ispod',
    de: 'Nennt das Material der folgenden Zeilen',
  },
  'list.skip.noLength': { en: 'No length', hr: 'Nema duljine', de: 'Keine Länge' },
  'list.skip.total': { en: 'A total or subtotal', hr: 'Zbroj ili međuzbroj', de: 'Summe oder Zwischensumme' },
  'list.skip.sheet': { en: 'Sheet goods', hr: 'Pločasti materijal', de: 'Plattenware' },
  'list.skip.edge': { en: 'Edge banding', hr: 'Rubna traka', de: 'Kantenband' },
  'list.skip.hardware': { en: 'Hardware', hr: 'Okov', de: 'Beschlag' },
  'list.skip.veneer': { en: 'Veneer', hr: 'Furnir', de: 'Furnier' },
  'list.skip.disabled': { en: 'Disabled in the file', hr: 'Isključeno u datoteci', de: 'In der Datei deaktiviert' },
  'list.skip.stock': { en: 'Stock, not a part', hr: 'Zaliha, a ne dio', de: 'Lagerware, kein Teil' },
  'list.skip.byUser': { en: 'Left out by you', hr: 'Vi ste ga izostavili', de: 'Von Ihnen ausgelassen' },
  'list.rows.short': {
    en: '{count, plural, =1 {Row {rows}: {length} is very short.} other {Rows {rows}: lengths such as {length} are very short.}} Check the unit and the decimal sign.',
    hr: '{count, plural, =1 {Redak {rows}: {length} je vrlo kratko.} other {Reci {rows}: duljine poput {length} vrlo su kratke.}} Provjerite jedinicu i decimalni znak.',
    de: '{count, plural, =1 {Zeile {rows}: {length} ist sehr kurz.} other {Zeilen {rows}: Längen wie {length} sind sehr kurz.}} Prüfen Sie Einheit und Dezimalzeichen.',
  },
  'list.rows.long': {
    en: '{count, plural, =1 {Row {rows}: {length} is very long.} other {Rows {rows}: lengths such as {length} are very long.}} Check the unit and the decimal sign.',
    hr: '{count, plural, =1 {Redak {rows}: {length} je vrlo dugo.} other {Reci {rows}: duljine poput {length} vrlo su duge.}} Provjerite jedinicu i decimalni znak.',
    de: '{count, plural, =1 {Zeile {rows}: {length} ist sehr lang.} other {Zeilen {rows}: Längen wie {length} sind sehr lang.}} Prüfen Sie Einheit und Dezimalzeichen.',
  },
  'list.rows.fraction': {
    en: '{count, plural, =1 {Row {rows} has} other {Rows {rows} have}} a fraction, as inches do, but the file names no unit. Check the unit.',
    hr: '{count, plural, =1 {Redak {rows} ima} other {Reci {rows} imaju}} razlomak, kao kod inča, a datoteka ne navodi jedinicu. Provjerite jedinicu.',
    de: '{count, plural, =1 {Zeile {rows} enthält} other {Die Zeilen {rows} enthalten}} einen Bruch wie bei Zoll, aber die Datei nennt keine Einheit. Prüfen Sie die Einheit.',
  },
  'list.rows.bare': {
    en: '{count, plural, =1 {Row {rows} names} other {Rows {rows} name}} no unit, while others are in inches. Check the unit.',
    hr: '{count, plural, =1 {Redak {rows} ne navodi} other {Reci {rows} ne navode}} jedinicu, a ostali su u inčima. Provjerite jedinicu.',
    de: '{count, plural, =1 {Zeile {rows} nennt} other {Die Zeilen {rows} nennen}} keine Einheit, andere sind in Zoll. Prüfen Sie die Einheit.',
  },
  'list.rows.assembly': {
    en: '{count, plural, =1 {Row {rows} is a subassembly that is} other {Rows {rows} are subassemblies that are}} needed more than once. The quantities below were not multiplied.',
    hr: '{count, plural, =1 {Redak {rows} je podsklop potreban} other {Reci {rows} su podsklopovi potrebni}} više puta. Količine ispod nisu pomnožene.',
    de: '{count, plural, =1 {Zeile {rows} ist eine Unterbaugruppe, die mehrfach gebraucht wird} other {Die Zeilen {rows} sind Unterbaugruppen, die mehrfach gebraucht werden}}. Die Anzahlen darunter wurden nicht multipliziert.',
  },
  'list.rows.hidden': {
    en: '{count, plural, =1 {Row {rows} is hidden in the workbook, and was} other {Rows {rows} are hidden in the workbook, and were}} read like the others.',
    hr: '{count, plural, =1 {Redak {rows} skriven je u radnoj knjizi, a pročitan je} other {Reci {rows} skriveni su u radnoj knjizi, a pročitani su}} kao i ostali.',
    de: '{count, plural, =1 {Zeile {rows} ist in der Mappe ausgeblendet und wurde} other {Die Zeilen {rows} sind in der Mappe ausgeblendet und wurden}} wie die anderen gelesen.',
  },
  'list.rows.noMaterial': {
    en: '{count, plural, =1 {Row {rows} names} other {Rows {rows} name}} no material, though others do.',
    hr: '{count, plural, =1 {Redak {rows} ne navodi} other {Reci {rows} ne navode}} materijal, a ostali ga navode.',
    de: '{count, plural, =1 {Zeile {rows} nennt} other {Die Zeilen {rows} nennen}} kein Material, andere schon.',
  },
  'list.rows.noLength': {
    en: '{count, plural, =1 {Row {rows} has no length, and was} other {Rows {rows} have no length, and were}} skipped.',
    hr: '{count, plural, =1 {Redak {rows} nema duljinu pa je preskočen} other {Reci {rows} nemaju duljinu pa su preskočeni}}.',
    de: '{count, plural, =1 {Zeile {rows} hat keine Länge und wurde} other {Die Zeilen {rows} haben keine Länge und wurden}} übersprungen.',
  },
  'list.rows.lengthFirst': {
    en: '{count, plural, =1 {Row {rows}} other {Rows {rows}}}: the first number was read as the length, and the second as the quantity.',
    hr: '{count, plural, =1 {Redak {rows}} other {Reci {rows}}}: prvi broj pročitan je kao duljina, a drugi kao količina.',
    de: '{count, plural, =1 {Zeile {rows}} other {Zeilen {rows}}}: Die erste Zahl wurde als Länge gelesen, die zweite als Anzahl.',
  },
  'list.rows.quantityFirst': {
    en: '{count, plural, =1 {Row {rows}} other {Rows {rows}}}: the first number was read as the quantity, and the second as the length.',
    hr: '{count, plural, =1 {Redak {rows}} other {Reci {rows}}}: prvi broj pročitan je kao količina, a drugi kao duljina.',
    de: '{count, plural, =1 {Zeile {rows}} other {Zeilen {rows}}}: Die erste Zahl wurde als Anzahl gelesen, die zweite als Länge.',
  },
  'list.rows.unread': {
    en: '{count, plural, =1 {Row {rows} has a number, but was} other {Rows {rows} have numbers, but were}} skipped as text.',
    hr: '{count, plural, =1 {Redak {rows} sadrži broj, ali je preskočen} other {Reci {rows} sadrže brojeve, ali su preskočeni}} kao tekst.',
    de: '{count, plural, =1 {Zeile {rows} enthält eine Zahl, wurde} other {Die Zeilen {rows} enthalten Zahlen, wurden}} aber als Text übersprungen.',
  },
  'list.mayBeTotal': {
    en: 'Row {row} was read as a part, but its figures are the sums of the rows above. It may be a total.',
    hr: 'Redak {row} pročitan je kao dio, ali njegovi su brojevi zbroj redaka iznad. Možda je to zbroj.',
    de: 'Zeile {row} wurde als Teil gelesen, ihre Zahlen sind aber die Summen der Zeilen darüber. Vielleicht ist sie eine Summenzeile.',
  },
  'list.totalDiffers': {
    en: 'The total in row {row} is {stated, number} pieces, but the rows above it add up to {read, number}.',
    hr: 'Zbroj komada u retku {row} je {stated, number}, a reci iznad njega daju {read, number}.',
    de: 'Die Summe in Zeile {row} nennt {stated, number} Stück, die Zeilen darüber ergeben aber {read, number}.',
  },
  'list.longestSide': {
    en: 'The longest side of each part was read as its length, and the others as its cross-section.',
    hr: 'Najdulja stranica svakog dijela pročitana je kao duljina, a ostale kao presjek.',
    de: 'Die längste Seite jedes Teils wurde als Länge gelesen, die anderen als Querschnitt.',
  },
  'list.rows.onRack': {
    en: '{count, plural, =1 {Row {rows} is} other {Rows {rows} are}} like stock that you already have. An import adds to what is on hand, and does not replace it.',
    hr: '{count, plural, =1 {Redak {rows} odgovara} other {Reci {rows} odgovaraju}} zalihi koju već imate. Uvoz se dodaje postojećoj količini i ne zamjenjuje je.',
    de: '{count, plural, =1 {Zeile {rows} gleicht} other {Die Zeilen {rows} gleichen}} Lagerware, die Sie schon haben. Ein Import kommt zum Bestand hinzu und ersetzt ihn nicht.',
  },
  'list.anglesFromAxis': {
    en: 'The file calls a square cut 90°. Its angles were turned into degrees off square.',
    hr: 'U datoteci je ravan rez označen s 90°. Kutovi su preračunati u otklon od ravnog reza.',
    de: 'Die Datei nennt den geraden Schnitt 90°. Ihre Winkel wurden in die Abweichung vom geraden Schnitt umgerechnet.',
  },
  'list.otherSheets': {
    en: 'Only the sheet “{name}” was read. There are lists on other sheets too: {others}.',
    hr: 'Pročitan je samo list „{name}”. Popisa ima i na drugim listovima: {others}.',
    de: 'Nur das Blatt „{name}“ wurde gelesen. Auch andere Blätter enthalten Listen: {others}.',
  },
});
