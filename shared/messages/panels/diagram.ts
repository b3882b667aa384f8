import { defineMessages } from '../define.ts';

export const sheetDiagramMessages = defineMessages({
  'sheetDiagram.sheet': { en: 'Sheet {size}: {panels}', hr: 'Ploča {size}: {panels}', de: 'Platte {size}: {panels}' },
  'sheetDiagram.grain': { en: 'grain', hr: 'smjer goda', de: 'Maserung' },
  'sheetDiagram.finished': { en: 'finished {size}', hr: 'gotova mjera {size}', de: 'Fertigmaß {size}' },
  'sheetDiagram.turned': { en: 'turned', hr: 'okrenut', de: 'gedreht' },
  'sheetDiagram.banded': {
    en: 'banded edges: {count}',
    hr: 'kantiranih rubova: {count}',
    de: 'bekantete Seiten: {count}',
  },
  'sheetDiagram.group': { en: 'grain group {group}', hr: 'grupa goda {group}', de: 'Maserungsgruppe {group}' },
});
