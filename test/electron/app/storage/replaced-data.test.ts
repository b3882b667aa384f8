// What a restore means for ids, numbers and other windows.
import { randomUUID } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { writePreference } from '../../../../db/tables/preferences.ts';
import { databaseIn, spoilSectorOf } from '../../../support/database-files.ts';
import { openWorkshop, partRow } from '../../../support/workshop.ts';
import { addOrder, orderNames, restoreBytes } from './data-helpers.ts';

const now = () => new Date('2027-03-01T08:00:00');

/** Makes one of everything that is numbered, and plans the first order again. */
async function makeThings(shop) {
  const material = await shop.material(randomUUID(), {}, { onHand: 9 });
  const order = await shop.order([partRow(material.id, 500, 1)], { note: 'Q'.repeat(3000) });
  const plan = await shop.plan(1);
  const offcut = await shop.addStock(material.id, 'offcut', 900);
  const product = await shop.call('product/create', { actionId: randomUUID(), name: 'Stool' });
  const ids = [material, order, order.parts, plan, offcut, product].map(({ id }) => id);
  return [...ids, Number(order.number.slice(5)), plan.sheet.planNumber, offcut.offcutNumber];
}

async function shopWithBackup() {
  const shop = await openWorkshop({ now });
  await makeThings(shop);
  await shop.call('backup/save', {});
  return { shop, backup: shop.saved[0].bytes, lost: await makeThings(shop) };
}

function expectAllHigher(later, earlier) {
  expect(later.map((value, index) => value > earlier[index])).toEqual(earlier.map(() => true));
}

it('gives no id or number twice, however often a backup is restored', async () => {
  const { shop, backup, lost } = await shopWithBackup();
  for (let round = 0; round < 2; round++) expect((await restoreBytes(shop, backup)).ok).toBe(true);
  expectAllHigher(await makeThings(shop), lost);
  expect((await shop.call('order/list', {})).orders.map(({ number }) => number)).toEqual(['2027-003', '2027-001']);
  expect((await shop.refusal('order/get', { id: 2 })).code).toBe('missing.order');
});

it.each([
  [
    'a lost sector, and no later backup',
    (file, backups) => (spoilSectorOf(file, 'Q'), rmSync(backups, { recursive: true })),
  ],
  [
    'a lost end, and no later backup',
    (file, backups) => (
      writeFileSync(file, readFileSync(file).subarray(0, -4096)),
      rmSync(backups, { recursive: true })
    ),
  ],
  ['no file, but a later backup', (file) => rmSync(file)],
])('numbers on from what is left of a database with %s', async (_, spoil) => {
  const { shop, backup, lost } = await shopWithBackup();
  await shop.close();
  spoil(databaseIn(shop.dataFolder), join(shop.dataFolder, 'backups'));
  const later = await openWorkshop({ dataFolder: shop.dataFolder, now });
  expect((await later.call('data/status', {})).rescue).not.toBeNull();
  expect((await restoreBytes(later, backup)).ok).toBe(true);
  expectAllHigher(await makeThings(later), lost);
});

it('backs the restored state up', async () => {
  const { shop, backup } = await shopWithBackup();
  await restoreBytes(shop, backup);
  const restored = await orderNames(shop);
  writeFileSync(databaseIn(shop.dataFolder), 'junk'.repeat(2000));
  const later = await openWorkshop({ dataFolder: shop.dataFolder, now });
  const { newestGood } = (await later.call('data/status', {})).rescue!;
  expect(newestGood!.reason).toBe('daily');
  await later.call('backup/restore', { name: newestGood!.name });
  expect([restored.length, await orderNames(later)]).toEqual([1, restored]);
});

it('refuses a write that was under way when another program restored', async () => {
  const { shop, backup } = await shopWithBackup();
  const other = await openWorkshop({ dataFolder: shop.dataFolder, now });
  await restoreBytes(shop, backup);
  expect(() => writePreference(other.context.db, 'late', 1)).toThrow('data.replaced');
});

it('takes a second program along when damaged data is set aside', async () => {
  const { shop, backup } = await shopWithBackup();
  await shop.close();
  spoilSectorOf(databaseIn(shop.dataFolder), 'Q');
  const open = () => openWorkshop({ dataFolder: shop.dataFolder, now });
  const [first, unaware, stopped] = [await open(), await open(), await open()];
  for (const program of [first, stopped]) await program.refusal('order/get', { id: 1 });
  await restoreBytes(first, backup);

  await addOrder(unaware, 'Tables');
  expect(await stopped.call('data/status', {})).toMatchObject({ problem: null, rescue: null });
  expect(await orderNames(first)).toContain('Tables');
});
