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
  'allowance.tooLarge': {
    en: 'An allowance can be at most 1 m.',
    hr: 'Dodatak za obradu može biti najviše 1 m.',
    de: 'Eine Zugabe darf höchstens 1 m betragen.',
  },
  'allowance.label': { en: 'Allowance for machining', hr: 'Dodatak za obradu', de: 'Bearbeitungszugabe' },
  'allowance.hint': {
    en: '{kind, select, panels {Added to each panel’s length and width} other {Added to each part’s length}}',
    hr: '{kind, select, panels {Dodaje se duljini i širini svakog dijela} other {Dodaje se duljini svakog dijela}}',
    de: '{kind, select, panels {Kommt zu Länge und Breite jedes Teils} other {Kommt zur Länge jedes Teils}}',
  },
  'price.more': {
    en: '{kind, select, bars {Section, density and allowance} other {Density and allowance}}',
    hr: '{kind, select, bars {Presjek, gustoća i dodatak za obradu} other {Gustoća i dodatak za obradu}}',
    de: '{kind, select, bars {Querschnitt, Dichte und Zugabe} other {Dichte und Zugabe}}',
  },
  'price.section': { en: 'Section', hr: 'Presjek', de: 'Querschnitt' },
  'price.sectionHint': {
    en: '60×40, 40×20×2 (tube), Ø20, Ø20×2 (pipe), L\u00a040×40×4',
    hr: '60×40, 40×20×2 (cijev), Ø20, Ø20×2 (cijev), L\u00a040×40×4',
    de: '60×40, 40×20×2 (Rohr), Ø20, Ø20×2 (Rohr), L\u00a040×40×4',
  },
  'price.density': { en: 'Density', hr: 'Gustoća', de: 'Dichte' },
  'price.densityHint': {
    en: 'Steel 7850, aluminium 2700, beech 720',
    hr: 'Čelik 7850, aluminij 2700, bukva 720',
    de: 'Stahl 7850, Aluminium 2700, Buche 720',
  },
  'price.hint': {
    en: 'Or like 4.20/m, 1.30/kg',
    hr: 'Ili npr. 4,20/m, 1,30/kg',
    de: 'Oder z.\u00a0B. 4,20/m, 1,30/kg',
  },
  'price.spread': {
    en: 'The price now applies to {count, number} sizes of this material.',
    hr: 'Cijena sada vrijedi za ovoliko veličina ovog materijala: {count, number}.',
    de: 'Der Preis gilt jetzt für {count, number} Größen dieses Materials.',
  },
  'items.title': { en: 'Bought-in items', hr: 'Kupovni artikli', de: 'Zukaufteile' },
  'items.notCut': {
    en: '{material} is bought in and not cut, so it needs only a quantity. Empty this cell.',
    hr: '{material} se kupuje i ne reže, pa treba samo količinu. Ispraznite ovu ćeliju.',
    de: '{material} wird zugekauft und nicht gesägt, braucht also nur eine Anzahl. Leeren Sie diese Zelle.',
  },
  'items.byThePiece': {
    en: 'A bought-in item is priced by the piece.',
    hr: 'Kupovni artikl ima cijenu po komadu.',
    de: 'Ein Zukaufteil hat einen Preis je Stück.',
  },
  'items.oneRow': {
    en: 'A bought-in item has one row of stock, which counts pieces and can always be bought.',
    hr: 'Kupovni artikl ima jedan redak zalihe, koji broji komade i uvijek se može kupiti.',
    de: 'Ein Zukaufteil hat eine Bestandszeile, die Stück zählt und immer nachgekauft werden kann.',
  },
  'items.withItems': {
    en: 'Material cost with these items: {amount}',
    hr: 'Trošak materijala s ovim artiklima: {amount}',
    de: 'Materialkosten mit diesen Zukaufteilen: {amount}',
  },
  'materialDialog.kind.item': { en: 'Bought in', hr: 'Kupovno', de: 'Zukaufteil' },
  'items.instead': { en: 'It is bought in, not cut', hr: 'Kupuje se, ne reže', de: 'Es wird zugekauft' },
  'price.each': { en: '{amount} each', hr: '{amount} po komadu', de: '{amount} je Stück' },
  'price.weightHint': {
    en: 'In place of section and density',
    hr: 'Umjesto presjeka i gustoće',
    de: 'Statt Querschnitt und Dichte',
  },
});
