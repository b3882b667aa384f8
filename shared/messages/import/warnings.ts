import { defineMessages } from '../define.ts';

export const listWarningMessages = defineMessages({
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
    en: '{count, plural, =1 {Row {rows} names} other {Rows {rows} name}} no unit, while others do, and a different one. Check the unit.',
    hr: '{count, plural, =1 {Redak {rows} ne navodi} other {Reci {rows} ne navode}} jedinicu, a ostali navode drukčiju. Provjerite jedinicu.',
    de: '{count, plural, =1 {Zeile {rows} nennt} other {Die Zeilen {rows} nennen}} keine Einheit, die übrigen eine andere. Prüfen Sie die Einheit.',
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
  'list.rows.single': {
    en: '{count, plural, =1 {Row {rows}} other {Rows {rows}}}: no quantity was found, so one piece was read.',
    hr: '{count, plural, =1 {Redak {rows}} other {Reci {rows}}}: količina nije pronađena pa je pročitan jedan komad.',
    de: '{count, plural, =1 {Zeile {rows}} other {Zeilen {rows}}}: Es wurde keine Anzahl gefunden und daher ein Stück gelesen.',
  },
  'list.rows.moreNumbers': {
    en: '{count, plural, =1 {Row {rows}} other {Rows {rows}}}: a further number was kept in the label. It changes no length, quantity or angle.',
    hr: '{count, plural, =1 {Redak {rows}} other {Reci {rows}}}: dodatni broj ostao je u oznaci. Ne mijenja duljinu, količinu ni kut.',
    de: '{count, plural, =1 {Zeile {rows}} other {Zeilen {rows}}}: Eine weitere Zahl blieb in der Bezeichnung. Sie ändert weder Länge noch Anzahl noch Winkel.',
  },
  'list.rows.noPart': {
    en: '{count, plural, =1 {Row {rows}} other {Rows {rows}}}: this was read as a part, but may be stock, hardware, a summary or a setting.',
    hr: '{count, plural, =1 {Redak {rows}} other {Reci {rows}}}: ovo je pročitano kao dio, a možda je zaliha, okov, sažetak ili postavka.',
    de: '{count, plural, =1 {Zeile {rows}} other {Zeilen {rows}}}: Das wurde als Teil gelesen, ist aber vielleicht Lagerware, ein Beschlag, eine Zusammenfassung oder eine Einstellung.',
  },
  'list.rows.cancelled': {
    en: '{count, plural, =1 {Row {rows}} other {Rows {rows}}}: this was read as a part, but may be cancelled, cut already, or quoted from an earlier message.',
    hr: '{count, plural, =1 {Redak {rows}} other {Reci {rows}}}: ovo je pročitano kao dio, a možda je otkazano, već izrezano ili citirano iz ranije poruke.',
    de: '{count, plural, =1 {Zeile {rows}} other {Zeilen {rows}}}: Das wurde als Teil gelesen, ist aber vielleicht storniert, schon gesägt oder aus einer früheren Nachricht zitiert.',
  },
  'list.rows.wide': {
    en: '{count, plural, =1 {Row {rows}} other {Rows {rows}}}: a side is wider than a bar. This may be a panel, or its length stands in another column.',
    hr: '{count, plural, =1 {Redak {rows}} other {Reci {rows}}}: jedna je stranica šira od šipke. Možda je to ploča ili je duljina u drugom stupcu.',
    de: '{count, plural, =1 {Zeile {rows}} other {Zeilen {rows}}}: Eine Seite ist breiter als eine Stange. Vielleicht ist es eine Platte, oder die Länge steht in einer anderen Spalte.',
  },
  'list.rows.totalLength': {
    en: '{count, plural, =1 {Row {rows}} other {Rows {rows}}}: the total length in the file is not the length times the quantity.',
    hr: '{count, plural, =1 {Redak {rows}} other {Reci {rows}}}: ukupna duljina u datoteci nije umnožak duljine i količine.',
    de: '{count, plural, =1 {Zeile {rows}} other {Zeilen {rows}}}: Die Gesamtlänge in der Datei ist nicht Länge mal Anzahl.',
  },
  'list.rows.times': {
    en: '{count, plural, =1 {Row {rows}} other {Rows {rows}}}: a text may say how many times something is needed. The quantities were not multiplied.',
    hr: '{count, plural, =1 {Redak {rows}} other {Reci {rows}}}: tekst možda navodi koliko je puta nešto potrebno. Količine nisu pomnožene.',
    de: '{count, plural, =1 {Zeile {rows}} other {Zeilen {rows}}}: Ein Text sagt vielleicht, wie oft etwas gebraucht wird. Die Anzahlen wurden nicht multipliziert.',
  },
  'list.rows.otherUnit': {
    en: '{count, plural, =1 {Row {rows}} other {Rows {rows}}}: this names another unit than the one that was used. Check the lengths.',
    hr: '{count, plural, =1 {Redak {rows}} other {Reci {rows}}}: ovdje je navedena drukčija jedinica od upotrijebljene. Provjerite duljine.',
    de: '{count, plural, =1 {Zeile {rows}} other {Zeilen {rows}}}: Hier steht eine andere Einheit als die verwendete. Prüfen Sie die Längen.',
  },
  'list.rows.mixed': {
    en: 'Rows {rows} were read as one material, but their texts name different woods, metals or cross-sections.',
    hr: 'Reci {rows} pročitani su kao isti materijal, a njihovi tekstovi navode različito drvo, metal ili presjek.',
    de: 'Die Zeilen {rows} wurden als ein Material gelesen, ihre Texte nennen aber verschiedene Hölzer, Metalle oder Querschnitte.',
  },
  'list.rows.sheet': {
    en: '{count, plural, =1 {Row {rows} was} other {Rows {rows} were}} taken for sheet goods, which are not cut from bars.',
    hr: '{count, plural, =1 {Redak {rows} shvaćen je} other {Reci {rows} shvaćeni su}} kao pločasti materijal, koji se ne reže iz šipki.',
    de: '{count, plural, =1 {Zeile {rows} wurde} other {Die Zeilen {rows} wurden}} als Plattenware gelesen, die nicht aus Stangen geschnitten wird.',
  },
  'list.rows.badPanel': {
    en: '{count, plural, =1 {Row {rows}} other {Rows {rows}}}: the size or quantity of a panel cannot be read.',
    hr: '{count, plural, =1 {Redak {rows}} other {Reci {rows}}}: mjera ili količina ploče ne može se pročitati.',
    de: '{count, plural, =1 {Zeile {rows}} other {Zeilen {rows}}}: Maß oder Anzahl eines Plattenteils ist nicht lesbar.',
  },
  'list.rows.edging': {
    en: '{count, plural, =1 {Row {rows}} other {Rows {rows}}}: it is not clear which edges are banded, so no edging was read.',
    hr: '{count, plural, =1 {Redak {rows}} other {Reci {rows}}}: nije jasno koji se rubovi kantiraju, pa rubna traka nije pročitana.',
    de: '{count, plural, =1 {Zeile {rows}} other {Zeilen {rows}}}: Es ist unklar, welche Kanten beleimt werden, daher wurde kein Kantenband gelesen.',
  },
  'list.rows.lengthInText': {
    en: '{count, plural, =1 {Row {rows}} other {Rows {rows}}}: the length and the material were read out of the part’s description.',
    hr: '{count, plural, =1 {Redak {rows}} other {Reci {rows}}}: duljina i materijal pročitani su iz opisa dijela.',
    de: '{count, plural, =1 {Zeile {rows}} other {Zeilen {rows}}}: Länge und Material wurden aus der Beschreibung des Teils gelesen.',
  },
  'list.rows.remark': {
    en: '{count, plural, =1 {Row {rows}} other {Rows {rows}}}: a remark in brackets after the length was not read.',
    hr: '{count, plural, =1 {Redak {rows}} other {Reci {rows}}}: napomena u zagradi iza duljine nije pročitana.',
    de: '{count, plural, =1 {Zeile {rows}} other {Zeilen {rows}}}: Eine Anmerkung in Klammern hinter der Länge wurde nicht gelesen.',
  },
  'list.rows.heading': {
    en: '{count, plural, =1 {Row {rows}} other {Rows {rows}}}: this heading was read as the material of the rows below it.',
    hr: '{count, plural, =1 {Redak {rows}} other {Reci {rows}}}: ovaj naslov pročitan je kao materijal redaka ispod njega.',
    de: '{count, plural, =1 {Zeile {rows}} other {Zeilen {rows}}}: Diese Überschrift wurde als Material der Zeilen darunter gelesen.',
  },
  'list.rows.subheading': {
    en: '{count, plural, =1 {Row {rows}} other {Rows {rows}}}: this heading names no material that Kroj knows, so the rows below it were not given one of their own.',
    hr: '{count, plural, =1 {Redak {rows}} other {Reci {rows}}}: ovaj naslov ne navodi materijal koji Kroj poznaje, pa reci ispod njega nisu dobili vlastiti.',
    de: '{count, plural, =1 {Zeile {rows}} other {Zeilen {rows}}}: Diese Überschrift nennt kein Material, das Kroj kennt, daher erhielten die Zeilen darunter kein eigenes.',
  },
  'list.rows.struck': {
    en: '{count, plural, =1 {Row {rows}} other {Rows {rows}}}: struck through in the file, and skipped.',
    hr: '{count, plural, =1 {Redak {rows}} other {Reci {rows}}}: precrtano u datoteci, pa je preskočeno.',
    de: '{count, plural, =1 {Zeile {rows}} other {Zeilen {rows}}}: In der Datei durchgestrichen und deshalb übersprungen.',
  },
  'list.rows.hardware': {
    en: '{count, plural, =1 {Row {rows}} other {Rows {rows}}}: taken for hardware, and skipped.',
    hr: '{count, plural, =1 {Redak {rows}} other {Reci {rows}}}: shvaćeno kao okov, pa je preskočeno.',
    de: '{count, plural, =1 {Zeile {rows}} other {Zeilen {rows}}}: Als Beschlag gelesen und deshalb übersprungen.',
  },
  'list.rows.otherTable': {
    en: '{count, plural, =1 {Row {rows}} other {Rows {rows}}}: in a further table that has no lengths, and skipped.',
    hr: '{count, plural, =1 {Redak {rows}} other {Reci {rows}}}: u dodatnoj tablici bez duljina, pa je preskočeno.',
    de: '{count, plural, =1 {Zeile {rows}} other {Zeilen {rows}}}: In einer weiteren Tabelle ohne Längen und deshalb übersprungen.',
  },
  'list.rows.price': {
    en: '{count, plural, =1 {Row {rows}} other {Rows {rows}}}: the price is not for one bar, and the row does not say enough to work that out. No price was read.',
    hr: '{count, plural, =1 {Redak {rows}} other {Reci {rows}}}: cijena nije za jednu šipku, a redak ne navodi dovoljno da se ona izračuna. Cijena nije pročitana.',
    de: '{count, plural, =1 {Zeile {rows}} other {Zeilen {rows}}}: Der Preis gilt nicht für eine Stange, und die Zeile reicht nicht aus, um ihn umzurechnen. Es wurde kein Preis gelesen.',
  },
  'list.rows.unrounded': {
    en: '{count, plural, =1 {Row {rows}} other {Rows {rows}}}: a length such as {length} is finer than a saw cuts. A formula may have given it.',
    hr: '{count, plural, =1 {Redak {rows}} other {Reci {rows}}}: duljina poput {length} finija je nego što pila reže. Možda ju je dala formula.',
    de: '{count, plural, =1 {Zeile {rows}} other {Zeilen {rows}}}: Eine Länge wie {length} ist feiner, als eine Säge schneidet. Sie stammt wohl aus einer Formel.',
  },
  'list.lengthInText': {
    en: 'The lengths and the materials were read out of the texts in column {column}.',
    hr: 'Duljine i materijali pročitani su iz tekstova u stupcu {column}.',
    de: 'Längen und Materialien wurden aus den Texten in Spalte {column} gelesen.',
  },
  'list.readAsMaterial': {
    en: 'Column {column} was read as part of the material, since its values tell the bars apart.',
    hr: 'Stupac {column} pročitan je kao dio materijala jer se po njegovim vrijednostima šipke razlikuju.',
    de: 'Spalte {column} wurde als Teil des Materials gelesen, da ihre Werte die Stangen unterscheiden.',
  },
  'list.unreadMaterial': {
    en: 'Column {column} was not read, though it differs between rows that are cut from one material.',
    hr: 'Stupac {column} nije pročitan, iako se razlikuje među recima koji se režu iz istog materijala.',
    de: 'Spalte {column} wurde nicht gelesen, obwohl sie sich zwischen Zeilen desselben Materials unterscheidet.',
  },
  'list.unreadPrice': {
    en: 'Column {column} was not read, since its prices are not for one piece, nor per m, m², m³ or kg.',
    hr: 'Stupac {column} nije pročitan jer njegove cijene nisu po komadu, m, m², m³ ili kg.',
    de: 'Spalte {column} wurde nicht gelesen, da ihre Preise nicht je Stück, m, m², m³ oder kg gelten.',
  },
  'list.pricePerVolume': {
    en: 'The prices in column {column} are per cubic metre. The price of each piece was worked out from its size.',
    hr: 'Cijene u stupcu {column} su po kubnom metru. Cijena svakog komada izračunata je iz njegovih mjera.',
    de: 'Die Preise in Spalte {column} gelten je Kubikmeter. Der Preis jedes Stücks wurde aus seinen Maßen berechnet.',
  },
  'list.unreadQuantity': {
    en: 'Column {column} was not read, but may add to the quantities or multiply them.',
    hr: 'Stupac {column} nije pročitan, a možda se dodaje količinama ili ih množi.',
    de: 'Spalte {column} wurde nicht gelesen, erhöht oder vervielfacht aber vielleicht die Anzahlen.',
  },
  'list.unreadLength': {
    en: 'Column {column} was not read, but may change the lengths.',
    hr: 'Stupac {column} nije pročitan, a možda mijenja duljine.',
    de: 'Spalte {column} wurde nicht gelesen, ändert aber vielleicht die Längen.',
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
  'list.filledDown': {
    en: 'Empty cells in column {column} were read as the one above them.',
    hr: 'Prazne ćelije u stupcu {column} pročitane su kao ćelija iznad njih.',
    de: 'Leere Zellen in Spalte {column} wurden wie die Zelle darüber gelesen.',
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
  'list.rows.rate': {
    en: '{count, plural, =1 {Row {rows}} other {Rows {rows}}}: the price is by weight or measure, and the material’s section, thickness or density is missing. No price was read. Enter them in the material’s settings, and import the list again.',
    hr: '{count, plural, =1 {Redak {rows}} other {Reci {rows}}}: cijena je po težini ili mjeri, a materijalu nedostaje presjek, debljina ili gustoća. Cijena nije pročitana. Unesite ih u postavke materijala i ponovno uvezite popis.',
    de: '{count, plural, =1 {Zeile {rows}} other {Zeilen {rows}}}: Der Preis gilt nach Gewicht oder Maß, aber dem Material fehlt Querschnitt, Dicke oder Dichte. Es wurde kein Preis gelesen. Tragen Sie das in den Einstellungen des Materials ein und importieren Sie die Liste erneut.',
  },
});
