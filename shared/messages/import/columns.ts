import { defineMessages } from '../define.ts';

export const listColumnMessages = defineMessages({
  'list.row': { en: 'Row', hr: 'Redak', de: 'Zeile' },
  'list.column.ignore': { en: 'Not read', hr: 'Ne čita se', de: 'Nicht gelesen' },
  'list.column.length': { en: 'Length', hr: 'Duljina', de: 'Länge' },
  'list.column.finishedLength': { en: 'Finished length', hr: 'Gotova duljina', de: 'Fertiglänge' },
  'list.column.totalLength': { en: 'Total length', hr: 'Ukupna duljina', de: 'Gesamtlänge' },
  'list.column.size': {
    en: 'Size (longest is cut)',
    hr: 'Mjere (reže se najdulja)',
    de: 'Maße (längstes wird gesägt)',
  },
  'list.column.inches': {
    en: 'Inches to add',
    hr: 'Dodatni inči',
    de: 'Zusätzliche Zoll',
  },
  'list.column.quantity': { en: 'Quantity', hr: 'Količina', de: 'Anzahl' },
  'list.column.label': { en: 'Label', hr: 'Oznaka', de: 'Bezeichnung' },
  'list.column.material': { en: 'Material', hr: 'Materijal', de: 'Material' },
  'list.column.section': { en: 'Cross-section', hr: 'Presjek', de: 'Querschnitt' },
  'list.column.unit': { en: 'Unit', hr: 'Jedinica', de: 'Einheit' },
  'list.column.type': { en: 'Kind', hr: 'Vrsta', de: 'Art' },
  'list.column.enabled': { en: 'Enabled', hr: 'Uključeno', de: 'Aktiv' },
  'list.column.angleStart': { en: 'Start angle', hr: 'Početni kut', de: 'Winkel Anfang' },
  'list.column.angleEnd': { en: 'End angle', hr: 'Završni kut', de: 'Winkel Ende' },
  'list.column.angles': { en: 'Both angles', hr: 'Oba kuta', de: 'Beide Winkel' },
  'list.column.price': { en: 'Price', hr: 'Cijena', de: 'Preis' },
  'list.column.pricePerMetre': { en: 'Price per metre', hr: 'Cijena po metru', de: 'Preis je Meter' },
  'list.column.offcut': { en: 'Offcut', hr: 'Iskoristivi ostatak', de: 'Reststück' },
  'list.column.canBuy': { en: 'Can be bought', hr: 'Može se kupiti', de: 'Bestellbar' },
  'list.column.location': { en: 'Location', hr: 'Mjesto', de: 'Lagerort' },
});
