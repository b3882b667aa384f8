import { defineMessages } from '../define.ts';

export const listFaultMessages = defineMessages({
  'list.empty': {
    en: 'The file is empty. Save or export the list again.',
    hr: 'Datoteka je prazna. Ponovno spremite ili izvezite popis.',
    de: 'Die Datei ist leer. Speichern oder exportieren Sie die Liste noch einmal.',
  },
  'list.isPdf': {
    en: 'This is a PDF, which Kroj cannot read. Ask for the list as XLSX or CSV, or copy its rows and paste them.',
    hr: 'Ovo je PDF, koji Kroj ne može pročitati. Zatražite popis kao XLSX ili CSV, ili kopirajte retke i zalijepite ih.',
    de: 'Das ist ein PDF, das Kroj nicht lesen kann. Bitten Sie um die Liste als XLSX oder CSV, oder kopieren Sie die Zeilen und fügen Sie sie ein.',
  },
  'list.isPicture': {
    en: 'This is a picture, which Kroj cannot read. Ask for the list as XLSX, CSV or text.',
    hr: 'Ovo je slika, koju Kroj ne može pročitati. Zatražite popis kao XLSX, CSV ili tekst.',
    de: 'Das ist ein Bild, das Kroj nicht lesen kann. Bitten Sie um die Liste als XLSX, CSV oder Text.',
  },
  'list.notAList': {
    en: 'This file is not a list that Kroj can read. Save it as XLSX, XLS, ODS, CSV or text, or copy its rows and paste them.',
    hr: 'Ova datoteka nije popis koji Kroj može pročitati. Spremite je kao XLSX, XLS, ODS, CSV ili tekst, ili kopirajte retke i zalijepite ih.',
    de: 'Diese Datei ist keine Liste, die Kroj lesen kann. Speichern Sie sie als XLSX, XLS, ODS, CSV oder Text, oder kopieren Sie die Zeilen und fügen Sie sie ein.',
  },
  'list.damaged': {
    en: 'The file is damaged or truncated. Save or download it again.',
    hr: 'Datoteka je oštećena ili nepotpuna. Ponovno je spremite ili preuzmite.',
    de: 'Die Datei ist beschädigt oder unvollständig. Speichern oder laden Sie sie noch einmal.',
  },
  'list.largerThanDeclared': {
    en: 'The file unpacks to more than it declares, so it is damaged or past the limit of 200 MB. Save it again.',
    hr: 'Raspakirana datoteka veća je nego što navodi, pa je oštećena ili prelazi dopuštenih 200 MB. Ponovno je spremite.',
    de: 'Die Datei ist entpackt größer als angegeben, also beschädigt oder über der Grenze von 200 MB. Speichern Sie sie noch einmal.',
  },
  'list.password': {
    en: 'The file is protected by a password. Open it, save a copy without the password, and import that.',
    hr: 'Datoteka je zaštićena lozinkom. Otvorite je, spremite kopiju bez lozinke i uvezite nju.',
    de: 'Die Datei ist durch ein Kennwort geschützt. Öffnen Sie sie, speichern Sie eine Kopie ohne Kennwort und importieren Sie diese.',
  },
  'list.tooMuch': {
    en: 'The file holds far more than one list: the limit is 5,000 part rows in an order. Save the list alone in a new file.',
    hr: 'Datoteka sadrži mnogo više od jednog popisa: nalog može imati najviše 5000 redaka s dijelovima. Spremite sam popis u novu datoteku.',
    de: 'Die Datei enthält weit mehr als eine Liste: Ein Auftrag kann höchstens 5000 Teilezeilen haben. Speichern Sie nur die Liste in einer neuen Datei.',
  },
  'list.openQuote': {
    en: 'Row {row}: a quotation mark opens a cell and is never closed. The file may be truncated; save it again, or remove the mark.',
    hr: 'Redak {row}: navodnik otvara ćeliju, a nikad se ne zatvara. Datoteka je možda nepotpuna; ponovno je spremite ili uklonite navodnik.',
    de: 'Zeile {row}: Ein Anführungszeichen öffnet eine Zelle und wird nie geschlossen. Die Datei ist vielleicht unvollständig; speichern Sie sie noch einmal oder entfernen Sie das Zeichen.',
  },
  'list.noSuchSheet': {
    en: 'The workbook has no sheet “{name}” with anything on it. Its sheets are: {sheets}.',
    hr: 'Radna knjiga nema ispunjen list „{name}”. Njezini su listovi: {sheets}.',
    de: 'Die Arbeitsmappe hat kein ausgefülltes Blatt „{name}“. Ihre Blätter sind: {sheets}.',
  },
  'list.noLengthColumn': {
    en: 'No column of lengths was found. Say which column holds them, or give it the heading “Length”.',
    hr: 'Nije pronađen stupac s duljinama. Odaberite ga ili mu dajte naslov „Duljina”.',
    de: 'Es wurde keine Spalte mit Längen gefunden. Wählen Sie sie aus oder überschreiben Sie sie mit „Länge“.',
  },
  'list.noRows': {
    en: 'The list has no row with a length to take.',
    hr: 'Popis nema nijedan redak s duljinom koji bi se mogao preuzeti.',
    de: 'Die Liste hat keine Zeile mit einer Länge, die übernommen werden kann.',
  },
  'list.onlySheetGoods': {
    en: 'The list holds only sheet goods, and no row that is cut from a bar.',
    hr: 'Popis sadrži samo pločasti materijal i nijedan redak koji se reže iz šipke.',
    de: 'Die Liste enthält nur Plattenware und keine Zeile, die aus einer Stange geschnitten wird.',
  },
  'list.whichLength': {
    en: 'Both {first} and {second} could be the length to cut.',
    hr: 'Duljina za rezanje mogla bi biti i {first} i {second}.',
    de: 'Sowohl {first} als auch {second} könnte die Schnittlänge sein.',
  },
  'list.whichQuantity': {
    en: 'Both {first} and {second} could be the quantity.',
    hr: 'Količina bi mogla biti i {first} i {second}.',
    de: 'Sowohl {first} als auch {second} könnte die Anzahl sein.',
  },
  'list.isQuantity': {
    en: 'No heading names the quantity, but column {column} could be it.',
    hr: 'Nijedan naslov ne označava količinu, ali to bi mogao biti stupac {column}.',
    de: 'Keine Überschrift nennt die Anzahl, aber Spalte {column} könnte sie sein.',
  },
  'list.isInPieces': {
    en: 'Column {column} may count something other than single pieces.',
    hr: 'Stupac {column} možda ne broji pojedinačne komade.',
    de: 'Spalte {column} zählt vielleicht etwas anderes als einzelne Stücke.',
  },
  'list.isMaterial': {
    en: 'Column {column} differs between rows that would be cut from one material. It could be a part of the material’s name.',
    hr: 'Stupac {column} razlikuje se među recima koji bi se rezali iz istog materijala. Mogao bi biti dio naziva materijala.',
    de: 'Spalte {column} unterscheidet sich zwischen Zeilen, die aus einem Material geschnitten würden. Sie könnte zum Namen des Materials gehören.',
  },
  'list.insideLength': {
    en: 'Column {column} gives inside lengths. Kroj cuts each length as it stands, measured along the longest edge of a mitred piece.',
    hr: 'Stupac {column} navodi unutarnje duljine. Kroj reže svaku duljinu kako je navedena, mjereno po najduljem bridu komada s kosim rezom.',
    de: 'Spalte {column} nennt Innenlängen. Kroj schneidet jede Länge wie angegeben, bei Gehrungen gemessen an der längsten Kante.',
  },
  'list.stockByWeight': {
    en: 'Column {column} gives the stock by weight, but Kroj counts bars. Without a count, these bars are added as ones to buy.',
    hr: 'Stupac {column} navodi zalihu po težini, a Kroj broji šipke. Bez broja komada te se šipke dodaju kao one koje se kupuju.',
    de: 'Spalte {column} nennt den Bestand nach Gewicht, Kroj zählt aber Stangen. Ohne Stückzahl werden diese Stangen als bestellbar angelegt.',
  },
  'list.whichUnit': {
    en: 'The heading “{heading}” does not name one of mm, cm, m, in and ft for sure.',
    hr: 'Naslov „{heading}” ne navodi pouzdano jednu od jedinica mm, cm, m, in i ft.',
    de: 'Die Überschrift „{heading}“ nennt nicht eindeutig eine der Einheiten mm, cm, m, in und ft.',
  },
  'list.isLength': {
    en: 'No heading names the length, but column {column} could be it.',
    hr: 'Nijedan naslov ne označava duljinu, ali to bi mogao biti stupac {column}.',
    de: 'Keine Überschrift nennt die Länge, aber Spalte {column} könnte sie sein.',
  },
  'list.onlyTotalLength': {
    en: 'Column {column} gives the length of all of a row’s pieces together, and no column says how many they are.',
    hr: 'Stupac {column} daje duljinu svih komada retka zajedno, a nijedan stupac ne kaže koliko ih je.',
    de: 'Spalte {column} nennt die Länge aller Stücke einer Zeile zusammen, und keine Spalte sagt, wie viele es sind.',
  },
  'list.isTotalLength': {
    en: 'Column {column} could be the length of one piece, or of all of a row’s pieces together.',
    hr: 'Stupac {column} mogao bi biti duljina jednog komada ili svih komada retka zajedno.',
    de: 'Spalte {column} könnte die Länge eines Stücks sein oder die aller Stücke einer Zeile zusammen.',
  },
  'list.noHeader': {
    en: 'The list has no header, and its numbers do not show for sure which are lengths and which quantities. Column {column} could be the length.',
    hr: 'Popis nema zaglavlje, a iz brojeva se ne vidi pouzdano što su duljine, a što količine. Duljina bi mogla biti stupac {column}.',
    de: 'Die Liste hat keine Kopfzeile, und die Zahlen zeigen nicht sicher, was Längen und was Anzahlen sind. Spalte {column} könnte die Länge sein.',
  },
  'list.cellsShifted': {
    en: 'The row’s cells do not line up with the header, perhaps because of a comma or space inside a value. Check its length and quantity.',
    hr: 'Ćelije retka ne poklapaju se sa zaglavljem, možda zbog zareza ili razmaka unutar vrijednosti. Provjerite duljinu i količinu.',
    de: 'Die Zellen der Zeile passen nicht zur Kopfzeile, vielleicht wegen eines Kommas oder Leerzeichens in einem Wert. Prüfen Sie Länge und Anzahl.',
  },
  'list.typedLine': {
    en: '“{value}” cannot be read for sure. Write the quantity, an x, the length and then the label: 4 x 1200 leg.',
    hr: '„{value}” se ne može pouzdano pročitati. Upišite količinu, x, duljinu pa oznaku: 4 x 1200 noga.',
    de: '„{value}“ lässt sich nicht sicher lesen. Schreiben Sie Anzahl, x, Länge und dann die Bezeichnung: 4 x 1200 Bein.',
  },
  'list.whichIsLength': {
    en: 'In “{value}” either number could be the length. Write the length with its unit.',
    hr: 'U „{value}” duljina bi mogao biti bilo koji broj. Upišite duljinu s mjernom jedinicom.',
    de: 'In „{value}“ könnte jede der Zahlen die Länge sein. Schreiben Sie die Länge mit Einheit.',
  },
  'list.isDate': {
    en: '“{value}” is a date. Excel turns a fraction such as 1/4, or a number such as 12.5, into one. Enter the number again.',
    hr: '„{value}” je datum. Excel u datum pretvara razlomak poput 1/4 ili broj poput 12.5. Ponovno upišite broj.',
    de: '„{value}“ ist ein Datum. Excel macht aus einem Bruch wie 1/4 oder einer Zahl wie 12.5 ein Datum. Geben Sie die Zahl neu ein.',
  },
  'list.uncalculated': {
    en: 'The formula “{value}” has no stored result. Open the workbook in a spreadsheet and save it, or enter the number.',
    hr: 'Formula „{value}” nema spremljen rezultat. Otvorite radnu knjigu u tabličnom programu i spremite je, ili upišite broj.',
    de: 'Die Formel „{value}“ hat kein gespeichertes Ergebnis. Öffnen und speichern Sie die Mappe in einer Tabellenkalkulation, oder geben Sie die Zahl ein.',
  },
  'list.notAUnit': {
    en: '“{value}” in the unit column is not mm, cm, m, in or ft. Write the length with its unit.',
    hr: '„{value}” u stupcu jedinice nije mm, cm, m, in ni ft. Upišite duljinu s mjernom jedinicom.',
    de: '„{value}“ in der Einheitenspalte ist nicht mm, cm, m, in oder ft. Schreiben Sie die Länge mit Einheit.',
  },
  'list.notInPieces': {
    en: 'The quantity “{value}” is not in pieces. Enter the number of pieces.',
    hr: 'Količina „{value}” nije u komadima. Upišite broj komada.',
    de: 'Die Menge „{value}“ ist nicht in Stück angegeben. Geben Sie die Stückzahl ein.',
  },
  'list.totalNotMultiple': {
    en: 'The row gives a total of “{value}” instead of a quantity, and that is no whole number of pieces of its length. Enter the number of pieces.',
    hr: 'Redak umjesto količine navodi ukupno „{value}”, a to nije cijeli broj komada te duljine. Upišite broj komada.',
    de: 'Die Zeile nennt statt einer Anzahl insgesamt „{value}“, und das ergibt keine ganze Zahl von Stücken dieser Länge. Geben Sie die Stückzahl ein.',
  },
  'list.nameTooLong': {
    en: 'The material’s name is longer than {most} characters. Shorten it.',
    hr: 'Naziv materijala dulji je od {most} znakova. Skratite ga.',
    de: 'Der Materialname ist länger als {most} Zeichen. Kürzen Sie ihn.',
  },
});
