import { expect, it } from 'vitest';
import { formatPrice, parsePrice } from '../../../shared/prices/parse-price.ts';
import { priceOfPiece } from '../../../shared/prices/rate.ts';
import { formatSection, parseSection } from '../../../shared/prices/section.ts';

const mm = (millimetres) => millimetres * 40_000;
const read = (outcome) => (outcome.ok ? outcome.value : outcome.failure.code);
const section = (text) => read(parseSection(text, { unit: 'mm' }));

it.each([
  ['21,50 €', { amount: 215_000, per: null }],
  ['21.50/Stück', { amount: 215_000, per: null }],
  ['1.30/kg', { amount: 13_000, per: 'kg' }],
  ['4,20 € / lfm', { amount: 42_000, per: 'm' }],
  ['12/m²', { amount: 120_000, per: 'm2' }],
  ['850 per m3', { amount: 8_500_000, per: 'm3' }],
  ['5/litre', 'price.unknownUnit'],
  ['x/kg', 'value.notAPrice'],
])('reads the price %s, and reads back what it prints', (text, expected) => {
  expect(read(parsePrice(text))).toEqual(expected);
  if (typeof expected !== 'string')
    expect(read(parsePrice(formatPrice(read(parsePrice(text)), 'EUR', 'de')))).toEqual(expected);
});

it('reads sections, and refuses a wall that fills the tube', () => {
  const texts = ['60 x 40', '4x2x0,2 cm', 'ø20', 'D 33.7*2', 'L40×40×4'];
  expect(texts.map((text) => formatSection(section(text), 'mm', 'en'))).toEqual([
    '60×40',
    '40×20×2',
    'Ø20',
    'Ø33.7×2',
    'L 40×40×4',
  ]);
  expect(new Set(['20x20x10', 'Ø20x10', '20', 'L 40x4', '20xfoo'].map(section))).toEqual(
    new Set(['price.notASection']),
  );
});

const bar = { length: mm(6000) };
const sheet = { length: mm(2800), width: mm(2070) };

it.each([
  ['4.20/m', bar, {}, 25.2],
  // 40·20 − 36·16 = 224 mm², so 1.7584 kg/m and 10.5504 kg.
  ['1.30/kg', bar, { section: section('40x20x2'), density: 7850 }, 13.7155],
  ['1.30/kg', bar, { section: section('40x20x2'), density: 7850, kgPerMetre: 1.68 }, 13.104],
  // π·(10² − 8²) = 113.097 mm², and π·10² = 314.159 mm².
  ['10/kg', bar, { section: section('Ø20x2'), density: 2700 }, 18.3218],
  ['1000/m3', bar, { section: section('Ø20') }, 1.885],
  // 40·4 + 36·4 = 304 mm².
  ['1000/m3', bar, { section: section('L 40x40x4') }, 1.824],
  ['850/m3', bar, { section: section('60x40') }, 12.24],
  ['20/m2', bar, { section: section('24x120') }, 14.4],
  // 5.796 m², 0.104328 m³, 67.8132 kg.
  ['12/m2', sheet, {}, 69.552],
  ['500/m3', sheet, { thickness: mm(18) }, 52.164],
  ['2/kg', sheet, { thickness: mm(18), density: 650 }, 135.6264],
  ['1/kg', bar, { section: section('60x40') }, 'price.barLacks'],
  ['1/m3', sheet, {}, 'price.sheetLacks'],
  ['9999999/m', bar, {}, 'limit.price'],
])('works out one piece at %s', (text, size, known, expected) => {
  const substance = { section: null, thickness: null, density: null, kgPerMetre: null, ...known };
  const price = priceOfPiece(read(parsePrice(text)), size, substance);
  expect(price.ok ? price.value / 10_000 : price.failure.code).toBe(expected);
});
