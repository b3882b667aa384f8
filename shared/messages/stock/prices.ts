import { defineMessages } from '../define.ts';

export const priceMessages = defineMessages({
  'price.unknownUnit': {
    en: '“{value}” has no unit that Kroj knows. Write it like 21.50, 4.20/m, 1.30/kg, 12/m² or 850/m³.',
    hr: '„{value}” nema jedinicu koju Kroj poznaje. Upišite npr. 21,50 ili 4,20/m, 1,30/kg, 12/m², 850/m³.',
    de: '„{value}“ hat keine Einheit, die Kroj kennt. Schreiben Sie z.\u00a0B. 21,50 oder 4,20/m, 1,30/kg, 12/m², 850/m³.',
  },
  'price.notASection': {
    en: '“{value}” is not a section. Write it like 60×40, 40×20×2 for a tube, Ø20, Ø20×2 for a pipe, or L 40×40×4.',
    hr: '„{value}” nije presjek. Upišite npr. 60×40, 40×20×2 za cijev, Ø20, Ø20×2 za okruglu cijev ili L 40×40×4.',
    de: '„{value}“ ist kein Querschnitt. Schreiben Sie z.\u00a0B. 60×40, 40×20×2 für Rechteckrohr, Ø20, Ø20×2 für Rundrohr oder L 40×40×4.',
  },
  'price.barLacks': {
    en: '{per, select, kg {A price per kg needs the material’s weight per metre, or its section and density.} m2 {A price per m² needs the material’s section, such as 120×24.} other {A price per m³ needs the material’s section.}}',
    hr: '{per, select, kg {Za cijenu po kg treba masa materijala po metru ili njegov presjek i gustoća.} m2 {Za cijenu po m² treba presjek materijala, npr. 120×24.} other {Za cijenu po m³ treba presjek materijala.}}',
    de: '{per, select, kg {Ein Preis je kg braucht das Metergewicht des Materials oder Querschnitt und Dichte.} m2 {Ein Preis je m² braucht den Querschnitt des Materials, z.\u00a0B. 120×24.} other {Ein Preis je m³ braucht den Querschnitt des Materials.}}',
  },
  'price.sheetLacks': {
    en: '{per, select, kg {A price per kg needs the material’s thickness and density.} other {A price per m³ needs the material’s thickness.}}',
    hr: '{per, select, kg {Za cijenu po kg trebaju debljina i gustoća materijala.} other {Za cijenu po m³ treba debljina materijala.}}',
    de: '{per, select, kg {Ein Preis je kg braucht Dicke und Dichte des Materials.} other {Ein Preis je m³ braucht die Dicke des Materials.}}',
  },
  'price.notPositive': {
    en: '“{value}” is not a number above 0.',
    hr: '„{value}” nije broj veći od 0.',
    de: '„{value}“ ist keine Zahl über 0.',
  },
  'allowance.finished': { en: 'finished {size}', hr: 'gotova mjera {size}', de: 'Fertigmaß {size}' },
  'allowance.column': { en: 'Finished length', hr: 'Gotova duljina', de: 'Fertiglänge' },
});
