import { randomUUID } from 'node:crypto';
import { expect, it } from 'vitest';
import { mm, money, openWorkshop } from '../../../support/workshop.ts';

// 40·20 − 36·16 = 224 mm², so 1.7584 kg/m.
const TUBE = { section: { shape: 'tube', sizes: [mm(40), mm(20), mm(2)] }, density: 7850 };

const listOf = (file) => ({
  content: Buffer.from(file).toString('base64'),
  target: { kind: 'stock' },
  defaultUnit: 'mm',
  language: 'en',
  withPanels: true,
});
const importList = (shop, file) => shop.call('list/import', { ...listOf(file), actionId: randomUUID() });
const prices = async (shop) =>
  (await shop.call('stock/list', {})).map(({ price, rate }) =>
    [price / 10_000, ...(rate ? [`${rate.amount / 10_000}/${rate.per}`] : [])].join(' at '),
  );

it('a list per kg prices known and new lengths, follows a later weight, and is undone', async () => {
  const shop = await openWorkshop();
  const tube = await shop.material('Tube', TUBE, { price: money(20) });
  const file = 'Material;Length;Price per kg\nTube;6000;1,25\nTube;3000;1,25';
  const { rows, warnings } = await shop.call('list/preview', listOf(file));
  expect([rows.map(({ stock }) => stock.price), warnings]).toEqual([[money(13.188), money(6.594)], []]);

  const { id } = await importList(shop, file);
  expect(await prices(shop)).toEqual(['13.188 at 1.25/kg', '6.594 at 1.25/kg']);
  await shop.call('list/undo', { id });
  expect(await prices(shop)).toEqual(['20']);
  await shop.call('list/redo', { id });
  await shop.saveMaterial(tube.id, { kgPerMetre: 2 });
  expect(await prices(shop)).toEqual(['15 at 1.25/kg', '7.5 at 1.25/kg']);
});

it('sheets are priced by their area, and by their volume only where the thickness is known', async () => {
  const shop = await openWorkshop();
  const sheet = { length: mm(2500), width: mm(1250) };
  await shop.material('Birch plywood 30x50', { kind: 'panels', thickness: mm(18) }, sheet);
  await shop.material('Oak plywood 30x50', { kind: 'panels' }, sheet);
  await importList(shop, 'Material;Length;Width;Price €/m²\nMDF 18;2800;2070;12');
  const file = 'Material;Length;Width;Price €/m³\nBirch plywood 30x50;2500;1250;800\nOak plywood 30x50;2500;1250;800';
  const { warnings } = await shop.call('list/preview', listOf(file));
  expect(warnings).toContainEqual({ code: 'list.rows.rate', values: { count: 1, rows: '3' } });
  await importList(shop, file);
  // 2.5 · 1.25 · 0.018 · 800, and 2.8 · 2.07 · 12.
  expect((await prices(shop)).sort()).toEqual(['0', '45 at 800/m3', '69.552 at 12/m2']);
});

it('a price that the material cannot work out is named, and leaves the old one', async () => {
  const shop = await openWorkshop();
  await shop.material('Tube', {}, { price: money(20) });
  const file = 'Material;Length;Price\nTube;6000;1.30/kg\nOak 40x40;4000;1200/m3';
  const { warnings } = await shop.call('list/preview', listOf(file));
  expect(warnings).toEqual([{ code: 'list.rows.rate', values: { count: 1, rows: '2' } }]);
  await importList(shop, file);
  expect((await prices(shop)).sort()).toEqual(['20', '7.68']);
});
