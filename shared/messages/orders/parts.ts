import { defineMessages } from '../define.ts';

export const partsMessages = defineMessages({
  'grid.row': { en: 'Row', hr: 'Redak', de: 'Zeile' },
  'grid.faults': { en: 'Errors', hr: 'Pogreške', de: 'Fehler' },
  'grid.cell': { en: '{column}, row {row}', hr: '{column}, redak {row}', de: '{column}, Zeile {row}' },
  'grid.namedCell': { en: '{column}: {row}', hr: '{column}: {row}', de: '{column}: {row}' },
  'grid.help': {
    en: 'Arrow keys move between cells. Type to replace a cell, or press F2 to change it. Space ticks a box. Escape and then Tab leaves the table.',
    hr: 'Strelicama se krećete po ćelijama. Tipkanjem zamjenjujete sadržaj ćelije, a tipkom F2 ga mijenjate. Razmaknica označava kućicu. Escape pa Tab napušta tablicu.',
    de: 'Die Pfeiltasten wechseln die Zelle. Tippen ersetzt den Inhalt, F2 ändert ihn. Die Leertaste setzt ein Häkchen. Escape und dann Tab verlässt die Tabelle.',
  },
  'parts.table': { en: 'Parts', hr: 'Dijelovi', de: 'Teile' },
  'parts.tools': { en: 'Table tools', hr: 'Alati tablice', de: 'Tabellenwerkzeuge' },
  'parts.label': { en: 'Label', hr: 'Oznaka', de: 'Bezeichnung' },
  'parts.material': { en: 'Material', hr: 'Materijal', de: 'Material' },
  'parts.length': { en: 'Length ({unit})', hr: 'Duljina ({unit})', de: 'Länge ({unit})' },
  'parts.quantity': { en: 'Quantity', hr: 'Količina', de: 'Anzahl' },
  'parts.angles': { en: 'Angles', hr: 'Kutovi', de: 'Winkel' },
  'parts.anglesHint': {
    en: 'Columns for mitred ends, in degrees off square. The length is measured between the long points.',
    hr: 'Stupci za kose krajeve, u stupnjevima otklona od ravnog reza. Duljina se mjeri od vrha do vrha.',
    de: 'Spalten für Gehrungen, in Grad Abweichung vom geraden Schnitt. Die Länge gilt von Spitze zu Spitze.',
  },
  'parts.nextPart': { en: 'New part…', hr: 'Novi dio…', de: 'Neues Teil…' },
  'parts.insertRow': {
    en: 'Insert a row above (Insert)',
    hr: 'Umetni redak iznad (Insert)',
    de: 'Zeile darüber einfügen (Einfg)',
  },
  'parts.removeRows': {
    en: 'Delete the selected rows (Ctrl+Delete)',
    hr: 'Izbriši odabrane retke (Ctrl+Delete)',
    de: 'Markierte Zeilen löschen (Strg+Entf)',
  },
  'parts.howTo': {
    en: 'Type as in a spreadsheet: Tab for the next cell, Enter for the next row. You can also paste cells or drop a file here.',
    hr: 'Tipkajte kao u proračunskoj tablici: Tab za sljedeću ćeliju, Enter za sljedeći redak. Možete i zalijepiti ćelije ili ovamo povući datoteku.',
    de: 'Tippen Sie wie in Excel: Tab zur nächsten Zelle, Eingabe zur nächsten Zeile. Sie können auch Zellen einfügen oder eine Datei hierher ziehen.',
  },
  'parts.totals': {
    en: '{pieces, plural, one {# piece} other {# pieces}} · {length}{products, plural, =0 {} other {, with the products}}',
    hr: '{pieces, plural, one {# komad} few {# komada} other {# komada}} · {length}{products, plural, =0 {} other {, s proizvodima}}',
    de: '{pieces, plural, one {# Stück} other {# Stück}} · {length}{products, plural, =0 {} other {, samt Produkten}}',
  },
  'parts.saving': { en: 'Saving…', hr: 'Spremanje…', de: 'Wird gespeichert…' },
  'parts.saved': { en: 'Saved', hr: 'Spremljeno', de: 'Gespeichert' },
  'parts.faults': {
    en: '{count, plural, one {# error} other {# errors}}',
    hr: '{count, plural, one {# pogreška} few {# pogreške} other {# pogrešaka}}',
    de: '{count, number} Fehler',
  },
  'parts.newMaterial': { en: 'New material…', hr: 'Novi materijal…', de: 'Neues Material…' },
  'parts.createNamed': {
    en: 'Create material “{name}”…',
    hr: 'Dodaj materijal „{name}”…',
    de: 'Material „{name}“ anlegen…',
  },
  'parts.addBar': {
    en: 'Add a bar length for “{name}”…',
    hr: 'Dodaj duljinu šipke za „{name}”…',
    de: 'Stangenlänge für „{name}“ angeben…',
  },
  'parts.merged': {
    en: 'These parts were also changed in another window. The table now holds both sets of changes.',
    hr: 'Ovi su dijelovi mijenjani i u drugom prozoru. Tablica sada sadrži i jedne i druge izmjene.',
    de: 'Diese Teile wurden auch in einem anderen Fenster geändert. Die Tabelle enthält jetzt beide Änderungen.',
  },
  'parts.clashes': {
    en: 'In {count, plural, =1 {row} other {rows}} {rows} both changed the same cell. Your value stands; Undo brings back the other.',
    hr: 'U {count, plural, =1 {retku} other {recima}} {rows} ista je ćelija promijenjena u oba prozora. Vrijedi vaš unos; Poništi vraća onaj drugi.',
    de: 'In {count, plural, =1 {Zeile} other {den Zeilen}} {rows} wurde dieselbe Zelle geändert. Ihr Wert gilt; Rückgängig holt den anderen zurück.',
  },
  'materialDialog.new': { en: 'New material', hr: 'Novi materijal', de: 'Neues Material' },
  'materialDialog.bar': {
    en: 'A bar length for “{name}”',
    hr: 'Duljina šipke za „{name}”',
    de: 'Stangenlänge für „{name}“',
  },
  'materialDialog.name': { en: 'Name', hr: 'Naziv', de: 'Name' },
  'materialDialog.barLength': { en: 'Bar length', hr: 'Duljina šipke', de: 'Stangenlänge' },
  'materialDialog.price': {
    en: 'Price per bar (optional)',
    hr: 'Cijena po šipki (neobavezno)',
    de: 'Preis je Stange (optional)',
  },
  'materialDialog.noCurrency': {
    en: 'Choose a currency under Settings.',
    hr: 'Valuta se bira u Postavkama.',
    de: 'Währung: siehe „Einstellungen“.',
  },
  'materialDialog.kerfHint': {
    en: 'What the blade takes with each cut.',
    hr: 'Koliko list pile odnese pri svakom rezu.',
    de: 'Was ein Schnitt wegnimmt.',
  },
  'materialDialog.minOffcutHint': {
    en: 'Anything shorter is scrap.',
    hr: 'Sve kraće je otpad.',
    de: 'Alles Kürzere ist Abfall.',
  },
  'materialDialog.later': {
    en: 'You can change all this, and add more lengths and counts, under Stock.',
    hr: 'Sve to možete promijeniti te dodati druge duljine i količine pod „Zaliha”.',
    de: 'Unter „Lager“ können Sie all das ändern und weitere Längen und Bestände eintragen.',
  },
  'materialDialog.create': { en: 'Create material', hr: 'Dodaj materijal', de: 'Material anlegen' },
  'materialDialog.add': { en: 'Add bar length', hr: 'Dodaj duljinu šipke', de: 'Stangenlänge hinzufügen' },
  'parts.tooLong': {
    en: 'Does not fit on the longest bar, of {bar}, and will not be cut.',
    hr: 'Ne stane na najdulju šipku, od {bar}, i neće biti izrezan.',
    de: 'Passt nicht auf die längste Stange ({bar}) und wird nicht gesägt.',
  },
  'parts.veryShort': {
    en: 'Only {length}? Check the decimal sign and the unit.',
    hr: 'Samo {length}? Provjerite decimalni znak i jedinicu.',
    de: 'Nur {length}? Prüfen Sie Dezimalzeichen und Einheit.',
  },
});
