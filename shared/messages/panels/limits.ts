import { defineMessages } from '../define.ts';

export const panelLimitMessages = defineMessages({
  'limit.sheetSide': {
    en: 'The limit for one side of a sheet or a panel is 100 m. Check the number and its unit.',
    hr: 'Stranica ploče ili elementa može biti najviše 100 m. Provjerite broj i mjernu jedinicu.',
    de: 'Eine Seite einer Platte oder eines Teils kann höchstens 100 m lang sein. Prüfen Sie Zahl und Einheit.',
  },
  'limit.listedPanels': {
    en: 'The limit for a result in JSON is 1,000,000 pieces on its different layouts. Split the order, or leave out --json.',
    hr: 'Rezultat u JSON-u može imati najviše 1.000.000 komada na svojim različitim shemama. Podijelite nalog ili izostavite --json.',
    de: 'Ein Ergebnis in JSON kann höchstens 1.000.000 Stück auf seinen verschiedenen Schnittmustern haben. Teilen Sie den Auftrag oder lassen Sie --json weg.',
  },
});
