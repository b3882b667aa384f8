import { describe, expect, test } from 'vitest';
import { changesMade } from '../../../db/connection/backup.ts';
import { inTransaction } from '../../../db/database.ts';
import { createOrder } from '../../../electron/app/orders/edit-order.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { mm, money, openWorkshop, partRow } from '../../support/workshop.ts';

describe('an order', () => {
  test('gets the year’s next number and the workshop’s unit', async () => {
    let now = new Date(2026, 11, 21);
    const shop = await openWorkshop({ now: () => now });
    await shop.call('settings/save', { unit: 'in' });
    expect(await shop.call('settings/save', { currency: 'EUR' })).toMatchObject({ unit: 'in', currency: 'EUR' });
    expect(await shop.order([])).toMatchObject({ number: '2026-001', unit: 'in', rackFirst: true, state: 'draft' });
    await shop.order([], { number: '2026-999' });
    await shop.order([], { number: '2026-5000 b' });
    expect((await shop.order([])).number).toBe('2026-1000');
    now = new Date(2027, 0, 1);
    expect((await shop.order([])).number).toBe('2027-001');
    expect((await shop.order([], { number: '2027-001' })).numberShared).toBe(true);
    expect((await shop.order([])).numberShared).toBe(false);
  });

  test('saves rows one by one, in the sequence given, and a new unit changes no length', async () => {
    const shop = await openWorkshop();
    const [a, b, c, d] = [100, 200, 300, 400].map((length) => partRow(null, length, 1));
    const { id, revision } = await shop.order([a, b, c]);
    await shop.saveParts(id, { put: [d, { ...a, label: 'Leg' }], remove: [b.id], sequence: [a.id, d.id, c.id] });
    await shop.call('order/save', { id, revision, changes: { unit: 'in' } });
    expect((await shop.getOrder(id)).parts.rows).toEqual([{ ...a, label: 'Leg' }, d, c]);
  });

  test('holds no more rows than the limit', async () => {
    const shop = await openWorkshop();
    const { id } = await shop.order(Array.from({ length: LIMITS.partRows }, () => partRow(null, 100, 1)));
    await expect(shop.saveParts(id, { put: [partRow(null, 100, 1)] })).rejects.toThrow('limit.partRows');
    expect((await shop.getOrder(id)).parts.rows).toHaveLength(LIMITS.partRows);
  });

  test('can be removed and restored with its reservations, until it is cut', async () => {
    const shop = await openWorkshop();
    const { id } = await shop.order([partRow((await shop.material('Tube', {}, { onHand: 1 })).id, 100, 1)]);
    const plan = await shop.plan(id);
    await shop.call('order/remove', { id });
    expect([(await shop.call('order/list', {})).orders, await shop.rack()]).toEqual([[], ['bar 6000 ×1']]);
    expect((await shop.call('order/restore', { id })).state).toBe('planned');
    expect(await shop.rack()).toEqual(['bar 6000 ×1 (1 reserved)']);
    await shop.call('plan/markCut', { id: plan.id });
    expect((await shop.refusal('order/remove', { id })).code).toBe('removal.orderIsCut');
  });
});

test('an order holds products beside loose parts, and changing a product changes no order', async () => {
  const shop = await openWorkshop();
  const tube = await shop.material();
  const leg = partRow(tube.id, 450, 4, { label: 'Leg' });
  const chair = await shop.call('product/create', { actionId: 'a', name: 'Chair frame' });
  await shop.call('parts/save', { listId: chair.parts.id, revision: 0, put: [leg] });
  const { id } = await shop.order([partRow(tube.id, 900, 3)], { customer: 'Inn' });
  const setChairs = async (orderId, count, renew = false) =>
    shop.call('order/setProduct', {
      id: orderId,
      revision: (await shop.getOrder(orderId)).revision,
      productId: chair.id,
      count,
      renew,
    });
  const partsOf = async (orderId) =>
    (await shop.run(orderId)).materials[0].job.parts.map(({ quantity, length }) => `${quantity} × ${length / mm(1)}`);
  await setChairs(id, 640);
  const plan = await shop.plan(id);
  expect(plan.sheet.materials[0].job.parts.map((part) => part.label)).toEqual(['', 'Chair frame · Leg']);

  await shop.call('parts/save', { listId: chair.parts.id, revision: 1, put: [{ ...leg, length: mm(470) }] });
  expect(await partsOf(id)).toEqual(['3 × 900', '2560 × 450']);
  expect((await shop.call('plan/get', { id: plan.id })).outOfDate).toEqual([]);

  const repeated = await shop.call('order/repeat', { actionId: 'b', id });
  expect(repeated).toMatchObject({ customer: 'Inn', state: 'draft', plans: [], products: [{ count: 640 }] });
  await setChairs(repeated.id, 80, true);
  expect(await partsOf(repeated.id)).toEqual(['3 × 900', '320 × 470']);
  await setChairs(repeated.id, 80, true);
  await shop.call('order/undoRenewal', { id: repeated.id, productId: chair.id });
  expect(await partsOf(repeated.id)).toEqual(['3 × 900', '320 × 450']);
  await shop.call('product/remove', { id: chair.id });
  expect([await shop.call('product/list', {}), await partsOf(id)]).toEqual([[], ['3 × 900', '2560 × 450']]);
  expect((await setChairs(id, 0)).products).toEqual([]);
});

