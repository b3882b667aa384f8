import { defineMessages } from '../define.ts';

export const listCommandMessages = defineMessages({
  'list.command.usage': {
    en: 'Name one file: kroj parts FILE [--unit U] [--decimal point|comma] [--sheet NAME] [--encoding E] [--columns LIST] [--json]',
    hr: 'Navedite jednu datoteku: kroj parts FILE [--unit U] [--decimal point|comma] [--sheet NAME] [--encoding E] [--columns LIST] [--json]',
    de: 'Nennen Sie eine Datei: kroj parts FILE [--unit U] [--decimal point|comma] [--sheet NAME] [--encoding E] [--columns LIST] [--json]',
  },
  'list.command.cannotOpen': {
    en: '“{path}” cannot be opened: {cause, select, ENOENT {there is no such file} EISDIR {it is a folder} other {it may not be read ({cause})}}.',
    hr: '„{path}” se ne može otvoriti: {cause, select, ENOENT {takva datoteka ne postoji} EISDIR {to je mapa} other {čitanje nije moguće ({cause})}}.',
    de: '„{path}“ lässt sich nicht öffnen: {cause, select, ENOENT {Die Datei gibt es nicht} EISDIR {Es ist ein Ordner} other {Sie ist nicht lesbar ({cause})}}.',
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
