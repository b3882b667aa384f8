import { defineMessages } from '../define.ts';

export const solveInputMessages = defineMessages({
  'solve.usage': {
    en: `kroj solve FILE [options]

Plans a part list (CSV, TSV, text, XLSX), a .json job, or a .jsonl file of jobs.

  --stock LENGTH[:PRICE[:COUNT]]  a stock length for every material; repeatable
  --kerf LENGTH                   the width of a saw cut; default 0
  --trim-start LENGTH             cut off the start of a new bar; default 0
  --trim-end LENGTH               cut off its end; default 0
  --min-offcut LENGTH             the shortest remainder to keep; default 0, which keeps none
  --max-lengths N                 the most different lengths on one bar
  --grip LENGTH                   what the clamp needs at the far end of each bar; default 0
  --depth LENGTH                  the section’s size across a mitre; with it, mitres share cuts
  --turning any|flat|none         how a piece may be turned to share a cut; default any
  --unit mm|cm|m|in               of bare numbers and of the output; default mm
  --decimal point|comma           settles numbers that read both ways, such as 1.250
  --sheet, --encoding, --columns  how a part list is read; see “kroj parts --help”
  --rounding up|down|best         default best
  --time-limit SECONDS            per job; default 10
  --json                          one result a line, in place of the table
  --pdf FILE                      write the cut sheet
  --csv FILE                      write the cut list
  --machine FORMAT                write files for a machine: csv, tigerstop, razorgage, ptx or dxf
  --machine-out FOLDER            where they go
  --machine-profile FILE          the columns of --machine csv, as JSON

For panels, which a part list gives only with --sheet-stock:

  --sheet-stock LENGTHxWIDTH[:PRICE[:COUNT]]  a sheet size for every material; repeatable
  --sheet-trim LENGTH             cut off each edge of a new sheet; default 0
  --stages 2|3                    the sets of parallel cuts; default 3
  --first-cut rip|cross|any       default any
  --min-sheet-offcut LENGTHxWIDTH the least remainder to keep; by default none is kept
  --edging THICKNESS              taken off for each edge that a part list marks as banded
  --pre-milling LENGTH            added for each banded edge; default 0

A job’s own unit, stock and saw settings win over these options.
Exit status: 0 planned, 2 bad input, 3 planned with parts uncut.`,
    hr: `kroj solve DATOTEKA [opcije]

Planira popis dijelova (CSV, TSV, tekst, XLSX), zadatak .json ili zadatke .jsonl.

  --stock DULJINA[:CIJENA[:BROJ]]  duljina šipke za svaki materijal; može se ponoviti
  --kerf DULJINA                   širina reza; zadano 0
  --trim-start DULJINA             obrez na početku nove šipke; zadano 0
  --trim-end DULJINA               obrez na njezinu kraju; zadano 0
  --min-offcut DULJINA             najkraći ostatak koji se čuva; zadano 0, ne čuva se nijedan
  --max-lengths N                  najviše različitih duljina na jednoj šipki
  --grip DULJINA                   koliko stezaljka treba na kraju svake šipke; zadano 0
  --depth DULJINA                  mjera profila preko kosog reza; s njom kosi rezovi postaju zajednički
  --turning any|flat|none          kako se komad smije okretati radi zajedničkog reza; zadano any
  --unit mm|cm|m|in                jedinica brojeva bez jedinice i ispisa; zadano mm
  --decimal point|comma            odlučuje o dvoznačnim brojevima, poput 1.250
  --sheet, --encoding, --columns   kako se čita popis dijelova; vidi „kroj parts --help”
  --rounding up|down|best          zadano best
  --time-limit SEKUNDE             po zadatku; zadano 10
  --json                           jedan rezultat po retku umjesto tablice
  --pdf DATOTEKA                   sprema krojnu listu
  --csv DATOTEKA                   sprema popis rezova
  --machine FORMAT                 sprema datoteke za stroj: csv, tigerstop, razorgage, ptx ili dxf
  --machine-out MAPA               kamo se spremaju
  --machine-profile DATOTEKA       stupci za --machine csv, kao JSON

Za pločaste elemente, koji se iz popisa dijelova čitaju samo uz --sheet-stock:

  --sheet-stock DULJINAxŠIRINA[:CIJENA[:BROJ]]  mjera ploče za svaki materijal; može se ponoviti
  --sheet-trim DULJINA             obrez na svakom rubu nove ploče; zadano 0
  --stages 2|3                     broj skupova usporednih rezova; zadano 3
  --first-cut rip|cross|any        prvi rez uzdužni, poprečni ili bilo koji; zadano any
  --min-sheet-offcut DULJINAxŠIRINA  najmanji ostatak koji se čuva; zadano se ne čuva nijedan
  --edging DEBLJINA                oduzima se za svaki rub koji je u popisu kantiran
  --pre-milling DULJINA            dodaje se za svaki kantirani rub; zadano 0

Jedinica, zaliha i postavke pile iz zadatka imaju prednost pred ovim opcijama.
Izlazni kod: 0 isplanirano, 2 neispravan unos, 3 isplanirano uz neizrezane dijelove.`,
    de: `kroj solve DATEI [Optionen]

Plant eine Teileliste (CSV, TSV, Text, XLSX), eine .json-Aufgabe oder .jsonl-Aufgaben.

  --stock LÄNGE[:PREIS[:ANZAHL]]  eine Lagerlänge für jedes Material; wiederholbar
  --kerf LÄNGE                    die Schnittbreite; Vorgabe 0
  --trim-start LÄNGE              der Anschnitt am Anfang einer neuen Stange; Vorgabe 0
  --trim-end LÄNGE                der Anschnitt an ihrem Ende; Vorgabe 0
  --min-offcut LÄNGE              das kürzeste Reststück; Vorgabe 0, dann bleibt keines
  --max-lengths N                 höchstens so viele verschiedene Längen je Stange
  --grip LÄNGE                    der Spannrest am Ende jeder Stange; Vorgabe 0
  --depth LÄNGE                   das Profilmaß quer zur Gehrung; damit teilen Gehrungen ihre Schnitte
  --turning any|flat|none         wie ein Stück dafür gedreht werden darf; Vorgabe any
  --unit mm|cm|m|in               für Zahlen ohne Einheit und die Ausgabe; Vorgabe mm
  --decimal point|comma           entscheidet bei mehrdeutigen Zahlen wie 1.250
  --sheet, --encoding, --columns  wie eine Teileliste gelesen wird; siehe „kroj parts --help“
  --rounding up|down|best         Vorgabe best
  --time-limit SEKUNDEN           je Aufgabe; Vorgabe 10
  --json                          ein Ergebnis je Zeile statt der Tabelle
  --pdf DATEI                     schreibt den Schnittplan
  --csv DATEI                     schreibt die Schnittliste
  --machine FORMAT                schreibt Maschinendateien: csv, tigerstop, razorgage, ptx oder dxf
  --machine-out ORDNER            wohin sie kommen
  --machine-profile DATEI         die Spalten von --machine csv, als JSON

Für Plattenteile, die eine Teileliste nur mit --sheet-stock liefert:

  --sheet-stock LÄNGExBREITE[:PREIS[:ANZAHL]]  ein Plattenmaß für jedes Material; wiederholbar
  --sheet-trim LÄNGE              der Besäumschnitt an jeder Kante einer neuen Platte; Vorgabe 0
  --stages 2|3                    die Zahl der Schnittstufen; Vorgabe 3
  --first-cut rip|cross|any       erster Schnitt längs, quer oder beliebig; Vorgabe any
  --min-sheet-offcut LÄNGExBREITE das kleinste Reststück; ohne Angabe bleibt keines
  --edging DICKE                  wird für jede Kante abgezogen, die die Teileliste nennt
  --pre-milling LÄNGE             die Fügezugabe für jede Kante; Vorgabe 0

Einheit, Lager und Sägeeinstellungen einer Aufgabe gehen diesen Optionen vor.
Exit-Status: 0 geplant, 2 fehlerhafte Eingabe, 3 geplant mit nicht gesägten Teilen.`,
  },
  'solve.oneFile': {
    en: '{files, plural, =0 {Name a file to plan} other {Name one file only}}: kroj solve FILE [options]. “kroj solve --help” lists the options.',
    hr: '{files, plural, =0 {Navedite datoteku za planiranje} other {Navedite samo jednu datoteku}}: kroj solve DATOTEKA [opcije]. „kroj solve --help” ispisuje opcije.',
    de: '{files, plural, =0 {Nennen Sie eine Datei} other {Nennen Sie nur eine Datei}}: kroj solve DATEI [Optionen]. „kroj solve --help“ nennt die Optionen.',
  },
  'solve.noPath': {
    en: 'Name the file to write.',
    hr: 'Navedite datoteku za spremanje.',
    de: 'Nennen Sie die Zieldatei.',
  },
  'solve.wouldOverwrite': {
    en: '“{file}” is already read or written by this command. Choose another name.',
    hr: 'Ova naredba već čita ili piše datoteku „{file}”. Odaberite drugi naziv.',
    de: '„{file}“ wird von diesem Befehl schon gelesen oder geschrieben. Wählen Sie einen anderen Namen.',
  },
  'solve.notOneOf': {
    en: '“{value}” is not one of: {words}.',
    hr: '„{value}” nije jedno od: {words}.',
    de: '„{value}“ ist keines von: {words}.',
  },
  'solve.notSeconds': {
    en: '“{value}” is not a number of seconds above 0. Write it like 10 or 0.5.',
    hr: '„{value}” nije broj sekundi veći od 0. Upišite npr. 10 ili 0,5.',
    de: '„{value}“ ist keine Sekundenzahl über 0. Schreiben Sie etwa 10 oder 0,5.',
  },
  'solve.badStock': {
    en: 'Write it as LENGTH[:PRICE[:COUNT]], like 6000:21.50:40.',
    hr: 'Upišite u obliku DULJINA[:CIJENA[:BROJ]], npr. 6000:21.50:40.',
    de: 'Schreiben Sie LÄNGE[:PREIS[:ANZAHL]], etwa 6000:21.50:40.',
  },
  'solve.cannotOpen': {
    en: '{file}: {cause, select, ENOENT {There is no such file.} EISDIR {This is a folder, not a file.} other {The file cannot be read ({cause}).}}',
    hr: '{file}: {cause, select, ENOENT {Ta datoteka ne postoji.} EISDIR {To je mapa, a ne datoteka.} other {Datoteka se ne može pročitati ({cause}).}}',
    de: '{file}: {cause, select, ENOENT {Diese Datei gibt es nicht.} EISDIR {Das ist ein Ordner, keine Datei.} other {Die Datei ist nicht lesbar ({cause}).}}',
  },
  'solve.notUnicode': {
    en: '{file}: The text is neither UTF-8 nor UTF-16. Save it as UTF-8.',
    hr: '{file}: Tekst nije ni UTF-8 ni UTF-16. Spremite ga kao UTF-8.',
    de: '{file}: Der Text ist weder UTF-8 noch UTF-16. Speichern Sie ihn als UTF-8.',
  },
  'solve.notJson': {
    en: 'This is not valid JSON. {cause}',
    hr: 'To nije ispravan JSON. {cause}',
    de: 'Das ist kein gültiges JSON. {cause}',
  },
  'solve.tooManyValues': {
    en: 'This is too much for one job: the limit is 5,000 part rows, and 2,000 stock rows for a material. Put many jobs in a .jsonl file, one a line.',
    hr: 'To je previše za jedan zadatak: granica je 5000 redaka dijelova i 2000 redaka zalihe po materijalu. Više zadataka stavite u datoteku .jsonl, po jedan u redak.',
    de: 'Das ist zu viel für eine Aufgabe: Die Grenze liegt bei 5000 Teilezeilen und 2000 Lagerzeilen je Material. Viele Aufgaben gehören in eine .jsonl-Datei, eine je Zeile.',
  },
  'solve.noJobs': {
    en: 'The file is empty: it holds no job.',
    hr: 'Datoteka je prazna: nema nijednog zadatka.',
    de: 'Die Datei ist leer: Sie enthält keine Aufgabe.',
  },
  'solve.atLine': { en: '{file}, line {line}', hr: '{file}, redak {line}', de: '{file}, Zeile {line}' },
  'solve.atJob': { en: '{file}, job {job}', hr: '{file}, zadatak {job}', de: '{file}, Aufgabe {job}' },
  'solve.atRow': {
    en: '{place}, {list} row {row} ({list}[{position}])',
    hr: '{place}, {list}, redak {row} ({list}[{position}])',
    de: '{place}, {list}, Zeile {row} ({list}[{position}])',
  },
  'solve.notAnObject': {
    en: '“{value}” is not an object with keys and values in braces.',
    hr: '„{value}” nije objekt s ključevima i vrijednostima u vitičastim zagradama.',
    de: '„{value}“ ist kein Objekt mit Schlüsseln und Werten in geschweiften Klammern.',
  },
  'solve.notAList': {
    en: '“{value}” is not a list in square brackets.',
    hr: '„{value}” nije popis u uglatim zagradama.',
    de: '„{value}“ ist keine Liste in eckigen Klammern.',
  },
  'solve.notAValue': {
    en: '“{value}” is not a single number or text.',
    hr: '„{value}” nije pojedinačan broj ni tekst.',
    de: '„{value}“ ist keine einzelne Zahl und kein Text.',
  },
  'solve.noParts': {
    en: 'There are no parts to cut. List them under “parts”, or panels under “panels”.',
    hr: 'Nema dijelova za rezanje. Navedite ih pod „parts”, a pločaste elemente pod „panels”.',
    de: 'Es gibt keine Teile. Führen Sie sie unter „parts“ auf, Plattenteile unter „panels“.',
  },
  'solve.noStock': {
    en: 'There is no stock to cut from. Give a bar length, like --stock 6000.',
    hr: 'Nema zalihe za rezanje. Navedite duljinu šipke, npr. --stock 6000.',
    de: 'Es gibt kein Lagermaterial. Nennen Sie eine Stangenlänge, etwa --stock 6000.',
  },
  'solve.noStockOfMaterial': {
    en: '{named, select, true {The material “{material}” of parts row {row} has no stock. Add a stock row for it.} other {Parts row {row} names no material, and so has no stock. Name its material.}}',
    hr: '{named, select, true {Materijal „{material}” iz retka dijelova {row} nema zalihe. Dodajte mu redak zalihe.} other {Redak dijelova {row} ne navodi materijal pa nema zalihe. Navedite materijal.}}',
    de: '{named, select, true {Das Material „{material}“ der Teilezeile {row} hat kein Lager. Ergänzen Sie eine Lagerzeile.} other {Teilezeile {row} nennt kein Material und hat daher kein Lager. Nennen Sie das Material.}}',
  },
  'solve.mixedPrices': {
    en: 'The stock{named, select, true { of “{material}”} other {}} mixes new bars with and without a price. Give a price to all of them, or to none.',
    hr: 'Zaliha{named, select, true { materijala „{material}”} other {}} sadrži nove šipke s cijenom i bez nje. Upišite cijenu svima ili nijednoj.',
    de: 'Das Lager{named, select, true { von „{material}“} other {}} enthält neue Stangen mit und ohne Preis. Geben Sie allen einen Preis oder keiner.',
  },
  'solve.rateNeedsJob': {
    en: 'Here a price can be for one piece, by the metre, or for a sheet by the m². Give any other in a job file, with the weight or section.',
    hr: 'Ovdje cijena može biti po komadu, po metru ili za ploču po m². Svaku drugu navedite u datoteci posla, s težinom ili presjekom.',
    de: 'Hier gilt ein Preis je Stück, je Meter oder für Platten je m². Jeden anderen geben Sie in einer Auftragsdatei an, mit Gewicht oder Querschnitt.',
  },
});