describe('the history', () => {
  const numbers = async (shop, query) => (await shop.call('order/list', query)).orders.map((order) => order.number);

  test('is searched by number, customer, label and material, whatever the case and accents', async () => {
    const shop = await openWorkshop();
    const tube = await shop.material('Čelik 20×20');
    await shop.order([partRow(tube.id, 100, 1, { label: 'Fußleiste' })], { number: 'A-17', customer: 'Đurđević' });
    await shop.order([partRow(null, 100, 1, { label: `"50%" <b>x</b> '); DROP` })], {
      number: 'B',
      customer: 'MÜLLER',
    });
    const found = {
      'A-17': ['a-17', '7', 'durdevic', 'ĐURĐ', 'djurdjevic', 'FUSSLEISTE', 'fußl', 'celik 20x20', 'leiste čelik'],
      B: ['müller', 'Muller', 'mueller', '"50%"', '%', `'); drop`, '<b>'],
    };
    for (const [number, searches] of Object.entries(found)) {
      for (const search of searches) expect(await numbers(shop, { search }), search).toEqual([number]);
    }
    for (const search of ['muller celik', '_', 'AND', 'mul*', 'a\0b'])
      expect(await numbers(shop, { search })).toEqual([]);

    await shop.call('material/save', { id: tube.id, revision: tube.revision, changes: { name: 'Inox' } });
    expect([await numbers(shop, { search: 'inox' }), await numbers(shop, { search: 'celik' })]).toEqual([['A-17'], []]);
  });

  test('is sorted by state in the order of the work', async () => {
    const shop = await openWorkshop();
    const tube = await shop.material();
    const order = async (number) => (await shop.order([partRow(tube.id, 100, 1)], { number })).id;
    await shop.call('order/cancel', { id: await order('cancelled'), cancelled: true });
    await shop.call('plan/markCut', { id: (await shop.plan(await order('cut'))).id });
    await order('draft');
    await shop.plan(await order('planned'));
    expect(await numbers(shop, { sort: 'state', descending: false })).toEqual(['draft', 'planned', 'cut', 'cancelled']);
  });

  test('is filtered, sorted and paged alike whether few or many orders pass', async () => {
    let now = new Date();
    const shop = await openWorkshop({ now: () => now });
    const orders = inTransaction(shop.context.db, () =>
      Array.from({ length: 500 }, (_, n) => {
        now = new Date(2026, 0, 1 + Math.floor(n / 5), 23, 30);
        const dueDate = n % 4 ? `2026-06-${10 + (n % 19)}` : null;
        const fields = { number: `N${(n * 7) % 500}`, customer: n % 50 ? 'Common' : 'Rare', dueDate };
        return { n, ...fields, id: createOrder(shop.context, fields) };
      }),
    );
    const expectList = async (query, expected) =>
      expect(await numbers(shop, { limit: 500, ...query })).toEqual(expected.map((order) => order.number));
    const byNumber = orders.toSorted((a, b) => Number(a.number.slice(1)) - Number(b.number.slice(1)));
    for (const customer of ['Common', 'Rare']) {
      const ofCustomer = (order) => order.customer === customer;
      await expectList({ search: customer, sort: 'number', descending: false }, byNumber.filter(ofCustomer));
      await expectList({ search: customer, offset: 3, limit: 4 }, orders.filter(ofCustomer).reverse().slice(3, 7));
    }
    await expectList({ from: '2026-01-02', to: '2026-01-03', descending: false }, orders.slice(5, 15));
    await expectList(
      { date: 'dueDate', to: '2026-06-27', descending: false },
      orders.filter(({ n }) => n % 4 && n % 19 < 18),
    );
    const undatedLast = orders.toSorted((a, b) => (a.dueDate ?? '9').localeCompare(b.dueDate ?? '9'));
    await expectList({ sort: 'dueDate', descending: false }, undatedLast);

    await shop.call('order/archive', { id: orders[0].id, archived: true });
    await shop.call('order/cancel', { id: orders[1].id, cancelled: true });
    await expectList({ archived: true }, [orders[0]]);
    await expectList({ states: ['cancelled', 'cut'] }, [orders[1]]);
    await expectList({ states: ['draft'], descending: false }, orders.slice(2));
    expect((await shop.call('order/list', { limit: 499 })).more).toBe(false);
    expect((await shop.call('order/list', { limit: 499, archived: null })).more).toBe(true);
  });
});

