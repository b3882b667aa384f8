import { openPage } from '../open-page.ts';
import { onlineManager } from '@tanstack/vue-query';
import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { INVALIDATES, QUERIES } from '../../../renderer/stores/invalidation.ts';
import { send, useQuery } from '../../../renderer/stores/queries.ts';
import { mm, partRow } from '../../support/workshop.ts';

test('a call resolves once the queries that it makes stale show it, and fetches no others, offline too', async () => {
  const page = await openPage();
  onlineManager.setOnline(false);
  onTestFinished(() => onlineManager.setOnline(true));
  const materials = page.mount(() => useQuery('material/list', () => ({})));
  const products = page.mount(() => useQuery('product/list', () => ({})));
  await expect.poll(() => [materials.data.value, products.data.value]).toEqual([[], []]);
  page.calls.length = 0;
  await send('material/create', { actionId: 'a', name: 'Oak' });
  expect(materials.data.value).toMatchObject([{ name: 'Oak' }]);
  expect(page.calls).toEqual(['material/create', 'material/list']);
});

test('an answer that a change has overtaken is dropped, even a first one', async () => {
  const page = await openPage();
  const late = Promise.withResolvers();
  page.intercept = async (_, call) => {
    page.intercept = (_, next) => next();
    const outcome = await call();
    await late.promise;
    return outcome;
  };
  const materials = page.mount(() => useQuery('material/list', () => ({})));
  await expect.poll(() => page.calls).toEqual(['material/list']);
  await send('material/create', { actionId: 'a', name: 'Oak' });
  late.resolve(null);
  await new Promise(setImmediate);
  expect(materials.data.value).toMatchObject([{ name: 'Oak' }]);
});

test('a refused query is not tried again, and keeps its last answer', async () => {
  const page = await openPage();
  const { id } = await page.order([]);
  const order = page.mount(() => useQuery('order/get', () => ({ id })));
  await expect.poll(() => order.data.value?.id).toBe(id);
  await send('order/remove', { id });
  expect([order.failure.value?.code, order.data.value?.id]).toEqual(['missing.order', id]);
  expect(page.calls).toEqual(['order/get', 'order/remove', 'order/get']);
});

test('through an order’s life, no call changes the answer of a query that the table leaves out', async () => {
  const page = await openPage();
  const tube = await page.material('Tube', { minOffcut: mm(500) }, { onHand: 2 });
  const { id, parts } = await page.order([partRow(tube.id, 2000, 4)]);
  const plan = await page.plan(id);
  const product = await page.call('product/create', { actionId: 'p', name: 'Chair', copyOf: parts.id });
  const inputs = {
    'order/get': { id },
    'order/cost': { id },
    'plan/get': { id: plan.id },
    'product/get': { id: product.id },
    'review/get': { withPlanned: true },
  };
  // Backups are made in the background, by the clock.
  const watched = QUERIES.filter((name) => !/^(data|backup)\//.test(name));
  const answers = () =>
    Promise.all(watched.map(async (name) => JSON.stringify(await page.attempt(name, inputs[name] ?? {}))));
  async function check(name, input) {
    const before = await answers();
    const value = await page.call(name, input);
    const after = await answers();
    const changed = watched.filter((_, position) => before[position] !== after[position]);
    expect(changed, name).not.toEqual([]);
    expect(INVALIDATES[name], name).toEqual(expect.arrayContaining(changed));
    return value;
  }
  const revision = async () => (await page.getOrder(id)).revision;

  await check('settings/save', { currency: 'EUR' });
  await check('paper/savePreferences', { sheet: { compact: true } });
  await check('order/save', { id, revision: await revision(), changes: { number: 'B-7' } });
  await check('plan/withdraw', { id: plan.id, withdrawn: true });
  await check('plan/withdraw', { id: plan.id, withdrawn: false });
  await check('order/cancel', { id, cancelled: true });
  await check('order/cancel', { id, cancelled: false });
  await check('stock/saveMany', { edits: [{ id: tube.barId, changes: {}, countBy: -1 }] });
  const { cutId } = await check('plan/markCut', { id: plan.id });
  await check('order/save', { id, revision: await revision(), changes: { name: 'Stools' } });
  await check('plan/undoCut', { cutId });
  await check('material/save', { id: tube.id, revision: tube.revision, changes: { name: 'Pipe', kerf: mm(3) } });
  await check('parts/save', { listId: parts.id, revision: parts.revision, put: [partRow(tube.id, 300, 1)] });
  await check('parts/save', { listId: product.parts.id, revision: 0, put: [partRow(tube.id, 300, 1)] });
  await check('order/setProduct', { id, revision: await revision(), productId: product.id, count: 2 });
  await check('order/repeat', { actionId: randomUUID(), id });
  await check('order/archive', { id, archived: true });
  await check('product/remove', { id: product.id });
  await check('order/remove', { id });
});
