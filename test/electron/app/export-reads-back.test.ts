// Whatever Kroj exports, it reads back unchanged.
import { randomUUID } from 'node:crypto';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { addStockRows } from '../../../electron/app/imports/add-rows.ts';
import { LANGUAGES } from '../../../shared/messages/language.ts';
import { UNIT_LENGTH, UNITS } from '../../../shared/values/length.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { materialKey } from '../../../shared/values/material-key.ts';
import { openTestApp } from '../../support/open-test-app.ts';
import { partRow, workshopOf } from '../../support/workshop.ts';

/** Each of these means something to the reader in a list from elsewhere. */
const WORDS = [
  ...[
    'Total',
    'Subtotal',
    'MDF 18',
    'Plywood',
    'M5 screws',
    'Hardware',
    'cancelled',
    'Stock',
    'Length',
    'Qty',
    'ditto',
  ],
  ...[
    'Oak 20x60',
    'Oak 60x20',
    'Tube 40x40',
    '4 x 720',
    '1.250',
    '007',
    '12,5',
    'Material <none>',
    'Prečka',
    'Fuß Ø20',
  ],
  ...[
    '"',
    "'",
    '-',
    '=A1',
    '**a**',
    '~~b~~',
    '|',
    ';',
    ',',
    '", "',
    '<table>',
    '&amp;',
    '_x000D_',
    '#',
    'sep=;',
    '---',
  ],
];
/** A cell's runs of spaces become one, so these texts have none. */
const text = fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 3 }).map((words) => words.join(' '));
const label = fc.oneof(fc.constant(''), text);
const length = fc.oneof(
  fc.integer({ min: 1, max: 6000 }).map((mm) => mm * UNIT_LENGTH.mm),
  fc.integer({ min: 1, max: 6_000_000 }).map((microns) => (microns * UNIT_LENGTH.mm) / 1000),
  fc.integer({ min: 1, max: 9000 }).map((sixtyFourths) => (sixtyFourths * UNIT_LENGTH.in) / 64),
  fc.integer({ min: 1, max: 6000 * UNIT_LENGTH.mm }),
);
const angle = fc.constantFrom(0, 0, 45, -22.5, 1.125);
const material = fc.nat(3);
const settings = {
  names: fc.uniqueArray(text, { minLength: 4, maxLength: 4, selector: materialKey }),
  unit: fc.constantFrom(...UNITS),
  language: fc.constantFrom(...LANGUAGES),
  format: fc.constantFrom('csv', 'xlsx'),
};
const part = fc.record({
  material,
  label,
  length,
  quantity: fc.integer({ min: 1, max: 1500 }),
  angleStart: angle,
  angleEnd: angle,
});
const stock = fc.record({
  material,
  length,
  kind: fc.constantFrom('bar', 'offcut', 'surplus'),
  onHand: fc.integer({ min: 1, max: 1500 }),
  price: fc.option(fc.nat(20_000_000)),
  canBuy: fc.boolean(),
  location: label,
  label,
  angleStart: angle,
});

async function preview(app, target) {
  const content = Buffer.from(app.saved.at(-1).bytes).toString('base64');
  const reading = await app.call('list/preview', { content, target, defaultUnit: 'mm', language: 'en' });
  expect(reading).toMatchObject({ refusal: null, columnQuestion: null, skipped: [] });
  return reading.rows;
}

async function checkParts({ names, unit, language, format, rows }) {
  const app = await openTestApp();
  const workshop = workshopOf(app);
  const ids = [];
  for (const name of names) ids.push((await workshop.material(name)).id);
  const order = await workshop.order(rows.map(({ material, ...row }) => partRow(ids[material], 1, 1, row)));
  await app.call('list/export', {
    source: { kind: 'parts', listId: order.parts.id, name: 'Bench', unit },
    format,
    language,
  });
  const expected = rows.map((row) => ({ ...row, material: names[row.material], faults: [] }));
  expect(await preview(app, { kind: 'order' })).toMatchObject(expected);
}

async function checkStock({ names, unit, language, format, rows }) {
  const app = await openTestApp();
  await app.call('settings/save', { unit });
  const added = rows.map(({ material, label, angleStart, ...row }) => ({
    ...row,
    ...(row.kind === 'surplus' && { label, angleStart }),
    canBuy: row.kind === 'bar' && row.canBuy,
    material: { name: names[material] },
  }));
  addStockRows(app.context, { actionId: randomUUID(), rows: added });
  await app.call('list/export', { source: { kind: 'stock' }, format, language });
  const nameOf = new Map((await app.call('material/list', {})).map(({ id, name }) => [id, name]));
  const expected = (await app.call('stock/list', {})).map((row) => ({
    material: nameOf.get(row.materialId),
    length: row.length,
    quantity: row.onHand,
    label: row.label,
    angleStart: row.angleStart,
    stock: { kind: row.kind, price: row.price, canBuy: row.canBuy, location: row.location },
    faults: [],
  }));
  expect(await preview(app, { kind: 'stock' })).toMatchObject(expected);
}

const RUNS = 8;
const lists = (row, minLength, maxLength) =>
  fc.record({ ...settings, rows: fc.array(row, { minLength, maxLength, size: 'max' }) });

it.each([
  ['parts', checkParts, lists(part, 1, 40), RUNS],
  ['stock', checkStock, lists(stock, 1, 40), RUNS],
  ['the most parts that an order holds', checkParts, lists(part, LIMITS.partRows, LIMITS.partRows), 1],
  ['a long stock list', checkStock, lists(stock, 600, 600), 1],
])(
  '%s',
  (_, check, arbitrary, numRuns) =>
    fc.assert(fc.asyncProperty(arbitrary, check), { seed: 17, numRuns, endOnFailure: true }),
  120_000,
);
