import { defineMessages } from '../define.ts';

export const listCommandMessages = defineMessages({
  'list.command.usage': {
    en: `kroj parts FILE [options]

Shows how a part list is read.

  --unit mm|cm|m|in      of the output, and of bare numbers where the file names none; default mm
  --decimal point|comma  settles numbers that read both ways, such as 1.250
  --sheet NAME           the sheet of a workbook
  --encoding NAME        utf-8, utf-16le, utf-16be, windows-1250, windows-1251 or windows-1252
  --columns LIST         each column’s meaning, from the left, like label,length,quantity
  --lengths rounded      rounds lengths such as 333.3333 to 0.1 mm or 1/64 in
  --json                 JSON in place of the table

Columns: {roles}.`,
    hr: `kroj parts DATOTEKA [opcije]

Pokazuje kako se čita popis dijelova.

  --unit mm|cm|m|in      jedinica ispisa, i brojeva ako je datoteka ne navodi; zadano mm
  --decimal point|comma  odlučuje o dvoznačnim brojevima, poput 1.250
  --sheet NAZIV          list radne knjige
  --encoding NAZIV       utf-8, utf-16le, utf-16be, windows-1250, windows-1251 ili windows-1252
  --columns POPIS        značenje svakog stupca slijeva, npr. label,length,quantity
  --lengths rounded      zaokružuje duljine poput 333.3333 na 0.1 mm ili 1/64 in
  --json                 JSON umjesto tablice

Stupci: {roles}.`,
    de: `kroj parts DATEI [Optionen]

Zeigt, wie eine Teileliste gelesen wird.

  --unit mm|cm|m|in      für die Ausgabe und für Zahlen, wenn die Datei keine Einheit nennt; Vorgabe mm
  --decimal point|comma  entscheidet bei mehrdeutigen Zahlen wie 1.250
  --sheet NAME           das Blatt einer Arbeitsmappe
  --encoding NAME        utf-8, utf-16le, utf-16be, windows-1250, windows-1251 oder windows-1252
  --columns LISTE        die Bedeutung jeder Spalte von links, etwa label,length,quantity
  --lengths rounded      rundet Längen wie 333.3333 auf 0.1 mm oder 1/64 in
  --json                 JSON statt der Tabelle

Spalten: {roles}.`,
  },
  'list.command.oneFile': {
    en: 'Name one file: kroj parts FILE [options]. “kroj parts --help” lists the options.',
    hr: 'Navedite jednu datoteku: kroj parts DATOTEKA [opcije]. „kroj parts --help” ispisuje opcije.',
    de: 'Nennen Sie eine Datei: kroj parts DATEI [Optionen]. „kroj parts --help“ nennt die Optionen.',
  },
  'list.command.fault': {
    en: 'Row {row}, {field}: {cause}',
    hr: 'Redak {row}, {field}: {cause}',
    de: 'Zeile {row}, {field}: {cause}',
  },
  'list.command.decimal': {
    en: 'Or name the list’s decimal sign: --decimal point or --decimal comma.',
    hr: 'Ili navedite decimalni znak popisa: --decimal point ili --decimal comma.',
    de: 'Oder nennen Sie das Dezimalzeichen der Liste: --decimal point oder --decimal comma.',
  },
  'list.command.columns': {
    en: '{question} Change the header, or name the columns in their order: --columns {roles}',
    hr: '{question} Promijenite zaglavlje ili navedite stupce redom: --columns {roles}',
    de: '{question} Ändern Sie die Kopfzeile, oder nennen Sie die Spalten der Reihe nach: --columns {roles}',
  },
  'list.command.codePage': {
    en: 'The file is not in Unicode, and its encoding was taken to be {encoding}. If letters look wrong, use --encoding.',
    hr: 'Datoteka nije u Unicodeu; uzeto je kodiranje {encoding}. Ako slova izgledaju pogrešno, upotrijebite --encoding.',
    de: 'Die Datei ist nicht in Unicode; als Kodierung wurde {encoding} angenommen. Sehen Buchstaben falsch aus, nutzen Sie --encoding.',
  },
  'list.command.round': {
    en: 'To round such lengths, use --lengths rounded.',
    hr: 'Za zaokruživanje takvih duljina upotrijebite --lengths rounded.',
    de: 'Mit --lengths rounded werden solche Längen gerundet.',
  },
  'list.command.panel': {
    en: 'Row {row} is a panel: {quantity} × {size} {names}',
    hr: 'Redak {row} je ploča: {quantity} × {size} {names}',
    de: 'Zeile {row} ist ein Plattenteil: {quantity} × {size} {names}',
  },
  'list.command.skipped': {
    en: 'Row {row} skipped. {reason}: {text}',
    hr: 'Redak {row} preskočen. {reason}: {text}',
    de: 'Zeile {row} übersprungen. {reason}: {text}',
  },
  'list.sum': {
    en: '{rows, plural, one {# row} other {# rows}} · {pieces, plural, one {# piece} other {# pieces}} · {length}',
    hr: '{rows, plural, one {# redak} few {# retka} other {# redaka}} · {pieces, plural, one {# komad} few {# komada} other {# komada}} · {length}',
    de: '{rows, plural, one {# Zeile} other {# Zeilen}} · {pieces, plural, other {# Stück}} · {length}',
  },
});
