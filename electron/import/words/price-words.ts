// What a price is for, as a heading such as `€/m³` or a cell such as `Stk` says it.
import type { RateUnit } from '../../../shared/prices/rate.ts';
import { containing, exactly, phrase } from './phrase.ts';

export type PriceBasis = 'bar' | RateUnit | 'other';

/** The first that fits wins. */
const BASES: [PriceBasis, RegExp][] = [
  ['m3', containing('m 3|cbm|cubic met(?:re|er)|kubik[a-z]*|kubn[a-z]*|festmeter|fm')],
  [
    'other',
    containing(
      '[cdm]m 2|g|km|kilomet[a-z]*|t|to|tons?|tonnes?|toni|lbs?|cwt',
      'ft|foot|feet|lf|bf|in$|inch|yd|[cd]m|mm|1000?|packs?|paket|bund|bundle|vpe',
    ),
  ],
  ['m2', containing('m 2|qm|sq ?m|square met(?:re|er)s?|quadratmeter[a-z]*|kvadrat[a-z]*')],
  ['kg', containing('kg|kilo[a-z]*')],
  ['other', containing('sq|square|quadrat[a-z]*')],
  ['m', containing('m|lfd?m|lm|ml|mb|met(?:re|er|ru|ro)s?|meterpreis|laufmeter')],
  ['bar', containing('pcs?|pieces?|each|ea|bars?|kom|komadu?|sipki|stk?|stuck|stange')],
];

export function priceBasisIn(text: string): PriceBasis | undefined {
  const words = phrase(text);
  return BASES.find(([, pattern]) => pattern.test(words))?.[0];
}

/** These head an invoice's columns, without a word for price. */
export const AMOUNT_OF_MONEY = exactly(
  'each|total|sum|value|net|gross|iznos|ukupno|vrijednost|einzel|gesamt|summe|betrag|wert|netto|brutto|montant|importe|importo',
);