test('a renamed material is found under its new name alone, and no order is written for it', async () => {
  const shop = await openWorkshop();
  const { id, revision } = await shop.material('Birch');
  await shop.order([partRow(id, 500, 1, { label: 'Leg' })], { name: 'Chair' });
  await shop.order([], { name: 'Maple leg' });
  const found = async (search) => (await shop.call('order/list', { search })).orders.map(({ name }) => name);
  const written = changesMade(shop.context.db);
  await shop.call('material/save', { id, revision, changes: { name: 'Maple' } });
  expect(changesMade(shop.context.db) - written).toBe(2);
  expect([await found('birch'), await found('leg map'), await found('maple chair')]).toEqual([
    [],
    ['Maple leg', 'Chair'],
    ['Chair'],
  ]);
});

describe('an order with products', () => {
  /** 5 loose pieces, and 40 chairs and 20 stools of 4 legs each. The stool is a copy of the chair, with its row ids. */
  async function chairsAndStools() {
    const shop = await openWorkshop();
    const tube = await shop.material();
    const chair = await shop.call('product/create', { actionId: 'chair', name: 'Chair' });
    const leg = partRow(tube.id, 450, 4, { label: 'Leg' });
    await shop.call('parts/save', { listId: chair.parts.id, revision: chair.parts.revision, put: [leg] });
    const stool = await shop.call('product/create', { actionId: 'stool', name: 'Stool', copyOf: chair.parts.id });
    let order = await shop.order([partRow(tube.id, 900, 5, { label: 'Spare' })]);
    const hold = async (productId, count, renew = false, id = order.id) =>
      shop.call('order/setProduct', { id, revision: (await shop.getOrder(id)).revision, productId, count, renew });
    await hold(chair.id, 40);
    order = await hold(stool.id, 20);
    const editChair = async (put) => {
      const { parts } = await shop.call('product/get', { id: chair.id });
      await shop.call('parts/save', { listId: parts.id, revision: parts.revision, put });
    };
    return { shop, order, chair, leg, hold, editChair };
  }

  test('is exported and saved as a product with all 245 of its pieces', async () => {
    const { shop, order, chair, hold } = await chairsAndStools();
    const files = [];
    shop.context.host.saveFile = async ({ bytes }) => files.push(Buffer.from(bytes).toString()) > 0;
    const source = { kind: 'parts', listId: order.parts.id, name: 'A', unit: 'mm' } as const;
    await shop.call('list/export', { source, format: 'csv', language: 'en' });
    expect(files[0].trim().split(/\r?\n/).slice(1)).toEqual([
      'Spare,Tube,900,5,,',
      'Chair · Leg,Tube,450,160,,',
      'Stool · Leg,Tube,450,80,,',
    ]);
    const save = { name: 'Set', copyOf: order.parts.id };
    const { parts } = await shop.call('product/create', { actionId: 'set', ...save });
    expect(parts.rows.map(({ quantity }) => quantity)).toEqual([5, 160, 80]);

    await hold(chair.id, LIMITS.pieces);
    expect((await shop.refusal('product/create', { actionId: 'huge', ...save })).code).toBe('limit.pieces');
  });

  test('says, also when it is repeated, which of them have changed since', async () => {
    const { shop, order, chair, leg, hold, editChair } = await chairsAndStools();
    await editChair([partRow(leg.materialId, null, null)]);
    expect((await shop.getOrder(order.id)).changedProductIds).toEqual([]);
    await editChair([{ ...leg, length: mm(470) }]);
    const repeated = await shop.call('order/repeat', { actionId: 'again', id: order.id });
    expect(repeated.changedProductIds).toEqual([chair.id]);
    expect((await hold(chair.id, 40, true, repeated.id)).changedProductIds).toEqual([]);
    await shop.call('product/remove', { id: chair.id });
    expect((await shop.getOrder(order.id)).changedProductIds).toEqual([]);
  });
});

