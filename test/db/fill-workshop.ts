import { randomUUID } from 'node:crypto';
import { formulaRow, mm, money, panelRow, partRow, type Workshop } from '../support/workshop.ts';

/** A little of everything that a workshop stores. Later schema versions add to it, and take nothing away. */
export async function fillWorkshop(shop: Workshop) {
  const { call } = shop;
  await call('settings/save', { workshopName: 'Stolarija Čačić', currency: 'EUR' });
  const saw = { kerf: mm(3), trimStart: mm(10), minOffcut: mm(300), kgPerMetre: 1.1 };
  const tube = await shop.material('Tube 20×20', saw, { price: money(21.5), onHand: 10, canBuy: true });
  const oak = await shop.material('Oak', { kerf: mm(4), minOffcut: mm(3000) }, { length: mm(3000) });
  await shop.addStock(tube.id, 'offcut', 1450, { location: 'A2' });
  await shop.deliver(tube.barId, 5);

  const chairs = await shop.order(
    [partRow(tube.id, 442.5, 45, { label: 'Leg' }), partRow(oak.id, 700, 2, { angleEnd: 45 })],
    {
      name: 'Chairs',
      customer: 'Café',
    },
  );
  await call('plan/markCut', { id: (await shop.plan(chairs.id, 'up')).id });

  const stool = await call('product/create', { actionId: randomUUID(), name: 'Stool', copyOf: chairs.parts.id });
  const stools = await shop.order([partRow(tube.id, 1200, 7, { label: 'Rail' })], {
    name: 'Stools',
    dueDate: '2027-01-15',
  });
  await call('order/setProduct', { id: stools.id, revision: stools.revision, productId: stool.id, count: 2 });
  await shop.plan(stools.id, 'down');

  const { revision } = await shop.stockRow(oak.barId);
  await call('stock/deliver', { actionId: randomUUID(), id: oak.barId, revision, count: 1, orderId: stools.id });

  await shop.order([partRow(tube.id, null, 2, { unread: { length: '12oo' } })], { name: 'Draft' });
  const content = Buffer.from('Label;Material;Length;Quantity\nShelf;Tube 20×20;800;4\n').toString('base64');
  await call('list/import', {
    actionId: randomUUID(),
    content,
    target: { kind: 'order' },
    defaultUnit: 'mm',
    language: 'en',
    orderName: 'Imported',
  });

  const sheetSaw = { kerf: mm(4), sheetTrim: mm(10), minOffcut: mm(400), minOffcutWidth: mm(200), grain: true };
  const mfc = await shop.sheetMaterial('Walnut MFC', sheetSaw, { price: money(62.5) });
  const { id: abs } = await shop.edging('Walnut edging', { overlength: mm(30) }, { price: money(0.8) });
  const top = panelRow(mfc.id, [1600, 800], 3, { label: 'Top', grain: true, edging: [abs, abs, abs, abs] });
  const desks = await shop.order([top], { name: 'Desks' });
  await call('plan/markCut', { id: (await shop.plan(desks.id)).id });

  const terms = { rate: { amount: money(1.3), per: 'kg' }, supplier: 'Ferro', article: 'F-40', minStock: 4 };
  const flat = { section: { shape: 'flat', sizes: [mm(40), mm(5)] }, density: 7850, allowance: mm(2) };
  const zinc = await shop.material('Zinc flat', flat, terms);
  const glide = await shop.item('Zytel glide', { price: money(0.2) });
  const table = await shop.product('Table', [formulaRow(zinc.id, 'W - 40', '2'), partRow(glide.id, null, 4)], {
    W: 1600,
  });
  const tables = await shop.order([], { name: 'Tables' });
  for (const W of [1200, 1800]) await shop.addProduct(tables.id, table.id, 2, { W });
  await shop.plan(tables.id);
  await call('purchase/mark', { actionId: randomUUID(), lines: [{ stockId: zinc.barId, count: 7, ordered: 0 }] });
  await shop.deliver(zinc.barId, 3, { price: { amount: money(1.4), per: 'kg' } });
}
