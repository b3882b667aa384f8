import { defineMessages } from '../define.ts';

export const reviewMessages = defineMessages({
  'review.period': { en: 'Period', hr: 'Razdoblje', de: 'Zeitraum' },
  'review.period.twelveMonths': { en: 'Last 12 months', hr: 'Zadnjih 12 mjeseci', de: 'Letzte 12 Monate' },
  'review.period.thisYear': { en: 'This year', hr: 'Ova godina', de: 'Dieses Jahr' },
  'review.period.lastYear': { en: 'Last year', hr: 'Prošla godina', de: 'Letztes Jahr' },
  'review.period.all': { en: 'All time', hr: 'Sve dosad', de: 'Gesamter Zeitraum' },
  'review.withPlanned': {
    en: 'Include plans not yet cut',
    hr: 'Uključi još neizrezane planove',
    de: 'Noch nicht gesägte Pläne einbeziehen',
  },
  'review.measure': { en: 'The chart shows', hr: 'Grafikon prikazuje', de: 'Das Diagramm zeigt' },
  'review.chart.bars': {
    en: '{stock, select, sheets {New sheets per month} both {New bars and sheets per month} other {New bars per month}}',
    hr: '{stock, select, sheets {Nove ploče po mjesecu} both {Nove šipke i ploče po mjesecu} other {Nove šipke po mjesecima}}',
    de: '{stock, select, sheets {Neue Platten je Monat} both {Neue Stangen und Platten je Monat} other {Neue Stangen je Monat}}',
  },
  'review.chart.cost': {
    en: 'Material cost per month',
    hr: 'Trošak materijala po mjesecima',
    de: 'Materialkosten je Monat',
  },
  'review.chart.yield': {
    en: '{stock, select, both {Yield of the bars per month} other {Yield per month}}',
    hr: '{stock, select, both {Iskorištenje šipki po mjesecu} other {Iskorištenje po mjesecima}}',
    de: '{stock, select, both {Ausbeute der Stangen je Monat} other {Ausbeute je Monat}}',
  },
  'review.chartHint': {
    en: 'The table below has the same figures.',
    hr: 'Iste su brojke u tablici ispod.',
    de: 'Die Tabelle darunter enthält dieselben Zahlen.',
  },
  'review.others': { en: 'Other materials', hr: 'Ostali materijali', de: 'Übrige Materialien' },
  'review.month': { en: 'Month and material', hr: 'Mjesec i materijal', de: 'Monat und Material' },
  'review.whole': { en: 'Whole period', hr: 'Cijelo razdoblje', de: 'Ganzer Zeitraum' },
  'review.table': {
    en: 'Bars, cost and yield per month and material',
    hr: 'Šipke, trošak i iskorištenje po mjesecu i materijalu',
    de: 'Stangen, Kosten und Ausbeute je Monat und Material',
  },
  'review.empty': {
    en: 'Nothing was cut in this period',
    hr: 'U ovom razdoblju ništa nije izrezano',
    de: 'In diesem Zeitraum wurde nichts gesägt',
  },
  'review.emptyHint': {
    en: 'Orders count here once they are marked as cut. If you do not mark them, count the plans instead.',
    hr: 'Nalozi se ovdje računaju kad su označeni kao izrezani. Ako ih ne označavate, uračunajte planove.',
    de: 'Aufträge zählen hier, sobald sie als gesägt markiert sind. Wenn Sie das nicht tun, zählen Sie die Pläne mit.',
  },
  'review.noPrices': {
    en: 'These materials have no prices.',
    hr: 'Ovi materijali nemaju cijene.',
    de: 'Diese Materialien haben keine Preise.',
  },
});
