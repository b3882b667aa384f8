import { openPage } from '../../open-page.ts';
import { expect, test } from 'vitest';
import { useOrderQuery } from '../../../../renderer/features/order-list/order-query.ts';
import { useOrderList } from '../../../../renderer/features/order-list/use-order-list.ts';

async function openList() {
  const page = await openPage();
  for (const name of ['Old chairs', 'New chairs', 'Tables']) {
    const { id } = await page.order([], { name });
    await page.call('order/archive', { id, archived: name === 'Old chairs' });
  }
  const list = page.mount(useOrderList);
  const shown = () => list.found.data.value?.orders.map(({ name }) => name);
  await expect.poll(shown).toEqual(['Tables', 'New chairs']);
  return { list, shown, filters: useOrderQuery().filters };
}

test('a search says when the archive has matches too', async () => {
  const { list, shown, filters } = await openList();
  expect(list.archiveMatches.value).toBe(false);
  filters.search = 'chairs';
  await expect.poll(() => [shown(), list.archiveMatches.value]).toEqual([['New chairs'], true]);
  filters.search = 'tables';
  await expect.poll(() => [shown(), list.archiveMatches.value]).toEqual([['Tables'], false]);
});

test('an order that a search hides loses its tick', async () => {
  const { list, shown, filters } = await openList();
  list.select(list.found.data.value!.orders, true);
  filters.search = 'tables';
  await expect.poll(shown).toEqual(['Tables']);
  filters.search = '';
  await expect.poll(shown).toHaveLength(2);
  expect(list.selected.value.map(({ name }) => name)).toEqual(['Tables']);
});

test('a date without a year is in the past, unless it is when open orders are due', async () => {
  const { filters } = await openList();
  const ruleFor = (changes) => Object.assign(filters, changes) && useOrderQuery().yearRule;
  expect([{ date: 'created' }, { date: 'dueDate' }, { state: 'cut' }].map(ruleFor)).toEqual([
    'past',
    'nearest',
    'past',
  ]);
});
