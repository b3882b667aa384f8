// Random days in an office with two windows, against a box of glides and a pad of purchases that are kept by hand.
import { randomUUID } from 'node:crypto';
import { expect, it } from 'vitest';
import { seededNumbers } from '../../../support/jobs.ts';
import { sum } from '../../../support/rack-invariants.ts';
import { money, openWorkshop, partRow } from '../../../support/workshop.ts';

const LEAST_STOCK = 6;

it.each([1, 2, 3])('keeps items, purchases and their value true, with seed %i', async (seed) => {
  const between = seededNumbers(seed);
  const first = await openWorkshop();
  const windows = [first, await openWorkshop({ dataFolder: first.dataFolder })];
  const tube = await first.material();
  const glide = await first.item('Glide', { price: money(0.25), minStock: LEAST_STOCK });
  const orders = [];
  let [box, onOrder] = [0, 0];
  const pick = (state) => orders.filter((order) => order.state === state).at(between(-1, 0));
  const lineOf = async (shop, orderId?) =>
    (await shop.call('purchase/list', { orderId })).lines.find(({ stockId }) => stockId === glide.barId) ?? {
      count: 0,
      ordered: 0,
    };
  const arrive = (count) => ([box, onOrder] = [box + count, Math.max(0, onOrder - count)]);

  const steps = {
    async plan(shop) {
      const glides = between(1, 12);
      const { id, parts } = await shop.order([partRow(tube.id, 6000, 1), partRow(glide.id, null, glides)]);
      orders.push({ id, glides, row: parts.rows[1], planId: (await shop.plan(id)).id, state: 'planned' });
    },
    async edit(shop, order = pick('planned')) {
      if (!order) return;
      order.glides = between(1, 12);
      await shop.saveParts(order.id, { put: [{ ...order.row, quantity: order.glides }] });
    },
    async cancelOrReopen(shop, order = pick(between(0, 1) ? 'planned' : 'cancelled')) {
      if (!order) return;
      order.state = order.state === 'planned' ? 'cancelled' : 'planned';
      await shop.call('order/cancel', { id: order.id, cancelled: order.state === 'cancelled' });
    },
    async cut(shop, order = pick('planned')) {
      if (!order) return;
      const { cutId } = await shop.call('plan/markCut', { id: order.planId });
      if (between(0, 2) === 0) return void (await shop.call('plan/undoCut', { cutId }));
      arrive(Math.max(0, order.glides - box));
      [box, order.state] = [box - order.glides, 'cut'];
    },
    async buy(shop, orderId = between(0, 1) ? pick('planned')?.id : undefined) {
      const [count, { ordered }] = [between(1, 15), await lineOf(shop, orderId)];
      await shop.call('purchase/mark', {
        actionId: randomUUID(),
        orderId,
        lines: [{ stockId: glide.barId, count, ordered }],
      });
      onOrder += count;
    },
    async deliver(shop) {
      const count = between(1, 10);
      const { entryId } = await shop.deliver(glide.barId, count);
      if (between(0, 2) === 0) await shop.call('ledger/reverse', { entryId });
      else arrive(count);
    },
  };

  for (let step = 0; step < 30; step++) {
    await Object.values(steps)[between(0, 5)](windows[between(0, 1)]);
    const shop = windows[between(0, 1)];
    const planned = orders.filter(({ state }) => state === 'planned');
    const wanted = sum(planned, ({ glides }) => glides);
    expect(await shop.stockRow(glide.barId)).toMatchObject({ onHand: box, reserved: Math.min(box, wanted) });
    expect(await lineOf(shop)).toMatchObject({ count: Math.max(0, wanted + LEAST_STOCK - box), ordered: onOrder });
    const own = await Promise.all(planned.map(({ id }) => lineOf(shop, id)));
    const lacking = Math.max(0, wanted - box);
    expect([sum(own, ({ count }) => count), sum(own, ({ ordered }) => ordered)]).toEqual([
      lacking,
      Math.min(lacking, onOrder),
    ]);
    for (const day of [undefined, '2999-01-01'])
      expect((await shop.call('stock/value', { day })).total).toBe(money(0.25 * box));
    const used = sum(orders, ({ state, glides }) => (state === 'cut' ? glides : 0));
    for (const withPlanned of [false, true]) {
      const { items } = await shop.call('review/get', { withPlanned });
      expect(sum(items, ({ total }) => total)).toBe(money(0.25 * (used + (withPlanned ? wanted : 0))));
    }
  }
  expect(orders.length).toBeGreaterThan(1);
});