test('the list gives each order’s progress, cost and bars to buy', async () => {
  const shop = await openWorkshop();
  const tube = await shop.material('Tube', {}, { price: money(10), onHand: 1 });
  const oak = await shop.material('Oak', {}, { price: money(7), onHand: 5 });
  const { id } = await shop.order([partRow(tube.id, 3000, 6), partRow(oak.id, 2000, 3)]);
  const listed = async () => (await shop.call('order/list', {})).orders[0];
  expect(await listed()).toMatchObject({ pieces: 9, piecesCut: 0, cost: null, barsToBuy: 0 });
  const plan = await shop.plan(id);
  expect(await listed()).toMatchObject({ piecesCut: 0, cost: { amount: money(3 * 10 + 7) }, barsToBuy: 2 });
  await shop.deliver(tube.barId, 2);
  const material = plan.materials.findIndex(({ materialId }) => materialId === oak.id);
  await shop.call('plan/markCut', { id: plan.id, only: { material } });
  expect(await listed()).toMatchObject({ piecesCut: 3, barsToBuy: 0 });
  await shop.call('plan/markCut', { id: plan.id });
  expect(await listed()).toMatchObject({ piecesCut: 9, cost: { amount: money(37), partial: false } });

  const ash = await shop.material('Ash');
  const [short, stocked] = [
    await shop.order([partRow(ash.id, 6000, 2), partRow(oak.id, 6000, 1)]),
    await shop.order([partRow(oak.id, 6000, 1)]),
  ];
  await shop.plan([short.id, stocked.id]);
  expect((await shop.call('order/list', { limit: 2 })).orders).toMatchObject([
    { id: stocked.id, barsToBuy: 0, cost: { amount: money(7), partial: false } },
    { id: short.id, barsToBuy: 2, cost: { amount: money(7), partial: true } },
  ]);
});

test('the list gives a share of a bar in whole cents', async () => {
  const shop = await openWorkshop();
  const tube = await shop.material('Tube', { minOffcut: mm(500) }, { price: money(10) });
  await shop.plan((await shop.order([partRow(tube.id, 2000, 1)])).id);
  expect((await shop.call('order/list', {})).orders[0].cost!.amount).toBe(money(3.33));
});

test('the search reads the note, and takes curly and straight signs alike', async () => {
  const shop = await openWorkshop();
  const { id, revision } = await shop.order([], { customer: 'O’Brien', name: `Joe's 3″ rail – left` });
  await shop.order([], { customer: 'Obrien' });
  await shop.call('order/save', { id, revision, changes: { note: 'Deliver to the\nharbour' } });
  for (const search of [`o'brien`, 'O’Brien', 'joe’s', '3"', 'rail -', 'harbour']) {
    expect(
      (await shop.call('order/list', { search })).orders.map((order) => order.id),
      search,
    ).toEqual([id]);
  }
});

test('the example can be opened twice, and leaves the workshop’s own steel strip alone', async () => {
  const shop = await openWorkshop();
  await shop.material('Steel strip', { kerf: mm(2) }, { onHand: 9 });
  for (const actionId of ['first', 'second']) await shop.call('order/createExample', { actionId, language: 'en' });
  const { orders } = await shop.call('order/list', {});
  expect(orders.map(({ materials }) => materials)).toEqual([['Steel strip (example)'], ['Steel strip (example)']]);
  expect((await shop.rack()).sort()).toEqual(['bar 4000 ×0', 'bar 6000 ×9']);
});

test('trims that leave nothing of any bar are refused, and a bar that they use up is pointed out', async () => {
  const shop = await openWorkshop();
  await expect(shop.material('Tube', { trimStart: mm(6000) })).rejects.toThrow('material.trimsTooLong');
  expect(await shop.call('material/list', {})).toEqual([]);
  const { id, revision } = await shop.material('Tube', { trimStart: mm(1000) });
  const refusal = await shop.refusal('material/save', { id, revision, changes: { trimEnd: mm(5000) } });
  expect(refusal.code).toBe('material.trimsTooLong');
  await shop.addStock(id, 'offcut', 800);
  expect(await shop.call('material/list', {})).toMatchObject([{ trimEnd: 0, fault: null }]);
  await shop.addStock(id, 'bar', 1000);
  expect(await shop.call('material/list', {})).toMatchObject([{ fault: 'trims-too-long' }]);
});
