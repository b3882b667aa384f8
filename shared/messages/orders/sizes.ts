import { defineMessages } from '../define.ts';

export const sizeMessages = defineMessages({
  'sizes.badName': {
    en: 'A variable’s name begins with a letter, has no spaces, and is no unit or function such as m or max.',
    hr: 'Naziv varijable počinje slovom, nema razmaka i nije mjerna jedinica ni funkcija poput m ili max.',
    de: 'Der Name einer Variablen beginnt mit einem Buchstaben, hat keine Leerzeichen und ist keine Einheit oder Funktion wie m oder max.',
  },
  'sizes.sameName': {
    en: 'Two variables have the same name.',
    hr: 'Dvije varijable imaju isti naziv.',
    de: 'Zwei Variablen haben denselben Namen.',
  },
  'sizes.unknown': {
    en: 'This product has no variable {name}.',
    hr: 'Ovaj proizvod nema varijablu {name}.',
    de: 'Dieses Produkt hat keine Variable {name}.',
  },
  'sizes.variables': { en: 'Variables…', hr: 'Varijable…', de: 'Variablen…' },
  'sizes.title': { en: 'Variables of {name}', hr: 'Varijable proizvoda {name}', de: 'Variablen von {name}' },
  'sizes.lead': {
    en: 'With variables, one product serves every size. Write a part’s length as W - 40, or its quantity as 2*N. Each order then gives its own values.',
    hr: 'Uz varijable jedan proizvod služi za sve veličine. Duljinu dijela upišite kao W - 40, a količinu kao 2*N. Svaki nalog zatim zadaje svoje vrijednosti.',
    de: 'Mit Variablen dient ein Produkt für jede Größe. Schreiben Sie die Länge eines Teils als B - 40 oder seine Anzahl als 2*N. Jeder Auftrag gibt dann eigene Werte an.',
  },
  'sizes.name': { en: 'Variable {number}', hr: 'Varijabla {number}', de: 'Variable {number}' },
  'sizes.kind': { en: 'Kind', hr: 'Vrsta', de: 'Art' },
  'sizes.value': { en: 'Usual value', hr: 'Uobičajena vrijednost', de: 'Üblicher Wert' },
  'sizes.kind.length': { en: 'Length', hr: 'Duljina', de: 'Länge' },
  'sizes.kind.count': { en: 'Number', hr: 'Broj', de: 'Anzahl' },
  'sizes.add': { en: 'Add a variable', hr: 'Dodaj varijablu', de: 'Variable hinzufügen' },
  'sizes.remove': {
    en: 'Remove variable {number}',
    hr: 'Ukloni varijablu {number}',
    de: 'Variable {number} entfernen',
  },
  'sizes.save': { en: 'Save', hr: 'Spremi', de: 'Speichern' },
  'sizes.usual': {
    en: 'The table shows the formulas for {values}.',
    hr: 'Tablica prikazuje formule za {values}.',
    de: 'Die Tabelle zeigt die Formeln für {values}.',
  },
  'sizes.change': { en: 'Change the size…', hr: 'Promijeni veličinu…', de: 'Größe ändern…' },
  'sizes.unfit': {
    en: 'Row {row} does not work out in this size. {cause}',
    hr: 'Redak {row} u ovoj veličini nema rezultata. {cause}',
    de: 'Zeile {row} geht in dieser Größe nicht auf. {cause}',
  },
});
