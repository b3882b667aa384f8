import { expect, test } from 'vitest';
import { addParts, addStockRows, undoAddition } from '../../../electron/app/imports/add-rows.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { mm, money, openWorkshop, partRow } from '../../support/workshop.ts';

const names = async (shop) => (await shop.call('material/list', {})).map(({ name }) => name);

test('material names match whatever their case and spacing, but not across a fraction', async () => {
  const shop = await openWorkshop();
  await shop.material('  Tube  20×20 ');
  expect(await shop.refusal('material/create', { actionId: 'a', name: 'tube 20 X 20' })).toEqual({
    code: 'naming.taken',
    values: { name: 'Tube 20×20' },
  });
  expect((await shop.refusal('material/create', { actionId: 'b', name: ' ' })).code).toBe('naming.empty');
  await shop.material('Flat 11/2');
  await shop.material('Flat 1 1/2');
  expect(await names(shop)).toEqual(['Flat 1 1/2', 'Flat 11/2', 'Tube 20×20']);
});

test('what no order has used is deleted, the rest is archived, and both come back', async () => {
  const shop = await openWorkshop();
  const [used, unused] = [await shop.material('Used', {}, { onHand: 4 }), await shop.material('Unused')];
  const plan = await shop.plan((await shop.order([partRow(used.id, 1000, 1)])).id);
  expect(await shop.call('stock/remove', { id: unused.barId })).toBe('deleted');
  expect(await shop.call('material/remove', { id: unused.id })).toBe('deleted');
  expect(await shop.call('stock/remove', { id: used.barId })).toBe('archived');
  expect(await shop.call('material/remove', { id: used.id })).toBe('archived');
  expect(await shop.call('material/list', {})).toMatchObject([{ name: 'Used', archived: true }]);
  expect(await shop.call('plan/get', { id: plan.id })).toMatchObject({ sheet: plan.sheet, outOfDate: ['stock'] });

  for (const { id, barId } of [used, unused]) {
    await shop.call('material/restore', { id });
    await shop.call('stock/restore', { id: barId });
  }
  expect(await shop.rack()).toEqual(['bar 6000 ×0', 'bar 6000 ×4 (1 reserved)']);
  expect((await shop.call('plan/get', { id: plan.id })).outOfDate).toEqual([]);
});

test('a delivery is reversed once, and never below zero', async () => {
  const shop = await openWorkshop();
  const { barId } = await shop.material();
  const [first, second] = [await shop.deliver(barId, 5), await shop.deliver(barId, 3)];
  const reversal = await shop.call('ledger/reverse', { entryId: second.entryId });
  expect(reversal.stock.onHand).toBe(5);
  expect((await shop.refusal('ledger/reverse', { entryId: second.entryId })).code).toBe('booking.notReversible');
  await shop.saveStock(barId, { onHand: 2 });
  expect(await shop.refusal('ledger/reverse', { entryId: first.entryId })).toEqual({
    code: 'booking.tooFewLeft',
    values: { count: 5, onHand: 2 },
  });
  const page = await shop.call('ledger/list', { limit: 3 });
  expect(page.more).toBe(true);
  expect(await shop.call('ledger/list', { before: page.entries[2].id })).toMatchObject({
    entries: [{ change: 5 }],
    more: false,
  });
});

test('a reversal can be reversed', async () => {
  const shop = await openWorkshop();
  const { entryId } = await shop.deliver((await shop.material()).barId, 5);
  const reversal = await shop.call('ledger/reverse', { entryId });
  expect((await shop.call('ledger/reverse', { entryId: reversal.entryId })).stock.onHand).toBe(5);
});

test('taking back a mistyped length gives the plans their stock again', async () => {
  const shop = await openWorkshop();
  const tube = await shop.material('Tube', {}, { onHand: 4 });
  const { id } = await shop.plan((await shop.order([partRow(tube.id, 1000, 1)])).id);
  const mistyped = await shop.saveStock(tube.barId, { length: mm(600), location: 'A2' });
  expect((await shop.call('plan/get', { id })).outOfDate).toEqual(['stock']);
  await shop.saveStock(mistyped.id, { length: mm(6000) });
  expect((await shop.call('plan/get', { id })).outOfDate).toEqual([]);
  expect(await shop.call('stock/list', { withArchived: true })).toMatchObject([
    { length: mm(6000), onHand: 4, reserved: 1, location: 'A2' },
  ]);
});

test('an archived material that is made again keeps its bar length once, with its price', async () => {
  const shop = await openWorkshop();
  const tube = await shop.material('Tube', {}, { price: money(20), onHand: 4 });
  await shop.order([partRow(tube.id, 1000, 1)]);
  await shop.call('material/remove', { id: tube.id });
  expect(await shop.material('Tube', {}, { price: null })).toMatchObject({ id: tube.id, archived: false, fault: null });
  expect(await shop.call('stock/list', {})).toMatchObject([{ price: money(20), onHand: 4 }]);
});

test('a count stops at its limit', async () => {
  const shop = await openWorkshop();
  const tube = await shop.material('Tube', {}, { onHand: LIMITS.stockCount });
  await expect(shop.deliver(tube.barId, 1)).rejects.toThrow('limit.stockCount');
});

test('a list of stock is added once, and one undo takes it all back', async () => {
  const shop = await openWorkshop();
  await shop.material('Tube', {}, { onHand: 2, price: money(20) });
  const rows = [
    { material: { name: 'TUBE' }, kind: 'bar' as const, length: mm(6000), onHand: 10 },
    { material: { name: 'Tube' }, kind: 'offcut' as const, length: mm(800) },
    { material: { name: 'Oak' }, kind: 'bar' as const, length: mm(3000), onHand: 1 },
  ];
  const { id } = addStockRows(shop.context, { actionId: 'a', rows });
  expect(addStockRows(shop.context, { actionId: 'a', rows }).id).toBe(id);
  expect(await shop.rack()).toEqual(['bar 3000 ×1', 'bar 6000 ×12', 'offcut 800 ×1']);
  undoAddition(shop.context, id);
  undoAddition(shop.context, id);
  expect([await shop.rack(), await names(shop)]).toEqual([['bar 6000 ×2'], ['Tube']]);
});

test('undoing a list of parts takes its order and materials along, unless the user has built on them', async () => {
  const shop = await openWorkshop();
  const part = { label: 'Leg', length: mm(700), quantity: 4, angleStart: 0, angleEnd: 0 };
  const rows = [{ ...part, material: { name: 'Oak', kerf: mm(3), bar: { length: mm(3000) } } }];
  undoAddition(shop.context, addParts(shop.context, { actionId: 'a', to: { newOrder: {} }, rows }).id);
  expect([(await shop.call('order/list', {})).orders, await names(shop)]).toEqual([[], []]);

  const { id, orderId } = addParts(shop.context, { actionId: 'b', to: { newOrder: {} }, rows });
  const [oak] = await shop.call('material/list', {});
  expect(oak.kerf).toBe(mm(3));
  const typed = partRow(oak.id, 500, 1);
  await shop.saveParts(orderId, { put: [typed] });
  undoAddition(shop.context, id);
  expect([(await shop.getOrder(orderId)).parts.rows, await shop.rack()]).toEqual([[typed], ['bar 3000 ×0']]);
});
